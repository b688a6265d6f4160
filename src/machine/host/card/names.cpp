#include "machine/host/card/names.hpp"

#include <algorithm>
#include <utility>

#include "base/files/file_names.hpp"
#include "base/text/text.hpp"

namespace vft::machine {
namespace {

std::pair<std::string_view, std::string_view> stem_and_extension(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos || name == "." || name == "..") return {name, ""};
    return {name.substr(0, dot), name.substr(dot + 1)};
}

bool part_matches(std::string_view text, std::string_view pattern) {
    std::size_t in_text = 0;
    std::size_t in_pattern = 0;
    std::size_t star = std::string_view::npos;
    std::size_t covered = 0;
    while (in_text < text.size()) {
        const char wanted = in_pattern < pattern.size() ? pattern[in_pattern] : '\0';
        if (wanted == '*') {
            star = in_pattern++;
            covered = in_text;
        } else if (wanted == '?' || to_upper(wanted) == to_upper(text[in_text])) {
            ++in_pattern;
            ++in_text;
        } else if (star == std::string_view::npos) {
            return false;
        } else {
            in_pattern = star + 1;
            in_text = ++covered;
        }
    }
    return pattern.find_first_not_of("*?", in_pattern) == std::string_view::npos;
}

std::string short_part(std::string_view part) {
    std::string result;
    for (const char c : part) {
        const bool allowed =
            c > ' ' && c < 0x7F && std::string_view("+,;=[]").find(c) == std::string_view::npos;
        if (c != ' ' && c != '.') result += allowed ? to_upper(c) : '_';
    }
    return result;
}

}  // namespace

bool has_wildcards(std::string_view name) { return name.find_first_of("*?") != std::string_view::npos; }

bool matches_wildcards(std::string_view name, std::string_view pattern) {
    const auto [stem, extension] = stem_and_extension(name);
    const auto [stem_pattern, extension_pattern] = stem_and_extension(pattern);
    return part_matches(stem, stem_pattern) && part_matches(extension, extension_pattern);
}

bool can_be_created(std::string_view name) {
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' '; };
    if (name.empty() || name.find_first_of("*?\"<>|:") != std::string_view::npos) return false;
    return std::none_of(name.begin(), name.end(), is_control) && !is_windows_device(name);
}

std::string short_name(std::string_view name, int number) {
    const auto [stem, extension] = stem_and_extension(name);
    const std::string short_stem = short_part(stem);
    const std::string ending = extension.empty() ? "" : '.' + short_part(extension).substr(0, 3);
    if (!stem.empty() && stem.size() <= 8 && equal_ignoring_case(short_stem + ending, name))
        return short_stem + ending;
    const std::string tail = '~' + std::to_string(number);
    return short_stem.substr(0, 8 - tail.size()) + tail + ending;
}

bool is_block_file_name(std::string_view name) { return matches_wildcards(name, "!Blocks*.bin"); }

}  // namespace vft::machine
