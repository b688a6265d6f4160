#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "runner/testing/testing.hpp"

namespace vft::runner {

int TestFile::failures() const {
    return static_cast<int>(std::count_if(cases.begin(), cases.end(),
                                          [](const TestCase& test) { return !test.failure.empty(); }));
}

std::vector<Diagnostic> TestFile::diagnostics() const {
    std::vector<Diagnostic> all;
    for (const TestCase& test : cases) {
        if (!test.failure.empty())
            all.push_back({Severity::error, test.where, "test failed: " + test.failure, {}});
    }
    all.insert(all.end(), errors.begin(), errors.end());
    return all;
}

std::string describe(const TestFile& file, bool verbose) {
    std::string text = verbose ? file.output : "";
    if (!text.empty() && text.back() != '\n') text += '\n';
    const int failures = file.failures();
    if (file.cases.empty() && file.errors.empty())
        return text + fmt::format("--   {}: no tests\n", file.name);
    text += fmt::format("{:<5}{}: {} passed", file.status == ExitStatus::success ? "ok" : "FAIL", file.name,
                        std::ssize(file.cases) - failures);
    if (failures > 0) text += fmt::format(", {} failed", failures);
    return text + (file.errors.empty() ? "\n" : ", then an error\n");
}

ExitStatus overall_status(const std::vector<TestFile>& files) {
    ExitStatus worst = ExitStatus::success;
    bool any_test = false;
    for (const TestFile& file : files) {
        worst = std::max(worst, file.status);
        any_test = any_test || !file.cases.empty();
    }
    return any_test ? worst : std::max(worst, ExitStatus::fault);
}

std::string summarise(const std::vector<TestFile>& files) {
    std::size_t tests = 0;
    std::size_t failures = 0;
    std::size_t stopped = 0;
    for (const TestFile& file : files) {
        tests += file.cases.size();
        failures += static_cast<std::size_t>(file.failures());
        stopped += file.errors.empty() ? 0 : 1;
    }
    const auto counted = [](std::size_t count, std::string_view noun) {
        return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    std::vector<std::string> verdicts;
    if (failures > 0) verdicts.push_back(fmt::format("{} failed", failures));
    if (stopped > 0) verdicts.push_back(counted(stopped, "file") + " stopped on an error");
    if (verdicts.empty())
        verdicts.emplace_back(tests == 0 ? "there is no T{ ... -> ... }T to run" : "all passed");
    return fmt::format("{} in {}: {}", counted(tests, "test"), counted(files.size(), "file"),
                       join(verdicts, ", "));
}

}  // namespace vft::runner
