#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"
#include "project/ship/package.hpp"

namespace vft::cli {
namespace {

ExitStatus run_package(const Arguments& arguments) {
    const fs::path directory = path_given(arguments, "--directory");
    const fs::path folder =
        arguments.has("--output") ? path_given(arguments, "--output") : directory / "dist";
    for (const fs::path& zip :
         package_targets(project::Project::around_or_home(directory), arguments.values("TARGET"), folder)) {
        fmt::print("wrote {}\n", path_to_utf8(zip));
    }
    return ExitStatus::success;
}

const Registration package_command{{
    "package",
    "Make a release zip of each target",
    {
        targets_parameter(),
        directory_parameter(),
        {"-o,--output", "DIR", "Where the zips go; dist by default"},
    },
    {"vft package", "vft package next -o release"},
    run_package,
}};

}  // namespace
}  // namespace vft::cli
