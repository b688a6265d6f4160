#include "project/library/unit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "metacompiler/code/lower.hpp"

namespace vft::project {
namespace {

using language::ForthToken;
using Tokens = std::span<const ForthToken>;

bool is_comment(const ForthToken& token) { return token.kind == ForthToken::Kind::comment; }

// Removes and returns the tokens at the front that lie on or before `last_line`.
Tokens take_lines(Tokens& tokens, int last_line) {
    const auto end =
        std::find_if(tokens.begin(), tokens.end(), [&](const ForthToken& t) { return t.line > last_line; });
    const Tokens taken(tokens.begin(), end);
    tokens = tokens.subspan(taken.size());
    return taken;
}

std::optional<WordHeader> header_on(const SourceFile& source, Tokens line) {
    const ForthToken& first = line.front();
    if (first.compiling || first.is("|") || first.text.data() != source.line(first.line).data())
        return std::nullopt;
    const auto stack = std::find_if(line.begin(), line.end(), is_comment);
    const ForthToken& last = line.back();
    if (stack == line.end() || stack - line.begin() < 2 || !stack->text.starts_with('(') ||
        stack->text.find("--") == std::string_view::npos || !is_comment(last) ||
        !last.text.starts_with("\\ ")) {
        return std::nullopt;
    }
    const std::string_view name = std::prev(stack)->text;
    WordHeader header{std::string(name), std::string(stack->text), std::string(trim(last.text.substr(1))), "",
                      source.locate(name)};
    for (auto more = stack + 1; is_comment(*more) && more->text.starts_with('('); ++more) {
        header.stack_comment.append(" ").append(more->text);
    }
    return header;
}

// Without a prefix, only 0, 1, 2, 3 and -1 mean the same in every base: they are words.
bool depends_on_base(const ForthToken& token) {
    if (token.kind != ForthToken::Kind::word) return false;
    if (token.is("HEX") || token.is("DECIMAL") || token.is("BINARY") || token.is("OCTAL") ||
        token.is("BASE")) {
        return !token.compiling;
    }
    const std::string_view text = token.text;
    const bool is_word = text == "-1" || (text.size() == 1 && text[0] <= '3');
    return !is_word && text.find_first_not_of("0123456789-.,/:eE") == text.npos &&
           text.find_first_of("0123456789") != text.npos;
}

bool has_code_words(Tokens tokens) {
    return std::any_of(tokens.begin(), tokens.end(),
                       [](const ForthToken& t) { return t.is("CODE") || t.is(";CODE"); });
}

// On the first line if there is room, so that the line numbers in a package's errors are those of its source.
void enclose(Unit& unit, const std::string& opening, std::string_view closing) {
    const bool has_room = opening.size() + 1 + unit.text.find('\n') <= language::max_forth_line;
    unit.text = fmt::format("{}{}{}{}\n", opening, has_room ? ' ' : '\n', unit.text, closing);
    unit.added_lines = has_room ? 0 : 1;
}

// A test types at a program by defining these words anew, so a sealed library takes the user's.
void take_users_keyboard(Unit& unit) {
    const std::string prefix = "(YOURS)";
    const SourceFile source(unit.where.file, unit.text);
    std::vector<ForthToken> tokens = language::scan_forth(source);
    std::ranges::reverse(tokens);  // so that an insertion moves no token that is still to come
    for (const ForthToken& token : tokens) {
        if (token.compiling && (token.is("KEY") || token.is("CURS") || token.is("?TERMINAL")))
            unit.text.insert(token.text.data() - source.text().data(), prefix + ' ');
    }
    if (unit.text.size() == source.text().size()) return;
    unit.text.insert(0, "NEEDS " + prefix + ' ');
    unit.needs.push_back(prefix);
}

void protect(Unit& unit, Tokens tokens, Sealing sealing) {
    unit.sealing = sealing;
    if (sealing == Sealing::sealed) {
        take_users_keyboard(unit);
        enclose(unit, std::string(library_opening), library_closing);
    } else if (std::any_of(tokens.begin(), tokens.end(), depends_on_base)) {
        enclose(unit, "BASE @ DECIMAL", "BASE !");
    }
}

// A source in the two forms that a unit keeps. Both have the same lines.
class UnitCutter {
public:
    UnitCutter(const SourceFile& source, bool z80n) : source_(source), tokens_(language::scan_forth(source)) {
        shipped_ =
            has_code_words(tokens_) ? loadable_source(source, z80n) : language::spectrum_source(source);
        shipped_lines_ = split(shipped_, '\n');
        shipped_lines_.resize(source.line_count());
    }

