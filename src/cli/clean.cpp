#include "project/incremental/clean.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"

namespace vft::cli {
namespace {

ExitStatus run_clean(const Arguments& arguments) {
    const project::Project project = project::Project::require(path_given(arguments, "--directory"));
    const project::CleanReport report =
        clean_targets(project, arguments.values("TARGET"), arguments.has("--force"));
    for (const Diagnostic& warning : report.kept) tell(warning);
    fmt::print("removed {} file{}\n", report.removed, report.removed == 1 ? "" : "s");
    return ExitStatus::success;
}

const Registration clean_command{{
    "clean",
    "Remove what the build wrote",
    {
        targets_parameter(),
        directory_parameter(),
        {"--force", "", "Also remove media that were changed after the build"},
    },
    {"vft clean", "vft clean microdrive --force"},
    run_clean,
}};

}  // namespace
}  // namespace vft::cli
