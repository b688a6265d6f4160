// Test results as JUnit XML, which CI pages show.
#include <fmt/core.h>

#include "base/text/text.hpp"
#include "runner/testing/testing.hpp"

namespace vft::runner {
namespace {

constexpr double tstates_per_second = 28e6;

std::string junit_case(const std::string& suite, const std::string& name, const Location& where,
                       const std::string& verdict) {
    std::string text =
        fmt::format(R"(    <testcase classname="{}" name="{}")", escape_markup(suite), escape_markup(name));
    if (where.line > 0) text += fmt::format(R"( file="{}" line="{}")", escape_markup(where.file), where.line);
    return text + (verdict.empty() ? "/>\n" : fmt::format(">\n      {}\n    </testcase>\n", verdict));
}

std::string junit_verdict(std::string_view tag, const Diagnostic& diagnostic) {
    return fmt::format(R"(<{0} message="{1}">{2}</{0}>)", tag, escape_markup(diagnostic.message),
                       escape_markup(render(diagnostic)));
}

std::string junit_suite(const TestFile& file) {
    // The time is the simulated one, on a Next at full speed, so it is the same on every run.
    std::string text =
        fmt::format(R"(  <testsuite name="{}" tests="{}" failures="{}" errors="{}" time="{:.3f}">)",
                    escape_markup(file.name), file.cases.size() + file.errors.size(), file.failures(),
                    file.errors.size(), static_cast<double>(file.tstates) / tstates_per_second);
    text += '\n';
    for (const TestCase& test : file.cases) {
        const Location& where = test.where;
        const std::string name =
            where.line == 0 ? where.file + where.source_line
                            : fmt::format("{}:{} {}", where.line, where.column, trim(where.source_line));
        const Diagnostic failure{Severity::error, where, test.failure, {}};
        text +=
            junit_case(file.name, name, where, test.failure.empty() ? "" : junit_verdict("failure", failure));
    }
    for (const Diagnostic& error : file.errors) {
        text += junit_case(file.name, "runs to its end", error.where, junit_verdict("error", error));
    }
    if (!file.output.empty())
        text += fmt::format("    <system-out>{}</system-out>\n", escape_markup(file.output));
    return text + "  </testsuite>\n";
}

}  // namespace

std::string to_junit(const std::vector<TestFile>& files) {
    std::size_t tests = 0;
    std::size_t errors = 0;
    int failures = 0;
    std::string suites;
    for (const TestFile& file : files) {
        tests += file.cases.size() + file.errors.size();
        errors += file.errors.size();
        failures += file.failures();
        suites += junit_suite(file);
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<testsuites tests=\"{}\" failures=\"{}\" errors=\"{}\">\n{}</testsuites>\n",
        tests, failures, errors, suites);
}

}  // namespace vft::runner
