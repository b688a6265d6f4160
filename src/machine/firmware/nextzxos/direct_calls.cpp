// +3DOS called without M_P3DOS, by a program that pages its ROM in. The first releases of vForth 1.5 reach
// their blocks so, through the file that BASIC has opened for a stream.
#include <fmt/core.h>

#include "machine/firmware/nextzxos/nextzxos.hpp"

namespace vft::machine {
namespace {

enum JumpTable : std::uint16_t {
    first_jump = 0x0100,
    jump_to_read = 0x0112,
    jump_to_write = 0x0115,
    jump_to_get_position = 0x0133,
    jump_to_set_position = 0x0136,
    last_jump = 0x01E4,
    jump_bytes = 3,
};

constexpr int first_stream_file = 2;  // BASIC keeps 0 and 1 for itself

}  // namespace

void NextZxos::trap_direct_calls() {
    for (unsigned address = first_jump; address <= last_jump; address += jump_bytes)
        bus_.traps[address] |= Bus::low_rom;
}

void NextZxos::number_stream_file(const std::shared_ptr<FileHandle>& file) {
    int number = first_stream_file;
    while (!stream_files_[number].expired()) ++number;
    stream_files_[number] = file;
}

bool NextZxos::serve_direct_call() {
    if (hardware_.is_basic_rom_selected() || cpu_.pc < first_jump || cpu_.pc > last_jump) return false;
    enter_firmware("+3DOS");
    call_ = cpu_;
    cpu_.bc = cpu_.de = cpu_.hl = cpu_.ix = lost;
    std::optional<std::uint8_t> error;
    try {
        error = perform_direct_call();
    } catch (const DosError cause) {
        error = cause == DosError::full ? p3_full : p3_not_open;
    }
    cpu_.a = error.value_or(low_byte(lost));
    cpu_.set_flag(z80::flag::carry, !error);
    cpu_.pc = pop();
    return true;
}

std::optional<std::uint8_t> NextZxos::perform_direct_call() {
    const auto file = [this]() -> FileHandle& {
        if (const auto open = stream_files_[high_byte(call_.bc)].lock()) return *open;
        throw DosError::bad_handle;
    };
    const std::uint32_t count = call_.de == 0 ? 0x10000 : call_.de;
    switch (call_.pc) {
        case jump_to_read: {
            const Bytes bytes = handles_.read(file(), count);
            with_top_bank(low_byte(call_.bc), [&] { write(call_.hl, bytes); });
            cpu_.de = static_cast<std::uint16_t>(count - bytes.size());
            if (bytes.size() < count) return p3_end_of_file;
            break;
        }
        case jump_to_write: {
            Bytes bytes;
            with_top_bank(low_byte(call_.bc), [&] { bytes = read(call_.hl, count); });
            handles_.write(file(), bytes);
            break;
        }
        case jump_to_get_position:
            cpu_.de = static_cast<std::uint16_t>(file().position >> 16);
            cpu_.hl = static_cast<std::uint16_t>(file().position);
            break;
        case jump_to_set_position: file().position = low_byte(call_.de) << 16 | call_.hl; break;
        default: throw Crash{fmt::format("the simulator does not have +3DOS routine ${:04X}", call_.pc)};
    }
    return std::nullopt;
}

void NextZxos::with_top_bank(int bank, const std::function<void()>& action) {
    const std::array<int, 2> pages = {page_in_slot(6), page_in_slot(7)};
    memory_.map(6, 2 * (bank & 7));
    memory_.map(7, 2 * (bank & 7) + 1);
    action();
    memory_.map(6, pages[0]);
    memory_.map(7, pages[1]);
}

}  // namespace vft::machine
