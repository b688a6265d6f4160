// The parameters that the commands on a project share.
#pragma once

#include "base/files.hpp"
#include "cli/command.hpp"

namespace vft::cli {

inline Parameter targets_parameter() {
    return {"TARGET", "", "Which targets; all of the project's by default", Arity::any_number};
}

inline Parameter directory_parameter() {
    return {"-C,--directory", "DIR", "The project's folder, if it is not the current one"};
}

inline Parameter jobs_parameter() { return {"-j,--jobs", "N", "How many targets to work on at a time"}; }

// Empty if the option was not given.
inline fs::path path_given(const Arguments& arguments, std::string_view name) {
    return path_from_utf8(arguments.value(name).value_or(""));
}

inline unsigned jobs_given(const Arguments& arguments) {
    return static_cast<unsigned>(arguments.number("--jobs", 4096).value_or(0));
}

}  // namespace vft::cli
