// Cuts a source file, once, into the pieces that each hold a statement.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "assembler/syntax/arena.hpp"
#include "base/text/source.hpp"

namespace vft::assembler {

// What a statement does to the structure of the source. Skipping a block needs no more than this.
enum class Role : std::uint8_t {
    not_yet_known,
    plain,
    opens_if,
    continues_if,
    closes_if,
    opens_macro,
    closes_macro,
    opens_repeat,
    closes_repeat,
    opens_script,
    script_line,
    closes_script,
};

// "::" ends what sizeof counts for a label, and ":.:" for a local one.
enum class Boundary : std::uint8_t { none, local, main };

struct Piece {
    std::string_view text;  // without comments, and before any substitution
    const SourceFile* file = nullptr;
    std::uint32_t offset = 0;  // of the text in the file
    int line = 0;
    std::uint32_t comment = 0;  // the offset of the line's comment plus one
    bool in_column_1 : 1 = false;
    bool ends_line : 1 = false;
    bool is_verbatim : 1 = false;  // an extension's directive
    Boundary boundary = Boundary::none;
    mutable Role role = Role::not_yet_known;

    std::string_view comment_text() const;
    // The place of the statement, or of some of its characters.
    Location location() const;
    Location location(std::size_t start, std::size_t length) const;
};

struct Cutting {
    std::vector<std::string> verbatim_words;  // in lower case
    bool keep_empty_lines = false;
};

struct CutFile {
    std::vector<Piece> pieces;
    Span unclosed_comment;
};

CutFile cut_into_pieces(const SourceFile& file, const Cutting& cutting, Arena& arena, Budget& budget);

}  // namespace vft::assembler
