#include "assembler/disk/input_files.hpp"

#include <algorithm>

#include "assembler/limits.hpp"

namespace vft::assembler {
namespace {

constexpr std::size_t steps_for_a_search = 100;
constexpr std::size_t steps_for_a_vain_search = 50'000;  // it has read each folder, for other letter cases

}  // namespace

fs::path path_with_slashes(std::string name) {
    std::replace(name.begin(), name.end(), '\\', '/');
    return path_from_utf8(name);
}

std::optional<fs::path> InputFiles::find_in(const fs::path& folder, const FileName& file) const {
    std::error_code ignored;
    std::optional<fs::path> path = find_file(folder, file.name);
    if (!path) path = folder / path_with_slashes(file.name);  // a script may have made it
    if (!fs::is_regular_file(overlay_.place_of(*path), ignored)) return std::nullopt;
    // Folding "link/.." away would name another file.
    const fs::path tidy = path->lexically_normal();
    return fs::equivalent(tidy, *path, ignored) ? tidy : *path;
}

const std::optional<fs::path>& InputFiles::find(const FileName& file, const SourceFile* from) {
    const auto [entry, is_new] = found_.try_emplace({from, file.name, file.own_folder_last});
    if (!is_new && !overlay_.files_may_have_changed()) return entry->second;
    std::vector<fs::path> folders = options_.include_folders;
    folders.push_back(options_.working_folder);
    if (from != nullptr) {
        folders.insert(file.own_folder_last ? folders.end() : folders.begin(),
                       path_from_utf8(from->name()).parent_path());
    }
    for (const fs::path& folder : folders) {
        budget_.spend(steps_for_a_search);
        if ((entry->second = find_in(folder, file))) return entry->second;
    }
    budget_.spend(steps_for_a_vain_search);
    return entry->second;
}

const SourceFile& InputFiles::source(const fs::path& path, const std::optional<std::string>& text) {
    const auto known = sources_.find(path);
    if (known != sources_.end() && (text || !overlay_.files_may_have_changed())) return *known->second;
    SourceFile file =
        text ? SourceFile(path_to_utf8(path), *text)
             : SourceFile(path_to_utf8(path), as_text(read_file(overlay_.place_of(path), max_source_bytes)));
    if (known != sources_.end()) {
        budget_.spend(file.text().size() / 32);
        if (file.text() == known->second->text()) return *known->second;
    }
    if (!text) depend_on(path);
    if (std::error_code absent; !overlay_.covers(path))
        sources_by_size_.emplace(fs::file_size(path, absent), path);
    const SourceFile& kept = *(sources_[path] = &texts_.emplace_back(std::move(file)));
    budget_.hold(kept.text().size() + sizeof(std::uint32_t) * kept.line_count());
    return kept;
}

const Bytes& InputFiles::binary(const fs::path& path) {
    const auto known = binaries_.find(path);
    if (known != binaries_.end() && !overlay_.files_may_have_changed()) return known->second;
    Bytes content = read_file(overlay_.place_of(path), limits::binary_bytes);
    depend_on(path);
    if (known != binaries_.end()) budget_.spend(content.size() / 64);
    Bytes& kept = binaries_[path];
    budget_.hold(content.size() - std::min(content.size(), kept.size()));
    return kept = std::move(content);
}

// Only the system knows whether two paths lead to one file. Sizes keep down the pairs to ask it about.
bool InputFiles::is_source(const fs::path& path) const {
    std::error_code absent;
    const auto [first, end] = sources_by_size_.equal_range(fs::file_size(path, absent));
    return !absent && std::any_of(first, end, [&](const auto& entry) {
        return fs::equivalent(entry.second, path, absent);
    });
}

void InputFiles::depend_on(const fs::path& path) {
    if (depended_on_.insert(path).second) dependencies_.push_back(path);
}

std::vector<fs::path> InputFiles::dependencies() const {
    std::vector<fs::path> read = dependencies_;
    std::erase_if(read, [this](const fs::path& path) { return overlay_.covers(path); });
    return read;
}

}  // namespace vft::assembler
