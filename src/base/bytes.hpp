// Byte buffers, and the little-endian words that every Spectrum format uses.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace vft {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

constexpr std::uint8_t low_byte(unsigned word) { return static_cast<std::uint8_t>(word); }
constexpr std::uint8_t high_byte(unsigned word) { return static_cast<std::uint8_t>(word >> 8); }
constexpr std::uint16_t make_word(unsigned high, unsigned low) {
    return static_cast<std::uint16_t>(high << 8 | low);
}

inline std::uint16_t word_at(ByteView bytes, std::size_t offset) {
    return make_word(bytes[offset + 1], bytes[offset]);
}

inline void put_word(std::span<std::uint8_t> bytes, std::size_t offset, unsigned word) {
    bytes[offset] = low_byte(word);
    bytes[offset + 1] = high_byte(word);
}

inline void append_word(Bytes& bytes, unsigned word) {
    bytes.push_back(low_byte(word));
    bytes.push_back(high_byte(word));
}

inline void append(Bytes& bytes, ByteView more) { bytes.insert(bytes.end(), more.begin(), more.end()); }

inline ByteView as_bytes(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view as_text(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline Bytes to_bytes(std::string_view text) { return {text.begin(), text.end()}; }

}  // namespace vft
