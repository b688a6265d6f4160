// What .nexload does with a .nex file.
#include <algorithm>
#include <utility>

#include "base/diagnostic.hpp"
#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "media/containers/nex.hpp"

namespace vft::machine {
namespace {

constexpr std::uint8_t sprites_shown = 0x01;  // in register $15

// The other registers that the loader resets are still as NextZXOS left them.
void set_nex_registers(Hardware& hardware, bool keeps_registers) {
    hardware.set_next_register(reg::ink_mask, 15);
    hardware.set_next_register(reg::layers, sprites_shown);
    hardware.set_next_register(reg::speed, keeps_registers ? 2 : 3);
    if (keeps_registers) {
        // The loader makes bright black paper transparent, and only its reset of the palettes undoes that.
        hardware.set_next_register(reg::palette_index, 0x18);
        return hardware.set_next_register(reg::palette_colour, 0xE3);
    }
    hardware.set_next_register(reg::layer2_shadow_bank, 12);
    hardware.set_next_register(reg::transparent_colour, 0xE3);
    hardware.set_next_register(reg::palette_control, 0x20);
}

}  // namespace

void NextZxos::start_nex(ByteView file, std::string_view name) {
    const media::Nex nex = media::read_nex(file, std::string(name));
    if (nex.pc == 0)
        throw Error(ExitStatus::fault, Location{std::string(name)}, "the file has no start address");
    // The program never returns, so all of memory is its own.
    for (int number = system_pages; number < Memory::page_count; ++number) memory_.guard(number, false);
    select_layer(0, 0);
    set_nex_registers(hardware_, nex.keep_next_registers);
    // The header's border comes only with a loading screen.
    hardware_.set_border(nex.screens.empty() ? 0 : nex.border & 7);
    call_from_basic(nex.pc, 0);
    std::fill_n(memory_.page(Memory::screen_page) + ula_attributes, 32 * 24, 0);
    show_loading_screens(nex);
    for (const auto& [bank, data] : nex.banks) std::copy(data.begin(), data.end(), memory_.page(2 * bank));
    for (const int half : {0, 1}) memory_.map(6 + half, 2 * nex.entry_bank + half);
    cpu_.sp = nex.sp;
    cpu_.iff1 = cpu_.iff2 = false;
    cpu_.hl = nex.pc;
    cpu_.bc = nex.file_handle == 0 ? 0 : open_own_file(file, name, file.size() - nex.appended.size());
    if (nex.file_handle >= 0x4000) poke(nex.file_handle, low_byte(std::exchange(cpu_.bc, 0)));
}

void NextZxos::show_loading_screens(const media::Nex& nex) {
    VideoState& video = hardware_.video();
    for (const auto& [kind, data] : nex.screens) {
        if (kind == media::Nex::layer2 || kind == media::Nex::ula) {
            const int first_page =
                kind == media::Nex::ula ? Memory::screen_page : 2 * video.registers[reg::layer2_bank];
            std::copy(data.begin(), data.end(), memory_.page(first_page));
        } else {
            std::copy_n(data.begin(), data.size() / 2, memory_.page(Memory::screen_page));
            std::copy_n(data.begin() + std::ssize(data) / 2, data.size() / 2,
                        memory_.page(Memory::second_screen_page));
        }
        video.layer2_shown = kind == media::Nex::layer2;
        video.registers[reg::layers] = sprites_shown | (kind == media::Nex::lores ? 0x80 : 0);
        video.timex_mode = kind == media::Nex::hires      ? 6 | (nex.hires_colour & 0x38)
                           : kind == media::Nex::hicolour ? 2
                           : kind == media::Nex::lores    ? 3
                                                          : 0;
    }
    if (nex.palette.empty()) return;
    hardware_.set_next_register(reg::palette_control, nex.screens.contains(media::Nex::lores) ? 0x01 : 0x10);
    hardware_.set_next_register(reg::palette_index, 0);
    for (const std::uint8_t byte : nex.palette) hardware_.set_next_register(reg::palette_nine_bits, byte);
}

}  // namespace vft::machine
