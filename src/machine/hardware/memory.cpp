#include "machine/hardware/memory.hpp"

#include <fmt/core.h>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"
#include "base/platform/process.hpp"

namespace vft::machine {

constexpr std::size_t rom_bytes = 2 * page_bytes;

// calloc leaves untouched pages to the host, which makes 2 MB free at start-up.
Memory::Memory(Bus& bus, Bytes rom)
    : bus_(bus),
      has_rom_(!rom.empty()),
      rom_(std::move(rom)),
      ram_(static_cast<std::uint8_t*>(std::calloc(page_count + dos_banks, page_bytes)), std::free) {
    if (!ram_) throw std::bad_alloc();
    rom_.resize(rom_bytes, 0xFF);
    connect_all();
}

void Memory::map(int slot, int page) {
    slots_[slot] = page;
    connect(slot);
}

void Memory::map_dos(bool on) {
    dos_mapped_ = on;
    connect(0);
    connect(1);
}

void Memory::select_dos_bank(int bank) {
    dos_bank_ = bank % dos_banks;
    connect(1);
}

void Memory::overlay(int first_page, int slots, bool reads, bool writes) {
    overlay_ = {first_page, slots, reads, writes};
    connect_all();
}

void Memory::guard(int page, bool on) {
    if (guarded_[page] == on) return;
    guarded_[page] = on;
    connect_all();
}

int Memory::guarded_page_at(std::uint16_t address) const {
    const int slot = address >> 13;
    const int number = page_for(slot, overlay_.writes);
    return number < page_count && !(dos_mapped_ && slot < 2) ? number : -1;
}

int Memory::page_for(int slot, bool overlaid) const {
    return overlaid && slot < overlay_.slots ? overlay_.first_page + slot : slots_[slot];
}

void Memory::connect(int slot) {
    const int read_from = page_for(slot, overlay_.reads);
    const int written_to = page_for(slot, overlay_.writes);
    const bool dos = dos_mapped_ && slot < 2;
    const bool rom = !dos && slot < 2 && read_from >= page_count;
    bus_.waits.map(slot, slots_[slot], dos || (overlay_.reads && slot < overlay_.slots));
    if (dos) {
        std::uint8_t* const ram = slot == 1 ? page(page_count + dos_bank_) : nullptr;
        bus_.connect(slot, ram != nullptr ? ram : nothing_.data(), ram);
    } else {
        bus_.connect(slot,
                     rom                      ? &rom_[slot * page_bytes]
                     : read_from < page_count ? page(read_from)
                                              : nothing_.data(),
                     written_to < page_count && !guarded_[written_to] ? page(written_to) : nullptr);
    }
    if (slot == 0) {
        bus_.live_traps &= ~(Bus::low_rom | Bus::dos_rom);
        bus_.live_traps |= dos ? Bus::dos_rom : rom ? Bus::low_rom : 0;
    } else if (slot == 1) {
        bus_.live_traps &= ~Bus::high_rom;
        bus_.live_traps |= rom ? Bus::high_rom : 0;
    }
}

void Memory::connect_all() {
    for (int slot = 0; slot < 8; ++slot) connect(slot);
}

Bytes find_rom(const Options& options) {
    if (options.without_rom) return {};
    fs::path path = options.rom;
    if (path.empty()) {
        // Debian's package, or the copy that comes beside vft.exe.
        std::error_code absent;
        path = "/usr/share/spectrum-roms/opense.rom";
        if (!fs::exists(path, absent)) path = platform::own_executable().parent_path() / "opense.rom";
        if (!fs::exists(path, absent)) return {};
    }
    Bytes rom = read_file(path);
    if (rom.size() != rom_bytes) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(path)},
                    fmt::format("a 48K ROM has {} bytes, and this has {}", rom_bytes, rom.size()));
    }
    return rom;
}

}  // namespace vft::machine
