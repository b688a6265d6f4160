#include "runner/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace vft::runner {

std::optional<fs::path> find_users_file(std::string_view name) {
    const fs::path path = path_from_utf8(name);
    std::error_code unreadable;
    if (fs::exists(path, unreadable)) return path;
    return find_file(".", name);
}

std::vector<SourceFile> load_inputs(const std::vector<Input>& inputs, const Image& image) {
    const auto texts =
        std::count_if(inputs.begin(), inputs.end(), [](const Input& input) { return !input.is_file; });
    std::vector<SourceFile> sources;
    int text_number = 0;
    for (const Input& input : inputs) {
        if (!input.is_file) {
            sources.emplace_back(texts == 1 ? "-e" : fmt::format("-e#{}", ++text_number), input.value);
            continue;
        }
        std::optional<fs::path> path = find_users_file(input.value);
        if (!path) path = find_file(image.folder, input.value);
        const Bytes saved = read_file(path.value_or(path_from_utf8(input.value)), max_source_bytes);
        sources.emplace_back(input.value, as_text(saved));
    }
    return sources;
}

std::vector<fs::path> visible_folders(const std::vector<Input>& inputs) {
    std::vector<fs::path> folders{fs::current_path()};
    for (const Input& input : inputs) {
        const std::optional<fs::path> path = input.is_file ? find_users_file(input.value) : std::nullopt;
        if (!path || !fs::is_regular_file(*path)) continue;
        const fs::path folder = fs::absolute(*path).parent_path().lexically_normal();
        if (std::find(folders.begin(), folders.end(), folder) == folders.end()) folders.push_back(folder);
    }
    return folders;
}

std::vector<std::string> split_command(std::string_view command) {
    std::vector<std::string> words;
    bool in_word = false;
    char quote = 0;
    for (const char c : command) {
        if (c == ' ' && quote == 0) {
            in_word = false;
            continue;
        }
        if (!std::exchange(in_word, true)) words.emplace_back();
        if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
            quote = quote == 0 ? c : '\0';
        } else {
            words.back() += c;
        }
    }
    return words;
}

std::size_t files_only_loaded(const std::vector<Input>& inputs) {
    const auto text =
        std::find_if(inputs.begin(), inputs.end(), [](const Input& input) { return !input.is_file; });
    return text == inputs.end() ? 0 : text - inputs.begin();
}

}  // namespace vft::runner
