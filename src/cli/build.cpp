#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"
#include "project/build_command.hpp"

namespace vft::cli {
namespace {

ExitStatus run_build(const Arguments& arguments) {
    const project::BuildRequest request{.folder = path_given(arguments, "--directory"),
                                        .targets = arguments.values("TARGET"),
                                        .options = {.jobs = jobs_given(arguments),
                                                    .dry_run = arguments.has("--dry-run"),
                                                    .force = arguments.has("--force"),
                                                    .boots_image = true},
                                        .gdos = path_given(arguments, "--gdos"),
                                        .depfile = path_given(arguments, "--depfile"),
                                        .stamp = path_given(arguments, "--stamp")};
    const auto show = [&](const project::BuildResult& result) {
        for (const Diagnostic& diagnostic : result.diagnostics) tell(diagnostic);
        for (const project::BuildReport& report : result.reports) {
            fmt::print("{}", describe(report, request.options.dry_run, arguments.has("--explain")));
        }
        return std::fflush(stdout) == 0;
    };
    if (arguments.has("--watch")) {
        project::Project::require(request.folder).select(request.targets);
        tell({Severity::note, {}, "watching for changes; Ctrl-C stops"});
        project::watch_project(request, show);
        return ExitStatus::usage;
    }
    const project::BuildResult result = project::build_project(request);
    show(result);
    return result.status;
}

const Registration build_command{{
    "build",
    "Build the images that are out of date",
    {
        targets_parameter(),
        directory_parameter(),
        jobs_parameter(),
        {"-n,--dry-run", "", "Say what would be built, and write nothing"},
        {"--explain", "", "Say why each step is out of date"},
        {"--force", "", "Build everything, and overwrite media that were changed after the last build"},
        {"--watch", "", "Keep running, and build after every change"},
        {"--gdos", "FILE", "Copy GDOS's system file from this DISCiPLE disk of yours"},
        output_file("--depfile", "Write the dependencies for make, ninja or CMake"),
        output_file("--stamp",
                    "Touch this file after a good build, and make it the dependency file's target"),
    },
    {"vft build", "vft build next --explain", "vft build -C game --watch",
     "vft build disciple --gdos MY.IMG"},
    run_build,
}};

}  // namespace
}  // namespace vft::cli
