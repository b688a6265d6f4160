#include "runner/needs_names.hpp"

#include <algorithm>
#include <string_view>

#include "base/text/text.hpp"
#include "media/blocks/block_store.hpp"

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

std::vector<std::string> library_words(const Image& image) {
    std::vector<std::string> words;
    for (const LibraryFile& file : library_files(image)) words.push_back(file.word);
    const auto first = image.map.labels.find("INDEX_SCREEN");
    const auto count = image.map.labels.find("INDEX_SCREENS");
    if (first == image.map.labels.end() || count == image.map.labels.end()) return words;

    const std::optional<fs::path> store =
        find_file(image.folder, image.format == ImageFormat::disciple ? media::block_disk_file
                                                                      : media::block_cartridge_file(0));
    const media::Screens screens = store ? media::read_blocks({*store}).screens : media::Screens();
    for (int number = first->second; number < first->second + count->second; ++number) {
        const std::vector<std::string_view> pairs =
            split_words(as_text(screens.block(number)));  // NAME #LINE
        for (std::size_t at = 3; at < pairs.size(); at += 2)
            words.emplace_back(pairs[at - 1]);  // after the title
    }
    return words;
}

}  // namespace vft::runner
