#include "assembler/syntax/pieces.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/limits.hpp"
#include "assembler/syntax/grammar.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/platform/heap.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

// What may end a statement, or start a string in which nothing does.
constexpr std::string_view marks = ";:/\"'";

constexpr bool may_end_code(std::uint8_t c) {
    constexpr std::uint64_t bits = [] {
        std::uint64_t all = 0;
        for (const char mark : marks) all |= std::uint64_t{1} << mark;
        return all;
    }();
    return c < 64 && (bits >> c & 1) != 0;
}

// Most lines have none of those marks, and the library's search finds the next one faster than a loop.
class MarkFinder {
public:
    explicit MarkFinder(std::string_view text) : text_(text) {
        for (std::size_t n = 0; n < marks.size(); ++n) places_[n] = text_.find(marks[n]);
    }

    // `from` may never go back.
    std::size_t next(std::size_t from) {
        if (from > nearest_) {
            for (std::size_t n = 0; n < marks.size(); ++n) {
                if (places_[n] < from) places_[n] = text_.find(marks[n], from);
            }
            nearest_ = *std::min_element(places_.begin(), places_.end());
        }
        return std::max(from, nearest_);
    }

private:
    std::string_view text_;
    std::array<std::size_t, marks.size()> places_{};
    std::size_t nearest_ = 0;
};

constexpr std::string_view no_break_space = "\xC2\xA0";

// A quick look, which spares nearly every line a parse.
bool may_name_lua(std::string_view text) {
    return text.find("ua") != std::string_view::npos || text.find("UA") != std::string_view::npos;
}

bool spells(std::string_view word, std::string_view directive) {
    return equal_ignoring_case(word.substr(word.starts_with('.') ? 1 : 0), directive);
}

bool closes_script(std::string_view line) {
    return may_name_lua(line) && spells(parse_head(line, false).word, "endlua");
}

class Cutter {
public:
    Cutter(const SourceFile& file, const Cutting& cutting, Arena& arena, Budget& budget)
        : file_(file), cutting_(cutting), arena_(arena), budget_(budget) {}

    CutFile run() {
        constexpr std::size_t shortest_usual_line = 4;
        make_room(std::min<std::size_t>(file_.line_count(), file_.text().size() / shortest_usual_line));
        platform::claim_pages(result_.pieces.data(), result_.pieces.capacity() * sizeof(Piece));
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
        in_column_1_ = first_line_ != script_end_;
        if (!starts_in_comment && is_verbatim()) {
            add_piece(line_.size(), true).is_verbatim = true;
            return;
        }
        if (in_column_1_) at = std::max(at, after_label());
        if (first_line_ == number_)
            at = std::max(at, std::min(marks_.next(line_offset_) - line_offset_, line_.size()));

        while ((at = find_mark(at)) < line_.size() && !starts_line_comment(at)) {
            const bool is_colon = line_[at] == ':';
            at = is_colon ? cut_at_colon(at) : blank_out_comment(at);
            if (is_colon && may_have_scripts_ && opens_script()) return cut_script(at);
        }
        const bool has_last_piece = end_of_code(at) > start_ || cutting_.keep_empty_lines;
        if (has_last_piece) add_piece(at, true);
        if (at < line_.size() && first_line_ == number_) {
            for (Piece& piece : std::span(result_.pieces).subspan(first_piece))
                piece.comment = line_offset_ + at + 1;
        }
        if (has_last_piece && may_have_scripts_ && opens_script()) cut_script(line_.size());
    }

    // Whether the last piece is a `lua` that has an `endlua`, whose line this finds.
    bool opens_script() {
        const Piece& piece = result_.pieces.back();
        if (!may_name_lua(piece.text)) return false;
        const Head head = parse_head(piece.text, piece.in_column_1);
        // In column 1 it is a directive with --dirbol, and otherwise a label that has no `endlua` of its own.
        const bool is_doubtful = !spells(head.word, "lua");
        if (is_doubtful && (!spells(head.label, "lua") || head.label_has_colon)) return false;
        for (int number = number_ + 1; number <= file_.line_count(); ++number) {
            const std::string_view line = file_.line(number);
            if (closes_script(line)) return (script_end_ = number) != 0;
            if (is_doubtful && may_name_lua(line) && spells(parse_head(line, true).word, "lua")) return false;
        }
        return may_have_scripts_ = false;
    }

    // Colons, quotes and comments are Lua's own there, so each line is one piece.
    void cut_script(std::size_t at) {
        const auto add_line = [this](std::string_view text, std::uint32_t offset) {
            add({text, &file_, offset, number_, 0, true, true}).role = Role::script_line;
        };
        if (at < line_.size()) add_line(line_.substr(at), static_cast<std::uint32_t>(line_offset_ + at));
        while (number_ + 1 < script_end_) {
            const std::string_view line = file_.line(++number_);
            add_line(line, static_cast<std::uint32_t>(line.data() - file_.text().data()));
        }
        comment_depth_ = 0;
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

    bool ends_in_comment() const {
        for (std::size_t at = find_mark(0); at < line_.size(); at = find_mark(at + 1)) {
            if (line_[at] == ':') continue;
            if (starts_line_comment(at) || (at = line_.find("*/", at + 2)) == std::string_view::npos)
                return true;
            ++at;
        }
        return false;
    }

    // A backslash that ends the code of a line joins the next line to it.
    void join_continued_lines() {
        std::string joined;
        for (; line_.ends_with('\\') && number_ < file_.line_count(); line_ = file_.line(++number_)) {
            if (ends_in_comment() || has_verbatim_word(parse_head(line_, true))) break;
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

    Piece& add(const Piece& piece) {
        if (result_.pieces.size() == result_.pieces.capacity()) make_room(2 * result_.pieces.size() + 1);
        return result_.pieces.emplace_back(piece);
    }

    Piece& add_piece(std::size_t end, bool ends_line) {
        const auto offset = static_cast<std::uint32_t>(line_offset_ + start_);
        return add({{line_.data() + start_, end_of_code(end) - start_},
                    &file_,
                    offset,
                    first_line_,
                    0,
                    in_column_1_,
                    ends_line});
    }

    const SourceFile& file_;
    const Cutting& cutting_;
    Arena& arena_;
    Budget& budget_;
    const bool has_no_break_spaces_ = file_.text().find(no_break_space) != std::string_view::npos;
    bool may_have_scripts_ = may_name_lua(file_.text());
    int script_end_ = 0;  // the line of the last `endlua` that was sought
    MarkFinder marks_{file_.text()};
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
