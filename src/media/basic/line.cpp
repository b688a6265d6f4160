#include "media/basic/line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/basic/tokens.hpp"
#include "media/escapes.hpp"

namespace vft::media {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }
bool is_blank(char c) { return c == ' ' || c == '\t'; }

// How much of `text` spells the keyword; a blank inside a keyword may be left out.
std::size_t spelled_length(std::string_view text, std::string_view keyword) {
    std::size_t length = 0;
    for (const char expected : keyword) {
        const bool same = length < text.size() && to_upper(text[length]) == expected;
        if (!same && expected != ' ') return 0;
        length += same ? 1 : 0;
    }
    return length;
}

class LineTokeniser {
public:
    LineTokeniser(std::string_view statements, BasicDialect dialect) : rest_(statements), dialect_(dialect) {}

    TokenisedLine run() && {
        while (!rest_.empty() && line_.problem.empty()) {
            take_item();
            if (line_.content.size() > max_saved_bytes) fail(too_long_a_program());
        }
        return std::move(line_);
    }

private:
    char peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
    bool on_next() const { return dialect_ == BasicDialect::next; }

    template <typename Test>
    std::size_t run_end(std::size_t from, Test test) const {
        while (test(peek(from))) ++from;
        return from;
    }

    void fail(std::string problem, std::size_t length = 1) {
        line_.problem = std::move(problem);
        line_.culprit = rest_.substr(0, length);
    }

    void copy(std::size_t length) {
        append(line_.content, as_bytes(rest_.substr(0, length)));
        rest_.remove_prefix(length);
    }

    void take_character() {
        if (peek() == '\t') {
            line_.content.push_back(' ');
            rest_.remove_prefix(1);
        } else if (auto problem = take_escaped_character(rest_, line_.content)) {
            fail(std::move(*problem));
        }
    }

    void take_item() {
        if (is_blank(peek())) {
            // The blank on either side of a keyword is only how a listing shows it.
            rest_.remove_prefix(1);
            if (!keyword_ahead()) line_.content.push_back(' ');
            return;
        }
        if (const auto keyword = keyword_ahead()) return take_keyword(keyword->first, keyword->second);
        const bool starts = std::exchange(at_statement_, false);
        const std::uint8_t previous = std::exchange(previous_, static_cast<std::uint8_t>(peek()));
        if (peek() == '"') return take_string();
        if (on_next() && starts && peek() == ';') return take_remark();
        if (on_next() && starts && peek() == '.') return take_dot_command();
        if (is_letter(peek())) return take_name(starts, previous);
        const bool starts_fraction = peek() == '.' && is_digit(peek(1)) && !integer_depth_;
        if (is_digit(peek()) || starts_fraction) return take_decimal();
        if (on_next() && peek() == '$' && digit_value(peek(1)) < 16) return take_whole_number(1, 16);
        if (on_next() && peek() == '@') return take_whole_number(1, 2);
        take_punctuation(starts || previous == token::let || previous == token::for_);
    }

    std::optional<std::pair<std::uint8_t, std::size_t>> keyword_ahead() const {
        if (!is_letter(peek()) && peek() != '<' && peek() != '>') return std::nullopt;
        std::optional<std::pair<std::uint8_t, std::size_t>> longest;
        for (unsigned code = 0x80; code <= 0xFF; ++code) {
            const std::string_view keyword = basic_keyword(low_byte(code), dialect_);
            const std::size_t length = spelled_length(rest_, keyword);
            if (length == 0 || (longest && length <= longest->second)) continue;
            const bool is_command = at_statement_ && code >= token::def_fn;
            const bool name_goes_on = is_letter(peek(length)) || (is_digit(peek(length)) && !is_command);
            if (!is_letter(keyword.back()) || !name_goes_on) longest = {low_byte(code), length};
        }
        return longest;
    }

    void take_keyword(std::uint8_t code, std::size_t length) {
        line_.content.push_back(code);
        rest_.remove_prefix(length);
        if (is_blank(peek())) rest_.remove_prefix(1);
        if (at_statement_) command_ = code;
        previous_ = code;
        at_statement_ = code == token::then || code == token::else_ || code == token::error;
        if (code >= token::then || at_statement_) integer_depth_.reset();
        in_parameters_ = code == token::def_fn;
        if (code == token::rem) take_remark();
        if (code == token::bin && peek() != '\\') take_whole_number(0, 2);
    }

    void take_remark() {
        while (!rest_.empty() && line_.problem.empty()) {
            std::string_view after = rest_;
            if (const char32_t character = vft::take_character(after); to_spectrum(character)) {
                take_character();
            } else {
                if (!language::is_loose_accent(character))
                    line_.content.push_back(language::nearest_in_prose(character));
                rest_ = after;
            }
        }
    }

