#include "runner/console/console.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/text/charset.hpp"
#include "base/text/source.hpp"

namespace vft::runner {
namespace {

constexpr std::size_t longest_held_line = 4096;

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

}  // namespace

char32_t read_character(int first, const std::function<int()>& next_byte) {
    std::string bytes(1, static_cast<char>(first));
    for (int more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC2 ? 1 : 0; more > 0; --more) {
        bytes += static_cast<char>(next_byte());
    }
    std::string_view rest = bytes;
    return take_character(rest);
}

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

void CollectingConsole::show(const machine::ConsoleEvent& event) {
    is_cut_ = is_cut_ || text_.size() >= max_bytes;
    if (!is_cut_) text_.add(event);
}

std::string CollectingConsole::take() {
    return text_.take_all() +
           (std::exchange(is_cut_, false) ? "\n[the rest of the output is left out]\n" : "");
}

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
    tell(fmt::format("{}\n", text));
}

void StreamConsole::warn(const Diagnostic& warning) {
    std::fflush(output_);
    tell(warning);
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

bool StreamConsole::attend(machine::Machine& /*machine*/) {
    is_broken_ = std::ferror(output_) != 0;
    if (is_broken_) throw Error(ExitStatus::usage, "cannot write to standard output");
    return true;
}

bool StreamConsole::supply_key(machine::Machine& machine) {
    flush();
    const int lead = read_byte();
    if (lead == EOF) return false;
    const char32_t character = read_character(lead, [this] { return read_byte(); });
    const std::optional<std::uint8_t> key = to_spectrum(character == '\n' ? U'\r' : character);
    if (!key) {
        throw Error(ExitStatus::usage, Location{"<stdin>"},
                    fmt::format("{} has no Spectrum key", describe_character(character)));
    }
    machine.input().type(Bytes{*key});
    return true;
}

std::optional<std::string> StreamConsole::read_line() {
    flush();
    int byte = read_byte();
    if (byte == EOF) return std::nullopt;
    std::string line;
    for (; byte != EOF && byte != '\n'; byte = read_byte()) {
        is_broken_ = line.size() == max_source_bytes;
        if (is_broken_)
            throw Error(ExitStatus::usage, Location{"<stdin>"},
                        fmt::format("a line is over {} bytes", max_source_bytes));
        line += static_cast<char>(byte);
    }
    return line;
}

}  // namespace vft::runner
