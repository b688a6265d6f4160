#include "assembler/output/saved_files.hpp"

#include <fmt/core.h>

#include "assembler/limits.hpp"

namespace vft::assembler {

fs::path Outputs::path_of(const FileName& file) const {
    std::string name = options_.output_prefix + file.name;
    std::replace(name.begin(), name.end(), '\\', '/');
    return (options_.working_folder / path_from_utf8(name)).lexically_normal();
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
    Bytes earlier = fs::is_regular_file(path, ignored) ? read_file(path, limits::binary_bytes) : Bytes{};
    budget_.spend(earlier.size() / 8);
    return create(path) = std::move(earlier);
}

const Bytes* Outputs::find(const fs::path& path) const {
    const auto found = by_path_.find(path);
    return found != by_path_.end() ? found->second : nullptr;
}

}  // namespace vft::assembler
