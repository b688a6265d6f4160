#include "project/incremental/recipe.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "project/kernel/memory_map.hpp"

namespace vft::project {
namespace {

// The words from the manifest's "words" on are the user's own affair.
void require_headers(const KernelSettings& settings, const metacompiler::Kernel& kernel) {
    const auto core_end = kernel.labels.find("core_end");
    const int first_own =
        core_end == kernel.labels.end() || settings.words.empty() ? 0x10000 : core_end->second;
    const int end = kernel.origin + static_cast<int>(kernel.code.size());
    std::vector<Diagnostic> missing;
    for (const metacompiler::Word& word : kernel.words) {
        if (word.xt >= first_own && word.xt < end) continue;
        if (word.hidden || (!word.stack_comment.empty() && !word.purpose.empty())) continue;
        missing.push_back(
            {Severity::error, word.where,
             fmt::format("{} has no header for the glossary: give it a stack comment and a purpose, "
                         "as in ': NAME ( before -- after ) \\ Purpose.'",
                         word.name)});
    }
    if (!missing.empty()) throw Error(ExitStatus::fault, std::move(missing));
}

media::Screens read_screens(const Manifest& manifest, Inputs& inputs) {
    std::vector<fs::path> layers;
    for (const fs::path& folder : manifest.sources) layers.push_back(subfolder(folder, "screens"));
    layers.insert(layers.end(), manifest.screens.begin(), manifest.screens.end());

    media::Screens all{.columns = manifest.memory("COLUMNS")};
    if (all.columns != 32 && all.columns != 64)
        throw Error(ExitStatus::fault, manifest.where(), "COLUMNS must be 32 or 64");
    for (const fs::path& path : layers) {
        media::Screens layer{.columns = all.columns};
        for (const fs::path& file : inputs.list(path, ".txt")) {
            media::merge_screens(layer, media::parse_screens(inputs.source(file), all.columns));
        }
        for (const auto& [number, block] : layer.blocks) {
            all.blocks[number] = block;
            all.places[number] = layer.places[number];
        }
    }
    if (const int count = manifest.memory("BLOCK_COUNT");
        !all.blocks.empty() && all.blocks.rbegin()->first > count) {
        const int last = all.blocks.rbegin()->first;
        throw Error(ExitStatus::fault, all.places[last],
                    fmt::format("this is block {}, and {} has only {} blocks", last, manifest.name, count));
    }
    return all;
}

}  // namespace

metacompiler::Request kernel_request(const Manifest& manifest) {
    const KernelSettings& settings = manifest.kernel;
    metacompiler::Request request{settings.source, settings.include, settings.memory, settings.words};
    request.symbols["Z80N"] = settings.z80n ? 1 : 0;
    request.symbols["HEAP_HEADERS"] = settings.heap_headers ? 1 : 0;
    request.symbols["INDIRECT"] = settings.indirect ? 1 : 0;
    return request;
}

template <typename Value, typename Make>
const Value& Recipe::use(Ingredient<Value>& ingredient, Make make) {
    if (!ingredient.value) ingredient.value = make(ingredient.inputs);
    step_inputs_.merge(ingredient.inputs);
    return *ingredient.value;
}

const metacompiler::Kernel& Recipe::kernel() {
    return use(kernel_, [&](Inputs& inputs) {
        metacompiler::Request request = kernel_request(manifest_);
        const Library* needed = nullptr;
        request.library = [&](std::string_view word) -> std::optional<SourceFile> {
            if (needed == nullptr) needed = &library();
            const Unit* unit = needed->find(word);
            if (unit == nullptr) return std::nullopt;
            return SourceFile(unit->where.file, std::string(unit->where.line - 1, '\n') + unit->written);
        };
        metacompiler::Kernel kernel;
        inputs.follow([&] { return (kernel = metacompiler::metacompile(request)).dependencies; });
        if (needed != nullptr) inputs.merge(library_.inputs);
        inputs.watch_for_shadows(manifest_.kernel.include, kernel.dependencies);
        require_headers(manifest_.kernel, kernel);
        require_room(manifest_, kernel);
        warnings_ = kernel.warnings;
        return kernel;
    });
}

const Library& Recipe::library() {
    return use(library_, [&](Inputs& inputs) { return Library::read(manifest_, inputs); });
}

const media::Screens& Recipe::screens() {
    return use(screens_, [&](Inputs& inputs) { return read_screens(manifest_, inputs); });
}

const std::vector<ShippedFile>& Recipe::files() {
    return use(files_, [&](Inputs& inputs) { return read_shipped_files(manifest_, inputs); });
}

std::pair<Product, Inputs> Recipe::run(const Step& step) {
    step_inputs_ = {};
    Product product = step.make(*this);
    product.warnings.insert(product.warnings.begin(), warnings_.begin(), warnings_.end());
    warnings_.clear();
    return {std::move(product), std::move(step_inputs_)};
}

}  // namespace vft::project
