#include "media/containers/file.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace vft::media {
namespace {

constexpr unsigned unused_word = 0xFFFF;
constexpr unsigned no_line_on_tape = 0x8000;
constexpr unsigned first_impossible_line = 0x4000;
constexpr unsigned usual_program_address = 23813;

std::uint8_t array_name_byte(const File& file) {
    return low_byte((file.variable & 0x1F) | (file.type == FileType::string_array ? 0xC0 : 0x80));
}

// What the two kinds of header hold, in different places.
struct HeaderValues {
    unsigned address;
    unsigned start_line;
    unsigned program_size;
    unsigned array_name;
};

File described_file(ByteView header, const HeaderValues& values) {
    File file;
    file.type = header[0] <= 3 ? static_cast<FileType>(header[0]) : FileType::other;
    if (file.type == FileType::basic) {
        const std::size_t length = length_in_header(header);
        if (values.start_line < first_impossible_line) file.start_line = values.start_line;
        file.variables_size = length - std::min<std::size_t>(length, values.program_size);
    } else if (file.type == FileType::code) {
        file.address = values.address;
    } else if (file.type != FileType::other) {
        file.variable = static_cast<char>(0x60 | (values.array_name & 0x1F));
    }
    return file;
}

Bytes header_of(const File& file, std::initializer_list<std::size_t> parameters) {
    Bytes header{static_cast<std::uint8_t>(has_header(file.type) ? file.type : FileType::code)};
    append_word(header, file.data.size());
    for (const std::size_t parameter : parameters) append_word(header, parameter);
    return header;
}

bool is_array(const File& file) {
    return file.type == FileType::number_array || file.type == FileType::string_array;
}

}  // namespace

std::string_view type_name(FileType type) {
    constexpr std::array names{"basic", "numbers", "strings", "code", "text", "other"};
    return names.at(static_cast<std::size_t>(type));
}

std::string padded_name(std::string_view name) {
    std::string padded(name);
    padded.resize(name_length, ' ');
    return padded;
}

std::string stored_name(ByteView ten_bytes) {
    const std::string_view name = as_text(ten_bytes);
    return std::string(name.substr(0, name.find_last_not_of(' ') + 1));
}

Bytes tape_fields(const File& file) {
    if (file.type == FileType::basic) {
        return header_of(file,
                         {file.start_line.value_or(no_line_on_tape), file.data.size() - file.variables_size});
    }
    return header_of(file,
                     {is_array(file) ? make_word(array_name_byte(file), 0) : file.address, no_line_on_tape});
}

File from_tape_fields(ByteView fields) {
    return described_file(fields, {word_at(fields, 3), word_at(fields, 3), word_at(fields, 5), fields[4]});
}

Bytes drive_header(const File& file) {
    if (file.type == FileType::basic) {
        return header_of(file, {usual_program_address, file.data.size() - file.variables_size,
                                file.start_line.value_or(unused_word)});
    }
    if (is_array(file)) {
        return header_of(file, {usual_program_address, make_word(0xFF, array_name_byte(file)), unused_word});
    }
    return header_of(file, {file.address, unused_word, unused_word});
}

File from_drive_header(ByteView header) {
    return described_file(header, {word_at(header, 3), word_at(header, 7), word_at(header, 5), header[5]});
}

}  // namespace vft::media
