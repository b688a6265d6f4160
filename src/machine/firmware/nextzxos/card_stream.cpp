#include "machine/firmware/nextzxos/card_stream.hpp"

#include <algorithm>
#include <boost/crc.hpp>
#include <utility>

#include "machine/host/card/dos_error.hpp"

namespace vft::machine {
namespace {

constexpr std::array<std::uint8_t, 2> pause_and_token = {0xFF, 0xFE};

}  // namespace

std::uint32_t CardStream::blocks_for(std::uint32_t bytes) {
    constexpr std::uint64_t cluster = 4 * std::uint64_t{block_bytes};
    return static_cast<std::uint32_t>((bytes + cluster - 1) / cluster * cluster / block_bytes);
}

std::uint32_t CardStream::place(const std::string& path, std::shared_ptr<FileData> data) {
    const std::uint32_t blocks = std::max(blocks_for(data->size()), 1U);
    const auto known =
        std::ranges::find_if(extents_, [&](const auto& one) { return one.second.path == path; });
    if (known != extents_.end()) {
        if (known->second.blocks >= blocks) {
            known->second.data = std::move(data);
            return known->first;
        }
        extents_.erase(known);
    }
    if (blocks > UINT32_MAX - free_block_) throw DosError::full;
    extents_[free_block_] = {path, blocks, std::move(data)};
    return std::exchange(free_block_, free_block_ + blocks);
}

void CardStream::start(std::uint32_t block, bool skips_first_token) {
    next_block_ = block;
    fetch_block();
    if (skips_first_token) sent_ = pause_and_token.size();
}

std::uint8_t CardStream::next_byte() {
    if (sent_ == packet_.size()) fetch_block();
    return packet_[sent_++];
}

// As much of the block as lies in a file.
Bytes CardStream::content_of(std::uint32_t block) const {
    const auto after = extents_.upper_bound(block);
    if (after == extents_.begin()) return {};
    const auto& [first, extent] = *std::prev(after);
    const std::uint64_t position = std::uint64_t{block - first} * block_bytes;
    if (position >= extent.data->size()) return {};
    try {
        return extent.data->read(static_cast<std::uint32_t>(position), block_bytes);
    } catch (DosError) {
        return {};  // the host's file has gone, and a port cannot say so
    }
}

void CardStream::fetch_block() {
    Bytes block = content_of(next_block_++);
    block.resize(block_bytes);
    const unsigned check = boost::crc<16, 0x1021, 0, 0, false, false>(block.data(), block.size());
    packet_.assign(pause_and_token.begin(), pause_and_token.end());
    append(packet_, block);
    append(packet_, Bytes{high_byte(check), low_byte(check)});
    sent_ = 0;
}

}  // namespace vft::machine
