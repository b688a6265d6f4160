#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "project/incremental/ready_image.hpp"
#include "project/library/library_trial.hpp"
#include "project/project.hpp"
#include "project/verify/check.hpp"

namespace vft::project {
namespace {

// Tests and programs may include the files beside them, and the project's. What they write is thrown away.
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

void add_tstates(const std::string& what, std::uint64_t tstates, const std::optional<Budget>& budget,
                 Check& check) {
    if (budget)
        check.figures.push_back({what + " takes", static_cast<std::int64_t>(tstates), "T-states", *budget});
}

// The text is timed as a compiled word, so that the interpreter's work does not count.
void time_program(const runner::Image& image, const ProgramBudget& program, Check& check) {
    const std::string name = program.file.empty() ? program.run : path_to_utf8(program.file.filename());
    const auto on_fresh_boot = [&](const std::function<void(runner::Session&, std::uint64_t)>& action) {
        runner::Session session(image,
                                program.file.empty() ? runner::SessionOptions() : seeing({program.file}, {}));
        const std::uint64_t loading =
            program.file.empty() ? 0 : session.include(SourceFile::load(program.file)).tstates;
        session.evaluate(": (TIMED) " + program.run + "\n;", "run");
        action(session, loading);
    };
    on_fresh_boot([&](runner::Session& session, std::uint64_t loading) {
        add_tstates("loading " + name, loading, program.load_tstates, check);
        add_tstates(name, session.time_word("(TIMED)"), program.tstates, check);
    });
    if (!program.prints) return;
    on_fresh_boot([&](runner::Session& session, std::uint64_t) {
        const std::string output = session.evaluate("(TIMED)", "run").output;
        if (trim(output) == trim(*program.prints)) return;
        check.faults.push_back(
            {Severity::error, program.span.location(),
             fmt::format("{} prints \"{}\", and should print \"{}\"", name, trim(output), *program.prints)});
    });
}

}  // namespace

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
    // vft's own libraries are tried in its own project.
    const bool is_home = !is_users_source(root / "targets");
    TrialResult trial = try_libraries(
        image, recipe.library(), [&](const fs::path& source) { return is_home || is_users_source(source); });
    return {.finding = trial.loaded == 0 ? "" : fmt::format("{} loaded", trial.loaded),
            .faults = std::move(trial.faults)};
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

Check check_primitives(const PrimitiveTimes& times, const Budgets& budgets) {
    Check check{
        .finding = fmt::format("{} measured, {} with budgets", times.tstates.size(), budgets.tstates.size()),
        .faults = times.differences};
    std::vector<std::string> names;
    for (const auto& entry : times.tstates) names.push_back(entry.first);
    for (const auto& [name, budget] : budgets.tstates) {
        const auto found = times.tstates.find(times.tstates.contains(name) ? name : to_upper(name));
        if (found != times.tstates.end()) {
            add_tstates(name, found->second, budget, check);
        } else if (check.faults.size() < most_faults_told) {
            check.faults.push_back(
                {Severity::error, budget.span.location(),
                 fmt::format("'vft timing' has no figure for {}{}", name, did_you_mean(name, names))});
        }
    }
    return check;
}

Check check_programs(const runner::Image& image, const Budgets& budgets) {
    Check check;
    for (const ProgramBudget& program : budgets.programs) time_program(image, program, check);
    if (!budgets.programs.empty()) check.finding = fmt::format("{} timed", budgets.programs.size());
    return check;
}

}  // namespace vft::project
