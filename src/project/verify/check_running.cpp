#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "project/check_command.hpp"
#include "project/incremental/ready_image.hpp"
#include "project/library/library_trial.hpp"
#include "project/project.hpp"
#include "project/verify/check.hpp"

namespace vft::project {

runner::SessionOptions seeing(const std::vector<fs::path>& files, const fs::path& root) {
    runner::SessionOptions options;
    options.write_to_scratch();
    if (!root.empty()) options.folders.push_back(fs::absolute(root / "."));
    for (const fs::path& file : files) {
        const fs::path folder = fs::absolute(file).parent_path();
        if (std::find(options.folders.begin(), options.folders.end(), folder) == options.folders.end()) {
            options.folders.push_back(folder);
        }
    }
    return options;
}

Check check_boot(const runner::Image& image) {
    runner::Session session(image);
    const std::string answer = session.evaluate("DECIMAL 6 7 * .").output;
    Check check{.finding = "reaches its prompt"};
    if (answer != "42 ")
        check.faults.push_back({Severity::error, {}, fmt::format("'6 7 * .' prints \"{}\"", answer)});
    return check;
}

Check check_library(const runner::Image& image, Recipe& recipe, const fs::path& root) {
    const Manifest& manifest = recipe.manifest();
    if (!manifest.tries_libraries || !manifest.runs_with.empty()) return {};
    TrialResult trial = try_projects_libraries(image, recipe.library(), root);
    return {.finding = trial.loaded == 0 ? "" : fmt::format("{} loaded", trial.loaded),
            .faults = std::move(trial.faults)};
}

Check check_stacks(const runner::Image& image, Recipe& recipe, const fs::path& root) {
    const Manifest& manifest = recipe.manifest();
    if (!manifest.runs_with.empty()) return {};
    Check check{.finding = "as their comments say"};
    std::set<std::string> told;  // an app's source may be a library too
    const auto add_new = [&](const std::vector<Diagnostic>& faults) {
        for (const Diagnostic& fault : faults) {
            if (told.insert(render({fault.severity, fault.where, fault.message})).second)
                check.faults.push_back(fault);
        }
    };
    add_new(check_libraries(image, recipe.library(), root));
    for (const AppRule& app : manifest.apps)
        add_new(check_files(image, {{true, path_to_utf8(app.file)}}, {.dialect = app.dialect}));
    return check;
}

Check check_suite(const runner::Image& image, const Manifest& manifest) {
    if (image.is_foreign() && manifest.tests.empty() && !find_file(image.folder, "test")) return {};
    Check check;
    const std::vector<fs::path> own = test_files_of(manifest);
    check.tests =
        manifest.tests.empty()
            ? runner::run_tests(image, runner::built_in_suite(image))
            : runner::run_tests(image, own, seeing(own, manifest.origins.back().path.parent_path()));
    check.finding = runner::summarise(check.tests);
    for (const runner::TestFile& file : check.tests) {
        for (Diagnostic& fault : file.diagnostics()) check.faults.push_back(std::move(fault));
    }
    if (check.faults.empty() && runner::overall_status(check.tests) != ExitStatus::success) {
        check.faults.push_back({Severity::error, manifest.where(), "no test ran"});
    }
    return check;
}

}  // namespace vft::project
