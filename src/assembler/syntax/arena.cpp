#include "assembler/syntax/arena.hpp"

#include "base/platform/heap.hpp"

namespace vft::assembler {

void Arena::add_block(std::size_t least) {
    constexpr std::size_t usual_size = 0x10000;
    const std::size_t lines = std::max(least, usual_size) / sizeof(Line) + 1;
    budget_.hold(lines * sizeof(Line));
    room_ = lines * sizeof(Line);
    next_ = reinterpret_cast<std::byte*>(blocks_.emplace_back(new Line[lines]).get());
    // A small source never fills its first.
    if (blocks_.size() > 1) platform::claim_pages(next_, room_);
}

}  // namespace vft::assembler
