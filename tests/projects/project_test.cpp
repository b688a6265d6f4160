#include "base/text.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

class NewProject {
public:
    explicit NewProject(const std::string& base = "next")
        : root_(scratch_.path() / path_from_utf8("mes jeux é/game")) {
        REQUIRE(run_vft({"init", root_.string(), "-t", base}).status == 0);
    }

    fs::path path(const std::string& name) const { return root_ / name; }
    Outcome vft(std::vector<std::string> arguments) const { return run_vft(std::move(arguments), root_); }

    Outcome succeeds(std::vector<std::string> arguments) const {
        Outcome outcome = vft(std::move(arguments));
        REQUIRE_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
        return outcome;
    }

    void verify_fails_with(std::string_view message) const {
        const Outcome outcome = vft({"verify", "--junit", "results.xml"});
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err, message), outcome.err);
        CHECK(contains(read_text(path("results.xml")), "<failure"));
    }

    void add_to_manifest(const std::string& members) const {
        write_file(path("manifest.json"), "{" + members + "," + read_text(path("manifest.json")).substr(1));
    }

private:
    ScratchFolder scratch_;
    fs::path root_;
};

}  // namespace

TEST_CASE("a new project on any target builds, tests and verifies, with words of its own in the kernel") {
    for (const fs::directory_entry& target : fs::directory_iterator(project_root() / "targets")) {
        if (!fs::exists(target.path() / "manifest.json")) continue;
        CAPTURE(target.path());
        const NewProject project(target.path().filename().string());
        write_file(project.path("core.f"), ": CUBE DUP DUP * * ;\n");
        project.add_to_manifest(R"("kernel": {"words": ["core.f"]})");
        CHECK(contains(project.succeeds({"build"}).out, "bytes free"));
        project.succeeds({"test"});
        CHECK(project.succeeds({"run", "-e", "3 CUBE ."}).out == "27 ");
        project.succeeds({"verify", "--update"});
        CHECK(run_program({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, project.path("images")).status ==
              0);
    }
}

TEST_CASE("verify fails for each kind of fault, and says where") {
    const NewProject project;
    project.verify_fails_with("there are no sums for game");
    project.succeeds({"verify", "--update"});
    const std::string sums = read_text(project.path("images/SHA256SUMS"));

    Bytes kernel = read_file(project.path("images/game/forth18e.bin"));
    kernel.back() ^= 1;
    write_file(project.path("images/game/forth18e.bin"), kernel);
    project.verify_fails_with(
        "forth18e.bin: error: this differs from what the sources build, first in the word");

    project.succeeds({"clean"});
    project.succeeds({"verify"});

    write_file(project.path("src/main.f"), ": SQUARE DUP + ;\n");
    project.add_to_manifest(R"("budgets": {"free": 60000, "tstates": {"NEXT": 1},
                                           "programs": [{"run": "1 .", "prints": "2", "tstates": 5}]})");
    const Outcome outcome = project.vft({"verify"});
    for (const char* check : {"sums", "sizes", "suite", "timing", "programs"}) {
        CHECK_MESSAGE(contains(outcome.out, std::string(check) +
                                                std::string(9 - std::string(check).size(), ' ') + "FAILED"),
                      check);
    }
    CHECK(contains(outcome.err, "the sources now build another game/lib/main.f"));
    CHECK(contains(outcome.err, "main-test.f:7:"));
    CHECK(contains(outcome.err, "prints \"1\", and should print \"2\""));
    CHECK(project.vft({"verify", "--update"}).status == 1);
    CHECK((read_text(project.path("images/SHA256SUMS")) == sums));
}

