// Tapes (.TAP): a run of blocks, each a length, a flag byte, the data and a parity byte.
#pragma once

#include "media/medium.hpp"

namespace vft::media {

inline constexpr std::uint8_t tape_header_flag = 0x00;
inline constexpr std::uint8_t tape_data_flag = 0xFF;
inline constexpr std::size_t max_tape_block_bytes = 0xFFFF - 2;

struct TapeBlock {
    std::uint8_t flag = tape_data_flag;
    Bytes data;
    bool parity_good = true;
    bool cut_short = false;  // the file ends inside this block
    std::size_t begin = 0;   // its place in the file
    std::size_t end = 0;
};

// Never fails: damage shows in the blocks.
std::vector<TapeBlock> read_tape_blocks(ByteView tape);
void append_tape_block(Bytes& tape, std::uint8_t flag, ByteView data);
// A header block and a data block. A tape has no text files, so text is saved as code.
void append_tape_file(Bytes& tape, const File& file);

// Names may repeat. A block without a header is a file of type `other`, named "block N".
class Tape final : public Medium {
public:
    Tape() = default;
    explicit Tape(ByteView image) : image_(image.begin(), image.end()) {}

    std::string_view kind() const override { return "tape"; }
    std::vector<Entry> entries() const override;
    void add(const File& file) override;
    void remove(const Entry& entry) override;
    Bytes bytes() const override { return image_; }

    // Puts as many new bytes in place of an intact entry's data.
    void rewrite(const Entry& entry, ByteView data);

private:
    Bytes image_;
};

}  // namespace vft::media
