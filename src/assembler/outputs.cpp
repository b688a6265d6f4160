#include "assembler/outputs.hpp"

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
    content->clear();
    return *content;
}

Bytes& Outputs::reopen(const fs::path& path) {
    if (const auto found = by_path_.find(path); found != by_path_.end()) return *found->second;
    std::error_code ignored;
    return create(path) =
               fs::is_regular_file(path, ignored) ? read_file(path, limits::binary_bytes) : Bytes{};
}

const Bytes* Outputs::find(const fs::path& path) const {
    const auto found = by_path_.find(path);
    return found != by_path_.end() ? found->second : nullptr;
}

}  // namespace vft::assembler
