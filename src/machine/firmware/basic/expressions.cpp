#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "base/diagnostic.hpp"
#include "base/text/text.hpp"
#include "machine/firmware/basic/interpreter.hpp"
#include "machine/firmware/system_variables.hpp"
#include "media/basic/basic.hpp"

namespace vft::machine {
namespace {

constexpr int end_of_line = -1;
constexpr int max_expression_depth = 100;
constexpr int negation_priority = 9;
constexpr int function_priority = 16;

bool is_basic_digit(int c) { return c >= '0' && c <= '9'; }
bool is_basic_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

int priority_of(int operation) {
    switch (operation) {
        case token::or_: return 2;
        case token::and_: return 3;
        case '=':
        case '<':
        case '>':
        case token::at_most:
        case token::at_least:
        case token::unequal: return 5;
        case '+':
        case '-': return 6;
        case '*':
        case '/':
        case token::mod: return 8;
        case '^': return 10;
        default: return 0;
    }
}

}  // namespace

void Basic::fail(std::string_view problem) const {
    const std::string where =
        statement_.line < lines_.size() ? fmt::format("line {}: ", lines_[statement_.line].number) : "";
    throw Error(ExitStatus::fault, Location{name_}, where + std::string(problem));
}

// Steps over blanks, and the colour codes that a line may hold.
int Basic::peek_byte() {
    if (place_.line >= lines_.size()) return end_of_line;
    const Bytes& content = lines_[place_.line].content;
    while (place_.offset < content.size() && content[place_.offset] <= ' ') {
        const std::uint8_t code = content[place_.offset];
        place_.offset += code == media::basic_number_mark ? 6
                         : code == 22 || code == 23       ? 3
                         : code >= 16 && code < 22        ? 2
                                                          : 1;
    }
    return place_.offset < content.size() ? content[place_.offset] : end_of_line;
}

bool Basic::accept(std::uint8_t byte) {
    if (peek_byte() != byte) return false;
    ++place_.offset;
    return true;
}

void Basic::expect(std::uint8_t byte) {
    if (!accept(byte)) fail("the simulator's BASIC cannot read this statement");
}

bool Basic::at_statement_end() { return peek_byte() == end_of_line || peek_byte() == ':'; }

std::string Basic::name() {
    std::string result = accept('%') ? "%" : "";
    if (!is_basic_letter(peek_byte())) fail("the simulator's BASIC cannot read this statement");
    for (int c = peek_byte(); is_basic_letter(c) || is_basic_digit(c); c = peek_byte()) {
        result += to_lower(static_cast<char>(c));
        ++place_.offset;
    }
    return accept('$') ? result + '$' : result;
}

int Basic::integer(int highest) { return as_integer(expression(), highest); }
std::string Basic::text() { return as_string(expression()); }

double Basic::as_number(const Value& value) const {
    if (!std::holds_alternative<double>(value)) fail("a number is needed here");
    return std::get<double>(value);
}

std::string Basic::as_string(const Value& value) const {
    if (!std::holds_alternative<std::string>(value)) fail("a string is needed here");
    return std::get<std::string>(value);
}

int Basic::as_integer(const Value& value, int highest) const {
    const double rounded = std::floor(as_number(value) + 0.5);
    if (!(rounded >= 0 && rounded <= highest)) fail("B Integer out of range");
    return static_cast<int>(rounded);
}

std::string Basic::shown(const Value& value) {
    const double* number = std::get_if<double>(&value);
    return number != nullptr ? fmt::format("{:.8g}", *number) : std::get<std::string>(value);
}

Basic::Value Basic::expression(int above) {
    if (++depth_ > max_expression_depth) fail("the expression is nested too deeply");
    Value left = primary();
    for (int operation = peek_byte(); priority_of(operation) > above; operation = peek_byte()) {
        ++place_.offset;
        left = combine(operation, left, expression(priority_of(operation)));
    }
    --depth_;
    return left;
}

Basic::Value Basic::combine(int operation, const Value& left, const Value& right) const {
    const auto truth = [](bool holds) { return holds ? 1.0 : 0.0; };
    const bool strings = std::holds_alternative<std::string>(left);
    switch (operation) {
        case '=': return truth(left == right);
        case '<': return truth(left < right);
        case '>': return truth(left > right);
        case token::at_most: return truth(left <= right);
        case token::at_least: return truth(left >= right);
        case token::unequal: return truth(left != right);
        case token::and_: return as_number(right) != 0 ? left : strings ? Value("") : Value(0.0);
        case token::or_: return as_number(right) != 0 ? Value(1.0) : left;
        case '-': return as_number(left) - as_number(right);
        case '*': return as_number(left) * as_number(right);
        case '^': return std::pow(as_number(left), as_number(right));
        case '+':
            if (!strings) return as_number(left) + as_number(right);
            if (as_string(left).size() + as_string(right).size() > 0xFFFF) fail("4 Out of memory");
            return as_string(left) + as_string(right);
        default:
            if (as_number(right) == 0) fail("6 Number too big");
            return operation == '/' ? as_number(left) / as_number(right)
                                    : std::fmod(as_number(left), as_number(right));
    }
}

Basic::Value Basic::primary() {
    const int first = peek_byte();
    if (first == '"') return literal_text();
    if (is_basic_digit(first) || first == '.' || first == '$' || first == '@' || first == token::bin)
        return literal_number();
    if (is_basic_letter(first)) {
        const std::string wanted = name();
        auto variable = variables_.find(wanted);
        if (variable == variables_.end()) variable = variables_.find('%' + wanted);
        if (variable == variables_.end()) fail("2 Variable not found: " + wanted);
        return variable->second;
    }
    if (first == end_of_line) fail("the statement ends too soon");
    ++place_.offset;
    if (first == '%' || first == '+') return expression(negation_priority);
    if (first == '-') return -as_number(expression(negation_priority));
    if (first != '(') return function(static_cast<std::uint8_t>(first));
    Value inner = expression();
    expect(')');
    return inner;
}

Basic::Value Basic::function(std::uint8_t keyword) {
    const auto argument = [this] { return expression(function_priority); };
    const auto address = [&] { return static_cast<std::uint16_t>(as_integer(argument(), 0xFFFF)); };
    HardwareAccess& machine = host_.machine();
    switch (keyword) {
        case token::pi: return std::numbers::pi;
        case token::inkey: return "";
        case token::not_: return as_number(expression(4)) == 0 ? 1.0 : 0.0;
        case token::val: return evaluate_text(as_string(argument()));
        case token::code: return 1.0 * static_cast<std::uint8_t>(as_string(argument()).c_str()[0]);
        case token::len: return static_cast<double>(as_string(argument()).size());
        case token::int_: return std::floor(as_number(argument()));
        case token::abs: return std::fabs(as_number(argument()));
        case token::sgn: {
            const double number = as_number(argument());
            return number == 0 ? 0.0 : std::copysign(1.0, number);
        }
        case token::peek: return 1.0 * machine.peek(address());
        case token::dpeek: return 1.0 * machine.peek_word(address());
        case token::in: return 1.0 * machine.read_port(address());
        case token::reg:
            machine.write_port(0x243B, low_byte(address()));
            return 1.0 * machine.read_port(0x253B);
        case token::str: return shown(argument());
        case token::chr: return std::string(1, static_cast<char>(as_integer(argument(), 255)));
        case token::usr: {
            const Value target = argument();
            if (const auto* letter = std::get_if<std::string>(&target)) {
                return machine.peek_word(sysvar::udg) + 8.0 * (to_lower(letter->c_str()[0]) - 'a');
            }
            if (usr_results_used_ < usr_results_.size()) return 1.0 * usr_results_[usr_results_used_++];
            throw UsrCall{static_cast<std::uint16_t>(as_integer(target, 0xFFFF))};
        }
        default: fail("the simulator's BASIC cannot read this expression");
    }
}

// The hidden value wins over the digits, as in the ROM. Integer expressions and VAL have none.
double Basic::literal_number() {
    const int base = accept('$') ? 16 : accept('@') || accept(token::bin) ? 2 : 10;
    peek_byte();
    const ByteView content = lines_[place_.line].content;
    const auto current = [&] {
        return place_.offset < content.size() ? to_lower(static_cast<char>(content[place_.offset])) : '\0';
    };
    std::string digits;
    for (char c = current();
         is_basic_digit(c) || (base == 16 && c >= 'a' && c <= 'f') ||
         (base == 10 && (c == '.' || c == 'e' || (digits.ends_with('e') && (c == '-' || c == '+'))));
         c = current()) {
        digits += c;
        ++place_.offset;
    }
    while (current() == ' ') ++place_.offset;
    if (current() == media::basic_number_mark && place_.offset + 6 <= content.size()) {
        place_.offset += 6;
        return media::from_basic_number(content.subspan(place_.offset - 5, 5));
    }
    return base == 10 ? std::strtod(digits.c_str(), nullptr)
                      : static_cast<double>(std::strtoul(digits.c_str(), nullptr, base));
}

std::string Basic::literal_text() {
    const Bytes& content = lines_[place_.line].content;
    std::string result;
    for (++place_.offset; place_.offset < content.size(); ++place_.offset) {
        if (content[place_.offset] == '"' &&
            (++place_.offset == content.size() || content[place_.offset] != '"'))
            return result;
        result += static_cast<char>(content[place_.offset]);
    }
    fail("a string has no closing quote");
}

double Basic::evaluate_text(const std::string& source) {
    Basic inner(host_);
    inner.name_ = name_;
    inner.depth_ = depth_;
    inner.variables_ = variables_;
    inner.lines_ = {{lines_[statement_.line].number, to_bytes(source)}};
    return inner.as_number(inner.expression());
}

}  // namespace vft::machine
