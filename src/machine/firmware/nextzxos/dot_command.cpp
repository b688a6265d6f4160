// A dot command's life: it runs in the DivMMC's RAM, under restarts that differ from the 48K ROM's.
#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

// The restarts at 8, $10 and $38 do what the ROM's do.
enum DosEntry : std::uint16_t {
    dos_call_rom = 0x0018,
    dos_leave_for = 0x0020,
    dos_after_command = 0x0561,
    dos_after_rom_call = 0x3DFD,  // in the 48K ROM's range, where the DivMMC pages itself in
};

constexpr std::uint16_t dot_origin = 0x2000;
constexpr int dot_bank = 2;

}  // namespace

void NextZxos::start_dot(ByteView command, std::string_view name, std::string_view arguments) {
    if (command.empty())
        throw Error(ExitStatus::fault, Location{std::string(name)}, "the dot command is empty");

    // The command line lies where BASIC's editor keeps it.
    const std::string line = fmt::format(".{}{}{}\r\x80", name, arguments.empty() ? "" : " ", arguments);
    const std::uint16_t line_address = peek_word(sysvar::e_line);
    if (line_address + line.size() + page_bytes > peek_word(sysvar::ramtop)) {
        throw Error(ExitStatus::usage, "the dot command's arguments do not fit below RAMTOP");
    }
    write(line_address, as_bytes(line));
    for (const auto pointer : {sysvar::worksp, sysvar::stkbot, sysvar::stkend})
        poke_word(pointer, line_address + line.size());

    call_from_basic(dot_origin, dos_after_command);
    enter_dot_command(command, name, line_address + 1,
                      arguments.empty() ? 0 : line_address + name.size() + 2);
}

void NextZxos::hook_execute_command() {
    constexpr std::size_t longest_name = 255;
    if (memory_.dos_mapped() || (dot_ && dot_->in_rom_call))
        throw Crash{"M_EXECCMD was called inside a dot command"};
    const auto ends_line = [](std::uint8_t byte) { return byte == 0 || byte == '\r' || byte == ':'; };
    std::string name;
    std::uint16_t address = pointer();
    for (; peek(address) != ' '; ++address) {
        const bool ends_drive = name.size() == 1 && peek(address) == ':' && peek(address + 1) == '/';
        if (ends_line(peek(address)) && !ends_drive) break;
        if (name.size() == longest_name) throw DosError::path_too_long;
        name += static_cast<char>(peek(address));
    }
    if (peek(address) == ' ') ++address;

    const bool has_path = name.find_first_of("/\\") != std::string::npos;
    Bytes command;
    try {
        command = card_.open(existing_file(has_path ? name : "C:/dot/" + name))->whole();
    } catch (DosError) {
        if (!has_path) hardware_.notices.tell("a dot command of NextZXOS's own");
    }
    if (command.empty()) throw DosError::no_such_command;
    if (handles_.files().size() >= Handles::last_file_handle) throw DosError::bad_handle;
    work_ += command.size();
    push(dos_after_command);
    enter_dot_command(command, name, pointer(), ends_line(peek(address)) ? 0 : address);
    dot_->caller = call_;
}

// The address to return to is on the stack.
void NextZxos::enter_dot_command(ByteView command, std::string_view name, std::uint16_t line_address,
                                 std::uint16_t arguments_address) {
    for (unsigned address = 0; address < page_bytes; ++address) bus_.traps[address] |= Bus::dos_rom;
    bus_.traps[dos_after_rom_call] |= Bus::high_rom;
    const std::size_t loaded = std::min(command.size(), page_bytes);
    memory_.select_dos_bank(dot_bank);
    memory_.map_dos(true);
    write(dot_origin, command.first(loaded));
    cpu_.pc = dot_origin;
    cpu_.bc = line_address;
    cpu_.hl = arguments_address;

    dot_ = {open_own_file(command, name, loaded), static_cast<std::uint16_t>(cpu_.sp + 2), {}, reserved_};
    for (int slot = 0; slot < 8; ++slot) dot_->slots[slot] = page_in_slot(slot);
}

