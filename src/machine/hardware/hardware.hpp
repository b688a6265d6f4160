// The CPU, the memory and the devices, wired together around a scheduler. It knows nothing of firmware or of
// the host's files.
//
// No device is stepped with the CPU. Each says when it next acts by itself, and is otherwise brought up to
// date only when it is read or written.
#pragma once

#include <utility>

#include "machine/hardware/chips/copper.hpp"
#include "machine/hardware/chips/ctc.hpp"
#include "machine/hardware/chips/dma.hpp"
#include "machine/hardware/chips/interrupts.hpp"
#include "machine/hardware/chips/paging.hpp"
#include "machine/hardware/chips/uart.hpp"
#include "machine/hardware/input.hpp"
#include "machine/hardware/notices.hpp"
#include "machine/hardware/ports.hpp"
#include "machine/hardware/sound/sound.hpp"
#include "machine/hardware/timing/scheduler.hpp"
#include "machine/hardware/video/screen.hpp"

namespace vft::machine {

// What the hardware tells its firmware. The registers are stale during these, and none may throw.
class HardwareListener {
public:
    // The first write to a page under Memory::guard, which is then carried out.
    virtual void guarded_page_written(int page) = 0;
    virtual void z80n_refused(std::uint16_t address) = 0;
    virtual void reset_requested() = 0;
    virtual void layer2_moved(int first_page) = 0;

protected:
    ~HardwareListener() = default;
};

enum class Model { zx48, next };

class Hardware final : public Devices {
public:
    Hardware(Model model, const Options& options, const std::vector<std::string>& uart_command = {});
    Hardware(const Hardware&) = delete;
    Hardware& operator=(const Hardware&) = delete;

    bool is_next() const { return bus.z80n; }

    // ---- Time (hardware.cpp). The `limit` of each is a T-state.

    // Lets the devices do what has fallen due by `tstates`.
    void catch_up() {
        scheduler_.run_until(clock.tick_at(tstates), [this](Event event) { handle(event); });
    }
    // Runs one instruction, and more until the limit or until a device needs attention.
    void run_cpu(std::uint64_t limit);
    // Lets time pass, until the frame ends or a device wants the CPU or its bus.
    void idle(std::uint64_t limit);
    bool dma_wants_bus() const { return dma_.wants_bus() && !interrupts.suspends_dma(); }
    // The CPU stands still while the DMA wants the bus, as far as the end of the frame.
    void run_dma(std::uint64_t limit);

    // In T-states at the present speed.
    std::uint64_t frame_length() const { return clock.tstates_in(beam.frame_ticks()); }
    std::uint64_t frame_end() const { return clock.tstates_at(beam.frame_end()); }

    // ---- Picture and sound (hardware.cpp). What these give may be changed at once.

    VideoState& video() { return caught_up().video_now().state; }
    void set_border(std::uint8_t colour) { caught_up().screen_.set_border(colour, now()); }
    Sound& sound();
    void set_drawing(Drawing drawing);
    const Screen& screen() { return caught_up().screen_; }
    media::Picture standing_picture();
    // Whether the program has changed either since the last call.
    bool take_output_flag() { return std::exchange(has_made_output_, false); }

    // ---- Ports (hardware_ports.cpp) and Next registers (hardware_registers.cpp).

    std::uint8_t port_in(std::uint16_t port, std::uint64_t at_tstates) override;
    void port_out(std::uint16_t port, std::uint8_t value, std::uint64_t at_tstates) override;
    std::uint8_t next_register(std::uint8_t number) { return caught_up().read_register(number); }
    void set_next_register(std::uint8_t number, std::uint8_t value) {
        next_register_out(number, value, tstates);
    }
    void page_bank(int bank) { paging_.select_bank(bank); }
    bool is_basic_rom_selected() const { return paging_.is_basic_rom_selected(); }

    z80::Registers cpu;
    Bus bus;
    Memory memory;
    Input input;
    Clock clock;
    Beam beam;
    Interrupts interrupts{clock, beam, cpu.im};
    Notices notices;
    HardwareListener* listener = nullptr;
    // The firmware may have the SD card's next byte ready for port $EB.
    std::function<std::uint8_t()> card_port;
    std::uint64_t tstates = 0;
    std::uint64_t frames = 0;
    std::uint64_t firmware_calls = 0;

private:
    // hardware.cpp
    Tick now() const { return scheduler_.now(); }
    Hardware& caught_up() {
        catch_up();
        return *this;
    }
    void handle(Event event);
    void begin_frame();
    Timing chosen_timing() const;
    void retime_waits();
    void plan_beam_events();
    void run_copper();
    void run_ctc();
    void move_byte(const Dma::Transfer& transfer);
    void review_cpu_limit();
    Video& video_now();
    Sound& sound_now();
    void returned_from_interrupt() override;
    void guarded_write(std::uint16_t address, std::uint8_t value) override;
    void refuse_z80n(std::uint16_t address) override { listener->z80n_refused(address); }

    // hardware_ports.cpp
    std::uint32_t enabled_ports() const;
    Port device_at(std::uint16_t port) const;
    std::uint8_t read_device(Port device, std::uint16_t port);
    void write_device(Port device, std::uint16_t port, std::uint8_t value);
    std::uint8_t read_ula(std::uint16_t port);
    void write_ula(std::uint8_t value);
    std::uint8_t read_mouse(std::uint16_t port) const;
    std::uint8_t floating_bus() const;
    void page_layer2();

    // hardware_registers.cpp
    void next_register_out(std::uint8_t number, std::uint8_t value, std::uint64_t at_tstates) override;
    void write_register(std::uint8_t number, std::uint8_t value);
    void write_board_register(std::uint8_t number, std::uint8_t value);
    void write_machine_type(std::uint8_t value);
    void configure_sound();
    std::uint8_t read_register(std::uint8_t number);
    std::uint8_t read_board_register(std::uint8_t number);

    Scheduler scheduler_;
    Video video_;
    Screen screen_{memory, video_, beam, frames};
    Sound sound_;
    Paging paging_{memory};
    Copper copper_;
    Ctc ctc_;
    Dma dma_;
    Uart uart_;
    std::array<std::uint8_t, 256> board_registers_{};
    std::uint8_t selected_register_ = 0x24;
    std::uint8_t ula_port_ = 0;
    bool in_configuration_mode_ = false;
    bool dma_has_bus_ = false;
    bool has_made_output_ = false;
};

}  // namespace vft::machine
