// The checks that `vft verify` makes on one target.
#pragma once

#include "project/incremental/fresh_image.hpp"
#include "project/verify/budgets.hpp"
#include "project/verify/sums.hpp"
#include "runner/testing/testing.hpp"

namespace vft::project {

// One change to a source can reach hundreds of files. The first few tell the story.
inline constexpr std::size_t most_faults_told = 12;

struct Check {
    std::string target;
    std::string name;
    std::string finding;  // what was seen, in a few words
    std::vector<Diagnostic> faults;
    std::vector<runner::TestFile> tests;  // if this is the suite
    std::vector<Figure> figures;          // those that have budgets, which the check has yet to be held to
};

// Tests and programs may include the files beside them, and the project's. What they write is thrown away.
runner::SessionOptions seeing(const std::vector<fs::path>& files, const fs::path& root);

// On bytes. `sums` are named from within the target's folder.
Check check_images(FreshImage& fresh, const fs::path& folder);
Check check_sums(const Sums& fresh, const Sums& recorded, const fs::path& sums_file,
                 const std::string& target);
Check check_media(const FreshImage& fresh, const fs::path& folder);
Check check_sizes(FreshImage& fresh);

// In the simulator. An Error that they throw is a fault too.
Check check_boot(const runner::Image& image);
Check check_library(const runner::Image& image, Recipe& recipe, const fs::path& root);
Check check_stacks(const runner::Image& image, Recipe& recipe, const fs::path& root);
Check check_suite(const runner::Image& image, const Manifest& manifest);
Check check_apps(const Manifest& manifest, const fs::path& folder);
Check check_primitives(const runner::Image& image, const Budgets& budgets);
Check check_programs(const runner::Image& image, const Budgets& budgets);

}  // namespace vft::project
