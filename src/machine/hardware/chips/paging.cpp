#include "machine/hardware/chips/paging.hpp"

namespace vft::machine {

void Paging::write_7ffd(std::uint8_t value) {
    if (locked_) return;
    basic_rom_ = (value & 0x10) != 0;
    locked_ = (value & 0x20) != 0;
    select_bank((bank_ & ~7) | (value & 7));
}

void Paging::write_1ffd(std::uint8_t value) {
    if (!locked_) set_plus3(value, true);
}

void Paging::write_dffd(std::uint8_t value) {
    if (!locked_) select_bank((value & 15) << 3 | (bank_ & 7));
}

void Paging::write_eff7(std::uint8_t value) {
    ram_at_zero_ = (value & 8) != 0;
    map(true);
}

void Paging::write_register(std::uint8_t value) {
    const bool sets_bank = (value & 8) != 0;
    if (sets_bank) bank_ = value >> 4;
    if ((value & 4) == 0) basic_rom_ = (value & 1) != 0;
    set_plus3(low_byte((value & 3) << 1 | (value >> 2 & 1)), sets_bank);
}

std::uint8_t Paging::read_register() const {
    const bool lowest = is_all_ram() ? (plus3_ & 2) != 0 : basic_rom_;
    return low_byte(bank_ << 4 | 8 | (plus3_ & 1) << 2 | (plus3_ & 4) >> 1 | (lowest ? 1 : 0));
}

void Paging::select_bank(int bank) {
    bank_ = bank;
    map(true);
}

void Paging::set_plus3(std::uint8_t value, bool maps_top_bank) {
    const bool was_all_ram = is_all_ram();
    plus3_ = value;
    if (was_all_ram) {
        map_bank(1, 5);
        map_bank(2, 2);
    }
    map(maps_top_bank || was_all_ram);
}

void Paging::map(bool maps_top_bank) {
    static constexpr std::array<std::array<int, 4>, 4> all_ram = {
        {{0, 1, 2, 3}, {4, 5, 6, 7}, {4, 5, 6, 3}, {4, 7, 6, 3}}};
    if (is_all_ram()) {
        for (int quarter = 0; quarter < 4; ++quarter) map_bank(quarter, all_ram[plus3_ >> 1 & 3][quarter]);
        return;
    }
    for (const int slot : {0, 1}) memory_.map(slot, ram_at_zero_ ? slot : Memory::rom_page);
    if (maps_top_bank) map_bank(3, bank_);
}

void Paging::map_bank(int quarter, int bank) {
    memory_.map(2 * quarter, 2 * bank);
    memory_.map(2 * quarter + 1, 2 * bank + 1);
}

void Paging::write_layer2_port(std::uint8_t value) {
    if ((value & 0x10) != 0) {
        layer2_offset_ = value & 7;
    } else {
        layer2_port_ = value & 0xCD;
    }
}

void Paging::overlay_layer2(int bank, int shadow_bank) {
    const int third = layer2_port_ >> 6;  // 3 for all of them
    const int first_bank = ((layer2_port_ & 8) != 0 ? shadow_bank : bank) + layer2_offset_ + third % 3;
    memory_.overlay(2 * first_bank, third == 3 ? 6 : 2, (layer2_port_ & 4) != 0, (layer2_port_ & 1) != 0);
}

}  // namespace vft::machine