TEST_CASE("pinned budgets pass, until the program is slower by a single word") {
    const NewProject project;
    project.add_to_manifest(R"("budgets": {"kernel_bytes": "$0",  // a comment
        "programs": [{"file": "src/main.f", "run": "9 SQUARE .", "prints": "81", "tstates": 0}]})");
    project.succeeds({"verify", "--update", "--pin"});
    const auto size = fs::file_size(project.path("images/game/forth18e.bin"));
    CHECK(contains(read_text(project.path("manifest.json")),
                   "\"kernel_bytes\": " + std::to_string(size) + ",  // a comment\n"));
    project.succeeds({"verify"});
    write_file(project.path("src/main.f"), ": SQUARE DUP * NOOP ;\n");
    project.verify_fails_with("over its budget");
}

TEST_CASE("running a disk keeps the system file that --gdos put on it") {
    const NewProject project("disciple");
    write_file(project.path("system.bin"), std::string(6656, '\xD0'));
    project.succeeds({"media", "new", "mine.img"});
    project.succeeds({"media", "put", "mine.img", "system.bin", "--name", "Sys 3a", "--address", "0"});
    project.succeeds({"build", "--gdos", "mine.img"});
    write_file(project.path("src/main.f"), ": MAIN 7 . ;\n");
    CHECK(project.succeeds({"run", "-e", "NEEDS MAIN MAIN"}).out == "7 ");
    CHECK(contains(project.succeeds({"media", "ls", "images/game/Forth1.IMG"}).out, "Sys 3a"));
}

TEST_CASE("init overwrites nothing") {
    const NewProject project;
    write_file(project.path("src/main.f"), "mine");
    CHECK(project.vft({"init", "."}).status == 2);
    fs::remove(project.path("manifest.json"));
    CHECK(project.vft({"init", "."}).status == 2);
    CHECK(read_text(project.path("src/main.f")) == "mine");
}

TEST_CASE("the glossary page is current") {
    const Outcome outcome = run_vft({"help", "--glossary"});
    REQUIRE(outcome.status == 0);
    CHECK_MESSAGE((outcome.out == read_text(project_root() / "docs/glossary.md")),
                  "run: build/vft help --glossary > docs/glossary.md");
}

TEST_CASE("help looks up commands and words") {
    CHECK(contains(run_vft({"help", "build"}).out, "--explain"));
    CHECK(contains(run_vft({"help", "-rot"}).out, "-ROT ("));
    CHECK(contains(run_vft({"help", "VALUE"}).out, "NEEDS VALUE"));
    const Outcome slip = run_vft({"help", "CONSTNAT"});
    CHECK(slip.status == 1);
    CHECK(contains(slip.err, "did you mean 'CONSTANT'?"));
}

TEST_CASE("the manual page and the completion follow the commands") {
    CHECK(contains(run_vft({"help", "--man"}).out, ".SS \"vft media ls\""));
    const std::string script = run_vft({"help", "--completion", "bash"}).out;
    const auto completed = [&](const std::string& words) {
        return run_program({"bash", "-c",
                            script + "COMP_WORDS=(" + words +
                                "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _vft; echo ${COMPREPLY[*]}"})
            .out;
    };
    CHECK(completed("vft ver") == "verify\n");
    CHECK(completed("vft build --ex") == "--explain\n");
    CHECK(completed("vft media l") == "ls\n");
    CHECK(completed("vft run -t mi") == "microdrive\n");
}

TEST_CASE("an installed vft runs from any folder") {
    const ScratchFolder prefix;
    const ScratchFolder elsewhere;
    const Outcome install = run_program(
        {"cmake", "--install", vft_program().parent_path().string(), "--prefix", prefix.path().string()});
    REQUIRE_MESSAGE(install.status == 0, install.err);
    const std::string program = (prefix.path() / "bin/vft").string();
    CHECK(run_program({program, "run", "-e", "6 7 * ."}, elsewhere.path()).out == "42 ");
    CHECK(contains(run_program({program, "help", "DUP"}, elsewhere.path()).out, prefix.path().string()));
    CHECK(run_program({program, "init", "."}, elsewhere.path()).status == 0);
    CHECK(run_program({program, "test"}, elsewhere.path()).status == 0);
    CHECK(fs::exists(prefix.path() / "share/man/man1/vft.1"));
}

}  // namespace vft::test
