#include "media/containers/plus3.hpp"

#include <algorithm>
#include <numeric>

namespace vft::media {
namespace {

constexpr std::string_view plus3_signature = "PLUS3DOS\x1A";
constexpr std::size_t plus3_length_offset = 11;
constexpr std::size_t plus3_fields_offset = 15;

std::uint8_t plus3_checksum(ByteView header) {
    return low_byte(std::accumulate(header.begin(), header.begin() + plus3_header_size - 1, 0U));
}

}  // namespace

Bytes with_plus3_header(const File& file) {
    const std::size_t total = plus3_header_size + file.data.size();
    Bytes content = to_bytes(plus3_signature);
    append_word(content, 1);  // issue 1, version 0
    append_word(content, total);
    append_word(content, total >> 16);
    append(content, tape_fields(file));
    content.resize(plus3_header_size);
    content.back() = plus3_checksum(content);
    append(content, file.data);
    return content;
}

std::optional<File> read_plus3_file(ByteView content) {
    if (content.size() < plus3_header_size || !as_text(content).starts_with(plus3_signature)) return {};
    if (plus3_checksum(content) != content[plus3_header_size - 1]) return {};
    const ByteView fields = content.subspan(plus3_fields_offset, tape_fields_size);
    File file = from_tape_fields(fields);
    // Some tools pad a file, so the header has the last word on its length.
    const bool long_file = word_at(content, plus3_length_offset + 2) != 0;
    ByteView data = content.subspan(plus3_header_size);
    if (!long_file) data = data.first(std::min(data.size(), length_in_header(fields)));
    file.data.assign(data.begin(), data.end());
    file.variables_size = std::min<std::size_t>(file.variables_size, data.size());
    return file;
}

}  // namespace vft::media
