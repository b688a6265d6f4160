#include "forth/console.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/charset.hpp"
#include "base/platform.hpp"

namespace vft::forth {
namespace {

constexpr std::size_t longest_held_line = 4096;

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

}  // namespace

void PlainText::add(const machine::ConsoleEvent& event) {
    using Kind = machine::ConsoleEvent::Kind;
    if (event.kind == Kind::glyph) {
        append_utf8(text_, from_spectrum(static_cast<std::uint8_t>(event.value)).value_or(U'?'));
    } else if (event.kind == Kind::new_line) {
        text_ += '\n';
    } else if (event.kind == Kind::left || event.kind == Kind::erase_left) {
        while (!text_.empty() && continues_character(text_.back())) text_.pop_back();
        if (!text_.empty() && text_.back() != '\n') text_.pop_back();
    }
}

std::string PlainText::take_whole_lines() {
    if (text_.ends_with('\n')) return take_all();
    if (text_.size() < 2 * longest_held_line) return "";
    std::string head = text_.substr(0, longest_held_line);
    text_.erase(0, longest_held_line);
    return head;
}

std::string PlainText::take_all() { return std::exchange(text_, ""); }

void StreamConsole::write(std::string_view text) {
    if (text.empty()) return;
    std::fwrite(text.data(), 1, text.size(), output_);
    at_line_start_ = text.back() == '\n';
}

void StreamConsole::show(const machine::ConsoleEvent& event) {
    text_.add(event);
    write(text_.take_whole_lines());
}

void StreamConsole::notice(std::string_view text) {
    std::fflush(output_);
    fmt::print(stderr, "{}\n", text);
}

void StreamConsole::warn(const Diagnostic& warning) {
    std::fflush(output_);
    fmt::print(stderr, "{}", render(warning, platform::is_terminal(stderr)));
}

void StreamConsole::flush() {
    write(text_.take_all());
    std::fflush(output_);
}

void StreamConsole::start_line() {
    flush();
    if (!at_line_start_) write("\n");
    flush();
}

// Any line end reads as one line feed.
int StreamConsole::read_byte() {
    if (input_ == nullptr) return EOF;
    int byte = std::getc(input_);
    if (after_return_ && byte == '\n') byte = std::getc(input_);
    after_return_ = byte == '\r';
    return after_return_ ? '\n' : byte;
}

bool StreamConsole::supply_key(machine::Machine& machine) {
    flush();
    const int lead = read_byte();
    if (lead == EOF) return false;
    std::string bytes(1, static_cast<char>(lead));
    for (int more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC2 ? 1 : 0; more > 0; --more) {
        bytes += static_cast<char>(read_byte());
    }
    std::string_view rest = bytes;
    const char32_t character = take_character(rest);
    const std::optional<std::uint8_t> key = to_spectrum(character == '\n' ? U'\r' : character);
    if (!key) {
        throw Error(ExitStatus::usage, Location{"<stdin>"},
                    fmt::format("{} has no Spectrum key", describe_character(character)));
    }
    machine.type(Bytes{*key});
    return true;
}

std::optional<std::string> StreamConsole::read_line() {
    flush();
    int byte = read_byte();
    if (byte == EOF) return std::nullopt;
    std::string line;
    for (; byte != EOF && byte != '\n'; byte = read_byte()) line += static_cast<char>(byte);
    return line;
}

}  // namespace vft::forth
