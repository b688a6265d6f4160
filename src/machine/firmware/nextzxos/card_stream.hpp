// Files as the streaming calls show them: blocks at addresses on the card, which come through a port in the
// SD card's protocol. Each file lies in one piece.
#pragma once

#include <map>
#include <memory>
#include <string>

#include "machine/host/card/file_data.hpp"

namespace vft::machine {

class CardStream {
public:
    static constexpr std::uint32_t block_bytes = 512;

    // The whole blocks that so many bytes take up on the card.
    static std::uint32_t blocks_for(std::uint32_t bytes);
    // The number of the file's first block. The file may be closed afterwards.
    std::uint32_t place(const std::string& path, std::shared_ptr<FileData> data);

    void start(std::uint32_t block, bool skips_first_token);
    std::uint8_t next_byte();

private:
    struct Extent {
        std::string path;
        std::uint32_t blocks = 0;
        std::shared_ptr<FileData> data;
    };

    Bytes content_of(std::uint32_t block) const;
    void fetch_block();

    std::map<std::uint32_t, Extent> extents_;  // by first block
    std::uint32_t free_block_ = 0x8000;
    std::uint32_t next_block_ = 0;
    Bytes packet_;
    std::size_t sent_ = 0;
};

}  // namespace vft::machine
