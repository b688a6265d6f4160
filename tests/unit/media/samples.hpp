// Files for the media tests.
#pragma once

#include <random>

#include "media/containers/file.hpp"

namespace vft::test {

inline Bytes random_bytes(std::size_t size, unsigned seed) {
    std::minstd_rand random(seed + 1);
    Bytes bytes(size);
    for (std::uint8_t& byte : bytes) byte = high_byte(random());
    return bytes;
}

inline media::File code_file(const std::string& name, std::size_t size) {
    return {name, media::FileType::code, random_bytes(size, size), 40000};
}

// Every type, at the lengths where a record or a sector fills up.
inline std::vector<media::File> files_of_every_kind() {
    using media::FileType;
    std::vector<media::File> files{
        {.name = "prog",
         .type = FileType::basic,
         .data = random_bytes(700, 1),
         .start_line = 10,
         .variables_size = 9},
        {.name = "no line", .type = FileType::basic, .data = random_bytes(5, 2)},
        {.name = "numbers", .type = FileType::number_array, .data = random_bytes(53, 3), .variable = 'n'},
        {.name = "strings", .type = FileType::string_array, .data = random_bytes(13, 4), .variable = 'z'}};
    for (const std::size_t size : {0, 1, 501, 502, 503, 504, 510, 512, 1020, 1024}) {
        files.push_back(code_file("c" + std::to_string(size), size));
        files.push_back({"t" + std::to_string(size), FileType::text, random_bytes(size, 5)});
    }
    return files;
}

}  // namespace vft::test
