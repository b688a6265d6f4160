#include "assembler/output/saved_files.hpp"

#include <fmt/core.h>

#include "assembler/limits.hpp"

namespace vft::assembler {

fs::path Outputs::path_of(const FileName& file) const {
    return (work_.options.working_folder / path_with_slashes(work_.options.output_prefix + file.name))
        .lexically_normal();
}

Bytes& Outputs::create(const fs::path& path) {
    Bytes*& content = by_path_[path];
    if (content == nullptr) content = &files.emplace_back(OutputFile{path}).content;
    if (files.size() > limits::output_files)
        throw Overrun{fmt::format("the source writes over {} files", limits::output_files)};
    content->clear();
    return *content;
}

Bytes& Outputs::reopen(const fs::path& path) {
    if (const auto found = by_path_.find(path); found != by_path_.end()) return *found->second;
    std::error_code ignored;
    const fs::path place = work_.overlay.place_of(path);
    Bytes earlier = fs::is_regular_file(place, ignored) ? read_file(place, limits::binary_bytes) : Bytes{};
    work_.budget.spend(earlier.size() / 8);
    return create(path) = std::move(earlier);
}

const Bytes* Outputs::find(const fs::path& path) const {
    const auto found = by_path_.find(path);
    return found != by_path_.end() ? found->second : nullptr;
}

void Outputs::hand_over(const std::optional<fs::path>& only) {
    if (only && !by_path_.contains(*only)) return;
    for (auto file = files.begin(); file != files.end();) {
        const bool is_wanted = !only || file->path == *only;
        if (is_wanted) {
            check_source_is_safe(file->path);
            work_.budget.spend(limits::steps_for_a_file + file->content.size() / 64);
            write_file(work_.overlay.place_to_change(file->path), file->content);
        }
        const std::array open{stream.file, tape_block.file, hex.file, nex.file, breakpoints.file};
        if (is_wanted && std::count(open.begin(), open.end(), &file->content) == 0) {
            by_path_.erase(file->path);
            file = files.erase(file);
        } else {
            ++file;
        }
    }
}

void Outputs::check_source_is_safe(const fs::path& output) const {
    if (work_.files.is_source(output))
        throw Fault{fmt::format("an output would write over the source '{}'", path_to_utf8(output))};
}

void Outputs::check_sources_are_safe() const {
    for (const OutputFile& file : files) check_source_is_safe(file.path);
}

}  // namespace vft::assembler
