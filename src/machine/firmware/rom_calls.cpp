// The 48K ROM's entry points that the simulator answers itself.
#include <fmt/core.h>

#include "machine/firmware/rom48.hpp"
#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

constexpr std::array answered_entries = {
    rom::reset,           rom::error,        rom::print,     rom::frame,       rom::beeper,
    rom::beeper_after_di, rom::cls,          rom::cls_lower, rom::clear_all,   rom::new_command,
    rom::editor,          rom::show_report,  rom::input,     rom::print_again, rom::select,
    rom::keep_colours,    rom::print_string, rom::border,    rom::after_usr,   rom::print_cursor};

constexpr int stack_used_by_rom = 16;  // bytes
constexpr std::uint16_t calculator_return = 0x2758;
constexpr int printer_stream = 3;
constexpr int work_of_hook = 500;

}  // namespace

void Rom48::set_rom_traps() {
    const auto trap = [this](unsigned address) {
        bus_.traps[address] |= address < page_bytes ? Bus::low_rom : Bus::high_rom;
    };
    for (const rom::Entry entry : answered_entries) trap(entry);
    for (unsigned address = 0; address < 2 * page_bytes && !memory_.has_rom(); ++address) trap(address);
}

bool Rom48::call_firmware() {
    if (!hardware_.is_basic_rom_selected()) hardware_.notices.tell("a ROM other than the 48K's");
    switch (cpu_.pc) {
        case rom::reset:
        case rom::new_command:
            throw Crash{fmt::format("the program jumped to ${:04X}, which resets the machine", cpu_.pc)};
        case rom::editor: throw Crash{"the program jumped into BASIC's editor"};
        case rom::show_report:
            end(StopReason::returned_to_basic, BasicReport{memory_.variable(sysvar::err_nr)}.text());
            return true;
        case rom::error: restart_8(); return true;
        case rom::print:
        case rom::print_again:
            // A program may give the channel an output routine of its own.
            if (memory_.has_rom() && peek_word(memory_.word_variable(sysvar::curchl)) >= rom::end)
                return false;
            enter_firmware("RST $10");
            print(cpu_.a);
            break;
        case rom::print_cursor:  // which the ROM would make flash
            enter_firmware("OUT-FLASH ($18C1)");
            print(cpu_.a);
            break;
        case rom::print_string:
            enter_firmware("PR-STRING");
            for (; cpu_.bc-- != 0; ++cpu_.de) print(peek(cpu_.de));
            break;
        case rom::frame:
            serve_frame();
            cpu_.iff1 = cpu_.iff2 = true;
            break;
        case rom::beeper:
        case rom::beeper_after_di: beep(); break;
        case rom::cls:
        case rom::clear_all:
            enter_firmware("CLS");
            console_.clear_as_rom();
            stream_ = cpu_.pc == rom::cls ? 0 : 2;
            [[fallthrough]];
        case rom::cls_lower: cpu_.set_af(cpu_.bc = cpu_.de = cpu_.hl = lost); break;
        case rom::input: input_character(); break;
        case rom::select: select_stream(cpu_.a); break;
        case rom::keep_colours:
            enter_firmware("$1CAD");
            console_.keep_colours();
            cpu_.set_af(cpu_.hl = lost);
            break;
        case rom::border:
            set_border(cpu_.a & 7);
            cpu_.set_af(lost);
            break;
        default:
            if (cpu_.pc == rom::after_usr && cpu_.sp == basic_stack_) {
                return_to_basic();
                return true;
            }
            if (memory_.has_rom()) return false;
            throw Crash{fmt::format(
                "the program needs ROM code at ${:04X}: install opense-basic, or give --rom", cpu_.pc)};
    }
    cpu_.pc = pop();
    return true;
}

void Rom48::use_stack() {
    for (int depth = 1; depth <= stack_used_by_rom; ++depth)
        poke(static_cast<std::uint16_t>(cpu_.sp - depth), low_byte(lost));
}

void Rom48::enter_firmware(std::string_view call) {
    if (cpu_.iy != sysvar::err_nr)
        throw Crash{fmt::format("{} needs IY to be $5C3A, and it is ${:04X}", call, cpu_.iy)};
    if (page_in_slot(2) != Memory::screen_page) {
        throw Crash{
            fmt::format("{} needs the system variables, and MMU2 holds page ${:02X}", call, page_in_slot(2))};
    }
    if (cpu_.sp != 0 && cpu_.sp < (memory_.dos_mapped() ? 0x2000 : rom::end) + stack_used_by_rom) {
        throw Crash{fmt::format("{} needs a stack in RAM, and SP is ${:04X}", call, cpu_.sp)};
    }
    use_stack();
}

void Rom48::serve_frame() {
    if (cpu_.iy != sysvar::err_nr) lapse("the frame interrupt came while IY was not $5C3A");
    if (page_in_slot(2) != Memory::screen_page)
        lapse("the frame interrupt came while the system variables were paged out");
    use_stack();
    for (unsigned place = 0; place < 3 && ++memory_.variable(sysvar::frames + place) == 0;) ++place;
    if (const auto code = input_.scan(memory_.variable(sysvar::repdel), memory_.variable(sysvar::repper))) {
        const bool caps = (memory_.variable(sysvar::flags2) & sysvar::caps_lock_bit) != 0;
        loop_.give_key(caps && *code >= 'a' && *code <= 'z' ? *code - 'a' + 'A' : *code);
    }
}

