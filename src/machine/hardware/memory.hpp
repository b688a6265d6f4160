// RAM pages and ROM, and which of them each 8K slot shows.
#pragma once

#include <bitset>
#include <cstdlib>
#include <memory>

#include "machine/hardware/access.hpp"
#include "machine/hardware/bus.hpp"
#include "machine/options.hpp"

namespace vft::machine {

class Memory {
public:
    static constexpr int page_count = 224;
    static constexpr int rom_page = 255;
    static constexpr int screen_page = 10;  // with the system variables
    static constexpr int second_screen_page = 11;
    static constexpr int shadow_screen_page = 14;

    // An empty ROM reads as $FF.
    Memory(Bus& bus, Bytes rom);

    bool has_rom() const { return has_rom_; }
    std::uint8_t* page(int number) { return ram_.get() + static_cast<std::size_t>(number) * page_bytes; }
    const std::uint8_t* page(int number) const {
        return ram_.get() + static_cast<std::size_t>(number) * page_bytes;
    }
    // Wherever the screen page is mapped, or if it is not.
    std::uint8_t& variable(unsigned address) { return page(screen_page)[address - 0x4000]; }
    std::uint16_t word_variable(unsigned address) {
        return make_word(variable(address + 1), variable(address));
    }
    std::uint8_t rom_byte(unsigned address) const { return rom_[address]; }
    std::uint8_t read(unsigned address) const { return bus_.read(static_cast<std::uint16_t>(address)); }

    bool reads_back_writes(std::uint16_t address) const {
        return bus_.readable[address / page_bytes] == bus_.writable[address / page_bytes];
    }

    int page_in_slot(int slot) const { return slots_[slot]; }
    void map(int slot, int page);

    // The DivMMC's ROM and RAM take the first 16K while a dot command runs.
    bool dos_mapped() const { return dos_mapped_; }
    void map_dos(bool on);
    int dos_bank() const { return dos_bank_; }
    void select_dos_bank(int bank);
    bool basic_rom_mapped() const { return (bus_.live_traps & Bus::low_rom) != 0; }

    // Layer 2's own paging: `slots` slots from the first show pages from `first_page`.
    void overlay(int first_page, int slots, bool reads, bool writes);

    // The first write to a guarded page goes to Devices::guarded_write.
    void guard(int page, bool on);
    // The guarded page behind an address, or -1 if it is ROM or nothing.
    int guarded_page_at(std::uint16_t address) const;

private:
    struct Overlay {
        int first_page = 0;
        int slots = 0;
        bool reads = false;
        bool writes = false;
    };

    int page_for(int slot, bool overlaid) const;
    void connect(int slot);
    void connect_all();

    Bus& bus_;
    bool has_rom_;
    Bytes rom_;
    static constexpr int dos_banks = 16;  // kept after the pages
    Bytes nothing_ = Bytes(page_bytes, 0xFF);
    std::unique_ptr<std::uint8_t, void (*)(void*)> ram_;
    std::array<int, 8> slots_ = {rom_page, rom_page, 10, 11, 4, 5, 0, 1};
    std::bitset<256> guarded_;
    Overlay overlay_;
    bool dos_mapped_ = false;
    int dos_bank_ = 0;
};

// The user's ROM, or OpenSE BASIC, or nothing.
Bytes find_rom(const Options& options);

}  // namespace vft::machine
