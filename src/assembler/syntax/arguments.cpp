#include "assembler/syntax/arguments.hpp"

#include <fmt/core.h>

#include "assembler/syntax/literals.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {

std::string_view Arguments::advance(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(skip_blanks(rest_, taken.size()));
    return taken;
}

bool Arguments::take(char c) {
    if (rest_.empty() || rest_[0] != c) return false;
    advance(1);
    return true;
}

void Arguments::fail_expecting(std::string_view wanted) const {
    if (at_end()) throw Fault{fmt::format("expected {}", wanted), rest_};
    constexpr int most_shown = 40;
    std::string_view after = rest_;
    const char32_t first = take_character(after);
    for (int shown = 1; shown < most_shown && !after.empty() && static_cast<std::uint8_t>(after[0]) > ' ';
         ++shown)
        take_character(after);
    const std::string_view found = rest_.substr(0, rest_.size() - after.size());
    if (first < ' ') throw Fault{fmt::format("expected {}, not a control character", wanted), found};
    if (first >= 0x80)
        throw Fault{fmt::format("expected {}, not {}", wanted, describe_character(first)), found};
    throw Fault{fmt::format("expected {}, not '{}'", wanted, found), found};
}

void Arguments::expect(char c) {
    if (!take(c)) fail_expecting(fmt::format("'{}'", c));
}

void Arguments::finish() const {
    if (!at_end()) fail_expecting("the end of the statement");
}

const Expression& Arguments::expression() {
    ParsedExpression*& parsed = *memory_;
    if (parsed == nullptr || parsed->expression.text.data() != rest_.data()) {
        parsed = &pass_.work.arena.make(ParsedExpression{pass_.work.parser.parse(rest_, statement.syntax)});
    }
    memory_ = &parsed->next;
    advance(parsed->expression.text.size());
    return parsed->expression;
}

std::int32_t Arguments::number(std::int32_t least, std::int32_t most, std::string_view what) {
    const Expression& written = expression();
    const Value result = pass_.values.evaluate(written);
    if (result.known && (result.number < least || result.number > most)) {
        throw Fault{fmt::format("{} is {}, but must be from {} to {}", what, result.number, least, most),
                    written.text};
    }
    return std::max(least, std::min(result.number, most));
}

std::optional<std::int32_t> Arguments::further(std::int32_t least, std::int32_t most, std::string_view what) {
    if (!comma() || peek() == ',') return std::nullopt;
    return number(least, most, what);
}

std::string_view Arguments::next_word() const {
    return rest_.substr(0, std::find_if_not(rest_.begin(), rest_.end(), continues_name) - rest_.begin());
}

std::string_view Arguments::name(std::string_view what) {
    if (!starts_name(peek()) && peek() != '.' && peek() != '@') fail_expecting(what);
    return advance(next_word().size());
}

bool Arguments::take_word(std::string_view lower_case) {
    if (!equal_ignoring_case(next_word(), lower_case)) return false;
    advance(lower_case.size());
    return true;
}

std::size_t Arguments::choice(std::string_view choices) {
    const std::vector<std::string_view> words = split_words(choices);
    for (std::size_t n = 0; n < words.size(); ++n) {
        if (take_word(words[n])) return n;
    }
    fail_expecting("one of " + join({words.begin(), words.end()}, ", "));
}

FileName Arguments::raw_text() {
    const std::string_view start = rest_;
    FileName file;
    file.own_folder_last = peek() == '<';
    if (peek() != '"' && peek() != '\'' && peek() != '<') {
        file.name = advance(std::min(rest_.find_first_of(" \t,"), rest_.size()));
    }
    while (peek() == '"' || peek() == '\'' || peek() == '<') {
        const char closing = peek() == '<' ? '>' : peek();
        const std::size_t end = rest_.find(closing, 1);
        if (end == std::string_view::npos) throw Fault{fmt::format("expected a closing {}", closing), rest_};
        file.name += advance(end + 1).substr(1, end - 1);
        if (!rest_.starts_with("..")) break;
        advance(2);
    }
    file.written = trim_end(start.substr(0, start.size() - rest_.size()));
    return file;
}

FileName Arguments::file_name() {
    FileName file = raw_text();
    if (file.name.empty() || file.name.find('\0') != std::string::npos)
        throw Fault{"expected a name", file.written};
    pass_.spend(40 + 2 * file.name.size());
    return file;
}

std::string Arguments::name_on_medium(const FileName& text) {
    if (is_in_code_page(text.name, statement.syntax))
        pass_.reporter.warn_of_code_page(text.name, text.written);
    try {
        return spectrum_codes(text.name, statement.syntax);
    } catch (const Fault& fault) {
        throw Fault{fault.message, text.written};
    }
}

// Inside the brackets, !> and !! stand for > and !.
std::optional<std::string_view> Arguments::angled_item() {
    std::string item;
    for (std::size_t at = 1; at < rest_.size();) {
        const std::size_t after = rest_[at] == '>' ? skip_blanks(rest_, at + 1) : 0;
        if (after != 0 && (after == rest_.size() || rest_[after] == ',')) {
            advance(at + 1);
            return pass_.work.arena.copy_text(item);
        }
        for (const std::size_t end = skip_character_or_string(rest_, at); at < end; ++at) {
            if (rest_.substr(at, 2) == "!>" || rest_.substr(at, 2) == "!!") ++at;
            item += rest_[at];
        }
    }
    pass_.spend(rest_.size() / 8);
    return std::nullopt;
}

std::string_view Arguments::text_item() {
    if (const auto item = peek() == '<' ? angled_item() : std::nullopt) return *item;
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != ',') end = skip_character_or_string(rest_, end);
    return trim_end(advance(end));
}

std::vector<std::string_view> Arguments::text_items() {
    std::vector<std::string_view> items;
    if (at_end()) return items;
    do items.push_back(text_item());
    while (comma());
    return items;
}

std::string_view Arguments::take_assigned_name() {
    const std::size_t size = next_word().size();
    const std::string_view after = rest_.substr(skip_blanks(rest_, size));
    if (size == 0 || is_digit(peek()) || !after.starts_with('=') || after.starts_with("==")) return {};
    const std::string_view name = advance(size);
    advance(1);
    return name;
}

void Arguments::append_bytes(Bytes& bytes, ByteStyle style) {
    const Expression& item = expression();
    if (!item.is_string()) {
        const Value result = pass_.values.evaluate(item);
        pass_.values.check_size(result, 1, item.text);
        pass_.relocator.add(pass_.relocator.movement(item), static_cast<int>(bytes.size()),
                            z80::Operand::byte, item.text);
        bytes.push_back(low_byte(static_cast<unsigned>(result.number) + style.add));
        return;
    }
    const Node& string = item.nodes[0];
    for (const char c : string.string()) bytes.push_back(low_byte(static_cast<unsigned>(c) + style.add));
    if (string.has_stray_backslash)
        pass_.reporter.warn("escape", "a backslash here starts no escape, and stands for itself", item.text);
    if (string.is_in_code_page) pass_.reporter.warn_of_code_page(string.string(), item.text);
    if (string.value == 0) pass_.reporter.warn("emptystr", "this string is empty", item.text);
    if (style.mark_string_ends && string.op == Op::string && string.value > 0) bytes.back() |= 0x80;
}

}  // namespace vft::assembler
