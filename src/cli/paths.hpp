// Arguments that name files.
#pragma once

#include "base/files/files.hpp"
#include "cli/command.hpp"

namespace vft::cli {

// Empty if the argument was not given.
inline fs::path path_given(const Arguments& arguments, std::string_view name) {
    return path_from_utf8(arguments.value(name).value_or(""));
}

inline std::vector<fs::path> paths_given(const Arguments& arguments, std::string_view name) {
    std::vector<fs::path> paths;
    for (const std::string& value : arguments.values(name)) paths.push_back(path_from_utf8(value));
    return paths;
}

}  // namespace vft::cli
