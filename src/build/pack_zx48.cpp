// The 48K's two formats: drive 1 has the kernel, the loaders and the files, and the other drives the blocks.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "build/library/shelves.hpp"
#include "build/memory_map.hpp"
#include "build/packers.hpp"
#include "build/suite_file.hpp"
#include "media/basic.hpp"
#include "media/block_store.hpp"
#include "media/plus3.hpp"

namespace vft::build {
namespace {

constexpr std::size_t second_drive_setting = 0x029A;  // in GDOS's system file

media::File text_file(std::string name, Bytes text) {
    std::replace(text.begin(), text.end(), '\n', '\r');
    return {std::move(name), media::FileType::text, std::move(text)};
}

// The name is what the kernel makes of the path: its last part, cut to ten characters.
media::File stored_form(const ShippedFile& shipped) {
    std::string name = shipped.name.substr(shipped.name.rfind('/') + 1);
    media::File file{.type = media::FileType::text, .data = shipped.content};
    if (shipped.kind == FileKind::basic) {
        file = media::tokenise_basic(SourceFile(path_to_utf8(shipped.from), as_text(shipped.content)));
    } else if (shipped.kind != FileKind::binary) {
        file = text_file(name, shipped.content);
    } else if (auto saved = media::read_plus3_file(shipped.content)) {
        file = std::move(*saved);
    }
    if (file.type == media::FileType::basic) name = name.substr(0, to_lower(name).rfind(".bas"));
    file.name = media::name_from_text(name).substr(0, media::name_length);
    return file;
}

void store(media::Medium& medium, const media::File& file, const Location& where) {
    try {
        medium.add(file);
    } catch (const Error& error) {
        throw Error(ExitStatus::fault, where, error.diagnostics().front().message);
    }
}

// The tests go by number, since NEEDS would take a test named floating.f for the library.
void store_files(Recipe& recipe, media::Medium& medium) {
    const Manifest& manifest = recipe.manifest();
    const metacompiler::Kernel& kernel = recipe.kernel();
    store(medium, {manifest.kernel.file, media::FileType::code, kernel.code, kernel.origin},
          manifest.where());
    SuiteFile suite;
    int tests = 0;
    for (const ShippedFile& shipped : recipe.files()) {
        media::File file = stored_form(shipped);
        if (is_test(shipped)) {
            file.name = fmt::format("test{:02}", ++tests);
            suite.add(shipped, file.name);
        }
        store(medium, file, {path_to_utf8(shipped.from)});
    }
    if (!suite.empty() && !medium.find(suite_name)) {
        store(medium, text_file(std::string(suite_name), suite.content()), manifest.where());
    }
}

media::Screens screens_with_library(Recipe& recipe, Product& product) {
    const Manifest& manifest = recipe.manifest();
    media::Screens screens = recipe.screens();
    const ShelfPlan plan{manifest.memory("INDEX_SCREEN"), manifest.memory("INDEX_SCREENS"),
                         manifest.memory("BLOCK_COUNT"), manifest.where()};
    const int last = shelve_library(recipe.library(), plan, screens);
    product.summary.push_back(fmt::format("library in screens {} to {}", plan.index_screen, last));
    return screens;
}

Product pack_boot_cartridge(Recipe& recipe) {
    Product product = describe_kernel(recipe);
    media::Cartridge cartridge = media::Cartridge::formatted("vForth");
    store_files(recipe, cartridge);
    product.outputs.push_back({"M1.MDR", cartridge.bytes(), true});
    return product;
}

Product pack_block_cartridges(Recipe& recipe) {
    Product product;
    const media::Screens screens = screens_with_library(recipe, product);
    for (int index = 0; index < media::block_cartridges; ++index) {
        product.outputs.push_back(
            {fmt::format("M{}.MDR", index + 2), media::make_block_cartridge(screens, index).bytes(), true});
    }
    product.outputs.push_back({"!Blocks7.TAP", media::make_block_tape(screens), true});
    return product;
}

// A DISCiPLE boots "SYS*" and a +D boots "+SYS*".
void copy_gdos(Recipe& recipe, media::Disk& disk, Product& product) {
    const fs::path& path = recipe.manifest().gdos;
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

Product pack_boot_disk(Recipe& recipe) {
    Product product = describe_kernel(recipe);
    media::Disk disk;
    if (recipe.manifest().gdos.empty()) {
        product.summary.push_back(
            "a real DISCiPLE needs GDOS's system file on Forth1.IMG: add --gdos YOUR.IMG");
    } else {
        copy_gdos(recipe, disk, product);
    }
    store_files(recipe, disk);
    product.outputs.push_back({"Forth1.IMG", disk.bytes(), true});
    return product;
}

Product pack_block_disk(Recipe& recipe) {
    Product product;
    const media::Screens screens = screens_with_library(recipe, product);
    product.outputs.push_back({"Forth2.IMG", media::make_block_disk(screens).bytes(), true});
    return product;
}

// `vft test` reads the suite from here, under its full names.
Product pack_test_folder(Recipe& recipe) {
    Product product;
    for (const ShippedFile& file : recipe.files()) {
        if (is_test(file)) product.outputs.push_back({file.name, file.content});
    }
    return product;
}

}  // namespace

std::vector<Step> microdrive_steps() {
    return {{"kernel", pack_boot_cartridge}, {"blocks", pack_block_cartridges}, {"files", pack_test_folder}};
}

std::vector<Step> disciple_steps() {
    return {{"kernel", pack_boot_disk}, {"blocks", pack_block_disk}, {"files", pack_test_folder}};
}

}  // namespace vft::build
