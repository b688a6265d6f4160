#include "project/verify/verify.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/sha256.hpp"
#include "project/incremental/builder.hpp"
#include "project/verify/agreement.hpp"

namespace vft::project {
namespace {

Check attempt(const std::function<Check()>& action) {
    try {
        return action();
    } catch (const Error& error) {
        return {.faults = error.diagnostics()};
    } catch (const std::exception& error) {
        return {.faults = {{Severity::error, {}, error.what()}}};
    }
}

// The suite's files as they are, and each target's other checks as a file of their own.
std::vector<runner::TestFile> as_test_files(const std::vector<Check>& checks) {
    std::vector<runner::TestFile> files;
    for (const Check& check : checks) {
        for (const runner::TestFile& file : check.tests) {
            files.push_back(file);
            files.back().name = check.target + "/" + file.name;
        }
        const auto has_failed = [](const runner::TestFile& file) { return !file.diagnostics().empty(); };
        if (!check.tests.empty() &&
            (check.faults.empty() || std::any_of(check.tests.begin(), check.tests.end(), has_failed)))
            continue;
        runner::TestCase outcome{{.source_line = check.name}};
        for (const Diagnostic& fault : check.faults) outcome.failure += render(fault);
        files.push_back({.name = check.target + "/" + check.name,
                         .cases = {outcome},
                         .status = check.faults.empty() ? ExitStatus::success : ExitStatus::fault});
    }
    return files;
}

class Verification {
public:
    Verification(const Project& project, const VerifyOptions& options,
                 const std::function<void(const Check&)>& show)
        : project_(project), options_(options), show_(show) {}

    bool run(const std::vector<std::string>& names) {
        const std::vector<Manifest> needed = project_.select_with_companions(names);
        std::vector<std::optional<FreshImage>> images(needed.size());
        std::vector<Check> builds(needed.size());
        in_parallel(needed.size(), options_.jobs, [&](std::size_t index) {
            builds[index] = attempt([&] { return rebuild(needed[index], images[index]); });
        });

        const std::size_t wanted = project_.select(names).size();  // the companions come after these
        for (std::size_t index = 0; index < needed.size(); ++index) {
            if (!builds[index].faults.empty()) {
                check(needed[index], "build", [&] { return builds[index]; });
            } else if (index < wanted) {
                verify(needed[index], *images[index]);
            }
        }
        const bool passed =
            std::all_of(checks_.begin(), checks_.end(), [](const Check& one) { return one.faults.empty(); });
        for (std::size_t index = 0; passed && options_.pin && index < wanted; ++index) {
            pin_budgets(needed[index], figures_[needed[index].name]);
        }
        if (passed && options_.update) record_sums(names.empty());
        if (!options_.junit.empty()) write_file(options_.junit, runner::to_junit(as_test_files(checks_)));
        return passed;
    }

private:
    Check rebuild(const Manifest& manifest, std::optional<FreshImage>& image) const {
        if (options_.update) {
            const BuildReport report =
                build_targets(project_, {manifest}, {.boots_image = !manifest.apps.empty()}).front();
            if (report.status != ExitStatus::success) return {.faults = report.diagnostics};
        }
        write_outputs(image.emplace(manifest).outputs, scratch_.path() / manifest.name);
        return {};
    }

    // The scratch folder will be gone by the time that anyone reads a message.
    void name_as_in_images(std::string& file) const {
        const std::string scratch = path_to_utf8(scratch_.path());
        if (file.starts_with(scratch)) file.replace(0, scratch.size(), path_to_utf8(project_.images()));
    }

    void name_as_in_images(Diagnostic& diagnostic) const {
        name_as_in_images(diagnostic.where.file);
        for (Diagnostic& note : diagnostic.notes) name_as_in_images(note);
    }

