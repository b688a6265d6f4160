#include "runner/console/terminal_console.hpp"

#include <fmt/core.h>

#include <array>
#include <thread>
#include <utility>

#include "base/text/charset.hpp"

namespace vft::runner {
namespace {

using namespace std::chrono_literals;
using EventKind = machine::ConsoleEvent::Kind;

constexpr int full_block = 0x8F;
constexpr int half_block = 0x8C;

constexpr int escape = 27;
constexpr int control_d = 4;
constexpr int escape_wait_ms = 30;

enum SpectrumKey : std::uint8_t { edit = 7, left, right, down, up, erase, enter };

// What follows ESC [ or ESC O.
void pass_sequence(platform::Terminal& terminal, machine::Machine& machine) {
    std::string sequence;
    int byte = 0;
    do {
        byte = terminal.read_byte(escape_wait_ms);
        sequence += static_cast<char>(byte);
    } while (byte >= '0' && byte <= '?');
    constexpr std::array<std::uint8_t, 4> arrows{up, down, right, left};
    if (sequence == "2~") machine.input().press_break();  // Insert, which is what BREAK does in the editors
    if (sequence == "3~") machine.input().type(Bytes{erase});
    if (byte >= 'A' && byte <= 'D') machine.input().type(Bytes{arrows[byte - 'A']});
}

std::optional<std::uint8_t> read_spectrum_key(platform::Terminal& terminal, int byte) {
    if (byte == '\t') return edit;
    if (byte == '\n' || byte == '\r') return enter;
    if (byte == '\b' || byte == 0x7F) return erase;
    return to_spectrum(read_character(byte, [&terminal] { return terminal.read_byte(escape_wait_ms); }));
}

}  // namespace

std::string AnsiScreen::go_to(int row, int column) {
    if (row == row_ && column == column_) return "";
    row_ = row;
    column_ = column;
    return fmt::format("\x1b[{};{}H", row + 1, column + 1);
}

std::string AnsiScreen::take_screen() {
    positioned_ = true;
    row_ = column_ = lowest_row_ = 0;
    return "\x1b[H\x1b[2J";
}

std::string AnsiScreen::draw_glyph(const machine::ConsoleEvent& event) {
    std::string text;
    if (positioned_) {
        text = go_to(event.row, event.column);
        lowest_row_ = std::max(lowest_row_, row_);
        ++column_;
    }
    append_utf8(text, from_spectrum(static_cast<std::uint8_t>(event.value)).value_or(U'?'));
    return text;
}

std::string AnsiScreen::finish() {
    const auto glyph = std::exchange(cursor_glyph_, std::nullopt);
    return glyph ? draw_glyph(*glyph) : "";
}

std::string AnsiScreen::draw(const machine::ConsoleEvent& event) {
    // Forth's cursor is a block and a step back. The terminal has a cursor of its own.
    if (cursor_glyph_ && event.kind == EventKind::left) {
        cursor_glyph_.reset();
        return positioned_ ? go_to(event.row, event.column) : "";
    }
    std::string text = finish();
    switch (event.kind) {
        case EventKind::glyph:
            if (event.value != full_block && event.value != half_block) return text + draw_glyph(event);
            cursor_glyph_ = event;
            return text;
        case EventKind::inverse: return text + (event.value != 0 ? "\x1b[7m" : "\x1b[27m");
        case EventKind::bell: return text + "\a";
        case EventKind::clear: return text + take_screen();
        case EventKind::resize: rows_ = event.row; return text;
        case EventKind::move:
            if (!positioned_) text += take_screen();
            return text + go_to(event.row, event.column);
        case EventKind::scroll:
            if (!positioned_) return text;
            row_ = column_ = 0;
            return text + fmt::format("\x1b[1;{}r\x1b[S\x1b[r", rows_);
        case EventKind::erase_left:
            return text + (positioned_ ? go_to(event.row, event.column) + " \b" : "\b \b");
        case EventKind::new_line:
        case EventKind::left:
        case EventKind::right:
        case EventKind::up:
        case EventKind::down:
            if (positioned_) return text + go_to(std::min(event.row, rows_ - 1), event.column);
            if (event.kind == EventKind::new_line) return text + "\n";
            return text + (event.kind == EventKind::left    ? "\b"
                           : event.kind == EventKind::right ? "\x1b[C"
                                                            : "");
        default: return text;
    }
}

std::string AnsiScreen::release() {
    std::string text = finish();
    if (std::exchange(positioned_, false)) text += fmt::format("\x1b[27m\x1b[{};1H\n", lowest_row_ + 1);
    return text;
}

TerminalConsole::~TerminalConsole() { start_line(); }

void TerminalConsole::show(const machine::ConsoleEvent& event) { write(screen_.draw(event)); }

void TerminalConsole::notice(std::string_view text) {
    start_line();
    StreamConsole::notice(text);
}

void TerminalConsole::warn(const Diagnostic& warning) {
    start_line();
    StreamConsole::warn(warning);
}

void TerminalConsole::flush() {
    write(screen_.finish());
    StreamConsole::flush();
}

void TerminalConsole::start_line() {
    write(screen_.release());
    StreamConsole::start_line();
}

bool TerminalConsole::pass_key(machine::Machine& machine, int byte) {
    if (byte == platform::Terminal::end_of_input) return false;
    while (byte == escape) {
        byte = terminal_.read_byte(escape_wait_ms);
        if (byte == '[' || byte == 'O') {
            pass_sequence(terminal_, machine);
            return true;
        }
        machine.input().type(Bytes{edit});  // a key that comes at once, as with Alt, follows it
        if (byte < 0) return true;
    }
    if (const auto key = read_spectrum_key(terminal_, byte)) machine.input().type(Bytes{*key});
    return true;
}

// Ctrl-C is BREAK, which a program may ignore. A second one soon after is not to be ignored.
bool TerminalConsole::pass_interrupt(machine::Machine& machine) {
    if (!terminal_.take_interrupt()) return false;
    const Clock::time_point now = Clock::now();
    wants_stop_ = now - std::exchange(last_interrupt_, now) < 2s;
    machine.input().press_break();
    return true;
}

// Computing goes as fast as it can, but a program that waits for frames gets fifty a second.
void TerminalConsole::keep_pace(const machine::Machine& machine) {
    if (!machine.registers().halted || machine.frames() == paced_frame_) return;
    const auto frames = static_cast<int>(std::min<std::uint64_t>(machine.frames() - paced_frame_, 4));
    paced_frame_ = machine.frames();
    std::fflush(stdout);
    std::this_thread::sleep_until(last_frame_ + frames * 20ms);
    last_frame_ = Clock::now();
}

bool TerminalConsole::attend(machine::Machine& machine) {
    if (machine.input().keys_waiting() == 0) keep_pace(machine);
    pass_interrupt(machine);
    const Clock::time_point now = Clock::now();
    if (now - last_look_ > 10ms) {
        last_look_ = now;
        std::fflush(stdout);
        // What is typed or pasted during a short run is meant for the next prompt.
        if (machine.input().keys_waiting() == 0 && (screen_.is_positioned() || now - started_ > 1s)) {
            if (const int byte = terminal_.read_byte(0); byte >= 0) pass_key(machine, byte);
        }
    }
    return !std::exchange(wants_stop_, false);
}

bool TerminalConsole::supply_key(machine::Machine& machine) {
    flush();
    for (;;) {
        if (pass_interrupt(machine)) return true;
        const int byte = terminal_.read_byte(200);
        // In a full-screen editor a stray Ctrl-D must not end the input.
        if (byte == control_d && !screen_.is_positioned()) return false;
        if (byte != platform::Terminal::no_byte) return pass_key(machine, byte);
    }
}

// Forth answers on the line that was typed.
std::optional<std::string> TerminalConsole::read_line() {
    start_line();
    std::optional<std::string> line = terminal_.read_line(words_);
    started_ = Clock::now();
    last_interrupt_ = {};
    if (!line) {
        write("\n");
        return line;
    }
    const int width = count_characters(*line) + 1;
    if (width < terminal_.columns()) write(fmt::format("\x1b[A\x1b[{}C", width));
    return line;
}

}  // namespace vft::runner
