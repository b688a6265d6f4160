// vft app, as a user runs it.
#include "support/support.hpp"

namespace vft::test {
namespace {

struct AppFolder {
    ScratchFolder scratch;

    void put(const std::string& name, std::string_view text) const {
        write_file(scratch.path() / name, text);
    }
    Outcome vft(std::vector<std::string> arguments) const {
        return run_vft(std::move(arguments), scratch.path());
    }
    Outcome make(std::string_view source, const std::string& output) const {
        put("game.f", source);
        return vft({"app", "game.f", "--main", "MAIN", "-o", output});
    }
    std::string made_and_run(std::string_view source, const std::string& output, int status = 0) const {
        const Outcome made = make(source, output);
        REQUIRE_MESSAGE(made.status == 0, made.err);
        const Outcome ran = vft({"run", output});
        CHECK_MESSAGE(ran.status == status, ran.err);
        return ran.out;
    }
};

}  // namespace

TEST_CASE_FIXTURE(AppFolder, "each kind of program keeps what its source computed, and runs its main word") {
    put("part.f", "VARIABLE TOTAL  200 55 + TOTAL !");
    for (const std::string output : {"game.nex", "game.tap", "game.dot", "game"}) {
        CAPTURE(output);
        CHECK(made_and_run("INCLUDE part.f  NEEDS VALUE  7 VALUE N\n: MAIN TOTAL @ . N . ;  HEX", output) ==
              "FF 7 ");
    }
}

TEST_CASE_FIXTURE(AppFolder, "an error, ABORT and QUIT end the program") {
    for (const std::string output : {"game.nex", "game.tap", "game"}) {
        CAPTURE(output);
        CHECK(contains(made_and_run(": MAIN 1 . 1 10 ?ERROR 2 . ;", output, 1), "Wrong array index. msg#10"));
        CHECK(made_and_run(": MAIN 1 . ABORT 2 . ;", output, 1) == "1 ");
        CHECK(vft({"run", output}).err == output + ": error: the program aborted, in 'MAIN'\n");
        CHECK(made_and_run(": MAIN 1 . QUIT 2 . ;", output) == "1 ");
    }
}

TEST_CASE_FIXTURE(AppFolder,
                  "a program with no room for the messages, or none to read, still gives the number") {
    put("short.bin", std::string(1024, ' '));
    for (const std::string start : {"SP@ HERE - 600 - ALLOT", "NEEDS USE USE short.bin"}) {
        CAPTURE(start);
        CHECK(made_and_run(start + " : MAIN 10 ERROR ;", "game.nex", 1).ends_with("? msg#10 "));
    }
}

TEST_CASE_FIXTURE(AppFolder, "a large dictionary and heap are saved whole, and names can still be found") {
    constexpr std::string_view source = R"(
        NEEDS HEAP  NEEDS EVALUATE  NEEDS S"
        CREATE BIG 14000 ALLOT  77 BIG 13998 + !
        : CHUNKS 9 0 DO 3500 HEAP DROP LOOP ;  CHUNKS
        2 HEAP CONSTANT LAST  88 LAST FAR !
        : BYE ." not the real one" ;
        : MAIN BIG 13998 + @ .  S" LAST FAR @ ." EVALUATE ;)";
    CHECK(made_and_run(source, "game.nex") == "77 88 ");
    CHECK(made_and_run(source, "game") == "77 88 ");
}

TEST_CASE_FIXTURE(AppFolder, "a dot command sees its arguments") {
    REQUIRE(make("NEEDS (ZCOUNT) : MAIN $34 +ORIGIN @ (ZCOUNT) TYPE ;", "say").status == 0);
    CHECK(vft({"run", "say", "--args", "one \"two: three\""}).out == "one two: three");
}

TEST_CASE_FIXTURE(AppFolder, "a program may be written in a dialect") {
    put("fig.f", "5 VARIABLE V  : MAIN V @ .  1 1 = . ;");
    for (const std::string output : {"fig.nex", "fig"}) {
        const Outcome made = vft({"app", "fig.f", "--main", "MAIN", "--dialect", "es", "-o", output});
        REQUIRE_MESSAGE(made.status == 0, made.err);
        CHECK(vft({"run", output}).out == "5 1 ");
    }
}

TEST_CASE_FIXTURE(AppFolder, "the same source gives the same bytes") {
    REQUIRE(make(": MAIN ;", "a.nex").status == 0);
    REQUIRE(make(": MAIN ;", "b.nex").status == 0);
    CHECK(read_file(scratch.path() / "a.nex") == read_file(scratch.path() / "b.nex"));
}

TEST_CASE_FIXTURE(AppFolder, "a faulty source leaves the earlier program alone") {
    put("game.nex", "earlier");
    for (const auto& [source, message] : {std::pair{": MAIN\n  1 OOPS ;", "game.f:2:5: error"},
                                          {": MAIM ;", "does not define 'MAIN'"},
                                          {": MAIN ; MAIN BYE", "stops by BYE or QUIT"},
                                          {": MAIN 1", "has no ;"}}) {
        const Outcome outcome = make(source, "game.nex");
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err, message), outcome.err);
    }
    CHECK(read_text(scratch.path() / "game.nex") == "earlier");
}

TEST_CASE_FIXTURE(AppFolder, "wrong usage of app is refused") {
    CHECK(make(": MAIN ;", "game.sna").status == 2);
    CHECK(vft({"app", "game.f", "--main", "MAIN", "-o", "game.tap", "-t", "next"}).status == 2);
    CHECK(vft({"app", "game.f", "--main", "A B", "-o", "game.nex"}).status == 2);
    CHECK(vft({"app", "none.f", "--main", "MAIN", "-o", "game.nex"}).status == 2);
    put("plain", ": MAIN ;");
    CHECK(vft({"app", "plain", "--main", "MAIN", "-o", "plain"}).status == 2);
}

TEST_CASE_FIXTURE(AppFolder, "ZAP\" makes a NEX file from inside Forth") {
    REQUIRE(vft({"run", "-e", "NEEDS ZAP\"  : GO 6 7 * . ;  ' GO ZAP\" go\""}).status == 0);
    CHECK(vft({"run", "go.nex"}).out == "42 ");
}

}  // namespace vft::test
