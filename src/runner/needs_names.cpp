#include "runner/needs_names.hpp"

#include <algorithm>
#include <string_view>

#include "base/text/text.hpp"

namespace vft::runner {
namespace {

std::string replace_each(std::string text, std::string_view from, std::string_view to) {
    for (char& c : text) {
        if (const std::size_t index = from.find(c); index != std::string_view::npos) c = to[index];
    }
    return text;
}

}  // namespace

std::string file_of_word(std::string word) {
    return replace_each(std::move(word), ":?/*|\\<>\"", "_^%&$_{}~");
}

std::vector<LibraryFile> library_files(const Image& image) {
    std::vector<LibraryFile> files;
    for (const std::string_view folder : {"inc", "lib"}) {
        std::error_code absent;
        for (const fs::directory_entry& file : fs::directory_iterator(image.folder / folder, absent)) {
            if (!equal_ignoring_case(path_to_utf8(file.path().extension()), ".f")) continue;
            files.push_back({replace_each(path_to_utf8(file.path().stem()), "^%&{}~", "?/*<>\""),
                             path_to_utf8(folder / file.path().filename())});
        }
    }
    std::sort(files.begin(), files.end(),
              [](const auto& left, const auto& right) { return left.path < right.path; });
    return files;
}

}  // namespace vft::runner
