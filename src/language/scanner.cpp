#include "language/scanner.hpp"

#include <algorithm>
#include <utility>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::language {
namespace {

using TokenKind = ForthToken::Kind;

// The length of the longest start of `text` that is all blanks, or has none.
std::size_t run_length(std::string_view text, bool of_blanks) {
    std::string_view rest = text;
    for (std::string_view next = rest; !next.empty() && is_forth_blank(take_character(next)) == of_blanks;)
        rest = next;
    return text.size() - rest.size();
}

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view one) { return equal_ignoring_case(word, one); });
}

bool takes_name(std::string_view word, bool compiling) {
    if (is_among(word, {"[CHAR]", "[']", "[COMPILE]", "POSTPONE", "[DEFINED]", "[UNDEFINED]"})) return true;
    if (compiling) return is_among(word, {"COMPILE"});
    return is_among(word, {":", "'", "CHAR", "CODE", "NEEDS", "INCLUDE", "CREATE", "VARIABLE", "CONSTANT",
                           "VALUE", "DEFER", "MARKER", "FORGET", "SEE"});
}

}  // namespace

std::size_t word_start(std::string_view text) { return run_length(text, true); }

std::size_t word_end(std::string_view text) {
    const std::size_t start = word_start(text);
    return start + run_length(text.substr(start), false);
}

std::vector<std::string_view> split_at_blanks(std::string_view text) {
    std::vector<std::string_view> words;
    for (; word_start(text) < text.size(); text.remove_prefix(word_end(text)))
        words.push_back(text.substr(word_start(text), word_end(text) - word_start(text)));
    return words;
}

bool ForthToken::is(std::string_view word) const {
    return kind == Kind::word && equal_ignoring_case(text, word);
}

void ForthScanner::start_line(std::string_view line) {
    rest_ = line;
    ++line_;
    after_testing_ = false;
    if (layout_ == Layout::screen) return;
    // Most Forths would go on with a comment, though vForth does not.
    if (open_ && open_->kind == TokenKind::comment) in_long_comment_ = true;
    open_.reset();
    name_follows_ = false;
}

std::optional<ForthToken> ForthScanner::next() {
    rest_.remove_prefix(word_start(rest_));
    if (rest_.empty()) return std::nullopt;
    if (open_) return take_delimited(*open_, 0);
    const std::string_view word = rest_.substr(0, word_end(rest_));
    if (std::exchange(name_follows_, false)) return take(TokenKind::name, word.size());
    if (word == "\\") return take(TokenKind::comment, rest_.size());
    if (const std::optional<Delimited> text = opened_by(word)) return take_delimited(*text, word.size() + 1);
    return take_word(word);
}

// In a file, a word such as S" with no quote after it is more likely a name for a word that we do not know.
std::optional<ForthScanner::Delimited> ForthScanner::opened_by(std::string_view word) const {
    if (word == "(") return Delimited{TokenKind::comment, ')'};
    if (word == ".(") return Delimited{TokenKind::string, ')'};
    if (!word.ends_with('"')) return std::nullopt;
    const bool is_string =
        layout_ == Layout::screen ? word.size() > 1 : rest_.find('"', word.size()) != std::string_view::npos;
    if (!is_string) return std::nullopt;
    return Delimited{TokenKind::string, '"', word.ends_with("\\\"")};
}

ForthToken ForthScanner::take(TokenKind kind, std::size_t length) {
    const bool is_prose = kind == TokenKind::comment || after_testing_ ||
                          ((in_long_comment_ || open_conditionals_ > 0) && kind != TokenKind::string);
    const ForthToken token{kind, rest_.substr(0, length), line_, compiling_, is_prose};
    rest_.remove_prefix(token.text.size());
    if (token.text.find(')') != std::string_view::npos) in_long_comment_ = false;
    return token;
}

ForthToken ForthScanner::take_delimited(Delimited text, std::size_t start) {
    std::size_t at = start;
    while (at < rest_.size() && rest_[at] != text.closer) at += text.has_escapes && rest_[at] == '\\' ? 2 : 1;
    open_ = at < rest_.size() ? std::nullopt : std::optional(text);
    return take(text.kind, at + 1);
}

ForthToken ForthScanner::take_word(std::string_view word) {
    const ForthToken token = take(TokenKind::word, word.size());
    name_follows_ = takes_name(word, compiling_);
    compiling_ = compiling_ ? !is_among(word, {";", "[", ";CODE"}) : is_among(word, {":", "]", ":NONAME"});
    if (after_testing_) return token;
    after_testing_ = token.is("TESTING") && !token.compiling;
    if (token.is("[IF]")) ++open_conditionals_;
    if (token.is("[THEN]") && open_conditionals_ > 0) --open_conditionals_;
    return token;
}

std::vector<ForthToken> scan_forth(const SourceFile& source) {
    std::vector<ForthToken> tokens;
    ForthScanner scanner;
    for (int number = 1; number <= source.line_count(); ++number) {
        scanner.start_line(trim_end(source.line(number)));
        while (const std::optional<ForthToken> token = scanner.next()) tokens.push_back(*token);
    }
    return tokens;
}

bool defines_word(const SourceFile& source, std::string_view name) {
    const std::vector<ForthToken> tokens = scan_forth(source);
    return std::adjacent_find(tokens.begin(), tokens.end(),
                              [name](const ForthToken& first, const ForthToken& second) {
                                  return first.is(":") && second.kind == TokenKind::name &&
                                         equal_ignoring_case(second.text, name);
                              }) != tokens.end();
}

}  // namespace vft::language
