#include "language/headers.hpp"

#include <algorithm>

#include "base/text/charset.hpp"

namespace vft::language {
namespace {

constexpr unsigned name_end_bit = 0x80;
constexpr unsigned immediate_bit = 0x40;
constexpr unsigned smudge_bit = 0x20;
constexpr unsigned name_length_mask = 0x1F;

}  // namespace

std::optional<Header> read_header(const std::function<std::uint8_t(int)>& byte, std::uint16_t name_field,
                                  Headers headers) {
    const auto cell = [&](int at) { return make_word(byte(at + 1), byte(at)); };
    const unsigned count = byte(name_field);
    if (name_field == 0 || (count & name_end_bit) == 0) return std::nullopt;
    Header header{.name_field = name_field,
                  .immediate = (count & immediate_bit) != 0,
                  .smudged = (count & smudge_bit) != 0};
    int next = name_field + 1;
    for (bool last = false; !last; ++next) {
        if (next - name_field > static_cast<int>(std::max(count & name_length_mask, 1U))) return std::nullopt;
        const std::uint8_t code = byte(next);
        last = (code & name_end_bit) != 0;
        append_utf8(header.name, from_spectrum(code & ~name_end_bit).value_or(U'?'));
    }
    if (header.name.front() == '\0') header.name = "(NUL)";
    header.link_field = static_cast<std::uint16_t>(next);
    header.link = cell(next);
    header.xt = headers == Headers::heap ? cell(next + 2) : static_cast<std::uint16_t>(next + 2);
    header.start = headers == Headers::heap ? static_cast<std::uint16_t>(header.xt - 2) : name_field;
    return header;
}

}  // namespace vft::language
