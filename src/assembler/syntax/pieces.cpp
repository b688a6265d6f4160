#include "assembler/syntax/pieces.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/limits.hpp"
#include "assembler/syntax/grammar.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

constexpr bool may_end_code(std::uint8_t c) {
    constexpr std::uint64_t marks = 1ULL << ';' | 1ULL << ':' | 1ULL << '/' | 1ULL << '"' | 1ULL << '\'';
    return c < 64 && (marks >> c & 1) != 0;
}

constexpr std::string_view no_break_space = "\xC2\xA0";

class Cutter {
public:
    Cutter(const SourceFile& file, const Cutting& cutting, Arena& arena, Budget& budget)
        : file_(file), cutting_(cutting), arena_(arena), budget_(budget) {}

    CutFile run() {
        constexpr std::size_t shortest_usual_line = 4;
        make_room(std::min<std::size_t>(file_.line_count(), file_.text().size() / shortest_usual_line));
        for (number_ = 1; number_ <= file_.line_count(); ++number_) cut_line();
        if (comment_depth_ == 0) result_.unclosed_comment = {};
        return std::move(result_);
    }

private:
    void cut_line() {
        line_ = file_.line(number_);
        line_offset_ = static_cast<std::uint32_t>(line_.data() - file_.text().data());
        first_line_ = number_;
        editable_ = nullptr;
        if (line_.ends_with('\\') && comment_depth_ == 0) join_continued_lines();
        if (line_.size() > limits::written_line) refuse_long_line();
        if (has_no_break_spaces_) blank_out_no_break_spaces();
        const std::size_t first_piece = result_.pieces.size();
        const bool starts_in_comment = comment_depth_ > 0;
        std::size_t at = starts_in_comment ? blank_out_comment(0) : 0;

        const std::size_t indent = skip_blanks(line_, 0);
        start_ = line_.substr(indent).starts_with('>') ? indent + 1 : 0;
        in_column_1_ = true;
        if (!starts_in_comment && is_verbatim()) {
            add_piece(line_.size(), true).is_verbatim = true;
            return;
        }
        at = std::max(at, after_label());

        while ((at = find_mark(at)) < line_.size() && !starts_line_comment(at)) {
            at = line_[at] == ':' ? cut_at_colon(at) : blank_out_comment(at);
        }
        if (end_of_code(at) > start_ || cutting_.keep_empty_lines) add_piece(at, true);
        if (at == line_.size() || first_line_ != number_) return;
        for (Piece& piece : std::span(result_.pieces).subspan(first_piece))
            piece.comment = line_offset_ + at + 1;
    }

    [[noreturn]] void refuse_long_line() const {
        throw Overrun{fmt::format("this line is longer than {} MB", limits::written_line >> 20),
                      {&file_, line_offset_, line_offset_ + 1}};
    }

    // The next colon or comment outside strings.
    std::size_t find_mark(std::size_t at) const {
        for (; at < line_.size(); at = skip_character_or_string(line_, at)) {
            while (at < line_.size() && !may_end_code(line_[at])) ++at;
            if (at == line_.size() || line_[at] == ':' || starts_line_comment(at)) break;
            if (line_.substr(at, 2) == "/*") break;
        }
        return at;
    }

    bool starts_line_comment(std::size_t at) const { return line_[at] == ';' || line_.substr(at, 2) == "//"; }

    // A label's own colon does not separate statements.
    std::size_t after_label() const {
        std::size_t at = start_;
        while (at < line_.size() && (continues_name(line_[at]) || line_[at] == '+' || line_[at] == '*')) ++at;
        return at > start_ && at < line_.size() && line_[at] == ':' ? at + 1 : start_;
    }

    std::size_t cut_at_colon(std::size_t at) {
        Piece& piece = add_piece(at, false);
        const std::string_view rest = line_.substr(at);
        piece.boundary = rest.starts_with("::")    ? Boundary::main
                         : rest.starts_with(":.:") ? Boundary::local
                                                   : Boundary::none;
        in_column_1_ = false;
        return start_ = at + (piece.boundary == Boundary::main    ? 2
                              : piece.boundary == Boundary::local ? 3
                                                                  : 1);
    }

