#include "project/incremental/recipe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "project/pack/ready_media.hpp"

namespace vft::project {
namespace {

media::Screens read_screens(const Manifest& manifest, Inputs& inputs) {
    std::vector<fs::path> layers;
    for (const fs::path& folder : manifest.sources) layers.push_back(subfolder(folder, "screens"));
    layers.insert(layers.end(), manifest.screens.begin(), manifest.screens.end());

    media::Screens all{.columns = manifest.memory("COLUMNS")};
    if (all.columns != 32 && all.columns != 64)
        throw Error(ExitStatus::fault, manifest.where(), "COLUMNS must be 32 or 64");
    if (!manifest.blocks.empty()) all.blocks = read_ready_blocks(manifest, inputs).blocks;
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
        throw Error(ExitStatus::fault, all.places.contains(last) ? all.places[last] : manifest.where(),
                    fmt::format("this is block {}, and {} has only {} blocks", last, manifest.name, count));
    }
    return all;
}

}  // namespace

template <typename Value, typename Make>
const Value& Recipe::use(Ingredient<Value>& ingredient, Make make) {
    if (!ingredient.value) ingredient.value = make(ingredient.inputs);
    step_inputs_.merge(ingredient.inputs);
    return *ingredient.value;
}

const Kernel& Recipe::kernel() {
    return use(kernel_, [&](Inputs& inputs) {
        const Library* needed = nullptr;
        const auto library_once = [&]() -> const Library& {
            return *(needed = needed != nullptr ? needed : &library());
        };
        Kernel kernel = make_kernel(manifest_, library_once, inputs);
        if (needed != nullptr) inputs.merge(library_.inputs);
        warnings_ = kernel.warnings;
        return kernel;
    });
}

const Library& Recipe::library() {
    return use(library_, [&](Inputs& inputs) {
        const std::vector<Asset>& converted = assets();
        inputs.merge(assets_.inputs);
        return library_with_assets(manifest_, converted, inputs);
    });
}

const media::Screens& Recipe::screens() {
    return use(screens_, [&](Inputs& inputs) { return read_screens(manifest_, inputs); });
}

const std::vector<ShippedFile>& Recipe::files() {
    return use(files_, [&](Inputs& inputs) { return read_shipped_files(manifest_, inputs); });
}

const std::vector<Asset>& Recipe::assets() {
    return use(assets_, [&](Inputs& inputs) { return read_assets(manifest_, inputs); });
}

std::pair<Product, Inputs> Recipe::run(const Step& step) {
    step_inputs_ = {};
    Product product = step.make(*this);
    product.warnings.insert(product.warnings.begin(), warnings_.begin(), warnings_.end());
    warnings_.clear();
    return {std::move(product), std::move(step_inputs_)};
}

}  // namespace vft::project
