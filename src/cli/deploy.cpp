#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"
#include "project/ship/deploy.hpp"

namespace vft::cli {
namespace {

ExitStatus run_deploy(const Arguments& arguments) {
    const project::Project project = project::Project::around_or_home(path_given(arguments, "--directory"));
    const project::DeployOptions options{arguments.has("--dry-run"), arguments.has("--force")};
    for (const project::DeployReport& report :
         deploy_targets(project, arguments.values("--target"), path_given(arguments, "DIR"), options)) {
        for (const Diagnostic& notice : report.kept) tell(notice);
        fmt::print("{} in {}: {} {}, {} unchanged, {} kept\n", report.target, path_to_utf8(report.folder),
                   report.written, options.dry_run ? "to write" : "written", report.unchanged,
                   report.kept.size());
    }
    return ExitStatus::success;
}

const Registration deploy_command{{
    "deploy",
    "Copy the targets for the Next to a mounted SD card",
    {
        {"DIR", "", "The top folder of the card", Arity::required},
        {"-t,--target", "TARGET", "Only this target", Arity::any_number},
        directory_parameter(),
        {"-n,--dry-run", "", "Say what would be copied, and write nothing"},
        {"--force", "", "Also replace files that deploy did not write; the block file still stays"},
    },
    {"vft deploy /media/NEXT", "vft deploy E:/ -t next"},
    run_deploy,
}};

}  // namespace
}  // namespace vft::cli
