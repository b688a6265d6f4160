// What .nexload does with a .nex file.
#include <algorithm>

#include "base/diagnostic.hpp"
#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "media/containers/nex.hpp"

namespace vft::machine {

void NextZxos::start_nex(ByteView file, std::string_view name) {
    const media::Nex nex = media::read_nex(file, std::string(name));
    if (nex.pc == 0)
        throw Error(ExitStatus::fault, Location{std::string(name)}, "the file has no start address");
    // The program never returns, so all of memory is its own.
    for (int number = system_pages; number < Memory::page_count; ++number) memory_.guard(number, false);
    select_layer(0, 0);
    hardware_.set_next_register(reg::speed, 3);
    if (!nex.keep_next_registers) hardware_.set_next_register(reg::transparent_colour, 0xE3);
    hardware_.set_border(nex.border & 7);
    call_from_basic(nex.pc, 0);
    show_loading_screens(nex);
    for (const auto& [bank, data] : nex.banks) std::copy(data.begin(), data.end(), memory_.page(2 * bank));
    hardware_.page_bank(nex.entry_bank);
    cpu_.sp = nex.sp;
    cpu_.iff1 = cpu_.iff2 = false;
    cpu_.bc = nex.file_handle == 0 ? 0xFF : open_own_file(file, name, file.size() - nex.appended.size());
    if (nex.file_handle >= 0x4000) poke(nex.file_handle, low_byte(cpu_.bc));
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
        video.registers[reg::layers] = kind == media::Nex::lores ? 0x80 : 0;
        video.timex_mode = kind == media::Nex::hires      ? 6 | (nex.hires_colour & 0x38)
                           : kind == media::Nex::hicolour ? 2
                                                          : 0;
    }
    auto& palette = video.palettes[nex.screens.contains(media::Nex::lores) ? VideoState::ula_palette
                                                                           : VideoState::layer2_palette];
    for (std::size_t index = 0; index < nex.palette.size() / 2; ++index) {
        palette[index] = nex.palette[2 * index] << 1 | (nex.palette[2 * index + 1] & 1);
    }
}

}  // namespace vft::machine
