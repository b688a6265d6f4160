// Tapes (.TAP): a run of blocks, each a length, a flag byte, the data and a parity byte.
#pragma once

#include <deque>

#include "media/containers/medium.hpp"

namespace vft::media {

inline constexpr std::uint8_t tape_header_flag = 0x00;
inline constexpr std::uint8_t tape_data_flag = 0xFF;
inline constexpr std::size_t max_tape_block_bytes = 0xFFFF - 2;
inline constexpr std::size_t max_tape_blocks = 0x10000;

struct TapeBlock {
    std::size_t number = 0;  // from 1
    std::uint8_t flag = tape_data_flag;
    ByteView data;  // in the image
    bool parity_good = true;
    bool cut_short = false;  // the image ends inside this block
    std::size_t end = 0;     // its place in the image
};

// Damage shows in the blocks; only too many of them are an Error. `origin` names the image in it.
std::vector<TapeBlock> read_tape_blocks(ByteView tape, const std::string& origin = "");
void append_tape_block(Bytes& tape, std::uint8_t flag, ByteView data);
// A header block and a data block. A tape has no text files, so text is saved as code.
void append_tape_file(Bytes& tape, const File& file);

// Names may repeat. A block without a header is a file of type `other`, named "block N".
// A TZX image is read too, and counts as write-protected.
class Tape final : public Medium {
public:
    Tape() = default;
    explicit Tape(ByteView image, const std::string& origin = "");

    std::string_view kind() const override { return "tape"; }
    bool may_repeat_names() const override { return true; }
    bool write_protected() const override { return is_tzx_; }
    std::vector<Entry> entries() const override;
    std::vector<Fault> faults() const override;
    std::optional<Entry> find(std::string_view name) const override;
    void add(const File& file) override;
    void remove(const Entry& entry) override;
    Bytes bytes() const override;

    // Puts as many new bytes in place of an intact entry's data.
    void rewrite(const Entry& entry, ByteView data);

private:
    // One file's stretch of the tape, with any padding before it.
    struct Recording {
        Entry entry;
        Bytes bytes;
        std::size_t blocks = 0;
        bool cut_short = false;
    };

    void read(ByteView image, const std::string& origin);
    Entry entry_at(std::size_t index) const;

    std::deque<Recording> recordings_;
    Bytes padding_;  // after the last of them
    std::size_t block_count_ = 0;
    std::size_t size_ = 0;
    bool is_tzx_ = false;
    std::vector<Fault> tzx_faults_;
};

}  // namespace vft::media
