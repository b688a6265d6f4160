// Runs files of T{ ... -> ... }T tests, each on a fresh boot.
#pragma once

#include <string>
#include <vector>

#include "runner/session.hpp"

namespace vft::runner {

class Coverage;

struct TestCase {
    Location where;
    std::string failure;  // empty if it passed
};

struct TestFile {
    std::string name;
    std::vector<TestCase> cases;
    std::vector<Diagnostic> errors;  // what stopped the file before its end
    ExitStatus status = ExitStatus::success;
    std::uint64_t tstates = 0;
    std::string output;

    int failures() const;
    // Each failed test, then the errors.
    std::vector<Diagnostic> diagnostics() const;
};

// Where a folder is largely fragments: the file that includes them, in the order that they need.
std::optional<fs::path> master_test_file(const fs::path& folder);
// The image's own tests, by name.
std::vector<fs::path> built_in_suite(const Image& image);

struct TestPlan {
    std::vector<fs::path> files;
    std::vector<fs::path> folders;  // what the tests may see
    bool is_built_in = false;
};

// The files and folders that were named, else the project's tests, else the dialect's or the built-in suite.
TestPlan plan_tests(const Image& image, const std::vector<std::string>& named,
                    const std::vector<fs::path>& projects, const std::string& dialect);

// The files run side by side, unless they can write to the same folders or blocks.
std::vector<TestFile> run_tests(const Image& image, const std::vector<fs::path>& files,
                                const SessionOptions& options = {}, Coverage* coverage = nullptr);

// The file's line in the report, after what it printed if `verbose`.
std::string describe(const TestFile& file, bool verbose);
// The worst of the files' statuses. A run without a single test is a fault.
ExitStatus overall_status(const std::vector<TestFile>& files);
// Such as "812 tests in 20 files: all passed".
std::string summarise(const std::vector<TestFile>& files);
// One <testsuite> for each file. Other checks can be reported as files of their own.
std::string to_junit(const std::vector<TestFile>& files);

}  // namespace vft::runner
