#include <fmt/core.h>

#include "cli/forth_options.hpp"
#include "forth/coverage.hpp"
#include "forth/testing.hpp"

namespace vft::cli {
namespace {

ExitStatus run_test(const Arguments& arguments) {
    const ChosenImage chosen = chosen_image(arguments);
    forth::SessionOptions options = session_options(arguments);
    const forth::TestPlan plan =
        forth::plan_tests(chosen.image, arguments.values("FILE"), chosen.tests, options.dialect);
    options.folders = plan.folders;
    std::optional<forth::Coverage> coverage;
    if (arguments.has("--coverage")) {
        coverage.emplace(plan.is_built_in ? forth::Coverage::Scope::image : forth::Coverage::Scope::user);
    }
    const std::vector<forth::TestFile> results =
        forth::run_tests(chosen.image, plan.files, options, coverage ? &*coverage : nullptr);

    for (const forth::TestFile& file : results) {
        fmt::print("{}", forth::describe(file, arguments.has("--verbose")));
        std::fflush(stdout);
        for (const Diagnostic& diagnostic : file.diagnostics()) print(diagnostic);
    }
    if (coverage) fmt::print("{}", coverage->report(chosen.image));
    fmt::print("{}\n", forth::summarise(results));
    if (const auto junit = arguments.value("--junit"))
        write_file(path_from_utf8(*junit), forth::to_junit(results));
    return forth::overall_status(results);
}

const Registration test_command{{
    "test",
    "Run T{ ... -> ... }T tests, each file on a fresh boot",
    with_session_parameters({
        {"FILE", "",
         "Test files, or folders of them; by default the project's tests, or else the built-in suite",
         Arity::any_number},
        {"--junit", "FILE", "Write the results as JUnit XML"},
        {"--coverage", "", "List the words that the tests never run"},
        {"-v,--verbose", "", "Show what the tests print"},
    }),
    {"vft test", "vft test -t microdrive", "vft test tests/game.f --coverage --junit results.xml"},
    run_test,
}};

}  // namespace
}  // namespace vft::cli
