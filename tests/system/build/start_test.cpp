// What goes wrong before the first prompt, or after the last line, is not passed over.
#include "system/build/new_project.hpp"

namespace vft::test {

TEST_CASE("an autoexec that fails is reported by run, which goes on, and fails verify") {
    for (const char* base : {"next", "dot", "microdrive"}) {
        const NewProject project(base);
        project.add_to_manifest(R"("autoexec": "start.f")");
        for (const auto& [text, message] :
             std::vector<std::pair<std::string, std::string>>{{"NOSUCHWORD", "'NOSUCHWORD' is undefined"},
                                                              {"ABORT", "the program aborted"},
                                                              {": OPEN 1", "has no ;"}}) {
            if (text == ": OPEN 1" && base == std::string("microdrive"))
                continue;  // a screen must not end so
            const std::string autoexec = text;
            CAPTURE(base);
            CAPTURE(autoexec);
            write_file(project.path("start.f"), text);
            const Outcome outcome = project.vft({"run", "-e", "2 ."});
            CHECK(outcome.status == 1);
            CHECK(outcome.out == "2 ");
            CHECK(contains(outcome.err, message));
        }
        write_file(project.path("start.f"), "NOSUCHWORD");
        CHECK(project.vft({"verify", "--update"}).status == 1);
    }
}

TEST_CASE("a start that is shown keeps to the limit of T-states") {
    const NewProject project;
    project.add_to_manifest(R"("autoexec": "start.f")");
    write_file(project.path("start.f"), ": FOREVER BEGIN AGAIN ; FOREVER");
    const Outcome outcome = project.vft({"run", "--show-start", "--max-tstates", "9000000"});
    CHECK(outcome.status == 3);
    CHECK(contains(outcome.err, "--max-tstates is 9000000"));
}

TEST_CASE("input that ends inside a definition is an error") {
    const Outcome outcome = run_vft({"run"}, {}, ": A 1\n");
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, "<stdin>:1:3: error: the definition of 'A' has no ;"));
    CHECK(run_vft({"run"}, {}, ": A 1\n;\n").status == 0);
}

}  // namespace vft::test
