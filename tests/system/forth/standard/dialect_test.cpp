// The standard dialect: its own suite, and what that cannot try from inside.
#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

struct StandardUser {
    void write(const std::string& name, std::string_view text) const {
        write_file(folder.path() / name, text);
    }
    Outcome vft(const std::string& command, std::vector<std::string> arguments,
                std::string_view typed = "") const {
        arguments.insert(arguments.begin(), {command, "--dialect", "standard"});
        return run_vft(std::move(arguments), folder.path(), typed);
    }
    Outcome run(const std::string& text) const { return vft("run", {"-e", text}); }

    ScratchFolder folder;
};

}  // namespace

TEST_CASE_FIXTURE(StandardUser, "the dialect's suite passes, and on the 48K all but its files") {
    const Outcome next = vft("test", {"--pedantic"});
    CHECK_MESSAGE(next.status == 0, next.out, next.err);
    CHECK(contains(next.out, "locals.f"));

    std::vector<std::string> arguments = {"--pedantic", "-t", "microdrive"};
    for (const auto& file : fs::directory_iterator(project_root() / "targets/next/dialects/standard/test")) {
        if (file.path().stem() != "files") arguments.push_back(path_to_utf8(file.path()));
    }
    const Outcome zx48 = vft("test", arguments);
    CHECK_MESSAGE(zx48.status == 0, zx48.out, zx48.err);
}

TEST_CASE_FIXTURE(StandardUser, "each case prints what its second line wants") {
    int cases = 0;
    for (const auto& file : fs::directory_iterator(project_root() / "tests/data/standard")) {
        const SourceFile source = SourceFile::load(file.path());
        const std::string_view wanted = source.line(2).substr(std::string_view("\\ want: prints ").size());
        for (const char* target : {"next", "dot", "disciple"}) {
            const Outcome outcome = vft("run", {"-t", target, path_to_utf8(file.path())});
            CHECK_MESSAGE(trim(outcome.out) == wanted, source.name(), target, outcome.err);
        }
        ++cases;
    }
    CHECK(cases >= 6);
}

TEST_CASE_FIXTURE(StandardUser, "an error names its place, after libraries and long comments") {
    write("inner.fs", "( two lines,\n  by Zo\xC3\xAB )\n: A 1 2 <> FLIP OOPS ;\n");
    write("outer.fs", "1 .\nS\" inner.fs\" INCLUDED\n");
    const Outcome outcome = vft("run", {"outer.fs"});
    CHECK(outcome.status == 1);
    CHECK(outcome.out == "1 ");
    CHECK(contains(outcome.err, "inner.fs:3:17: error: 'OOPS' is undefined"));
    CHECK(contains(outcome.err, "outer.fs:2:14: note: included from here"));
    CHECK(contains(run("CREATE T 1 , _RED ,").err, "-e:1:19: error: ',': Put NEEDS before this table"));
    CHECK(contains(run("NEEDS FLOATNG").err, "did you mean 'FLOATING'?"));
}

TEST_CASE_FIXTURE(StandardUser, "what nothing catches is reported, and what is caught is not") {
    CHECK(contains(run("S\" absent\" R/O OPEN-FILE THROW").err, "File not found"));
    CHECK(contains(run("S\" 99 SELECT\" ' EVALUATE CATCH THROW").err, "Invalid stream"));
    CHECK(run("5 THROW").out == "Exception 5 ");
    const Outcome aborted = run(": F 1 ABORT\" too big\" ; ' F CATCH THROW");
    CHECK(aborted.status == 1);
    CHECK(aborted.out == "too big");
    const Outcome caught = run("S\" OOPS\" ' EVALUATE CATCH . .( on)");
    CHECK(caught.status == 0);
    CHECK(caught.out == "-13 on");
    const Outcome endless = run(": F RECURSE ; F");
    CHECK(endless.status == 3);
    CHECK(!contains(endless.err, "written over"));
    CHECK(contains(run(": F 5 THROW ; F").err, "the program aborted, in 'F'"));
    CHECK(contains(endless.err, "overflowed its 600 cells (runaway recursion?), in 'F'"));
}

