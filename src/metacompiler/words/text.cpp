// Parsing the source, choosing among its parts, strings, and what the build prints.
#include <fmt/core.h>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

void print_code(Interpreter& f, unsigned code) {
    f.spend(1);
    if (f.printed.size() > limits::printed_bytes) throw Fault{"the build has printed more than a megabyte"};
    append_utf8(f.printed, code == '\r' ? U'\n' : from_spectrum(low_byte(code)).value_or(U'?'));
}

void print_codes(Interpreter& f, ByteView codes) {
    for (const auto code : codes) print_code(f, code);
}

Bytes fetch_string(Interpreter& f, Cell address, Cell length) {
    f.spend(length);
    Bytes codes(length);
    for (auto& code : codes) code = f.target.fetch_byte(address++);
    return codes;
}

Bytes pop_string(Interpreter& f) {
    const Cell length = f.stack.pop();
    return fetch_string(f, f.stack.pop(), length);
}

void store_string(Interpreter& f, Cell address, ByteView codes) {
    f.spend(codes.size());
    for (const auto code : codes) f.target.store_byte(address++, code);
    f.target.store_byte(address, 0);
}

void push_string(Interpreter& f, Cell address, ByteView codes) {
    store_string(f, address, codes);
    f.stack.push(address);
    f.stack.push(static_cast<int>(codes.size()));
}

std::string_view parse_quoted(Interpreter& f, char delimiter) {
    const auto text = f.input.parse(delimiter);
    if (text.data() + text.size() == f.input.line().data() + f.input.line().size())
        f.input.report(Severity::warning,
                       fmt::format("this text has no closing {}, so it ends with its line", delimiter));
    return text;
}

void print_or_compile(Interpreter& f, char delimiter) {
    const auto text = parse_quoted(f, delimiter);
    if (!f.compiler.compiling()) return print_codes(f, to_target_text(text));
    f.compiler.compile_kernel_word("(.\")");
    f.compiler.compile_text(text);
}

void print_inline_text(Interpreter& f) {
    const Cell start = f.inner.ip;
    const Cell length = low_byte(f.inner.inline_cell());
    print_codes(f, fetch_string(f, to_cell(start + 1), length));
    f.inner.ip = to_cell(start + length + 2);
}

Cell next_character(Interpreter& f) {
    auto word = f.input.expect_name();
    std::string first;
    append_utf8(first, take_character(word));
    return to_target_text(first).front();
}

std::string_view parse_delimited(Interpreter& f, char delimiter) {
    return delimiter == ' ' ? f.input.parse_word() : f.input.parse(delimiter);
}

void parse_to_here(Interpreter& f) {
    const auto delimiter = static_cast<char>(f.stack.pop());
    auto text = parse_delimited(f, delimiter);
    while (text.empty() && f.target.get(User::to_in) < f.input.line().size()) text = f.input.parse(delimiter);
    const Bytes codes = to_target_text(text);
    if (codes.size() > 255) throw Fault{"WORD found more than 255 characters"};
    f.target.store_byte(f.target.here(), static_cast<unsigned>(codes.size()));
    store_string(f, to_cell(f.target.here() + 1), codes);
    f.stack.push(f.target.here());
}

void push_parsed(Interpreter& f, char delimiter) {
    // Each place in the line has its own scratch, so that two parsed strings can be held at once.
    const Cell address =
        to_cell(string_scratch + std::min<std::size_t>(f.target.get(User::to_in), f.input.line().size()));
    push_string(f, address, to_target_text(parse_delimited(f, delimiter)));
}

void evaluate_string(Interpreter& f) {
    std::string text;
    for (const auto code : pop_string(f)) append_utf8(text, from_spectrum(code).value_or(U' '));
    if (text.size() > string_scratch - line_scratch) throw Fault{"this text is too long to evaluate"};
    f.evaluate(text);
}

void convert_number(Interpreter& f) {
    const Cell address = f.stack.pop();
    const Bytes text = fetch_string(f, to_cell(address + 1), f.target.fetch_byte(address));
    const auto number = read_number(as_text(text), f.target.get(User::base));
    if (!number) throw Fault{"this is not a number"};
    f.target.set(User::dpl, to_cell(number->places));
    f.stack.push_double(number->value);
}

void include_file(Interpreter& f) {
    const auto name = f.input.expect_name();
    const SourceFile* file = f.target.host().load(name, f.input.word_span());
    if (!file) throw Fault{};  // the host has said why
    f.include(*file, f.input.author());
}

void skip_line(Interpreter& f) { f.target.set(User::to_in, static_cast<Cell>(f.input.line().size())); }

// Skips to the matching [THEN] or, if `stop_at_else`, to an [ELSE] before it.
void skip_branch(Interpreter& f, bool stop_at_else) {
    const Span start = f.input.word_span();
    for (int depth = 0; depth >= 0;) {
        const std::string word = to_upper(f.input.parse_word());
        if (word.empty() && !f.input.next_line())
            throw Fault{"the file ends with no [THEN]", start, "to match this"};
        if (word == "\\") skip_line(f);
        if (word == "[IF]") ++depth;
        if (word == "[THEN]" || (word == "[ELSE]" && stop_at_else && depth == 0)) --depth;
    }
}

