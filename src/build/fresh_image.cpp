#include "build/fresh_image.hpp"

#include "build/image_folder.hpp"
#include "build/packers.hpp"

namespace vft::build {

FreshImage::FreshImage(const Manifest& manifest) : recipe(manifest) {
    std::vector<std::string> names;
    for (const Step& step : steps_for(manifest)) {
        Product product = recipe.run(step).first;
        for (Output& output : product.outputs) {
            names.push_back(output.name);
            outputs.push_back(std::move(output));
        }
    }
    require_portable_names(names, manifest);
}

void FreshImage::write_to(const fs::path& folder) const {
    for (const Output& output : outputs) write_file(folder / path_from_utf8(output.name), output.content);
}

}  // namespace vft::build
