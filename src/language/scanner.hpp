// As much of Forth's syntax as shows without running it: words, comments, strings and quoted names.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/text/source.hpp"

namespace vft::language {

inline constexpr char32_t no_break_space = 0xA0;  // comes with text pasted from a web page

constexpr bool is_forth_blank(char32_t character) {
    return character == ' ' || character == '\t' || character == '\f' || character == '\v' ||
           character == no_break_space;
}

// Where the first word of `text` starts, and where it ends. Both are the size of the text if there is none.
std::size_t word_start(std::string_view text);
std::size_t word_end(std::string_view text);
std::vector<std::string_view> split_at_blanks(std::string_view text);

struct ForthToken {
    enum class Kind {
        word,
        name,     // taken by the word before it, as after : or [CHAR] or NEEDS
        string,   // with the word that opens it and the character that closes it
        comment,  // likewise
    };

    Kind kind = Kind::word;
    std::string_view text;
    int line = 0;
    bool compiling = false;  // as this token is met
    bool is_prose = false;   // a comment, or text that Forth may skip: after TESTING, or inside [IF]

    bool is(std::string_view word) const;
};

class ForthScanner {
public:
    // In a file, every comment and string ends with its line. On a screen, only a backslash comment does.
    enum class Layout { file, screen };

    explicit ForthScanner(Layout layout = Layout::file) : layout_(layout) {}

    // No comment or string runs from one screen into the next.
    void start_screen() { open_.reset(); }
    void start_line(std::string_view line);
    // The token points into the line. Nothing at its end.
    std::optional<ForthToken> next();
    // On a screen, after the last token of a line: whether a string goes on in the next.
    bool is_in_string() const { return open_ && open_->kind == ForthToken::Kind::string; }

private:
    struct Delimited {
        ForthToken::Kind kind;
        char closer;
        bool has_escapes = false;
    };

    std::optional<Delimited> opened_by(std::string_view word) const;
    ForthToken take(ForthToken::Kind kind, std::size_t length);
    ForthToken take_delimited(Delimited text, std::size_t start);
    ForthToken take_word(std::string_view word);

    Layout layout_;
    std::string_view rest_;
    std::optional<Delimited> open_;
    int line_ = 0;
    int open_conditionals_ = 0;
    bool compiling_ = false;
    bool name_follows_ = false;
    bool in_long_comment_ = false;
    bool after_testing_ = false;
};

// The tokens point into `source`.
std::vector<ForthToken> scan_forth(const SourceFile& source);
// Whether the source has a colon definition of this name.
bool defines_word(const SourceFile& source, std::string_view name);

}  // namespace vft::language