    Tokens tokens() const { return tokens_; }

    Unit cut(int first_line, int last_line, Tokens tokens) {
        Unit unit;
        unit.where = source_.locate(first_line <= last_line ? source_.line(first_line) : source_.text());
        for (int line = first_line; line <= last_line; ++line) {
            unit.written.append(source_.line(line)).push_back('\n');
            unit.text.append(trim_end(shipped_lines_[line - 1])).push_back('\n');
        }
        while (!tokens.empty()) read_line(take_lines(tokens, tokens.front().line), unit);
        return unit;
    }

private:
    void read_line(Tokens line, Unit& unit) {
        if (std::optional<WordHeader> header = header_on(source_, line)) {
            require_library_size(++headers_, header->where);
            header->vocabulary = vocabulary_;
            unit.headers.push_back(std::move(*header));
        }
        for (std::size_t index = 1; index < line.size(); ++index) {
            const ForthToken& before = line[index - 1];
            if (before.compiling) continue;
            if (before.is("NEEDS")) unit.needs.emplace_back(line[index].text);
            if (line[index].is("DEFINITIONS")) vocabulary_ = before.is("FORTH") ? "" : before.text;
            if (before.is("CURRENT") && line[index].is("!")) vocabulary_.clear();
        }
    }

    const SourceFile& source_;
    std::vector<ForthToken> tokens_;
    std::string shipped_;
    std::vector<std::string_view> shipped_lines_;
    std::string vocabulary_;
    std::size_t headers_ = 0;
};

bool mentions(Tokens tokens, std::string_view name) {
    return std::any_of(tokens.begin(), tokens.end(),
                       [&](const ForthToken& token) { return equal_ignoring_case(token.text, name); });
}

}  // namespace

std::string loadable_source(const SourceFile& source, bool z80n) {
    return language::spectrum_source({source.name(), metacompiler::lower_code_words(source, z80n)});
}

void require_library_size(std::size_t words, const Location& where) {
    if (words <= max_library_words) return;
    throw Error(ExitStatus::fault, where,
                fmt::format("a target's libraries have at most {} words and packages", max_library_words));
}

std::vector<Unit> read_topic(const SourceFile& source, const std::string& topic, bool z80n, Sealing sealing) {
    UnitCutter cutter(source, z80n);
    std::vector<Unit> units;
    for (Tokens rest = cutter.tokens(); !rest.empty();) {
        const int first_line = rest.front().line;
        int last_line = first_line;
        while (!trim(source.line(last_line + 1)).empty()) ++last_line;
        const Tokens paragraph = take_lines(rest, last_line);
        if (std::all_of(paragraph.begin(), paragraph.end(), is_comment)) continue;

        Unit unit = cutter.cut(first_line, last_line, paragraph);
        if (unit.headers.empty()) {
            throw Error(ExitStatus::fault, unit.where,
                        "NEEDS cannot reach this paragraph: no word in it has a header such as "
                        "': NAME ( before -- after ) \\ Purpose.'");
        }
        unit.name = unit.headers.front().name;
        unit.topic = topic;
        protect(unit, paragraph, sealing);
        units.push_back(std::move(unit));
    }
    return units;
}

Unit read_package(const SourceFile& source, const std::string& name, bool z80n, Sealing sealing) {
    UnitCutter cutter(source, z80n);
    Unit unit = cutter.cut(1, source.line_count(), cutter.tokens());
    unit.name = unit.topic = name;
    unit.is_package = true;
    if (equal_ignoring_case(name, autoexec_name)) return unit;
    // NEEDS tells that a package is loaded by finding its name.
    if (!mentions(cutter.tokens(), name)) unit.text += ": " + name + " ;\n";
    protect(unit, cutter.tokens(), sealing);
    return unit;
}

}  // namespace vft::project