bool NextZxos::call_firmware() {
    if (memory_.dos_mapped()) return call_dos_rom();
    if (dot_ && dot_->in_rom_call && cpu_.pc == dos_after_rom_call) {
        if (dot_->rom_call_lost)
            throw Crash{"RST $18 cannot return, because an esxDOS call was made inside it"};
        dot_->in_rom_call = false;
        memory_.map_dos(true);
        cpu_.pc = pop();
        return true;
    }
    return serve_direct_call() || Rom48::call_firmware();
}

bool NextZxos::call_dos_rom() {
    if (cpu_.pc == rom::print && cpu_.a == 0x80) throw Crash{"RST $10 in a dot command cannot print $80"};
    if (cpu_.pc == rom::error || cpu_.pc == rom::print || cpu_.pc == rom::frame)
        return Rom48::call_firmware();
    if (dot_ && cpu_.pc == dos_call_rom) {
        const std::uint16_t operand = pop();
        cpu_.pc = peek_word(operand);
        push(operand + 2);
        push(dos_after_rom_call);
        if (cpu_.sp < rom::end)
            throw Crash{"RST $18 pages out a stack that lies in the dot command's own memory"};
        dot_->in_rom_call = true;
        memory_.map_dos(false);
    } else if (dot_ && cpu_.pc == dos_leave_for) {
        pop();
        cpu_.pc = cpu_.hl;
        memory_.map_dos(false);
    } else if (dot_ && cpu_.pc == dos_after_command) {
        leave_dot_command();
    } else {
        throw Crash{
            fmt::format("the program jumped to ${:04X}, where the DivMMC's ROM is paged in", cpu_.pc)};
    }
    return true;
}

// In a dot command, and in the ROM routines that it calls, the system does not go through ERR_SP.
void NextZxos::report(const BasicReport& error) {
    if (!dot_ || (!memory_.dos_mapped() && !dot_->in_rom_call)) return Rom48::report(error);
    if (dot_->error_handler == 0) return end(StopReason::returned_to_basic, error.text());
    dot_->in_rom_call = false;
    memory_.map_dos(true);
    cpu_.a = error.code;
    cpu_.de = cpu_.pc;
    cpu_.pc = dot_->error_handler;
}

void NextZxos::leave_dot_command() {
    const DotSession session = *dot_;
    dot_.reset();
    if (cpu_.sp != session.stack) throw Crash{"the dot command returned with SP changed"};
    if (cpu_.iy != (session.caller ? session.caller->iy : std::uint16_t{sysvar::err_nr}))
        throw Crash{"the dot command returned with IY changed"};
    for (int slot = 2; slot < 8; ++slot) {
        const int expected = slot != 3 || session.caller ? session.slots[slot]
                             : screen_page_lent_         ? lent_screen_page
                                                         : Memory::second_screen_page;
        if (page_in_slot(slot) != expected)
            lapse(fmt::format("the dot command returned with MMU{} changed", slot));
    }
    if (reserved_ != session.reserved)
        lapse("the dot command did not leave the page reservations as it found them");
    if (const auto own = handles_.files().find(session.handle);
        own != handles_.files().end() && own->second.node == own_files_.back().get()) {
        handles_.close(session.handle);
    }

    if (session.caller) {
        memory_.map_dos(false);
        cpu_.pc = session.caller->pc;
        cpu_.ix = session.caller->ix;
        return;
    }
    std::string message;
    if (cpu_.carry())
        message = cpu_.a != 0 ? fmt::format("esxDOS error {}", cpu_.a) : message_at(cpu_.hl, 255);
    const BasicReport pending{memory_.variable(sysvar::err_nr)};
    if (!cpu_.carry() && pending.code != BasicReport::ok) message = pending.text();
    memory_.map_dos(false);
    end(StopReason::returned_to_basic, message);
}

}  // namespace vft::machine
