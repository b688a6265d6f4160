#include "project/incremental/depfile.hpp"

#include "base/text/make_syntax.hpp"

namespace vft::project {

std::string make_rules(const Dependencies& dependencies) {
    std::set<std::string> names;
    for (const std::string& name : dependencies.inputs) {
        const fs::path input = path_from_utf8(name);
        if (std::error_code ignored; fs::exists(input, ignored))
            names.insert(input_for_make(fs::absolute(input).lexically_normal()));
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

}  // namespace vft::project