    // Blanks take the comment's place, so that columns stay as they are.
    std::size_t blank_out_comment(std::size_t at) {
        const std::size_t begin = at;
        if (comment_depth_ == 0) {
            const auto offset = static_cast<std::uint32_t>(line_offset_ + at);
            result_.unclosed_comment = {&file_, offset, offset + 2};
        }
        while (at < line_.size()) {
            const std::string_view pair = line_.substr(at, 2);
            const int change = pair == "/*" ? 1 : pair == "*/" ? -1 : 0;
            at += change != 0 ? 2 : 1;
            if ((comment_depth_ += change) == 0) break;
        }
        if (editable_ == nullptr) edit(line_);
        std::fill(editable_ + begin, editable_ + at, ' ');
        return at;
    }

    // Source pasted from a web page or a document is often indented with these.
    void blank_out_no_break_spaces() {
        for (std::size_t at = 0; at < line_.size(); at = skip_character_or_string(line_, at)) {
            if (line_.substr(at, 2) != no_break_space) continue;
            if (editable_ == nullptr) edit(line_);
            std::fill_n(editable_ + at, 2, ' ');
        }
    }

    void edit(std::string_view text) {
        editable_ = arena_.copy(text).data();
        line_ = {editable_, text.size()};
    }

    // A backslash that ends the code of a line joins the next line to it.
    void join_continued_lines() {
        std::string joined;
        for (; line_.ends_with('\\') && number_ < file_.line_count(); line_ = file_.line(++number_)) {
            std::size_t at = find_mark(0);
            while (at < line_.size() && line_[at] == ':') at = find_mark(at + 1);
            if (at < line_.size() || has_verbatim_word(parse_head(line_, true))) break;
            joined += line_.substr(0, line_.size() - 1);
        }
        if (first_line_ != number_) edit(joined += line_);
    }

    bool has_verbatim_word(const Head& head) const {
        return std::any_of(cutting_.verbatim_words.begin(), cutting_.verbatim_words.end(),
                           [&head](const std::string& word) { return equal_ignoring_case(word, head.word); });
    }

    bool is_verbatim() {
        if (cutting_.verbatim_words.empty()) return false;
        const Head head = parse_head(line_.substr(start_), true);
        if (equal_ignoring_case(head.word, "struct")) in_struct_ = true;
        if (equal_ignoring_case(head.word, "ends")) in_struct_ = false;
        return !in_struct_ && has_verbatim_word(head);
    }

    void make_room(std::size_t pieces) {
        budget_.hold(pieces * sizeof(Piece));
        result_.pieces.reserve(pieces);
    }

    std::size_t end_of_code(std::size_t end) const {
        while (end > start_ && is_blank(line_[end - 1])) --end;
        return end;
    }

    Piece& add_piece(std::size_t end, bool ends_line) {
        if (result_.pieces.size() == result_.pieces.capacity()) make_room(2 * result_.pieces.size() + 1);
        const auto offset = static_cast<std::uint32_t>(line_offset_ + start_);
        return result_.pieces.emplace_back(Piece{line_.substr(start_, end_of_code(end) - start_), &file_,
                                                 offset, first_line_, 0, in_column_1_, ends_line});
    }

    const SourceFile& file_;
    const Cutting& cutting_;
    Arena& arena_;
    Budget& budget_;
    const bool has_no_break_spaces_ = file_.text().find(no_break_space) != std::string_view::npos;
    CutFile result_;
    int comment_depth_ = 0;
    bool in_struct_ = false;

    int number_ = 0;
    int first_line_ = 0;  // differs from number_ once lines are joined
    std::string_view line_;
    char* editable_ = nullptr;  // set once line_ is a copy
    std::uint32_t line_offset_ = 0;
    std::size_t start_ = 0;  // of the piece in the line
    bool in_column_1_ = true;
};

}  // namespace

std::string_view Piece::comment_text() const {
    if (comment == 0) return {};
    const std::string_view rest = file->text().substr(comment - 1);
    return rest.substr(0, rest.find('\n'));
}

Location Piece::location() const {
    const std::size_t start = skip_blanks(text, 0);
    return location(start, text.size() - start);
}

Location Piece::location(std::size_t start, std::size_t length) const {
    return file->locate(std::min(offset + start, file->text().size() - 1), length);
}

CutFile cut_into_pieces(const SourceFile& file, const Cutting& cutting, Arena& arena, Budget& budget) {
    return Cutter(file, cutting, arena, budget).run();
}

}  // namespace vft::assembler
