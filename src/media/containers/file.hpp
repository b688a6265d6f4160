// A Spectrum file, whichever medium holds it, and the headers that describe it there.
#pragma once

#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace vft::media {

// The first four have the numbers that the ROM gives them. A text file has no header.
enum class FileType { basic, number_array, string_array, code, text, other };

inline constexpr std::size_t name_length = 10;
inline constexpr std::size_t max_saved_bytes = 0xFFFF;
// The file that holds vForth's blocks on a cartridge or a disk.
inline constexpr std::string_view blocks_file_name = "!Blocks";

struct File {
    std::string name;  // in the Spectrum's character set, without padding
    FileType type = FileType::code;
    Bytes data;
    std::uint16_t address = 0;                // code: where it loads
    std::optional<std::uint16_t> start_line;  // BASIC: where it starts by itself
    std::uint16_t variables_size = 0;         // BASIC: the variables that end `data`
    char variable = 'a';                      // array: its letter

    bool operator==(const File&) const = default;
};

constexpr bool has_header(FileType type) { return type <= FileType::code; }
std::string_view type_name(FileType type);

// Ten characters as a medium stores them, and back.
std::string padded_name(std::string_view name);
std::string stored_name(ByteView ten_bytes);

// Type, length and two parameters: the seven bytes that tape and +3DOS headers share.
inline constexpr std::size_t tape_fields_size = 7;
Bytes tape_fields(const File& file);
File from_tape_fields(ByteView fields);

// The nine bytes that begin a saved file on a cartridge or a disk.
inline constexpr std::size_t drive_header_size = 9;
Bytes drive_header(const File& file);
File from_drive_header(ByteView header);

// Both kinds of header have the length of the data here.
inline std::size_t length_in_header(ByteView header) { return word_at(header, 1); }

}  // namespace vft::media
