#include "assembler/disk/overlay.hpp"

#include <fmt/core.h>

#include <set>

#include "assembler/disk/trust.hpp"
#include "assembler/limits.hpp"
#include "base/files/file_names.hpp"

namespace vft::assembler {

std::string Overlay::key_of(const fs::path& path) { return file_name_key(path_to_utf8(real_path(path))); }

fs::path Overlay::place_of(const fs::path& path) const {
    const auto change = changes_.empty() ? changes_.end() : changes_.find(key_of(path));
    return change != changes_.end() ? change->second.place : path;
}

fs::path Overlay::place_to_change(const fs::path& path) {
    if (covers(path)) return place_of(path);
    std::error_code absent;
    for (const Input& input : options_.inputs) {
        if (fs::equivalent(input.path, path, absent))
            throw Overrun{fmt::format("this would write over the source '{}'", path_to_utf8(path))};
    }
    if (changes_.size() == limits::output_files)
        throw Overrun{fmt::format("the source writes over {} files", limits::output_files)};
    fs::path place = path;
    if (!options_.is_trusted) {
        if (!drafts_) drafts_.emplace();
        place = drafts_->path() / std::to_string(changes_.size());
        if (fs::is_regular_file(path, absent)) {
            const Bytes content = read_file(path, limits::binary_bytes);
            budget_.spend(content.size() / 64);
            write_file(place, content);
        }
    }
    is_unsure_ = true;
    return (changes_[key_of(path)] = {path, place}).place;
}

void Overlay::discard_drafts() {
    if (options_.is_trusted) return;
    changes_.clear();
    drafts_.reset();
}

void Overlay::add_changes(Result& result) const {
    if (changes_.empty()) return;
    std::set<std::string> saved;
    for (const OutputFile& file : result.files) saved.insert(key_of(file.path));
    for (const auto& [key, change] : changes_) {
        if (saved.contains(key)) continue;
        std::error_code absent;
        if (!fs::is_regular_file(change.place, absent)) {
            if (fs::is_regular_file(change.path, absent)) result.removed_files.push_back(change.path);
        } else if (options_.is_trusted) {
            result.written_files.push_back(change.path);
        } else if (fs::file_size(change.place, absent) > limits::binary_bytes) {
            throw Overrun{fmt::format("a script has made '{}' larger than {} MB", path_to_utf8(change.path),
                                      limits::binary_bytes >> 20)};
        } else {
            budget_.hold(
                result.files.emplace_back(OutputFile{change.path, read_file(change.place)}).content.size());
        }
    }
}

}  // namespace vft::assembler
