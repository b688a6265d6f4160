// Forth screens, and the plain text that stands for them. docs/reference/media.md describes the text.
#pragma once

#include <array>
#include <map>
#include <optional>

#include "base/bytes.hpp"
#include "base/text/source.hpp"

namespace vft::media {

inline constexpr int block_size = 512;
inline constexpr int screen_lines = 16;
inline constexpr int max_block = 32768;  // the last of a 16 MB block file

using Block = std::array<std::uint8_t, block_size>;

const Block& blank_block();

struct BlockRange {
    int first = 1;
    int last = 0;

    bool holds(int block) const { return block >= first && block <= last; }
    bool operator==(const BlockRange&) const = default;
};

// "7" or "10-20", with no number above max_block.
std::optional<BlockRange> parse_range(std::string_view text);

// Screen n is block n when a line has 32 columns, and blocks 2n and 2n+1 when it has 64.
struct Screens {
    int columns = 64;
    std::map<int, Block> blocks;           // by block number, from 1
    std::vector<BlockRange> extent;        // a block in here that `blocks` lacks is blank
    std::map<int, Location> places;        // where the text gave each block
    std::optional<std::size_t> file_size;  // of a block file that is not 16 MB

    int blocks_per_screen() const { return columns / 32; }
    const Block& block(int number) const;  // blank if absent
    BlockRange blocks_of(int number) const;
    std::vector<std::string> screen(int number) const;  // 16 full lines
    // Up to 16 lines in the Spectrum's character set. Throws an Error if they do not fit.
    void set_screen(int number, const std::vector<std::string>& lines);
    // An Error at `where` if the block has been given already.
    void require_unused(int block, const Location& where) const;
};

// Either kind of text: with "--- screen" headings, or numbered. `columns` holds unless the text has a
// "columns" line.
Screens parse_screens(const SourceFile& text, int columns = 64);
// Whether it has a heading of either kind, or starts as an export does.
bool is_screen_text(const SourceFile& text);
std::string format_screens(const Screens& screens);

// The same screen numbers at another width. Throws an Error rather than cut or join any text.
Screens with_columns(const Screens& screens, int columns);
Screens select_screens(const Screens& screens, int first, int last);
// Adds `more`, at the width of `screens`. A block that both give is an Error.
void merge_screens(Screens& screens, const Screens& more);

}  // namespace vft::media
