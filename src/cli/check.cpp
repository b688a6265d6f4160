#include "cli/forth_options.hpp"
#include "project/check_command.hpp"

namespace vft::cli {
namespace {

ExitStatus run_check(const Arguments& arguments) {
    const std::vector<runner::Input> files = inputs_given(arguments);
    if (files.empty() && arguments.has("--image"))
        throw Error(ExitStatus::usage, "with --image, name the files to check");
    const std::vector<Diagnostic> findings =
        files.empty() ? project::check_project(arguments.value("--target"))
                      : project::check_files(chosen_image(arguments).image, files,
                                             {.dialect = arguments.value("--dialect").value_or("")});
    for (const Diagnostic& fault : findings) tell(fault);
    return findings.empty() ? ExitStatus::success : ExitStatus::fault;
}

const Registration check_command{{
    "check",
    "Report words whose stacks do not balance, or do not match their comments",
    with_image_parameters({
        {"FILE", "", "Forth source, loaded in order; by default the project's libraries", Arity::any_number},
        {"--dialect", "NAME", "Load a dialect first: standard, es or acornsoft"},
    }),
    {"vft check game.f", "vft check"},
    run_check,
}};

}  // namespace
}  // namespace vft::cli
