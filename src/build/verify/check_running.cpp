#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "build/ready_image.hpp"
#include "build/verify/check.hpp"

namespace vft::build {
namespace {

// Tests and programs may include the files beside them, and the project's. What they write is thrown away.
forth::SessionOptions seeing(const std::vector<fs::path>& files, const ScratchFolder& scratch,
                             const fs::path& root) {
    forth::SessionOptions options;
    options.folders = {scratch.path()};
    if (!root.empty()) options.folders.push_back(fs::absolute(root / "."));
    for (const fs::path& file : files) {
        const fs::path folder = fs::absolute(file).parent_path();
        if (std::find(options.folders.begin(), options.folders.end(), folder) == options.folders.end()) {
            options.folders.push_back(folder);
        }
    }
    return options;
}

void hold_to_budget(const std::string& what, std::uint64_t tstates, const std::optional<Budget>& budget,
                    Check& check) {
    if (!budget) return;
    check.finding += fmt::format("{}{} {}", check.finding.empty() ? "" : ", ", what, tstates);
    const auto limit = static_cast<std::uint64_t>(budget->limit);
    if (tstates <= limit) return;
    check.faults.push_back(
        {Severity::error, budget->where,
         fmt::format("{} takes {} T-states, {} over its budget", what, tstates, tstates - limit)});
}

void time_program(const forth::Image& image, const ProgramBudget& program, Check& check) {
    const ScratchFolder scratch;
    forth::Session session(
        image, program.file.empty() ? forth::SessionOptions() : seeing({program.file}, scratch, {}));
    const std::string name = program.file.empty() ? program.run : path_to_utf8(program.file.filename());
    if (!program.file.empty()) {
        hold_to_budget("loading " + name, session.include(SourceFile::load(program.file)).tstates,
                       program.load_tstates, check);
    }
    if (program.run.empty()) return;
    const forth::Outcome outcome = session.evaluate(program.run, "run");
    hold_to_budget(name, outcome.tstates, program.tstates, check);
    if (program.prints && trim(outcome.output) != trim(*program.prints)) {
        check.faults.push_back({Severity::error, program.where,
                                fmt::format("{} prints \"{}\", and should print \"{}\"", name,
                                            trim(outcome.output), *program.prints)});
    }
}

}  // namespace

Check check_boot(const forth::Image& image) {
    forth::Session session(image);
    const std::string answer = session.evaluate("DECIMAL 6 7 * .").output;
    Check check{.finding = "reaches its prompt"};
    if (answer != "42 ")
        check.faults.push_back({Severity::error, {}, fmt::format("'6 7 * .' prints \"{}\"", answer)});
    return check;
}

Check check_suite(const forth::Image& image, const Manifest& manifest) {
    Check check;
    const ScratchFolder scratch;
    const std::vector<fs::path> own = test_files_of(manifest);
    check.tests =
        manifest.tests.empty()
            ? forth::run_tests(image, forth::built_in_suite(image))
            : forth::run_tests(image, own, seeing(own, scratch, manifest.origins.back().path.parent_path()));
    check.finding = forth::summarise(check.tests);
    for (const forth::TestFile& file : check.tests) {
        for (Diagnostic& fault : file.diagnostics()) check.faults.push_back(std::move(fault));
    }
    if (check.faults.empty() && forth::overall_status(check.tests) != ExitStatus::success) {
        check.faults.push_back({Severity::error, manifest.where(), "no test ran"});
    }
    return check;
}

Check check_programs(const forth::Image& image, const Budgets& budgets) {
    Check check;
    for (const ProgramBudget& program : budgets.programs) time_program(image, program, check);
    return check;
}

}  // namespace vft::build
