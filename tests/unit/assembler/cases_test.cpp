// Runs the sources in cases/. A comment ";= 3E 01" gives the next bytes of the output, and
// ";! text" is the whole message of an error or warning on its line. There may be no others.
#include <algorithm>

#include "assembling.hpp"
#include "base/text/source.hpp"
#include "base/text/text.hpp"

namespace vft::test {
namespace {

assembler::Result assemble_case(const fs::path& path, const fs::path& raw_file = {}) {
    assembler::Options options{.raw_file = raw_file};
    options.inputs.push_back({path});
    return assembler::assemble(options);
}

void check_case(const fs::path& path) {
    const SourceFile file = SourceFile::load(path);
    std::vector<std::string> bytes;
    std::string wanted;
    for (int number = 1; number <= file.line_count(); ++number) {
        const std::string_view line = file.line(number);
        const std::size_t message = std::min(line.find(";! "), line.size());
        if (message < line.size()) wanted += fmt::format("{}: {}\n", number, line.substr(message + 3));
        if (const std::size_t at = line.find(";= "); at < message)
            bytes.emplace_back(trim(line.substr(at + 3, message - at - 3)));
    }
    assembler::Result result = assemble_case(path);
    std::stable_sort(result.diagnostics.begin(), result.diagnostics.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.where.line < b.where.line; });
    std::string given;
    for (const Diagnostic& each : result.diagnostics)
        given += fmt::format("{}: {}\n", each.where.line, each.message);
    CHECK(given == wanted);
    CHECK(result.ok() == !bytes.empty());
    if (result.ok()) CHECK(hex_of(result.raw) == join(bytes, " "));
}

TEST_CASE("each case gives the bytes and messages in its comments") {
    int count = 0;
    for (const fs::directory_entry& entry : fs::directory_iterator(project_root() / "tests/data/assembler")) {
        INFO(entry.path().filename().string());
        check_case(entry.path());
        ++count;
    }
    CHECK(count > 10);
}

TEST_CASE("each whole source gives what its second line wants") {
    const fs::path folder = project_root() / "tests/data/assembler_cases";
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        if (entry.path().extension() != ".asm") continue;
        const assembler::Result result = assemble_case(entry.path(), "case.bin");
        const std::string outcome = result.ok() ? "bytes " + hex_of(result.raw)
                                                : fmt::format("error {}", result.diagnostics[0].where.line);
        INFO(entry.path().filename().string(), " gives ", outcome);
        CHECK(contains(SourceFile::load(entry.path()).text(), "; want: " + outcome + "\n"));
    }
}

}  // namespace
}  // namespace vft::test
