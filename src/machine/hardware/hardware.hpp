// The CPU, the memory and the devices, wired together. It knows nothing of firmware or of the host's files.
#pragma once

#include "machine/hardware/input.hpp"
#include "machine/hardware/memory.hpp"
#include "machine/hardware/uart.hpp"
#include "machine/hardware/video_ports.hpp"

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
    std::uint8_t port_in(std::uint16_t port, std::uint64_t now) override;
    void port_out(std::uint16_t port, std::uint8_t value, std::uint64_t now) override;
    std::uint8_t next_register(std::uint8_t number) const;
    void set_next_register(std::uint8_t number, std::uint8_t value);
    std::array<std::uint8_t, 16> ay_registers(int chip) const { return ay_.at(chip); }
    VideoState& video() { return video_.state; }
    void set_border(std::uint8_t colour) { border_ = colour; }
    void page_bank(int bank);
    // By bit 4 of port $7FFD. Only that ROM's bytes are here, whichever is selected.
    bool is_basic_rom_selected() const { return is_basic_rom_selected_; }
    bool interrupt_source_on() const;
    media::Picture picture() const { return render(memory, video_.state, border_, frames); }

    z80::Registers cpu;
    Bus bus;
    Memory memory;
    Input input;
    HardwareListener* listener = nullptr;
    std::uint64_t tstates = 0;
    std::uint64_t frames = 0;
    std::uint64_t firmware_calls = 0;
    std::uint64_t frame_length = 69888;
    std::uint64_t frame_end = frame_length;

private:
    void next_register_out(std::uint8_t number, std::uint8_t value, std::uint64_t /*now*/) override {
        set_next_register(number, value);
    }
    void returned_from_interrupt() override {}
    void guarded_write(std::uint16_t address, std::uint8_t value) override;
    void refuse_z80n(std::uint16_t address) override { listener->z80n_refused(address); }
    std::uint8_t ula_port_in(std::uint16_t port);
    void ula_port_out(std::uint16_t port, std::uint8_t value);
    std::uint8_t read_register_at(std::uint8_t number, std::uint64_t now) const;
    void set_frame_length(std::uint64_t length);
    void page_layer2();

    std::uint8_t border_ = 7;
    VideoPorts video_;
    Uart uart_;
    std::uint8_t selected_register_ = 0;
    std::uint8_t layer2_paging_ = 0;
    int layer2_bank_offset_ = 0;
    int bank_ = 0;  // at $C000, by the 128K's ports
    bool is_basic_rom_selected_ = true;
    std::array<std::array<std::uint8_t, 16>, 3> ay_{};
    int ay_chip_ = 0;
    std::array<std::uint8_t, 3> ay_selected_{};
};

}  // namespace vft::machine