void skip_unless_true(Interpreter& f) {
    if (f.stack.pop() == 0) skip_branch(f, true);
}

void hold_character(Interpreter& f, unsigned code) {
    if (f.pictured.size() == 255) throw Fault{"the pictured number is too long"};
    f.pictured.insert(f.pictured.begin(), static_cast<char>(code));
}

std::uint32_t hold_digit(Interpreter& f, std::uint32_t number) {
    const unsigned base = f.target.get(User::base);
    if (base < 2) throw Fault{fmt::format("BASE is {}", base)};
    const unsigned digit = number % base;
    hold_character(f, digit < 10 ? '0' + digit : 'A' + digit - 10);
    return number / base;
}

void hold_digits(Interpreter& f, std::uint32_t number) {
    do number = hold_digit(f, number);
    while (number != 0);
}

void print_number(Interpreter& f, std::int64_t number) {
    f.pictured = " ";
    hold_digits(f, static_cast<std::uint32_t>(number < 0 ? -number : number));
    if (number < 0) hold_character(f, '-');
    print_codes(f, as_bytes(f.pictured));
}

void convert_all_digits(Interpreter& f) {
    hold_digits(f, f.stack.pop_double());
    f.stack.push_double(0);
}

void end_picture(Interpreter& f) {
    f.stack.pop_double();
    push_string(f, to_cell(pad_scratch - 1 - static_cast<int>(f.pictured.size())), as_bytes(f.pictured));
}

constexpr Primitive text_table[] = {
    {"\\", skip_line, Use::immediate},
    {"(", [](Interpreter& f) { f.input.parse(')'); }, Use::immediate},
    {"[IF]", skip_unless_true, Use::immediate},
    {"[ELSE]", [](Interpreter& f) { skip_branch(f, false); }, Use::immediate},
    {"[THEN]", [](Interpreter&) {}, Use::immediate},
    {"[DEFINED]", [](Interpreter& f) { f.stack.push_flag(f.compiler.find(f.input.expect_name())); },
     Use::immediate},
    {"[UNDEFINED]", [](Interpreter& f) { f.stack.push_flag(!f.compiler.find(f.input.expect_name())); },
     Use::immediate},
    {"INCLUDE", include_file},
    {"NEEDS", [](Interpreter& f) { f.need(f.input.expect_name()); }},
    {"EVALUATE", evaluate_string},

    {"CHAR", [](Interpreter& f) { f.stack.push(next_character(f)); }},
    {"[CHAR]", [](Interpreter& f) { f.compiler.compile_literal(next_character(f)); }, Use::compile_only},
    {"WORD", parse_to_here},
    {"NUMBER", convert_number},
    {"UPPER",
     [](Interpreter& f) {
         f.stack.push(static_cast<std::uint8_t>(to_upper(static_cast<char>(f.stack.pop()))));
     }},
    {"PARSE", [](Interpreter& f) { push_parsed(f, static_cast<char>(f.stack.pop())); }},
    {"PARSE-NAME", [](Interpreter& f) { push_parsed(f, ' '); }},
    {"SOURCE", [](Interpreter& f) { push_string(f, line_scratch, as_bytes(f.input.line())); }},
    {",\"", [](Interpreter& f) { f.compiler.compile_text(parse_quoted(f, '"')); }},
    {".\"", [](Interpreter& f) { print_or_compile(f, '"'); }, Use::immediate},
    {".(", [](Interpreter& f) { print_or_compile(f, ')'); }, Use::immediate},
    {".C", [](Interpreter& f) { print_or_compile(f, static_cast<char>(f.stack.pop())); }, Use::immediate},
    {"(.\")", print_inline_text},

    {"EMIT", [](Interpreter& f) { print_code(f, f.stack.pop()); }},
    {"EMITC", [](Interpreter& f) { print_code(f, f.stack.pop()); }},
    {"TYPE", [](Interpreter& f) { print_codes(f, pop_string(f)); }},
    {"CR", [](Interpreter& f) { print_code(f, '\r'); }},
    {"SPACE", [](Interpreter& f) { print_code(f, ' '); }},
    {".", [](Interpreter& f) { print_number(f, f.stack.pop_signed()); }},
    {"U.", [](Interpreter& f) { print_number(f, f.stack.pop()); }},
    {"D.", [](Interpreter& f) { print_number(f, static_cast<std::int32_t>(f.stack.pop_double())); }},
    {"<#", [](Interpreter& f) { f.pictured.clear(); }},
    {"HOLD", [](Interpreter& f) { hold_character(f, f.stack.pop()); }},
    {"#", [](Interpreter& f) { f.stack.push_double(hold_digit(f, f.stack.pop_double())); }},
    {"#S", convert_all_digits},
    {"#>", end_picture},
};

}  // namespace

Primitives text_words() { return text_table; }

}  // namespace vft::metacompiler