TEST_CASE_FIXTURE(StandardUser, "a file is found beside the one that names it, and required once") {
    write("main.fs", "INCLUDE parts/a.fs\nREQUIRE parts/b.fs\n.( main)");
    write("parts/a.fs", ".( a ) REQUIRE b.fs");
    write("parts/b.fs", "1 2 <= .");
    for (const char* target : both_cpus) CHECK(vft("run", {"-t", target, "main.fs"}).out == "a -1 main");
}

TEST_CASE_FIXTURE(StandardUser, "the prompt loads words inside a definition, and stays sound after errors") {
    const Outcome outcome = vft("run", {},
                                ": T 3 0 DO\nI CASE 1 OF .\" one\" LEAVE ENDOF ENDCASE\nLOOP ; T\n"
                                ": BROKEN { A } IF ;\nA\nBEGIN\n: W\n{ B } B B + ; 21 W .\n"
                                "COLD\n'z'\n7 .\n");
    CHECK(contains(outcome.out, "one"));
    CHECK(contains(outcome.out, "42 "));
    CHECK(contains(outcome.err, "<stdin>:5:1: error: 'A' is undefined"));
    CHECK(contains(outcome.err, "<stdin>:6:1: error: 'BEGIN': Can't be executed"));
    CHECK(contains(outcome.err, "<stdin>:10:1: error: ''z'' is undefined"));
    CHECK(contains(outcome.out, "7 "));
}

TEST_CASE_FIXTURE(StandardUser, "the keyboard and the cursor") {
    const std::string keys =
        ": WAIT BEGIN KEY? UNTIL ; WAIT EKEY . WAIT EKEY K-UP = . "
        "CREATE B 3 ALLOT B 3 '*' FILL B 2 ACCEPT . B 3 TYPE";
    for (const char* target : both_cpus) {
        CHECK(vft("run", {"-t", target, "--keys", "a{UP}xy", "-e", keys}).out == "97 -1 xy 2 xy*");
        runner::Session session(built_image(target), {.dialect = "standard"});
        session.evaluate("PAGE 3 1 AT-XY .( x) -5 99 AT-XY .( y)");
        const std::vector<std::string> rows = session.machine().firmware().screen_text();
        CHECK(rows.at(1) == "   x");
        CHECK(rows.at(target == std::string_view("next") ? 23 : 21) == "y");
    }
}

TEST_CASE_FIXTURE(StandardUser, "a program in the dialect becomes an app") {
    write("app.fs",
          "9 ALLOCATE THROW CONSTANT B  S\" 7 B !\" EVALUATE\n"
          ": SUM { N } N IF N 1- RECURSE N + ELSE 0 THEN ;\n"
          ": MAIN 250 SUM .  S\" B @ .\" EVALUATE  0 ['] BLOCK CATCH . ;\n");
    for (const char* name : {"app.nex", "app.tap", "app.dot"}) {
        REQUIRE(vft("app", {"app.fs", "--main", "MAIN", "-o", name}).status == 0);
        CHECK_MESSAGE(run_vft({"run", name}, folder.path()).out == "31375 7 -35 ", name);
    }
}

TEST_CASE("loading prints nothing, leaves room, and can be forgotten") {
    runner::Session session(built_image("next"));
    session.evaluate("MARKER PLAIN");
    const int room = session.free_bytes();
    CHECK(session.evaluate("1 2 NEEDS STANDARD . .").output == "2 1 ");
    CHECK(room - session.free_bytes() < 4400);
    CHECK(session.evaluate("'a' .").output == "97 ");
    session.evaluate("PLAIN");
    CHECK(contains(error_of([&] { session.evaluate("'a'"); }), "undefined"));
}

}  // namespace vft::test
