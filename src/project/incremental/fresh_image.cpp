#include "project/incremental/fresh_image.hpp"

#include <algorithm>

#include "project/app/app_step.hpp"
#include "project/incremental/image_folder.hpp"
#include "project/kernel/memory_map.hpp"
#include "project/pack/packers.hpp"
#include "project/pack/sources.hpp"

namespace vft::project {
namespace {

std::vector<Output> outputs_of(const std::vector<Step>& steps, Recipe& recipe) {
    std::vector<Output> outputs;
    std::vector<std::string> names;
    for (const Step& step : steps) {
        for (Product product = step.make(recipe); Output & output : product.outputs) {
            names.push_back(output.name);
            outputs.push_back(std::move(output));
        }
    }
    require_portable_names(names, recipe.manifest());
    return outputs;
}

bool is_dot_app(const Manifest& manifest, const std::string& name) {
    return std::ranges::count(manifest.apps, name, &AppRule::output) != 0 &&
           app_kind_of(path_from_utf8(name)) == AppKind::dot_command;
}

}  // namespace

std::vector<Output> all_outputs(Recipe& recipe) { return outputs_of(steps_for(recipe.manifest()), recipe); }

FreshImage::FreshImage(const Manifest& manifest) : recipe(manifest) {
    std::vector<Step> steps = steps_for(manifest);
    if (!manifest.apps.empty()) steps.push_back(apps_step());
    outputs = outputs_of(steps, recipe);
}

void write_outputs(const std::vector<Output>& outputs, const fs::path& folder) {
    for (const Output& output : outputs) write_file(folder / path_from_utf8(output.name), output.content);
}

runner::Image open_built(Recipe& recipe, const fs::path& folder, const fs::path& companion) {
    runner::Image image = runner::open_image(folder, {}, companion);
    image.name = recipe.manifest().name;
    image.sources = std::make_shared<runner::SourceMap>(source_map_of(recipe));
    return image;
}

std::vector<Output> released_files(const Manifest& manifest) {
    std::vector<Output> files;
    FreshImage fresh(manifest);
    for (Output& output : fresh.outputs) {
        if (manifest.format == Format::dot && output.name == dot_command_name) {
            output.name = "dot/" + output.name;
        } else if (is_dot_app(manifest, output.name)) {
            output.name = "dot/" + path_to_utf8(path_from_utf8(output.name).stem());
        } else if (output.name == memory_map_name ||
                   (output.name == language::symbol_map_name && !manifest.kernel.is_metacompiled()) ||
                   !manifest.runs_with.empty()) {
            continue;
        } else if (manifest.is_for_next() && !manifest.card_folder.empty()) {
            output.name = manifest.card_folder + "/" + output.name;
        }
        files.push_back(std::move(output));
    }
    return files;
}

}  // namespace vft::project
