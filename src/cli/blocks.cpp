#include <fmt/core.h>

#include "cli/command.hpp"
#include "media/block_store.hpp"

namespace vft::cli {
namespace {

std::vector<fs::path> store_files(const Arguments& arguments) {
    std::vector<fs::path> given;
    for (const std::string& name : arguments.values("STORE")) given.push_back(path_from_utf8(name));
    return media::block_store_files(given);
}

media::Screens chosen_screens(const media::Screens& screens, const Arguments& arguments) {
    const auto text = arguments.value("--screens");
    if (!text) return screens;
    const auto range = media::parse_range(*text);
    if (!range)
        throw Error(ExitStatus::usage,
                    fmt::format("--screens takes a number or a range such as 10-20, not '{}'", *text));
    return media::select_screens(screens, range->first, range->last);
}

ExitStatus blocks_export(const Arguments& arguments) {
    const media::StoredBlocks stored = media::read_blocks(store_files(arguments));
    const std::uint64_t columns = arguments.number("--columns").value_or(stored.screens.columns);
    if (columns != 32 && columns != 64) throw Error(ExitStatus::usage, "--columns takes 32 or 64");
    const std::string text = media::format_screens(
        media::with_columns(chosen_screens(stored.screens, arguments), static_cast<int>(columns)));
    const std::string output = arguments.value("--output").value_or("-");
    output == "-" ? fmt::print("{}", text) : write_file(path_from_utf8(output), text);
    for (const Diagnostic& damage : stored.damage) print(damage);
    return stored.damage.empty() ? ExitStatus::success : ExitStatus::fault;
}

ExitStatus blocks_import(const Arguments& arguments) {
    const std::vector<fs::path> files = store_files(arguments);
    const SourceFile text = SourceFile::load(path_from_utf8(arguments.values("TEXT").at(0)));
    media::write_blocks(
        files, chosen_screens(media::parse_screens(text, media::store_columns(files.front())), arguments),
        arguments.has("--by-block") ? media::BlockLayout::by_block : media::BlockLayout::by_screen);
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
              {"-o,--output", "FILE", "Where to write; standard output by default"},
              screens_parameter,
              {"--columns", "32|64", "Change the screens' width, if that cuts no text"}},
             {"vft blocks export images/microdrive -o screens.txt",
              "vft blocks export '!Blocks-64.bin' --screens 10-20"},
             blocks_export},
            {"import",
             "Put screens into a store, which is made if it is missing",
             {{"TEXT", "", "Screens as text", Arity::required},
              store_parameter,
              screens_parameter,
              {"--by-block", "", "Keep each block's number and bytes, even if the store has another width"}},
             {"vft blocks import screens.txt Forth2.IMG"},
             blocks_import},
        },
});

}  // namespace
}  // namespace vft::cli
