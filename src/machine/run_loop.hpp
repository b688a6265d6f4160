// What goes on around the core's fast loop: frames, interrupts, the DMA, traps, and the wait for a key.
#pragma once

#include <optional>

#include "machine/hardware/hardware.hpp"
#include "machine/host/idle_watch.hpp"
#include "machine/machine.hpp"

namespace vft::machine {

class RunLoop : public HardwareAccess {
public:
    explicit RunLoop(Hardware& hardware);
    void connect(Firmware& firmware) { firmware_ = &firmware; }

    // As Machine's.
    Stop run(std::uint64_t limit);
    Stop step();
    void observe(Observer observer) { observer_ = std::move(observer); }
    void set_frame_interrupt(bool on) { frame_interrupt_ = on; }
    void bear_endless_halt() { bears_endless_halt_ = true; }
    void on_frame(std::function<void()> callback) { on_frame_ = std::move(callback); }
    void pause() { paused_ = true; }
    std::uint64_t idle_tstates() const { return idle_tstates_; }
    std::uint64_t idle_until() const { return idle_until_; }
    StopReason last_stop() const { return last_stop_; }

    // For the firmware. The first end stands until the next begin.
    void begin();
    void end(StopReason reason, std::string message = "");
    const std::optional<Stop>& ended() const { return ended_; }
    void note_printed(std::uint8_t byte) { idle_watch_.note_printed(byte); }
    void give_key(std::uint8_t code);

private:
    Stop run_until_stopped(std::uint64_t limit);
    void attend_to_devices(std::uint64_t limit);
    bool attend_to_interrupt();
    void take_interrupt();
    void enter_handler();
    void attend_to_handler();
    void advance(std::uint64_t limit);
    void idle(std::uint64_t limit);
    void report(std::uint16_t address, std::uint64_t tstates);
    bool serve_trap();
    void count_firmware_call();
    void attend_to_keyboard(std::uint64_t limit);
    bool offer_typed_key(unsigned looks);

    z80::Registers& cpu_;
    Bus& bus_;
    Memory& memory_;
    Input& input_;
    Firmware* firmware_ = nullptr;

    std::optional<Stop> ended_ = Stop{StopReason::returned_to_basic};
    bool waiting_ = false;
    std::optional<std::uint16_t> breakpoint_to_pass_;
    Observer observer_;
    std::uint64_t dma_tstates_ = 0;  // that the observer has not seen
    StopReason last_stop_ = StopReason::limit;
    bool frame_interrupt_ = true;
    bool bears_endless_halt_ = false;

    std::function<void()> on_frame_;
    std::uint64_t frames_seen_ = 0;
    bool paused_ = false;
    std::uint64_t idle_tstates_ = 0;
    std::uint64_t idle_until_ = 0;

    IdleWatch idle_watch_;
    std::optional<std::pair<std::uint16_t, std::uint16_t>> interrupted_;  // PC and SP, for the idle watch
    unsigned looks_for_key_ = 0;
    std::uint64_t key_given_in_ = 0;
    std::uint64_t clock_matters_until_ = 0;
};

}  // namespace vft::machine
