#include "project/init.hpp"

#include <fmt/core.h>
#include <array>

#include "cli/command.hpp"
#include "cli/project_options.hpp"
#include "project/adopt/adopt.hpp"

namespace vft::cli {
namespace {

ExitStatus run_adopt(const Arguments& arguments) {
    if (arguments.has("--target"))
        throw Error(ExitStatus::usage, "--adopt finds its own targets, and takes no --target");
    constexpr std::array<std::string_view, 3> kinds{"found", "guessed", "left out"};
    const project::Adoption adoption = project::adopt_tree(path_given(arguments, "DIR"));
    for (const project::Remark& remark : adoption.remarks)
        fmt::print("{:<9}{}\n", kinds.at(static_cast<std::size_t>(remark.kind)), remark.text);
    for (const fs::path& file : adoption.written) fmt::print("wrote    {}\n", path_to_utf8(file));
    tell({Severity::note, {}, "in that folder, try 'vft build', 'vft run' and 'vft verify --update'"});
    return ExitStatus::success;
}

ExitStatus run_init(const Arguments& arguments) {
    const bool is_game = arguments.has("--game");
    const std::string base = arguments.value("--target").value_or("next");
    if (is_game && (arguments.has("--adopt") || base != "next"))
        throw Error(ExitStatus::usage,
                    "--game makes a new project for next, and takes no --adopt or other --target");
    if (arguments.has("--adopt")) return run_adopt(arguments);
    for (const fs::path& file :
         project::init_project(path_given(arguments, "DIR"), base,
                               is_game ? project::Template::game : project::Template::plain)) {
        fmt::print("wrote {}\n", path_to_utf8(file));
    }
    tell({Severity::note,
          {},
          is_game ? "in that folder, play it with 'vft run --window src/game.f -e PLAY'"
                  : "in that folder, try 'vft build', 'vft test' and 'vft verify --update'"});
    return ExitStatus::success;
}

const Registration init_command{{
    "init",
    "Make a project of your own: a manifest, a source, a test and a CI workflow",
    {
        {"DIR", "", "The project's folder", Arity::required},
        {"-t,--target", "TARGET", "The target to extend; next by default"},
        {"--game", "", "Start from a small game for the Next, with pictures, sound and tests"},
        {"--adopt", "", "DIR holds a vForth already: write its manifests, and change nothing else"},
    },
    {"vft init game", "vft init --game flight", "vft init game48 -t microdrive",
     "vft init --adopt my-vforth"},
    run_init,
}};

}  // namespace
}  // namespace vft::cli
