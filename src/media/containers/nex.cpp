#include "media/containers/nex.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"

namespace vft::media {
namespace {

constexpr std::size_t nex_header_size = 512;
constexpr std::size_t nex_palette_size = 512;
constexpr std::uint8_t no_palette_flag = 0x80;
constexpr int last_bank_of_1mb = 47;
constexpr std::array nex_screens{Nex::layer2, Nex::ula, Nex::lores, Nex::hires, Nex::hicolour};

enum NexField : std::size_t {
    nex_memory = 8,
    nex_bank_total = 9,
    nex_screen_flags = 10,
    nex_border = 11,
    nex_sp = 12,
    nex_pc = 14,
    nex_banks = 18,
    nex_progress_bar = 130,
    nex_progress_colour = 131,
    nex_bank_delay = 132,
    nex_start_delay = 133,
    nex_keep_registers = 134,
    nex_core_version = 135,
    nex_hires_colour = 138,
    nex_entry_bank = 139,
    nex_file_handle = 140,
};

int bank_in_file_order(int position) {
    constexpr std::array first_banks{5, 2, 0, 1, 3, 4};
    return position < static_cast<int>(first_banks.size()) ? first_banks.at(position) : position;
}

bool takes_palette(unsigned screen_flags) { return (screen_flags & (Nex::layer2 | Nex::lores)) != 0; }

void append_padded(Bytes& file, ByteView part, std::size_t size) {
    const std::size_t end = file.size() + size;
    append(file, part);
    file.resize(end);
}

}  // namespace

std::size_t Nex::screen_size(Screen screen) {
    return screen == layer2 ? 49152 : screen == ula ? 6912 : 12288;
}

Nex read_nex(ByteView file, const std::string& origin) {
    const auto refusal = [&](std::string problem) {
        return Error(ExitStatus::usage, {origin}, std::move(problem));
    };
    if (!as_text(file).starts_with("NextV1."))
        throw refusal("this is not a .nex file: it does not begin with 'NextV1.'");
    ByteView rest = file;
    const auto take = [&](std::size_t size, const std::string& what) {
        if (rest.size() < size) throw refusal(fmt::format("the file ends inside {}", what));
        Bytes part(rest.begin(), rest.begin() + size);
        rest = rest.subspan(size);
        return part;
    };
    const Bytes header = take(nex_header_size, "its header");
    if (header[7] < '0' || header[7] > '2')
        throw refusal("only versions 1.0 to 1.2 of the .nex format are supported");
    if (header[nex_entry_bank] >= Nex::bank_count) {
        throw refusal(fmt::format("there is no bank {} to start in", header[nex_entry_bank]));
    }

    Nex nex{.pc = word_at(header, nex_pc),
            .sp = word_at(header, nex_sp),
            .entry_bank = header[nex_entry_bank],
            .border = header[nex_border],
            .needs_2mb = header[nex_memory] != 0,
            .progress_bar = header[nex_progress_bar] != 0,
            .progress_colour = header[nex_progress_colour],
            .bank_delay = header[nex_bank_delay],
            .start_delay = header[nex_start_delay],
            .keep_next_registers = header[nex_keep_registers] != 0,
            .hires_colour = header[nex_hires_colour],
            .file_handle = word_at(header, nex_file_handle)};
    std::copy_n(&header[nex_core_version], nex.core_version.size(), nex.core_version.begin());
    const unsigned flags = header[nex_screen_flags];
    if (takes_palette(flags) && (flags & no_palette_flag) == 0)
        nex.palette = take(nex_palette_size, "the palette");
    for (const Nex::Screen screen : nex_screens) {
        if ((flags & screen) != 0) nex.screens[screen] = take(Nex::screen_size(screen), "a loading screen");
    }
    for (int position = 0; position < Nex::bank_count; ++position) {
        const int bank = bank_in_file_order(position);
        if (header[nex_banks + bank] != 0)
            nex.banks[bank] = take(Nex::bank_size, fmt::format("bank {}", bank));
    }
    nex.appended.assign(rest.begin(), rest.end());
    return nex;
}

Bytes write_nex(const Nex& nex) {
    Bytes file = to_bytes("NextV1.2");
    file.resize(nex_header_size);
    file[nex_memory] = nex.needs_2mb || (!nex.banks.empty() && nex.banks.rbegin()->first > last_bank_of_1mb);
    file[nex_bank_total] = low_byte(nex.banks.size());
    file[nex_border] = nex.border;
    put_word(file, nex_sp, nex.sp);
    put_word(file, nex_pc, nex.pc);
    file[nex_progress_bar] = nex.progress_bar;
    file[nex_progress_colour] = nex.progress_colour;
    file[nex_bank_delay] = nex.bank_delay;
    file[nex_start_delay] = nex.start_delay;
    file[nex_keep_registers] = nex.keep_next_registers;
    std::copy(nex.core_version.begin(), nex.core_version.end(), &file[nex_core_version]);
    file[nex_hires_colour] = nex.hires_colour;
    file[nex_entry_bank] = nex.entry_bank;
    put_word(file, nex_file_handle, nex.file_handle);

    for (const auto& screen : nex.screens) file[nex_screen_flags] |= screen.first;
    if (takes_palette(file[nex_screen_flags])) {
        if (nex.palette.empty()) file[nex_screen_flags] |= no_palette_flag;
        append_padded(file, nex.palette, nex.palette.empty() ? 0 : nex_palette_size);
    }
    for (const auto& screen : nex.screens) append_padded(file, screen.second, Nex::screen_size(screen.first));
    for (int position = 0; position < Nex::bank_count; ++position) {
        const auto bank = nex.banks.find(bank_in_file_order(position));
        if (bank == nex.banks.end()) continue;
        file[nex_banks + bank->first] = 1;
        append_padded(file, bank->second, Nex::bank_size);
    }
    append(file, nex.appended);
    return file;
}

}  // namespace vft::media
