#include "forth/needs_names.hpp"

#include <string_view>

namespace vft::forth {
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

std::string word_of_file(std::string stem) { return replace_each(std::move(stem), "^%&{}~", "?/*<>\""); }

}  // namespace vft::forth
