// The ingredients of one target, and the steps that turn them into the files of its image.
#pragma once

#include "media/blocks/screens.hpp"
#include "project/assets/assets.hpp"
#include "project/incremental/staleness.hpp"
#include "project/kernel/kernel.hpp"
#include "project/library/library.hpp"
#include "project/pack/shipped_files.hpp"

namespace vft::project {

struct Output {
    std::string name;  // within the target's folder, with forward slashes
    Bytes content;
    bool is_medium = false;  // a cartridge, disk, tape or block file, on which people keep their work
};

struct Product {
    std::vector<Output> outputs;
    std::vector<std::string> summary;  // such as sizes and free space; printed after every build
    std::vector<Diagnostic> warnings;  // printed when the step runs
};

class Recipe;

// A step runs again when anything that it took from its Recipe has changed. It writes no file itself.
struct Step {
    std::string name;  // one word
    std::function<Product(Recipe&)> make;
};

// Each ingredient is made once, when first asked for, and counts as an input of every step that asks.
class Recipe {
public:
    explicit Recipe(Manifest manifest) : manifest_(std::move(manifest)) {}

    const Manifest& manifest() const { return manifest_; }
    const Kernel& kernel();
    const Library& library();
    // At the target's width. A later source's screen replaces an earlier one's.
    const media::Screens& screens();
    const std::vector<ShippedFile>& files();
    const std::vector<Asset>& assets();
    // For whatever else a step reads.
    Inputs& inputs() { return step_inputs_; }

    // Runs a step, and gives what it read as well.
    std::pair<Product, Inputs> run(const Step& step);

private:
    template <typename Value>
    struct Ingredient {
        std::optional<Value> value;
        Inputs inputs;
    };

    template <typename Value, typename Make>
    const Value& use(Ingredient<Value>& ingredient, Make make);

    Manifest manifest_;
    Inputs step_inputs_;
    std::vector<Diagnostic> warnings_;
    Ingredient<Kernel> kernel_;
    Ingredient<Library> library_;
    Ingredient<media::Screens> screens_;
    Ingredient<std::vector<ShippedFile>> files_;
    Ingredient<std::vector<Asset>> assets_;
};

}  // namespace vft::project
