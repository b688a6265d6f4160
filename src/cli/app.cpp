#include "project/app/app.hpp"

#include <fmt/core.h>

#include "cli/forth_options.hpp"
#include "runner/run.hpp"

namespace vft::cli {
namespace {

ExitStatus write_app(const Arguments& arguments) {
    const std::string source = arguments.values("FILE").at(0);
    const std::string output = arguments.values("--output").at(0);
    const NativeOptions native(arguments);
    const project::App app = project::make_app({
        .source = runner::find_users_file(source).value_or(path_from_utf8(source)),
        .main = arguments.values("--main").at(0),
        .output = path_from_utf8(output),
        .target = arguments.value("--target"),
        .dialect = arguments.value("--dialect").value_or(""),
        .folders = runner::visible_folders({{true, source}}),
        .max_tstates = arguments.number("--max-tstates"),
        .native = native.report(),
        .screen = path_from_utf8(arguments.value("--screen").value_or("")),
    });
    for (const Diagnostic& notice : app.notices) tell(notice);
    native.conclude();
    fmt::print("{}", app.printed);
    write_file(path_from_utf8(output), app.content);
    tell(project::describe_app(output, app) + "\n");
    return ExitStatus::success;
}

const Registration app_command({
    .name = "app",
    .summary = "Make a standalone program: a .nex, a 48K .tap or a dot command",
    .parameters = with_native_parameters({
        {"FILE", "", "The program's Forth source", Arity::required},
        {"--main", "WORD", "The word that the program runs", Arity::required},
        {"-o,--output", "OUT", "NAME.nex, NAME.tap, or for a dot command NAME.dot or NAME", Arity::required,
         project::OutputKind::tape},
        {"-t,--target", "TARGET", "The Forth to build on; by default next, or microdrive for a tape"},
        {"--dialect", "NAME", "The source is in this dialect: standard, es or acornsoft"},
        {"--screen", "PICTURE", "A PNG or BMP of 256 by 192 to show while it loads"},
        {"--max-tstates", "N", "Give up if compiling takes more T-states than this"},
    }),
    .examples = {"vft app game.f --main PLAY -o game.nex", "vft app game.f --main PLAY -o game.tap",
                 "vft app hello.f --main HELLO -o hello"},
    .run = write_app,
});

}  // namespace
}  // namespace vft::cli
