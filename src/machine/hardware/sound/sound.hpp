// The beeper, the four DACs and the AY chips, summed as the Next's mixer does. Until a recording is asked
// for, they only keep their settings.
#pragma once

#include <vector>

#include "machine/hardware/sound/samples.hpp"
#include "machine/hardware/sound/turbosound.hpp"

namespace vft::machine {

class Sound {
public:
    enum Dac : unsigned { dac_a = 1, dac_b = 2, dac_c = 4, dac_d = 8 };

    // Call before any change.
    void run_until(Tick now);

    void configure(std::uint8_t register_06, std::uint8_t register_08, std::uint8_t register_09);
    void write_beeper(std::uint8_t port_fe) { port_fe_ = port_fe; }
    void write_dacs(unsigned dacs, std::uint8_t value);

    void start_recording() { recording_ = true; }
    std::vector<StereoSample> take_samples();
    // A tone from the ROM's beeper, which takes none of the machine's time. The recording grows by its
    // length.
    void insert_beep(Tick period, unsigned cycles);

    TurboSound ay;

private:
    static constexpr std::uint8_t dac_at_rest = 0x80;

    void record(Tick ticks);
    void end_sample();
    StereoLevel level() const;

    std::uint8_t port_fe_ = 0;
    std::array<std::uint8_t, 4> dacs_ = {dac_at_rest, dac_at_rest, dac_at_rest, dac_at_rest};
    bool dacs_enabled_ = false;
    bool beeper_muted_ = false;  // it then goes only to the speaker in the case

    bool recording_ = false;
    Tick now_ = 0;
    Tick until_ay_step_ = Ay::ticks_per_step;
    Tick beep_ticks_left_ =
        600 * ticks_per_second;  // since beeps are free, a loop of them must end somewhere
    // A sample is the mean of the level over its ticks, whose number varies by one.
    Tick sample_ticks_ = ticks_per_second / sample_rate;
    Tick until_sample_ = sample_ticks_;
    Tick spare_ = ticks_per_second % sample_rate;
    StereoLevel sum_;
    std::vector<StereoSample> samples_;
};

}  // namespace vft::machine
