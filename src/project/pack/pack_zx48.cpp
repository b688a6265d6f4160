// The 48K's two formats: drive 1 has the kernel, the loaders and the files, and the other drives the blocks.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "media/basic/basic.hpp"
#include "media/blocks/block_store.hpp"
#include "media/containers/plus3.hpp"
#include "project/kernel/memory_map.hpp"
#include "project/library/shelves.hpp"
#include "project/pack/packers.hpp"
#include "project/pack/ready_media.hpp"
#include "project/pack/suite_file.hpp"

namespace vft::project {
namespace {

constexpr std::size_t second_drive_setting = 0x029A;  // in GDOS's system file

media::File text_file(Bytes text) {
    std::replace(text.begin(), text.end(), '\n', '\r');
    return {.type = media::FileType::text, .data = std::move(text)};
}

media::File stored_form(const ShippedFile& shipped) {
    if (shipped.kind == FileKind::basic)
        return media::tokenise_basic(SourceFile(path_to_utf8(shipped.from), as_text(shipped.content)));
    if (shipped.kind != FileKind::binary) return text_file(shipped.content);
    return media::read_plus3_file(shipped.content)
        .value_or(media::File{.type = media::FileType::text, .data = shipped.content});
}

// The name on the medium is what the kernel makes of a path: its last part, cut to ten characters.
std::string stored_name_of(const std::string& path, media::FileType type) {
    const std::string name = path.substr(path.rfind('/') + 1);
    return media::name_from_text(type == media::FileType::basic ? media::without_basic_ending(name) : name)
        .substr(0, media::name_length);
}

void store_file(media::Medium& medium, const std::string& path, media::File file, const Location& where) {
    try {
        file.name = stored_name_of(path, file.type);
        medium.add(file);
    } catch (const Error& error) {
        throw Error(ExitStatus::fault, where, error.diagnostics().front().message);
    }
}

// The tests go by number, since NEEDS would take a test named floating.f for the library.
void store_files(Recipe& recipe, media::Medium& medium) {
    const Manifest& manifest = recipe.manifest();
    const Kernel& kernel = recipe.kernel();
    // What a ready medium holds gives way to a built file of the same name.
    std::set<std::string> replaceable;
    for (const media::Entry& entry : medium.entries()) replaceable.insert(entry.file.name);
    const auto store = [&](const std::string& path, media::File file, const Location& where) {
        const std::optional<media::Entry> old = medium.find(stored_name_of(path, file.type));
        if (old && replaceable.erase(old->file.name) != 0) medium.remove(*old);
        store_file(medium, path, std::move(file), where);
    };
    store(manifest.kernel.file, {.data = kernel.files.code, .address = kernel.load_address},
          manifest.where());
    SuiteFile suite;
    int tests = 0;
    for (const ShippedFile& shipped : recipe.files()) {
        const std::string name = shipped.is_test() ? fmt::format("test{:02}", ++tests) : shipped.name;
        if (shipped.is_test()) suite.add(shipped, name);
        store(name, stored_form(shipped), {path_to_utf8(shipped.from)});
    }
    if (!suite.empty() && !medium.find(suite_name))
        store(std::string(suite_name), text_file(suite.content()), manifest.where());
}

// A DISCiPLE boots "SYS*" and a +D boots "+SYS*".
void add_gdos(Recipe& recipe, media::Disk& disk, Product& product) {
    const fs::path& path = recipe.manifest().gdos;
    if (path.empty()) {
        product.summary.push_back(
            "a real DISCiPLE needs GDOS's system file on Forth1.IMG: add --gdos YOUR.IMG");
        return;
    }
    const Location where{path_to_utf8(path)};
    const media::Disk owned(recipe.inputs().read(path), media::Disk::order_of(media::required_format(path)),
                            where.file);
    for (const media::Entry& entry : owned.entries()) {
        const std::string name = to_upper(entry.file.name);
        if (entry.file.type != media::FileType::code ||
            !(name.starts_with("SYS") || name.starts_with("+SYS")))
            continue;
        if (!entry.faults.empty())
            throw Error(ExitStatus::usage, {media::describe(entry.faults.front(), path)});
        disk.add(entry.file);
        product.summary.push_back(
            fmt::format("GDOS system file '{}' copied", media::shown_name(entry.file.name)));
        if (name.starts_with("SYS") && entry.file.data.size() > second_drive_setting &&
            entry.file.data[second_drive_setting] == 0) {
            product.warnings.push_back(
                {Severity::warning, where, "this GDOS is set up without drive 2, which holds the blocks"});
        }
    }
    if (disk.entries().empty())
        throw Error(ExitStatus::usage, where, "this disk has no GDOS system file, a CODE file named SYS*");
}

Product pack_boot_medium(Recipe& recipe) {
    Product product = describe_kernel(recipe);
    const Manifest& manifest = recipe.manifest();
    std::unique_ptr<media::Medium> medium;
    if (!manifest.boot_medium.empty()) {
        medium = read_boot_medium(manifest, recipe.inputs());
    } else if (manifest.format == Format::microdrive) {
        medium = std::make_unique<media::Cartridge>(media::Cartridge::formatted("vForth"));
    } else {
        auto disk = std::make_unique<media::Disk>();
        add_gdos(recipe, *disk, product);
        medium = std::move(disk);
    }
    store_files(recipe, *medium);
    product.outputs.push_back({boot_medium_name(manifest), medium->bytes(), true});
    return product;
}

// BLOCK_COUNT is the user's to set, and may promise more than the media hold.
void require_capacity(const media::Screens& screens, const Manifest& manifest) {
    const int capacity = block_capacity(manifest);
    const auto beyond = screens.blocks.upper_bound(capacity);
    if (beyond == screens.blocks.end()) return;
    const auto place = screens.places.find(beyond->first);
    throw Error(ExitStatus::fault, place == screens.places.end() ? manifest.where() : place->second,
                fmt::format("block {} has no place: the media of {} hold {}", beyond->first, manifest.name,
                            capacity));
}

Product pack_block_media(Recipe& recipe) {
    const Manifest& manifest = recipe.manifest();
    media::Screens screens = recipe.screens();
    Product product;
    if (manifest.kernel.is_metacompiled()) {
        const ShelfPlan plan = shelf_plan_of(manifest);
        const int last = shelve_library(recipe.library(), plan, screens).last_screen;
        product.summary.push_back(fmt::format("library in screens {} to {}", plan.index_screen, last));
    } else if (!recipe.library().units().empty()) {
        throw Error(
            ExitStatus::fault, recipe.library().units().front().where,
            R"(on the 48K, only a metacompiled kernel can find a library; give this under "screens" or "files")");
    }
    require_capacity(screens, manifest);
    if (manifest.format == Format::microdrive) {
        for (int index = 0; index < media::block_cartridges; ++index) {
            product.outputs.push_back({media::block_cartridge_file(index),
                                       media::make_block_cartridge(screens, index).bytes(), true});
        }
        product.outputs.push_back({"!Blocks7.TAP", media::make_block_tape(screens), true});
    } else {
        product.outputs.push_back({media::block_disk_file, media::make_block_disk(screens).bytes(), true});
    }
    return product;
}

// `vft test` reads the suite from here, under its full names.
Product pack_test_folder(Recipe& recipe) {
    Product product;
    for (const ShippedFile& file : recipe.files()) {
        if (file.is_test()) product.outputs.push_back({file.name, file.content});
    }
    return product;
}

}  // namespace

int block_capacity(const Manifest& manifest) {
    if (manifest.is_for_next()) return media::max_block;
    return manifest.format == Format::disciple ? media::Disk::data_sectors
                                               : media::block_cartridges * media::blocks_per_cartridge;
}

std::string boot_medium_name(const Manifest& manifest) {
    return manifest.format == Format::microdrive ? "M1.MDR" : "Forth1.IMG";
}

std::vector<std::string> block_store_names(const Manifest& manifest) {
    if (manifest.is_for_next()) return {manifest.block_file};
    if (manifest.format == Format::disciple) return {media::block_disk_file};
    std::vector<std::string> names;
    for (int index = 0; index < media::block_cartridges; ++index)
        names.push_back(media::block_cartridge_file(index));
    return names;
}

std::vector<Step> zx48_steps() {
    return {{"kernel", pack_boot_medium}, {"blocks", pack_block_media}, {"files", pack_test_folder}};
}

}  // namespace vft::project
