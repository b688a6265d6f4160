#include <fmt/core.h>

#include "cli/forth_options.hpp"
#include "runner/testing/coverage.hpp"
#include "runner/testing/testing.hpp"

namespace vft::cli {
namespace {

ExitStatus run_test(const Arguments& arguments) {
    const ChosenImage chosen = chosen_image(arguments);
    runner::SessionOptions options = session_options(arguments);
    const runner::TestPlan plan =
        runner::plan_tests(chosen.image, arguments.values("FILE"), chosen.tests, options.dialect);
    options.folders = plan.folders;
    const NativeOptions native(arguments);
    if (native.report() != nullptr && arguments.has("--coverage"))
        throw Error(ExitStatus::usage, "--coverage cannot see words that are inlined; leave out --native");
    native.apply_to(options);
    if (chosen.tests_write_to_scratch && !plan.is_built_in) options.write_to_scratch();
    std::optional<runner::Coverage> coverage;
    if (arguments.has("--coverage")) {
        coverage.emplace(plan.is_built_in ? runner::Coverage::Scope::image : runner::Coverage::Scope::user);
    }
    const std::vector<runner::TestFile> results =
        runner::run_tests(chosen.image, plan.files, options, coverage ? &*coverage : nullptr);

    for (const runner::TestFile& file : results) {
        fmt::print("{}", runner::describe(file, arguments.has("--verbose")));
        std::fflush(stdout);
        for (const Diagnostic& diagnostic : file.diagnostics()) tell(diagnostic);
    }
    native.conclude();
    if (coverage) fmt::print("{}", coverage->report(chosen.image));
    fmt::print("{}\n", runner::summarise(results));
    if (const auto junit = arguments.value("--junit"))
        write_file(path_from_utf8(*junit), runner::to_junit(results));
    return runner::overall_status(results);
}

const Registration test_command{{
    "test",
    "Run T{ ... -> ... }T tests, each file on a fresh boot",
    with_session_parameters({
        {"FILE", "",
         "Test files, or folders of them; by default the project's tests, or else the built-in suite",
         Arity::any_number},
        output_file("--junit", "Write the results as JUnit XML"),
        {"--coverage", "", "List the words that the tests never run"},
        {"-v,--verbose", "", "Show what the tests print"},
    }),
    {"vft test", "vft test -t microdrive", "vft test tests/game.f --coverage --junit results.xml"},
    run_test,
}};

}  // namespace
}  // namespace vft::cli
