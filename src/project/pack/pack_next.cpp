// The Next's two formats: a folder for the SD card, and the dot command that runs with such a folder.
#include <fmt/core.h>

#include <algorithm>

#include "assembler/assembler.hpp"
#include "base/text/text.hpp"
#include "media/basic/basic.hpp"
#include "media/blocks/block_store.hpp"
#include "media/containers/plus3.hpp"
#include "project/kernel/memory_map.hpp"
#include "project/kernel/ways.hpp"
#include "project/library/glossary.hpp"
#include "project/pack/packers.hpp"
#include "project/pack/suite_file.hpp"

namespace vft::project {
namespace {

// NextZXOS loads this much of a dot command, at $2000. The loader reads the rest itself.
constexpr std::size_t dot_command_room = 8192;

Product pack_kernel_files(Recipe& recipe) {
    const KernelSettings& settings = recipe.manifest().kernel;
    const Kernel& kernel = recipe.kernel();
    Product product = describe_kernel(recipe);
    product.outputs.push_back({settings.file, kernel.files.code});
    if (!kernel.files.heap.empty()) product.outputs.push_back({settings.heap_file, kernel.files.heap});
    return product;
}

Product pack_block_file(Recipe& recipe) {
    const Manifest& manifest = recipe.manifest();
    const media::Screens& screens = recipe.screens();
    // The last screen of a 64-column file needs the even block count.
    const int count = manifest.memory("BLOCK_COUNT") + manifest.memory("BLOCK_COUNT") % 2;
    if (count > media::max_block) {
        throw Error(
            ExitStatus::fault, manifest.where(),
            fmt::format("BLOCK_COUNT is too big: a block file has at most {} blocks", media::max_block));
    }
    Product product;
    product.outputs.push_back({manifest.block_file, media::make_block_file(screens, count), true});
    return product;
}

Bytes assemble_dot_loader(Recipe& recipe, std::vector<Diagnostic>& warnings) {
    const Manifest& manifest = recipe.manifest();
    const Kernel& kernel = recipe.kernel();
    assembler::Options options;
    options.inputs = {{manifest.loader}};
    options.include_folders = manifest.kernel.include;
    options.working_folder = manifest.loader.parent_path();
    options.z80n = true;
    for (const auto& symbol : kernel_request(manifest).symbols) options.symbols.emplace_back(symbol);
    options.symbols.emplace_back("KERNEL_BYTES", static_cast<int>(kernel.code.size()));
    options.symbols.emplace_back("HEAP_BYTES", static_cast<int>(kernel.heap.size()));

    assembler::Result result;
    recipe.inputs().follow([&] { return (result = assembler::assemble(options)).dependencies; });
    recipe.inputs().watch_for_shadows(options.include_folders, result.dependencies);
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);
    if (result.raw.size() > dot_command_room) {
        throw Error(ExitStatus::fault, Location{path_to_utf8(manifest.loader)},
                    fmt::format("the loader is {} bytes too big for a dot command's {}",
                                result.raw.size() - dot_command_room, dot_command_room));
    }
    warnings.insert(warnings.end(), result.diagnostics.begin(), result.diagnostics.end());
    return result.raw;
}

Product pack_dot_command(Recipe& recipe) {
    Product product = describe_kernel(recipe);
    // A kernel that is assembled for $2000 is its own loader.
    Bytes command =
        recipe.manifest().loader.empty() ? Bytes() : assemble_dot_loader(recipe, product.warnings);
    append(command, recipe.kernel().files.code);
    append(command, recipe.kernel().files.heap);
    product.outputs.push_back({std::string(dot_command_name), std::move(command)});
    return product;
}

Product pack_library_files(Recipe& recipe) {
    Product product;
    for (const auto& [name, file] : recipe.library().files())
        product.outputs.push_back({name, to_bytes(file.text)});
    if (recipe.library().find("HELP") != nullptr)
        product.outputs.push_back({std::string(help_file_name), to_bytes(glossary_for_the_machine(recipe))});
    return product;
}

Product pack_loose_files(Recipe& recipe) {
    Product product;
    SuiteFile suite;
    bool has_own_suite = false;
    for (const ShippedFile& file : recipe.files()) {
        if (file.is_test()) suite.add(file, file.name);
        has_own_suite = has_own_suite || equal_ignoring_case(file.name, suite_name);
        product.outputs.push_back({file.name, file.content});
        if (file.kind != FileKind::basic) continue;
        const SourceFile text(path_to_utf8(file.from), as_text(file.content));
        product.outputs.back().content =
            media::with_plus3_header(media::tokenise_basic(text, media::BasicDialect::next));
    }
    if (!suite.empty() && !has_own_suite)
        product.outputs.push_back({std::string(suite_name), suite.content()});
    return product;
}

Product pack_assets(Recipe& recipe) {
    Product product;
    std::size_t pages = 0;
    for (const Asset& asset : recipe.assets())
        pages += pages_for(product.outputs.emplace_back(Output{asset.file_name(), asset.paged()}).content);
    constexpr std::size_t spare_pages_of_1mb = 55;
    product.summary.push_back(
        fmt::format("assets in {} of the 8K pages{}", pages,
                    pages > spare_pages_of_1mb ? ", too many at once for a Next with 1 MB" : ""));
    return product;
}

}  // namespace

std::vector<Step> next_steps(const Manifest& manifest) {
    const bool is_dot = manifest.format == Format::dot;
    const Step kernel{"kernel", is_dot ? pack_dot_command : pack_kernel_files};
    if (is_dot && !manifest.runs_with.empty()) return {kernel};
    std::vector<Step> steps{
        kernel, {"library", pack_library_files}, {"blocks", pack_block_file}, {"files", pack_loose_files}};
    if (!manifest.assets.empty()) steps.push_back({"assets", pack_assets});
    return steps;
}

}  // namespace vft::project
