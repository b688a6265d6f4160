#include "build/depfile.hpp"

#include <algorithm>

#include "base/make_syntax.hpp"

namespace vft::build {
namespace {

// Make has no way to quote these in both places where an input stands, but a wildcard matches them. Ninja
// takes such an input for missing and always runs vft, which is slower but never wrong.
fs::path with_wildcards_for_syntax(const fs::path& path) {
    std::string name = path_to_utf8(path);
    const auto is_syntax = [](char c) {
        return std::string_view("=;|%[\\").find(c) != std::string_view::npos;
    };
    std::replace_if(name.begin(), name.end(), is_syntax, '?');
    return path_from_utf8(name);
}

}  // namespace

std::string make_rules(const Dependencies& dependencies) {
    std::set<std::string> names;
    for (const std::string& name : dependencies.inputs) {
        const fs::path input = path_from_utf8(name);
        if (std::error_code ignored; fs::exists(input, ignored))
            names.insert(escaped_for_make(with_wildcards_for_syntax(fs::absolute(input).lexically_normal())));
    }
    std::string text;
    for (const fs::path& output : dependencies.outputs)
        text += (text.empty() ? "" : " ") + escaped_for_make(output);
    text += ':';
    for (const std::string& name : names) text += " \\\n  " + name;
    text += "\n\n";
    // An empty rule for each input lets make go on when one is deleted.
    for (const std::string& name : names) text += name + ":\n";
    return text;
}

}  // namespace vft::build
