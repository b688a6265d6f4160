// M_GETERR, and the messages that it gives.
#include <fmt/core.h>

#include "machine/firmware/nextzxos/nextzxos.hpp"

namespace vft::machine {
namespace {

std::string esxdos_message(unsigned code) {
    // clang-format off
    static constexpr std::array messages = {
        "OK", "Nonsense in esxDOS", "Statement end error", "Wrong file type", "No such file or dir",
        "I/O error", "Invalid filename", "Access denied", "Drive full", "Invalid i/o request",
        "No such drive", "Too many files open", "Bad file number", "No such device", "File pointer overflow",
        "Is a directory", "Not a directory", "Already exists", "Invalid path", "Missing system",
        "Path too long", "No such command", "In use", "Read only", "Verify failed",
        "Sys file load error", "Directory in use", "MAPRAM is active", "Drive busy", "Unknown filesystem",
        "Device busy"};
    // clang-format on
    return code - 1 < messages.size() ? messages[code - 1] : fmt::format("esxDOS error {}", code);
}

}  // namespace

std::string NextZxos::message_at(std::uint16_t address, std::size_t longest) const {
    std::string message;
    for (; message.size() < longest; ++address) {
        message += static_cast<char>(peek(address) & 0x7F);
        if (peek(address) >= 0x80) break;
    }
    return message;
}

void NextZxos::hook_get_error() {
    constexpr std::size_t buffer_bytes = 32;
    const bool is_in_dot_command = memory_.dos_mapped();
    std::string message = esxdos_message(call_.a);
    if (call_.a == 0) {
        // A dot command's own message stays in its memory after it has ended.
        const std::uint16_t address = pointer();
        memory_.map_dos(true);
        message = message_at(address, buffer_bytes);
        memory_.map_dos(is_in_dot_command);
    }
    if (high_byte(call_.bc) != 0) {
        message.back() = static_cast<char>(message.back() | 0x80);
        return write(call_.de, as_bytes(message));
    }
    if (is_in_dot_command)
        throw Crash{"a dot command asked M_GETERR for a BASIC report, which skips its tidying up"};
    if (memory_.word_variable(sysvar::err_sp) != basic_error_stack())
        throw BasicReport{BasicReport::invalid_device};  // the program's own handler sees only a code
    end(StopReason::returned_to_basic, message);
}

}  // namespace vft::machine
