// Lists BASIC as plainly as it can be while still tokenising to the same bytes. Each line is
// tokenised again, and whatever comes out wrong is spelled as raw bytes instead.
#include <fmt/core.h>

#include <algorithm>

#include "media/basic/line.hpp"
#include "media/basic/tokens.hpp"
#include "media/escapes.hpp"

namespace vft::media {
namespace {

constexpr int most_repairs = 100;
constexpr std::size_t bytes_per_raw_line = 24;

struct Piece {
    ByteView bytes;
    std::string text;
    bool is_word = false;  // a keyword, which blanks set off
    bool is_raw = false;
};

std::vector<Piece> plain_pieces(ByteView content, BasicDialect dialect) {
    std::vector<Piece> pieces;
    bool in_string = false;
    bool in_remark = false;
    for (; !content.empty(); content = content.subspan(pieces.back().bytes.size())) {
        const std::uint8_t code = content[0];
        const std::string_view keyword = basic_keyword(code, dialect);
        const bool literal = in_string || in_remark;
        if (!literal && code == basic_number_mark && content.size() > sizeof(BasicNumber)) {
            pieces.push_back({content.first(1 + sizeof(BasicNumber))});
        } else if (!literal && !keyword.empty()) {
            pieces.push_back({content.first(1), std::string(keyword), keyword[0] >= 'A'});
            in_remark = code == token::rem;
        } else {
            pieces.push_back({content.first(1), escaped_character(code)});
            if (code == '"') in_string = !in_string;
        }
    }
    return pieces;
}

std::string joined(const std::vector<Piece>& pieces) {
    std::string text;
    const Piece* before = nullptr;
    for (const Piece& piece : pieces) {
        const bool is_word = piece.is_word && !piece.is_raw;
        if (before != nullptr) {
            const bool after_word = before->is_word && !before->is_raw;
            const bool hugs_before = std::string_view("=(,;+-*/#").find(text.empty() ? ' ' : text.back()) !=
                                     std::string_view::npos;
            const bool hugs_word = piece.text == ":" || piece.text == ")" || text.ends_with('#');
            if (after_word ? !hugs_word || piece.text == " " : is_word && !hugs_before) text += ' ';
        }
        text += piece.is_raw ? escaped_bytes(piece.bytes) : piece.text;
        before = &piece;
    }
    return text;
}

// Makes raw the piece that holds `place`, or the nearest one before it that is still plain.
bool spell_out(std::vector<Piece>& pieces, const std::uint8_t* place) {
    for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
        if (piece->is_raw || piece->bytes.data() > place) continue;
        piece->is_raw = true;
        return true;
    }
    return false;
}

std::string list_statements(ByteView content, BasicDialect dialect) {
    std::vector<Piece> pieces = plain_pieces(content, dialect);
    for (int repairs = 0; repairs < most_repairs; ++repairs) {
        std::string text = joined(pieces);
        const TokenisedLine again = tokenise_line(text, dialect);
        const auto differs =
            std::mismatch(content.begin(), content.end(), again.content.begin(), again.content.end());
        if (again.problem.empty() && differs.first == content.end() && differs.second == again.content.end())
            return text;
        if (!spell_out(pieces, content.data() + (differs.first - content.begin()))) break;
    }
    return escaped_bytes(content);
}

std::string raw_lines(std::string_view directive, ByteView bytes) {
    std::string text;
    while (!bytes.empty()) {
        const std::size_t count = std::min(bytes.size(), bytes_per_raw_line);
        text += fmt::format("{} {}\n", directive, escaped_bytes(bytes.first(count)));
        bytes = bytes.subspan(count);
    }
    return text;
}

}  // namespace

std::string list_basic(const File& program, BasicDialect dialect) {
    std::string text;
    if (dialect != BasicDialect::zx48)
        text += dialect == BasicDialect::next ? "#basic next\n" : "#basic 128\n";
    if (program.start_line) text += fmt::format("#autostart {}\n", *program.start_line);
    ByteView rest = program.data;
    int previous = -1;
    for (const BasicLine& line : basic_lines(program)) {
        const std::size_t size = line.content.size() + 5;
        if (line.number > previous && line.number <= last_basic_line) {
            text += fmt::format("{:4} {}\n", line.number, list_statements(line.content, dialect));
            previous = line.number;
        } else {
            text += raw_lines("#bytes", rest.first(size));
        }
        rest = rest.subspan(size);
    }
    const std::size_t variables = std::min<std::size_t>(program.variables_size, rest.size());
    return text + raw_lines("#bytes", rest.first(rest.size() - variables)) +
           raw_lines("#variables", rest.last(variables));
}

}  // namespace vft::media
