#include "project/init.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/project_options.hpp"

namespace vft::cli {
namespace {

ExitStatus run_init(const Arguments& arguments) {
    for (const fs::path& file :
         project::init_project(path_given(arguments, "DIR"), arguments.value("--target").value_or("next"))) {
        fmt::print("wrote {}\n", path_to_utf8(file));
    }
    print({Severity::note, {}, "in that folder, try 'vft build', 'vft test' and 'vft verify --update'"});
    return ExitStatus::success;
}

const Registration init_command{{
    "init",
    "Make a project of your own: a manifest, a source, a test and a CI workflow",
    {
        {"DIR", "", "The project's folder", Arity::required},
        {"-t,--target", "TARGET", "The target to extend; next by default"},
    },
    {"vft init game", "vft init game48 -t microdrive"},
    run_init,
}};

}  // namespace
}  // namespace vft::cli
