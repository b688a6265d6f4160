// The NextZXOS routines behind M_P3DOS. Each returns an error code, or nothing for success.
#include <fmt/core.h>

#include <algorithm>

#include "machine/firmware/nextzxos/nextzxos.hpp"

namespace vft::machine {
namespace {

enum Routine : std::uint16_t {
    routine_path = 0x01B1,
    routine_bank = 0x01BD,
    routine_clock = 0x01CC,
    routine_mount = 0x01D2,
    routine_mode = 0x01D5,
};

constexpr unsigned lowest_data = 0x4000;
constexpr unsigned highest_data = 0xBFE0;

P3dosError as_p3dos_error(DosError error) {
    switch (error) {
        case DosError::not_a_directory: return p3_no_directory;
        case DosError::no_drive: return p3_no_drive;
        case DosError::exists: return p3_exists;
        case DosError::full: return p3_full;
        default: return p3_bad_name;
    }
}

bool needs_second_screen(Layer layer) {
    return layer == Layer::lores || layer == Layer::hires || layer == Layer::hicolour;
}

}  // namespace

void NextZxos::call_p3dos() {
    enter_firmware("M_P3DOS");
    if (low_byte(call_.bc) != 7)
        throw Crash{fmt::format("M_P3DOS needs C to be 7, and it is {}", low_byte(call_.bc))};
    if (cpu_.sp > 0x5B80 && cpu_.sp <= 0x5C00)
        throw Crash{"M_P3DOS was called on the system's own stack, below $5C00"};
    std::optional<std::uint8_t> error;
    switch (call_.de) {
        case routine_mode: error = ide_mode(); break;
        case routine_bank: error = ide_bank(); break;
        case routine_path: error = ide_path(); break;
        case routine_clock:
            give_long(0);
            error = p3_not_implemented;
            break;
        case routine_mount:
            while (call_.a == 0 && !handles_.files().empty()) handles_.close(handles_.files().begin()->first);
            break;
        default: throw Crash{fmt::format("the simulator does not have M_P3DOS routine ${:04X}", call_.de)};
    }
    if (error) cpu_.a = *error;
    cpu_.set_flag(z80::flag::carry, !error);
    cpu_.af_alt = cpu_.bc_alt = cpu_.de_alt = cpu_.hl_alt = lost;
}

std::optional<std::uint8_t> NextZxos::ide_mode() {
    if (call_.a > 1) return p3_bad_parameter;
    if (call_.a == 1 && !select_layer(high_byte(call_.bc_alt), low_byte(call_.bc_alt)))
        return p3_bad_parameter;
    if (call_.a == 1) hardware_.video().layer2_shown = high_byte(call_.bc_alt) == 2;  // whatever the sub-mode
    cpu_.a = low_byte(layer());
    cpu_.hl = make_word(console_.rows(), console_.columns());
    cpu_.bc = make_word(console_.glyph_width(), 0);
    cpu_.de = console_.colours();
    return std::nullopt;
}

bool NextZxos::select_layer(int number, int sub_mode) {
    if (number > 2 || (number == 1 && sub_mode > 3)) return false;
    VideoState& video = hardware_.video();
    const Layer chosen = number == 1   ? static_cast<Layer>(1 + 4 * sub_mode)
                         : number == 2 ? Layer::layer2
                                       : Layer::rom;
    if (number == 0) video.layer2_shown = false;
    if (number == 2 && sub_mode <= 1) video.layer2_shown = sub_mode == 1;
    if (number != 2) {
        video.timex_mode = chosen == Layer::hires ? hires_mode_ : chosen == Layer::hicolour ? 2 : 0;
        video.registers[reg::layers] =
            low_byte((video.registers[reg::layers] & 0x7F) | (chosen == Layer::lores ? 0x80 : 0));
    }
    if (number != 2 && needs_second_screen(chosen) != screen_page_lent_) {
        screen_page_lent_ = !screen_page_lent_;
        const int from = screen_page_lent_ ? Memory::second_screen_page : lent_screen_page;
        const int to = screen_page_lent_ ? lent_screen_page : Memory::second_screen_page;
        std::swap_ranges(memory_.page(from), memory_.page(from) + page_bytes, memory_.page(to));
        memory_.map(3, to);
    }
    console_.select(chosen);
    return true;
}

std::optional<std::uint8_t> NextZxos::ide_bank() {
    const int asked = low_byte(call_.de_alt);
    if (high_byte(call_.hl_alt) != 0) return p3_bad_parameter;
    switch (low_byte(call_.hl_alt)) {
        case 0: cpu_.de = Memory::page_count; return std::nullopt;
        case 1:
            for (cpu_.de = Memory::page_count - 1; cpu_.de >= system_pages; --cpu_.de) {
                if (reserve(cpu_.de)) return std::nullopt;
            }
            return p3_page_taken;
        case 2:
            if (asked >= Memory::page_count) return p3_bad_parameter;
            if (!reserve(asked)) return p3_page_taken;
            cpu_.de = asked;
            return std::nullopt;
        case 3:
            if (asked >= Memory::page_count) return p3_bad_parameter;
            if (basic_pages_.contains(asked)) return p3_page_taken;
            release(asked);
            return std::nullopt;
        case 4: cpu_.de = Memory::page_count - system_pages - reserved_.size(); return std::nullopt;
        default: return p3_bad_parameter;
    }
}

bool NextZxos::reserve(int number) {
    if (number < system_pages || !reserved_.insert(number).second) return false;
    memory_.guard(number, false);
    return true;
}

void NextZxos::release(int number) {
    if (number < system_pages)
        return lapse(fmt::format("page ${:02X}, which is the system's, was freed", number));
    reserved_.erase(number);
    memory_.guard(number, true);
}

std::optional<std::uint8_t> NextZxos::ide_path() {
    const std::uint16_t address = call_.hl_alt;
    const auto require_reachable = [&](std::size_t length) {
        if (address >= lowest_data && address + length <= highest_data) return;
        throw Crash{
            fmt::format("IDE_PATH was given a path at ${:04X}, and can reach only $4000 to $BFE0", address)};
    };
    require_reachable(0);
    try {
        const std::string path = text_at(address, 0xFF);
        require_reachable(path.size());
        switch (call_.a) {
            case 0: card_.change_directory(path); break;
            case 1: write(address, as_bytes(card_.short_path_of(card_.directory(path)) + '\xFF')); break;
            case 2: card_.create(card_.locate(path), true); break;
            case 3: card_.remove(card_.directory(path)); break;
            default: return p3_bad_parameter;
        }
    } catch (const DosError error) {
        return as_p3dos_error(error);
    }
    return std::nullopt;
}

}  // namespace vft::machine
