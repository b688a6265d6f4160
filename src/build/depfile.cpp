#include "build/depfile.hpp"

#include <set>

#include "base/make_syntax.hpp"
#include "base/platform_files.hpp"

namespace vft::build {

void update_depfile(const fs::path& file, const std::vector<fs::path>& outputs,
                    const std::vector<std::string>& inputs) {
    std::set<std::string> names;
    for (const std::string& name : inputs) {
        const fs::path input = path_from_utf8(name);
        if (std::error_code ignored; fs::exists(input, ignored))
            names.insert(escaped_for_make(fs::absolute(input).lexically_normal()));
    }
    std::string text;
    for (const fs::path& output : outputs) text += (text.empty() ? "" : " ") + escaped_for_make(output);
    text += ':';
    for (const std::string& name : names) text += " \\\n  " + name;
    text += "\n\n";
    // An empty rule for each input lets make go on when one is deleted.
    for (const std::string& name : names) text += name + ":\n";
    if (!platform::stamp_of(file) || as_text(read_file(file)) != text) write_file(file, text);
}

void write_driver_files(const std::vector<BuildReport>& reports, const fs::path& depfile,
                        const fs::path& stamp) {
    std::vector<fs::path> outputs;
    std::vector<std::string> inputs;
    for (const BuildReport& report : reports) {
        outputs.insert(outputs.end(), report.outputs.begin(), report.outputs.end());
        inputs.insert(inputs.end(), report.inputs.begin(), report.inputs.end());
    }
    if (!depfile.empty()) update_depfile(depfile, stamp.empty() ? outputs : std::vector{stamp}, inputs);
    if (!stamp.empty()) write_file(stamp, "");
}

}  // namespace vft::build
