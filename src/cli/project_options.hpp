// The parameters that the commands on a project share.
#pragma once

#include "cli/command.hpp"
#include "cli/paths.hpp"

namespace vft::cli {

inline Parameter targets_parameter() {
    return {"TARGET", "", "Which targets; all of the project's by default", Arity::any_number};
}

inline Parameter directory_parameter() {
    return {"-C,--directory", "DIR", "The project's folder, if it is not the current one"};
}

inline Parameter jobs_parameter() { return {"-j,--jobs", "N", "How many targets to work on at a time"}; }

inline unsigned jobs_given(const Arguments& arguments) {
    return static_cast<unsigned>(arguments.number("--jobs", 4096).value_or(0));
}

}  // namespace vft::cli
