#include "project/verify/verify.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"

namespace vft::cli {
namespace {

void show_check(const project::Check& check) {
    for (const Diagnostic& fault : check.faults) tell(fault);
    const bool passed = check.faults.empty();
    fmt::print("{}: {:<9}{}\n", check.target, check.name, passed ? "ok: " + check.finding : "FAILED");
    std::fflush(stdout);
}

ExitStatus run_verify(const Arguments& arguments) {
    const project::Project project = project::Project::require(path_given(arguments, "--directory"));
    const project::VerifyOptions options{jobs_given(arguments), arguments.has("--update"),
                                         arguments.has("--pin"), path_given(arguments, "--junit"),
                                         arguments.has("--check")};
    if (!verify_targets(project, arguments.values("TARGET"), options, show_check)) return ExitStatus::fault;
    fmt::print("{}\n", options.update ? "verified; the sums are in " + path_to_utf8(project.sums_file())
                                      : "verified");
    return ExitStatus::success;
}

const Registration verify_command{{
    "verify",
    "Rebuild from nothing, compare, check the media, boot, run the suite and hold the budgets",
    {
        targets_parameter(),
        directory_parameter(),
        jobs_parameter(),
        output_file("--junit", "Write the results as JUnit XML"),
        {"--check", "", "Also check stack effects, as vft check does"},
        {"--update", "", "Build, and accept the new sums if every other check passes"},
        {"--pin", "",
         "Set the budgets in the manifests to the measured figures, if every other check passes"},
    },
    {"vft verify", "vft verify next --junit results.xml", "vft verify --update"},
    run_verify,
}};

}  // namespace
}  // namespace vft::cli
