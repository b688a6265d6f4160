#include "project/adopt/source_tree.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "project/incremental/staleness.hpp"

namespace vft::project {

SourceTree::SourceTree(fs::path root) : root_(std::move(root)), files_(files_under(root_)) {
    if (files_.size() > max_adopted_files) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(root_)},
                    fmt::format("this holds more than {} files, which is too many to look through",
                                max_adopted_files));
    }
    const auto depth = [](const fs::path& file) { return std::distance(file.begin(), file.end()); };
    std::sort(files_.begin(), files_.end(), [&](const fs::path& left, const fs::path& right) {
        return depth(left) != depth(right) ? depth(left) < depth(right) : left > right;
    });
}

std::vector<fs::path> SourceTree::files(const std::function<bool(const fs::path&)>& is_wanted) const {
    std::vector<fs::path> wanted;
    std::copy_if(files_.begin(), files_.end(), std::back_inserter(wanted), is_wanted);
    return wanted;
}

std::vector<fs::path> SourceTree::files_ending(std::string_view endings) const {
    const std::vector<std::string_view> choices = split_words(endings);
    return files([&](const fs::path& file) {
        const std::string name = to_lower(path_to_utf8(file.filename()));
        return std::any_of(choices.begin(), choices.end(),
                           [&](std::string_view ending) { return name.ends_with(ending); });
    });
}

std::string SourceTree::name_of(const fs::path& file) const {
    return path_to_utf8(file.lexically_relative(root_));
}

bool lies_under(const fs::path& file, const fs::path& folder) {
    const fs::path inside = file.lexically_relative(folder);
    return !inside.empty() && *inside.begin() != "..";
}

}  // namespace vft::project
