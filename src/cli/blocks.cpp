#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/paths.hpp"
#include "media/blocks/block_store.hpp"

namespace vft::cli {
namespace {

media::ScreenChoice choice_given(const Arguments& arguments) {
    media::ScreenChoice choice;
    if (const auto text = arguments.value("--screens")) {
        choice.screens = media::parse_range(*text);
        if (!choice.screens)
            throw Error(ExitStatus::usage,
                        fmt::format("--screens takes a number or a range such as 10-20, not '{}'", *text));
    }
    if (const auto columns = arguments.number("--columns")) {
        if (*columns != 32 && *columns != 64) throw Error(ExitStatus::usage, "--columns takes 32 or 64");
        choice.columns = static_cast<int>(*columns);
    }
    choice.numbered = arguments.has("--numbered");
    if (arguments.has("--by-block")) choice.layout = media::BlockLayout::by_block;
    return choice;
}

ExitStatus blocks_export(const Arguments& arguments) {
    const fs::path output =
        arguments.value("--output") == "-" ? fs::path() : path_given(arguments, "--output");
    const media::ExportedScreens exported =
        media::export_screens(paths_given(arguments, "STORE"), choice_given(arguments), output);
    if (output.empty()) fmt::print("{}", exported.text);
    for (const Diagnostic& damage : exported.damage) tell(damage);
    return exported.damage.empty() ? ExitStatus::success : ExitStatus::fault;
}

ExitStatus blocks_import(const Arguments& arguments) {
    media::import_screens(path_given(arguments, "TEXT"), paths_given(arguments, "STORE"),
                          choice_given(arguments));
    return ExitStatus::success;
}

const Parameter store_parameter{
    "STORE", "", "A block file, disk or tape; cartridges; or a folder with one of these", Arity::one_or_more};
const Parameter screens_parameter{"--screens", "N[-M]", "Only these screens"};

const Registration blocks_command({
    .name = "blocks",
    .summary = "Move screens between a block store and plain text",
    .subcommands =
        {
            {"export",
             "Write a store's screens as text",
             {store_parameter,
              output_file("-o,--output", "Where to write; standard output by default",
                          project::OutputKind::screen_text),
              screens_parameter,
              {"--columns", "32|64", "Change the screens' width, if that cuts no text"},
              {"--numbered", "", "Write 'Scr# n' and numbered lines, as official vForth keeps its screens"}},
             {"vft blocks export images/microdrive -o screens.txt",
              "vft blocks export '!Blocks-64.bin' --screens 10-20"},
             blocks_export},
            {"import",
             "Put screens into a store, which is made if it is missing",
             {{"TEXT", "", "Screens as text, of either kind that export writes", Arity::required},
              store_parameter,
              screens_parameter,
              {"--by-block", "", "Keep each block's number and bytes, even if the store has another width"}},
             {"vft blocks import screens.txt Forth2.IMG"},
             blocks_import},
        },
});

}  // namespace
}  // namespace vft::cli
