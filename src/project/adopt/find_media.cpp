#include "project/adopt/find_media.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/plus3.hpp"
#include "media/containers/zip.hpp"
#include "project/pack/packers.hpp"
#include "project/pack/ready_media.hpp"
#include "runner/boot/loader.hpp"

namespace vft::project {
namespace {

// Most files are not what is looked for, and show that by an Error.
template <typename Read>
auto if_readable(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::optional<Starter> program_as_starter(const fs::path& file) {
    const ScratchFolder scratch;
    fs::path program = file;
    if (!media::read_plus3_file(read_file(file))) {
        program = scratch.path() / "loader";
        write_file(program, media::with_plus3_header(
                                media::tokenise_basic(SourceFile::load(file), media::BasicDialect::next)));
    }
    const std::optional<runner::Loader> loader = runner::read_loader(program);
    if (!loader || !loader->loads_code) return std::nullopt;
    const Format format = loader->drive == runner::LoaderDrive::microdrive ? Format::microdrive
                          : loader->drive == runner::LoaderDrive::disk     ? Format::disciple
                                                                           : Format::next;
    return Starter{format, file, loader->names, loader->folder};
}

std::optional<Starter> medium_as_starter(const fs::path& file, Format format) {
    Inputs inputs;
    const std::optional<media::File> kernel =
        runner::kernel_on(*read_boot_medium({.format = format, .boot_medium = file}, inputs));
    const std::optional<language::KernelImage> image =
        kernel ? language::read_kernel_image(kernel->data) : std::nullopt;
    if (!image) return std::nullopt;
    return Starter{format, file, {media::shown_name(kernel->name)}, std::nullopt, image};
}

std::vector<fs::path> shallowest_zips(const SourceTree& tree) {
    std::vector<fs::path> zips = tree.files(media::is_zip_name);
    const auto depth = [](const fs::path& file) { return std::distance(file.begin(), file.end()); };
    const auto least = zips.empty() ? 0 : depth(zips.front());
    std::erase_if(zips, [&](const fs::path& zip) { return depth(zip) > least; });
    return zips;
}

std::optional<media::Screens> blocks_in(const fs::path& store, Manifest target) {
    target.blocks = store;
    return if_readable([&] {
        Inputs inputs;
        return read_ready_blocks(target, inputs);
    });
}

// The one that is most like the blocks that were released; without those, the one with the most screens.
std::optional<fs::path> best_screen_text(SourceTree& tree, const Manifest& target,
                                         const std::optional<media::Screens>& released) {
    std::optional<fs::path> best;
    std::pair<int, std::size_t> best_score;
    int texts = 0;
    for (const fs::path& file : tree.files_ending(".txt")) {
        const std::optional<media::Screens> screens = if_readable([&] {
            const SourceFile text = SourceFile::load(file);
            return media::is_screen_text(text) ? media::parse_screens(text, target.memory("COLUMNS"))
                                               : media::Screens();
        });
        if (!screens || screens->blocks.empty() || screens->blocks.rbegin()->first > block_capacity(target))
            continue;
        ++texts;
        std::pair score{0, screens->blocks.size()};
        for (const auto& [number, block] : screens->blocks) {
            if (released && block != media::blank_block() && released->block(number) == block) ++score.first;
        }
        if (best && score <= best_score) continue;
        best = file;
        best_score = score;
    }
    if (best && texts > 1) {
        tree.remark(Remark::Kind::guessed,
                    fmt::format("of {} screen texts, {} {}", texts, tree.name_of(*best),
                                released ? "is most like the released blocks" : "has the most screens"));
    }
    return best;
}

}  // namespace

bool Starter::loads(std::string_view file) const {
    return std::any_of(names.begin(), names.end(),
                       [file](const std::string& name) { return equal_ignoring_case(name, file); });
}

std::vector<Starter> find_starters(const SourceTree& tree) {
    std::vector<Starter> starters;
    const auto add = [&](const auto& read) {
        if (std::optional<Starter> starter = if_readable(read).value_or(std::nullopt))
            starters.push_back(std::move(*starter));
    };
    for (const fs::path& file : tree.files_ending(".bas .bas.txt"))
        add([&] { return program_as_starter(file); });
    std::vector<fs::path> media = tree.files_ending(".mdr .img .mgt");
    for (fs::path& zip : shallowest_zips(tree)) media.push_back(std::move(zip));
    for (const Format format : {Format::microdrive, Format::disciple}) {
        for (const fs::path& file : media) add([&] { return medium_as_starter(file, format); });
    }
    return starters;
}

// A Next's block file holds pictures and sounds, which its text lacks. The 48K's text is the source.
std::optional<BlockSource> find_blocks(SourceTree& tree, const Starter& starter) {
    const Manifest target{.format = starter.format, .kernel = {.way = ReadyMade()}};
    const std::vector<std::string> names = block_store_names(target);
    if (const std::optional<fs::path> beside = find_file(starter.path.parent_path(), names.front()))
        return BlockSource{names.size() == 1 ? *beside : starter.path.parent_path()};

    std::optional<media::Screens> released;
    fs::path zip;
    for (const fs::path& one :
         media::is_zip_name(starter.path) ? std::vector{starter.path} : shallowest_zips(tree)) {
        if (!released && (released = blocks_in(one, target))) zip = one;
    }
    if (!released || !target.is_for_next()) {
        if (const std::optional<fs::path> text = best_screen_text(tree, target, released))
            return BlockSource{*text, true};
    }
    if (!released) return std::nullopt;
    tree.remark(Remark::Kind::guessed,
                fmt::format("there is no {} here, so it is taken from {}", names.front(), tree.name_of(zip)));
    return BlockSource{zip};
}

}  // namespace vft::project
