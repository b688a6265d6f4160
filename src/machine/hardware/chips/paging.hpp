// The older ways of paging, which work the Next's MMU or lie over it: the 128K's and +3's ports, and
// Layer 2's own.
#pragma once

#include "machine/hardware/memory.hpp"

namespace vft::machine {

class Paging {
public:
    explicit Paging(Memory& memory) : memory_(memory) {}

    // While it is locked, the first three of these do nothing.
    bool is_locked() const { return locked_; }
    void unlock() { locked_ = false; }
    void write_7ffd(std::uint8_t value);
    void write_1ffd(std::uint8_t value);
    void write_dffd(std::uint8_t value);
    void write_eff7(std::uint8_t value);
    // Register $8E.
    void write_register(std::uint8_t value);
    std::uint8_t read_register() const;

    void select_bank(int bank);
    // Only that ROM's bytes are here, whichever is selected.
    bool is_basic_rom_selected() const { return basic_rom_; }

    // Port $123B, but for the bit that shows the layer.
    void write_layer2_port(std::uint8_t value);
    std::uint8_t read_layer2_port() const { return layer2_port_; }
    void overlay_layer2(int bank, int shadow_bank);

private:
    bool is_all_ram() const { return (plus3_ & 1) != 0; }
    void set_plus3(std::uint8_t value, bool maps_top_bank);
    void map(bool maps_top_bank);
    void map_bank(int quarter, int bank);

    Memory& memory_;
    int bank_ = 0;  // at $C000
    bool basic_rom_ = true;
    bool locked_ = false;
    std::uint8_t plus3_ = 4;  // port $1FFD
    bool ram_at_zero_ = false;
    std::uint8_t layer2_port_ = 0;
    int layer2_offset_ = 0;  // in banks
};

}  // namespace vft::machine
