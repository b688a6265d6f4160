#include "base/text/number.hpp"

#include <charconv>

namespace vft {
namespace {

std::optional<std::uint64_t> parse_digits(std::string_view digits, int base) {
    const char* const end = digits.data() + digits.size();
    std::uint64_t value = 0;
    const auto [stop, error] = std::from_chars(digits.data(), end, value, base);
    return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

}  // namespace

std::optional<std::uint64_t> parse_hexadecimal(std::string_view text) {
    if (text.starts_with('$')) return parse_digits(text.substr(1), 16);
    return text.starts_with("0x") ? parse_digits(text.substr(2), 16) : std::nullopt;
}

std::optional<std::uint64_t> parse_number(std::string_view text) {
    const std::optional<std::uint64_t> hexadecimal = parse_hexadecimal(text);
    return hexadecimal ? hexadecimal : parse_digits(text, 10);
}

}  // namespace vft