    // A check with nothing to look at is not shown.
    bool check(const Manifest& manifest, std::string name, const std::function<Check()>& action) {
        Check result = attempt(action);
        std::vector<Figure>& figures = figures_[manifest.name];
        figures.insert(figures.end(), result.figures.begin(), result.figures.end());
        if (!options_.pin) {
            for (Diagnostic& fault : broken_budgets(result.figures))
                result.faults.push_back(std::move(fault));
        }
        if (result.finding.empty() && result.faults.empty()) return true;
        for (Diagnostic& fault : result.faults) name_as_in_images(fault);
        for (runner::TestFile& file : result.tests) {
            name_as_in_images(file.name);
            for (runner::TestCase& test : file.cases) name_as_in_images(test.where.file);
            for (Diagnostic& error : file.errors) name_as_in_images(error);
        }
        result.target = manifest.name;
        result.name = std::move(name);
        show_(checks_.emplace_back(std::move(result)));
        return checks_.back().faults.empty();
    }

    void verify(const Manifest& manifest, FreshImage& fresh) {
        const fs::path folder = project_.images() / manifest.name;
        Sums& sums = sums_[manifest.name];
        for (const Output& output : fresh.outputs) sums[output.name] = sha256(output.content);

        check(manifest, "images", [&] { return check_images(fresh, folder); });
        if (!options_.update) {
            check(manifest, "sums", [&] {
                return check_sums(sums, sums_under(read_sums(project_.sums_file()), manifest.name),
                                  project_.sums_file(), manifest.name);
            });
        }
        check(manifest, "media", [&] { return check_media(fresh, folder); });
        check(manifest, "sizes", [&] { return check_sizes(fresh); });
        check(manifest, "agrees", [&] { return check_agreement(fresh.recipe); });

        runner::Image image;
        const bool boots = check(manifest, "boot", [&] {
            image =
                open_built(fresh.recipe, scratch_.path() / manifest.name,
                           manifest.runs_with.empty() ? fs::path() : scratch_.path() / manifest.runs_with);
            return check_boot(image);
        });
        if (!boots) return;
        check(manifest, "library", [&] { return check_library(image, fresh.recipe, project_.root()); });
        if (options_.stacks)
            check(manifest, "stacks", [&] { return check_stacks(image, fresh.recipe, project_.root()); });
        check(manifest, "suite", [&] { return check_suite(image, manifest); });
        check(manifest, "apps", [&] { return check_apps(manifest, scratch_.path() / manifest.name); });
        check(manifest, "timing", [&] { return check_primitives(image, manifest.budgets); });
        check(manifest, "programs", [&] { return check_programs(image, manifest.budgets); });
    }

    void record_sums(bool of_all_targets) const {
        const std::vector<Manifest>& targets = project_.targets();
        const bool has_others = std::any_of(targets.begin(), targets.end(),
                                            [](const Manifest& one) { return one.is_on_request; });
        Sums all = of_all_targets && !has_others ? Sums() : read_sums(project_.sums_file());
        if (of_all_targets)
            std::erase_if(all, [&](const auto& old) {
                return !project_.find(old.first.substr(0, old.first.find('/')));
            });
        for (const auto& entry : sums_) {
            const std::string folder = entry.first + '/';
            std::erase_if(all, [&](const auto& old) { return old.first.starts_with(folder); });
            for (const auto& [name, digest] : entry.second) all[folder + name] = digest;
        }
        write_file(project_.sums_file(), format_sums(all));
    }

    const Project& project_;
    const VerifyOptions& options_;
    const std::function<void(const Check&)>& show_;
    ScratchFolder scratch_;
    std::vector<Check> checks_;
    std::map<std::string, Sums> sums_;                    // by target
    std::map<std::string, std::vector<Figure>> figures_;  // likewise
};

}  // namespace

bool verify_targets(const Project& project, const std::vector<std::string>& names,
                    const VerifyOptions& options, const std::function<void(const Check&)>& show) {
    return Verification(project, options, show).run(names);
}

}  // namespace vft::project