    void take_string() {
        const std::string_view opening = rest_;
        copy(1);
        while (!rest_.empty() && peek() != '"' && line_.problem.empty()) take_character();
        if (!line_.problem.empty()) return;
        if (!rest_.empty()) return copy(1);
        rest_ = opening;
        fail("this string has no closing quote");
    }

    void take_dot_command() {
        while (!rest_.empty() && peek() != ':' && line_.problem.empty()) {
            peek() == '"' ? take_string() : take_character();
        }
    }

    // In LOAD d1"name" and LOAD p6, GDOS wants the digits as a number.
    bool names_a_drive(std::uint8_t previous) const {
        const bool disk_command = command_ == token::load || command_ == token::save ||
                                  (command_ >= token::format && command_ <= token::verify);
        const bool in_place =
            previous == command_ || previous == token::to || (command_ == token::open && previous == ';');
        const char letter = to_lower(peek());
        return !on_next() && disk_command && in_place && (letter == 'd' || letter == 'p') &&
               is_digit(peek(1));
    }

    void take_name(bool starts_statement, std::uint8_t previous) {
        const std::size_t length = run_end(0, [](char c) { return is_letter(c) || is_digit(c); });
        if (starts_statement && !on_next()) return refuse_statement(length);
        if (names_a_drive(previous)) return copy(1);
        copy(length + (peek(length) == '$' ? 1 : 0));
        // DEF FN keeps room for the value of each parameter.
        if (in_parameters_ && depth_ == 1) add_hidden_number(0);
    }

    void refuse_statement(std::size_t length) {
        std::vector<std::string> commands;
        for (unsigned code = token::def_fn; code <= 0xFF; ++code)
            commands.emplace_back(basic_keyword(low_byte(code), dialect_));
        const std::string_view word = rest_.substr(0, length);
        fail(fmt::format("a statement begins with a keyword, and '{}' is not one{}", word,
                         did_you_mean(to_upper(word), commands)),
             length);
    }

    void take_decimal() {
        std::size_t length = run_end(0, is_digit);
        if (integer_depth_) return copy(length);
        if (peek(length) == '.') length = run_end(length + 1, is_digit);
        const std::size_t exponent = length + (peek(length + 1) == '+' || peek(length + 1) == '-' ? 2 : 1);
        if (to_lower(peek(length)) == 'e' && is_digit(peek(exponent))) length = run_end(exponent, is_digit);
        double value = HUGE_VAL;
        std::from_chars(rest_.data(), rest_.data() + length, value);
        finish_number(value, length);
    }

    static int digit_value(char c) {
        return is_digit(c) ? c - '0' : is_letter(c) ? to_lower(c) - 'a' + 10 : 99;
    }

    void take_whole_number(std::size_t length, int base) {
        double value = 0;
        for (; digit_value(peek(length)) < base; ++length) value = value * base + digit_value(peek(length));
        integer_depth_ ? copy(length) : finish_number(value, length);
    }

    void finish_number(double value, std::size_t length) {
        if (!to_basic_number(value)) return fail("this number is too big for BASIC", length);
        copy(length);
        add_hidden_number(value);
    }

    // The text may spell the value out, as a listing does when it is not the one that the digits give.
    void add_hidden_number(double value) {
        if (rest_.substr(run_end(0, is_blank)).starts_with("\\{14,")) return;
        line_.content.push_back(basic_number_mark);
        append(line_.content, to_basic_number(value).value_or(BasicNumber{}));
    }

    // NextBASIC's integer expressions begin with % and have no hidden numbers.
    void take_punctuation(bool may_be_assigned) {
        const char mark = peek();
        depth_ += mark == '(' ? 1 : mark == ')' ? -1 : 0;
        if (mark == ')') in_parameters_ = false;
        if (integer_depth_) {
            const bool separates =
                mark == ',' || mark == ';' || mark == '\'' || (mark == '=' && integer_assigned_);
            if (depth_ < *integer_depth_ || (depth_ == *integer_depth_ && separates)) integer_depth_.reset();
        } else if (mark == '%' && on_next()) {
            integer_depth_ = depth_;
            integer_assigned_ = may_be_assigned;
        }
        if (mark == ':') {
            at_statement_ = true;
            command_ = 0;
            depth_ = 0;
            integer_depth_.reset();
        }
        take_character();
    }

    std::string_view rest_;
    BasicDialect dialect_;
    TokenisedLine line_;
    bool at_statement_ = true;
    bool in_parameters_ = false;
    bool integer_assigned_ = false;
    std::uint8_t command_ = 0;
    std::uint8_t previous_ = 0;  // the keyword, or first character, of the item before
    int depth_ = 0;
    std::optional<int> integer_depth_;
};

}  // namespace

std::string too_long_a_program() {
    return fmt::format("the program is longer than {} bytes", max_saved_bytes);
}

TokenisedLine tokenise_line(std::string_view statements, BasicDialect dialect) {
    return LineTokeniser(trim_end(statements), dialect).run();
}

}  // namespace vft::media
