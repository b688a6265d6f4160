#include "media/containers/tzx.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"

namespace vft::media {
namespace {

constexpr std::string_view tzx_signature = "ZXTape!\x1A";
constexpr std::size_t tzx_header_size = 10;
constexpr std::size_t longest_tap_block = 0xFFFF;

enum class Holds { bytes, sound, nothing };

// After its identifier a block has a fixed part. That may end in a count of the items that follow.
struct BlockKind {
    std::uint8_t identifier;
    Holds holds;
    std::size_t fixed_size;
    std::size_t count_size = 0;
    std::size_t item_size = 1;
};

constexpr BlockKind block_kinds[] = {
    {0x10, Holds::bytes, 4, 2},       // standard speed
    {0x11, Holds::bytes, 18, 3},      // turbo speed
    {0x12, Holds::nothing, 4},        // tone
    {0x13, Holds::nothing, 1, 1, 2},  // pulses
    {0x14, Holds::bytes, 10, 3},      // data without a leader
    {0x15, Holds::sound, 8, 3},       // direct recording
    {0x18, Holds::sound, 4, 4},       // compressed recording
    {0x19, Holds::sound, 4, 4},       // generalised data
    {0x20, Holds::nothing, 2},        // pause
    {0x21, Holds::nothing, 1, 1},     // start of a group
    {0x22, Holds::nothing, 0},        // its end
    {0x23, Holds::nothing, 2},        // jump
    {0x24, Holds::nothing, 2},        // start of a loop
    {0x25, Holds::nothing, 0},        // its end
    {0x26, Holds::nothing, 2, 2, 2},  // calls
    {0x27, Holds::nothing, 0},        // return
    {0x28, Holds::nothing, 2, 2},     // menu
    {0x30, Holds::nothing, 1, 1},     // text
    {0x31, Holds::nothing, 2, 1},     // message
    {0x32, Holds::nothing, 2, 2},     // archive notes
    {0x33, Holds::nothing, 1, 1, 3},  // hardware
    {0x34, Holds::nothing, 8},        // emulator settings
    {0x35, Holds::nothing, 20, 4},    // custom notes
    {0x40, Holds::nothing, 4, 3},     // snapshot
    {0x5A, Holds::nothing, 9},        // the header of a second tape, joined on
};

// The format promises that any other kind starts with its length.
BlockKind block_kind(std::uint8_t identifier) {
    for (const BlockKind& kind : block_kinds) {
        if (kind.identifier == identifier) return kind;
    }
    return {identifier, Holds::nothing, 4, 4};
}

std::uint64_t little_endian(ByteView bytes) {
    std::uint64_t value = 0;
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) value = value << 8 | *byte;
    return value;
}

}  // namespace

bool is_tzx(ByteView image) { return as_text(image).starts_with(tzx_signature); }

bool is_tzx_name(const fs::path& file) { return equal_ignoring_case(path_to_utf8(file.extension()), ".tzx"); }

TzxContent read_tzx(ByteView image) {
    TzxContent content;
    std::size_t unread = 0;
    ByteView rest = image.subspan(std::min(tzx_header_size, image.size()));
    for (int number = 1; !rest.empty(); ++number) {
        const auto fault = [&](std::string problem, Severity severity) {
            content.faults.push_back({fmt::format("TZX block {}", number), "", std::move(problem), severity});
        };
        const BlockKind kind = block_kind(rest.front());
        rest = rest.subspan(1);
        const bool has_fixed_part = rest.size() >= kind.fixed_size;
        const std::uint64_t size =
            has_fixed_part ? kind.item_size * little_endian(rest.first(kind.fixed_size).last(kind.count_size))
                           : 0;
        rest = rest.subspan(std::min(kind.fixed_size, rest.size()));
        const ByteView body = rest.first(std::min<std::uint64_t>(size, rest.size()));
        rest = rest.subspan(body.size());
        if (has_fixed_part && kind.holds == Holds::bytes && size <= longest_tap_block) {
            append_word(content.tape, size);
            append(content.tape, body);
        } else if (!has_fixed_part || body.size() < size) {
            fault("the tape ends inside this block", Severity::error);
        } else if (kind.holds != Holds::nothing && unread++ == 0) {
            fault("recorded sound, and blocks of over 65,535 bytes, are not read", Severity::warning);
        }
    }
    return content;
}

}  // namespace vft::media
