// A broken project never passes, and each message names the file that the user has to mend.
#include "new_project.hpp"

namespace vft::test {
namespace {

const std::vector<std::string> bases{"next", "dot", "microdrive", "disciple"};

void check_says(const Outcome& outcome, int status, const std::string& text) {
    CHECK(outcome.status == status);
    CHECK_MESSAGE(contains(outcome.out + outcome.err, text), outcome.out, outcome.err);
    CHECK_FALSE(contains(outcome.err, "images/"));
}

}  // namespace

TEST_CASE("a library that does not compile fails the build, at its own line") {
    for (const std::string& base : bases) {
        CAPTURE(base);
        const NewProject project(base);
        write_file(project.path("src/spare.f"), "\\ Never loaded.\n\n: SPARE ( -- )\n  12 OOPS OOPS ;\n");
        check_says(project.vft({"build"}), 1, "src/spare.f:4:6: error: 'OOPS' is undefined");
        CHECK_FALSE(fs::exists(project.path("images")));
        // A run builds without the trial, which must not make the next build pass.
        check_says(project.vft({"run", "-e", "NEEDS SPARE"}), 1, "src/spare.f:4:6: error");
        check_says(project.vft({"build"}), 1, "src/spare.f:4:6: error");
    }
}

TEST_CASE(
    "the trial passes a part that another library loads, a program that starts, and can be turned off") {
    const NewProject project;
    write_file(project.path("src/whole.f"), ": FIRST-HALF ;  NEEDS PART  : WHOLE KEY ;  WHOLE\n");
    write_file(project.path("src/part.f"), ": PART FIRST-HALF ;\n");
    project.succeeds({"build"});
    CHECK(contains(project.succeeds({"build"}).out, "up to date"));
    fs::remove(project.path("src/whole.f"));
    CHECK(project.vft({"build"}).status == 1);
    project.add_to_manifest(R"("library_trial": "off")");
    project.succeeds({"build"});
}

TEST_CASE("backtraces, profiles and coverage name the project's sources") {
    for (const std::string& base : bases) {
        CAPTURE(base);
        const NewProject project(base);
        check_says(project.vft({"test", "--coverage"}), 0, "Coverage: 1 of 2 words ran");
        check_says(project.vft({"test", "--coverage"}), 0, "src/main.f:6");
        project.succeeds({"profile", "-e", "NEEDS MAIN MAIN", "--callgrind", "out"});
        CHECK(contains(read_text(project.path("out")), "src/main.f"));
        write_file(project.path("src/main.f"), "\n: INNER 1 DROP KEY ;\n\n: MAIN INNER DROP ;\n");
        check_says(project.vft({"run", "-e", "NEEDS MAIN MAIN"}), 3, "src/main.f:4:3");
    }
}

TEST_CASE("an error on a project's screen names the screen's text") {
    for (const char* base : {"next", "microdrive"}) {
        const NewProject project(base);
        project.add_to_manifest(R"("screens": ["s.txt"])");
        write_file(project.path("s.txt"), "--- screen 700\n( title )\n\n\n\n\n\n\n\n\n1 OOPS\n");
        check_says(project.vft({"run", "-e", "700 LOAD"}), 1, "s.txt:11:3: error: 'OOPS' is undefined");
    }
}

TEST_CASE("a mend of the generated copy does not pass in silence") {
    const NewProject project;
    project.succeeds({"build"});
    write_file(project.path("images/game/lib/main.f"), ": SQUARE DUP * ; : MAIN ;\n");
    CHECK(contains(project.vft({"test"}).err, "lib/main.f: warning: this was changed after it was built"));
}

TEST_CASE("verify catches a fault in each thing that an image is made from") {
    struct Fault {
        std::string members;
        std::string file;
        std::string sound;
        std::string broken;
        std::string message;
    };
    const std::string loader = read_text(project_root() / "targets/next/basic/Forth18_loader.bas");
    const std::vector<Fault> faults{
        {R"("kernel": {"words": ["k.f"]})", "k.f", ": K1 ;", ": K1 OOPS ;", "k.f:1:6"},
        {R"("description": "")", "src/spare.f", ": SPARE ;", ": SPARE OOPS ;", "spare.f:1:9"},
        {R"("screens": ["s.txt"])", "s.txt", "--- screen 11\n", "--- screen 11\nOOPS\n", "s.txt:2:1"},
        {R"("autoexec": "go.f")", "go.f", "1 DROP", "OOPS", "go.f:1:1"},
        {R"("files": ["Forth18_loader.bas"])", "Forth18_loader.bas", loader, "10 STOP\n",
         "ends without calling USR"},
        {R"("files": ["a.txt"])", "a.txt", "e", "é", "a.txt:1:1"},
        {R"("budgets": {"programs": [{"file": "p.f", "run": "P", "tstates": 900}]})", "p.f", ": P ;",
         ": P 99 0 DO LOOP ;", "budget"},
    };
    for (const Fault& fault : faults) {
        CAPTURE(fault.file);
        const NewProject project;
        project.add_to_manifest(fault.members);
        write_file(project.path(fault.file), fault.sound);
        project.succeeds({"verify", "--update"});
        write_file(project.path(fault.file), fault.broken);
        // With --update, changed sums are no fault, so some other check has to see it.
        const Outcome outcome = project.vft({"verify", "--update"});
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err, fault.message), outcome.err);
    }
}

TEST_CASE("what a new project's tests write, replace or erase does not reach the project") {
    const NewProject project;
    write_file(project.path("test/data"), "mine");
    write_file(project.path("test/files-test.f"), R"(
        : SAVE ( name how -- )  PAD SWAP F_OPEN DROP >R  HERE 3 R@ F_WRITE 2DROP  R> F_CLOSE DROP ;
        CREATE NEW ," new.bin"  CREATE OLD ," data"
        T{ NEW 1+ $0E SAVE  OLD 1+ $0E SAVE  NEW 1+ PAD 1 F_OPEN NIP -> 0 }T
    )");
    project.succeeds({"test"});
    project.succeeds({"verify", "--update"});
    CHECK_FALSE(fs::exists(project.path("new.bin")));
    CHECK(read_text(project.path("test/data")) == "mine");
}

TEST_CASE("help answers while the project has an error") {
    const NewProject project;
    write_file(project.path("src/main.f"), "CODE BAD  LD A| C;\n");
    CHECK(contains(project.succeeds({"help", "SWAP"}).out, "SWAP ("));
}

}  // namespace vft::test
