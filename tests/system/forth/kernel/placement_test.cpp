// Where the shipped kernels put their words, and what that leaves the user.
#include "base/text/text.hpp"
#include "booted.hpp"

namespace vft::test {
namespace {

double tstates_of_bench(const std::vector<std::string>& options) {
    std::vector<std::string> arguments{"run", "-e", "BENCH", "--tstates"};
    arguments.insert(arguments.begin() + 1, options.begin(), options.end());
    const Outcome outcome = run_vft(arguments);
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    return std::stod(std::string(split(trim(outcome.err), '\n').back()));
}

}  // namespace

TEST_CASE("the Next leaves as much memory free as official vForth") {
    for (const char* target : {"next", "dot"})
        CHECK(std::stoi(run_vft({"run", "-t", target, "-e", "SP@ PAD - ."}).out) >= 20740);
}

TEST_CASE("contention costs a program on the 48K under one percent") {
    for (const char* target : {"microdrive", "disciple"}) {
        for (const char* name : {"format.f", "does.f"}) {
            const std::string program = (project_root() / "tests/bench/programs" / name).string();
            const double nominal = tstates_of_bench({"-t", target, program});
            const double contended = tstates_of_bench({"-t", target, program, "--waits"});
            CHECK(contended > nominal);
            CHECK(contended < nominal * 1.01);
        }
    }
}

TEST_CASE("each name of the 48K links to a lower one") {
    const char* count_rises =
        ": RISES 0 LATEST BEGIN DUP WHILE DUP PFA LFA @ TUCK U< ROT + SWAP REPEAT DROP ; RISES .";
    CHECK(run_vft({"run", "-t", "microdrive", "-e", count_rises}).out == "0 ");
}

}  // namespace vft::test
