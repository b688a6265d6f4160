// From the text of a BASIC program, with its directives, to the program's bytes.
#include <fmt/core.h>

#include <charconv>
#include <utility>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/scanner.hpp"
#include "media/basic/line.hpp"
#include "media/escapes.hpp"

namespace vft::media {
namespace {

std::string with_plain_blanks(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const std::string_view before = text;
        const bool is_blank = take_character(text) == language::no_break_space;
        plain += is_blank ? " " : before.substr(0, before.size() - text.size());
    }
    return plain;
}

class ProgramTokeniser {
public:
    ProgramTokeniser(const SourceFile& text, BasicDialect dialect) : text_(text), dialect_(dialect) {}

    File run() && {
        for (int number = 1; number <= text_.line_count(); ++number) {
            const std::string_view line = trim(text_.line(number));
            if (line.empty()) continue;
            line.starts_with('#') ? take_directive(line) : take_line(line);
            if (program_.data.size() + variables_.size() > max_saved_bytes)
                refuse(line, too_long_a_program());
        }
        if (start_at_next_line_) program_.start_line = 0;
        append(program_.data, variables_);
        program_.variables_size = variables_.size();
        return std::move(program_);
    }

private:
    [[noreturn]] void refuse(std::string_view culprit, std::string problem) const {
        throw Error(ExitStatus::fault, text_.locate(culprit), std::move(problem));
    }

    int take_line_number(std::string_view& rest, int most) const {
        int number = 0;
        const auto result = std::from_chars(rest.data(), rest.data() + rest.size(), number);
        if (result.ec != std::errc() || number < 0 || number > most) {
            refuse(rest.substr(0, rest.find(' ')), fmt::format("expected a line number up to {}", most));
        }
        rest.remove_prefix(result.ptr - rest.data());
        return number;
    }

    Bytes literal(std::string_view rest) const {
        Bytes codes;
        while (!rest.empty()) {
            if (auto problem = take_escaped_character(rest, codes))
                refuse(rest.substr(0, 1), std::move(*problem));
        }
        return codes;
    }

    // Any other line that begins with # is a comment.
    void take_directive(std::string_view line) {
        const std::string_view name = line.substr(0, line.find_first_of(" \t"));
        std::string_view value = trim(line.substr(name.size()));
        if (name == "#autostart") {
            start_at_next_line_ = value.empty();
            if (!value.empty()) program_.start_line = take_line_number(value, 0x3FFF);
        } else if (name == "#basic") {
            if (value != "48" && value != "128" && to_lower(value) != "next")
                refuse(line, "#basic takes 48, 128 or next");
            dialect_ = value == "48"    ? BasicDialect::zx48
                       : value == "128" ? BasicDialect::zx128
                                        : BasicDialect::next;
        } else if (name == "#program") {
            program_.name = as_text(literal(value));
        } else if (name == "#bytes" || name == "#variables") {
            append(name == "#bytes" ? program_.data : variables_, literal(value));
        }
    }

    void take_line(std::string_view line) {
        std::string_view rest = line;
        const int number = take_line_number(rest, last_basic_line);
        if (number <= previous_) {
            refuse(line.substr(0, line.size() - rest.size()),
                   fmt::format("line {} comes after line {}; line numbers must rise", number, previous_));
        }
        previous_ = number;
        if (std::exchange(start_at_next_line_, false)) program_.start_line = number;
        if (rest.starts_with(' ') || rest.starts_with('\t')) rest.remove_prefix(1);
        const TokenisedLine tokenised = tokenise_line(rest, dialect_);
        if (!tokenised.problem.empty()) refuse(tokenised.culprit, tokenised.problem);
        append_word(program_.data, make_word(low_byte(number), high_byte(number)));
        append_word(program_.data, tokenised.content.size() + 1);
        append(program_.data, tokenised.content);
        program_.data.push_back('\r');
    }

    const SourceFile& text_;
    BasicDialect dialect_;
    File program_{.type = FileType::basic};
    Bytes variables_;
    int previous_ = -1;
    bool start_at_next_line_ = false;
};

}  // namespace

bool has_basic_ending(std::string_view name) {
    return to_lower(name).ends_with(".bas") || to_lower(name).ends_with(".bas.txt");
}

std::string without_basic_ending(std::string_view name) {
    return std::string(name.substr(0, to_lower(name).rfind(".bas")));
}

File tokenise_basic(const SourceFile& text, BasicDialect dialect) {
    const SourceFile plain(text.name(), with_plain_blanks(text.text()));
    return ProgramTokeniser(plain, dialect).run();
}

}  // namespace vft::media
