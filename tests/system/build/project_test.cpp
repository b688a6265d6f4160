#include "base/text/text.hpp"
#include "system/build/new_project.hpp"

namespace vft::test {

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

TEST_CASE("pinning keeps the mark and the line ends of a manifest from Windows") {
    const NewProject project;
    const auto manifest = [](const std::string& bytes) {
        return "\xEF\xBB\xBF{\"extends\": \"next\", \"name\": \"game\", // é\r\n\"tests\": \"test\", "
               "\"libraries\": \"src\",\r\n"
               "\"budgets\": {\"kernel_bytes\": " +
               bytes + "}}\r\n";
    };
    write_file(project.path("manifest.json"), manifest("0"));
    project.succeeds({"verify", "--update", "--pin"});
    CHECK(read_text(project.path("manifest.json")) ==
          manifest(std::to_string(fs::file_size(project.path("images/game/forth18e.bin")))));
}

TEST_CASE("verify takes no notice of the drafts that a kill has left") {
    const NewProject project;
    project.succeeds({"verify", "--update"});
    for (const char* name : {"images/.vft-1.tmp", "images/game/lib/.vft-2.tmp", "test/.vft-3.tmp"})
        write_file(project.path(name), "half");
    project.succeeds({"verify"});
}

TEST_CASE("Forth names stay text in the JUnit file of verify") {
    const NewProject project;
    write_file(project.path("test/a&b.f"),
               "NEEDS TESTING\n: & 1 ; : | ; : $ ;\nT{ & | $ 1 * -> 2 }T \\ <# .\" #\n");
    project.add_to_manifest(R"("budgets": {"tstates": {"<#&\"": 1}})");
    project.verify_fails_with("no figure for <#&\"");
    const std::string results = read_text(project.path("results.xml"));
    CHECK(contains(results, "T{ &amp; | $ 1 * -&gt; 2 }T \\ &lt;# .&quot; #\""));
    CHECK(contains(results, "test/a&amp;b.f\""));
    CHECK(contains(results, "no figure for &lt;#&amp;&quot;"));
    CHECK_FALSE(contains(results, "<#"));
}

TEST_CASE("a manifest of many budgets on one line takes little memory") {
    const NewProject project;
    std::string budgets;
    for (int number = 0; number < 20000; ++number) budgets += "\"W" + std::to_string(number) + "\": 1, ";
    project.add_to_manifest(R"("budgets": {"tstates": {)" + budgets + R"("DUP": 1}})");
    const Outcome outcome = run_program(
        {"sh", "-c", R"(ulimit -v 500000; exec "$0" build -n)", vft_program().string()}, project.path(""));
    CHECK_MESSAGE(outcome.status == 0, outcome.err);
}

TEST_CASE("a screen that the 48K's media have no place for is an error") {
    for (const char* base : {"microdrive", "disciple"}) {
        const NewProject project(base);
        write_file(project.path("far.txt"), "--- screen 1800\n1 .\n");
        project.add_to_manifest(R"("screens": "far.txt", "kernel": {"memory": {"BLOCK_COUNT": 2000}})");
        CHECK(contains(project.vft({"build"}).err, "far.txt:1:12: error: block 1800 has no place"));
    }
}

TEST_CASE("a project on any base makes every kind of program, with its own libraries") {
    for (const char* base : {"next", "dot", "microdrive"}) {
        const NewProject project(base);
        write_file(project.path("go.f"), "NEEDS SQUARE  : GO 7 SQUARE . ;");
        for (const char* output : {"go.nex", "go.tap"}) {
            project.succeeds({"app", "go.f", "--main", "GO", "-o", output});
            CHECK(project.succeeds({"run", output}).out == "49 ");
        }
    }
}

TEST_CASE("a target that is not the project's is said to be so") {
    CHECK(contains(NewProject().succeeds({"run", "-t", "microdrive", "-e", "1"}).err,
                   "without the project's libraries and tests"));
}

TEST_CASE("init names the target after its folder, without the accents") {
    const ScratchFolder scratch;
    REQUIRE(run_vft({"init", "jeu d'été"}, scratch.path()).status == 0);
    CHECK(contains(read_text(scratch.path() / path_from_utf8("jeu d'été/manifest.json")), "\"jeu-d-ete\""));
}

TEST_CASE("a slip in a command is met with the way to say it") {
    CHECK(contains(run_vft({"game.f"}).err, "did you mean 'vft run game.f'?"));
    CHECK(contains(run_vft({"media", "w.mdr"}).err, "goes on with one of: new, ls, get, put, rm, check"));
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
    CHECK_MESSAGE((outcome.out == read_text(project_root() / "docs/reference/glossary.md")),
                  "run: build/vft help --glossary > docs/reference/glossary.md");
}

TEST_CASE("help looks up commands and words") {
    CHECK(contains(run_vft({"help", "build"}).out, "--explain"));
    CHECK(contains(run_vft({"help", "-rot"}).out, "-ROT ("));
    CHECK(contains(run_vft({"help", "VALUE"}).out, "NEEDS VALUE"));
    CHECK(contains(run_vft({"help", "CODE"}).out, "LDX DE| 5 NN,"));
    CHECK(contains(run_vft({"help", "LDX"}).out, "ld de,"));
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