void Rom48::restart_8() {
    const std::uint16_t operand = pop();
    const std::uint8_t code = peek(operand);
    cpu_.pc = static_cast<std::uint16_t>(operand + 1);
    if (code <= BasicReport::last || code == BasicReport::ok) throw BasicReport{code};
    work_ += work_of_hook;
    if (!call_hook(code)) {
        throw Crash{fmt::format("RST 8 at ${:04X} has the code ${:02X}, which this machine does not answer",
                                (operand - 1) & 0xFFFF, code)};
    }
}

// As the ROM does: through ERR_SP, where a program may have put a handler of its own.
void Rom48::report(const BasicReport& error) {
    memory_.variable(sysvar::err_nr) = error.code;
    const std::uint16_t handler_stack = memory_.word_variable(sysvar::err_sp);
    if (handler_stack == basic_error_stack()) {
        return end(StopReason::returned_to_basic, error.text());
    }
    poke_word(sysvar::stkend, peek_word(sysvar::stkbot));
    poke_word(sysvar::mem, sysvar::membot);
    cpu_.sp = handler_stack;
    cpu_.pc = pop();
}

void Rom48::attach_stream(int stream, std::unique_ptr<Channel> channel) {
    if (const auto earlier = channels_.extract(stream)) earlier.mapped()->close();
    if (stream > printer_stream) {
        // Programs look here to see whether a stream is open. The offset is that of the screen's record.
        poke_word(sysvar::strms + 2 * (stream + 3), channel ? 6 : 0);
    }
    if (channel) channels_[stream] = std::move(channel);
}

void Rom48::select_stream(std::uint8_t stream) {
    enter_firmware("CHAN-OPEN ($1601)");
    // The hidden streams $FD to $FF are the keyboard, the screen and the work space.
    const int number = stream >= 0xFD ? stream - 0xFC : stream;
    if (number > printer_stream && !channels_.contains(number))
        throw BasicReport{BasicReport::invalid_stream};
    stream_ = number;
    if (number == 2) console_.restore_colours();
    cpu_.set_af(cpu_.de = cpu_.hl = lost);
    cpu_.bc = make_word(high_byte(cpu_.bc), low_byte(lost));
}

void Rom48::print(std::uint8_t byte) {
    if (const auto channel = channels_.find(stream_); channel != channels_.end()) {
        channel->second->put(byte);
    } else if (stream_ < printer_stream && !muted_) {
        console_.print(byte);
    }
    loop_.note_printed(byte);
    cpu_.set_af(cpu_.bc_alt = cpu_.de_alt = lost);
}

void Rom48::input_character() {
    enter_firmware("INPUT-AD ($15E6)");
    cpu_.bc_alt = cpu_.de_alt = lost;
    cpu_.f = z80::flag::carry;
    if (const auto channel = channels_.find(stream_); channel != channels_.end()) {
        cpu_.a = channel->second->get();
        return;
    }
    if (stream_ >= 2) throw BasicReport{BasicReport::invalid_device};
    std::uint8_t& flags = memory_.variable(sysvar::flags);
    if ((flags & sysvar::new_key_bit) == 0) {
        bus_.looks |= Bus::key_flag;
        cpu_.f = z80::flag::zero;
    }
    flags &= ~sysvar::new_key_bit;
    cpu_.a = memory_.variable(sysvar::last_k);
}

void Rom48::beep() {
    use_stack();
    console_.ring();
    // HL is the ROM's measure of a cycle, and DE the cycles after the first.
    hardware_.sound().insert_beep(hardware_.clock.ticks_in(8 * cpu_.hl + 236), cpu_.de + 1U);
    cpu_.set_af(cpu_.bc = cpu_.de = cpu_.hl = cpu_.ix = lost);
    cpu_.iff1 = cpu_.iff2 = true;
}

void Rom48::return_to_basic() {
    if (cpu_.hl_alt != calculator_return) {
        throw Crash{
            fmt::format("BASIC needs HL' to be $2758 when USR returns, and it is ${:04X}", cpu_.hl_alt)};
    }
    if (page_in_slot(2) != Memory::screen_page)
        throw Crash{"USR returned with the system variables paged out"};
    if (!cpu_.iff1) lapse("USR returned with interrupts off, so BASIC would read no key");
    end(StopReason::returned_to_basic);
}

void Rom48::call_from_basic(std::uint16_t address, std::uint16_t return_address) {
    constexpr int held_by_basic = 19;  // bytes of stack, in the middle of a statement
    loop_.begin();
    cpu_.sp = basic_stack_ =
        static_cast<std::uint16_t>(memory_.word_variable(sysvar::ramtop) - held_by_basic);
    push(return_address);
    cpu_.pc = cpu_.bc = address;
    cpu_.iy = sysvar::err_nr;
    memory_.variable(sysvar::err_nr) = BasicReport::ok;
    cpu_.hl_alt = calculator_return;
    cpu_.iff1 = cpu_.iff2 = true;
    cpu_.halted = false;
    stream_ = 2;
}

bool Rom48::follow_basic(std::optional<std::uint16_t> usr_address) {
    if (usr_address) call_from_basic(*usr_address, rom::after_usr);
    return usr_address.has_value();
}

}  // namespace vft::machine
