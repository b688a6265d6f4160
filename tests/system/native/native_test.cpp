#include <fmt/core.h>

#include "system/run/users.hpp"

namespace vft::test {
namespace {

std::string benchmark_file(const std::string& name) {
    return path_to_utf8(project_root() / "tests/bench/programs" / (name + ".f"));
}

// What a program prints, which has to be the same both ways, and what --explain says.
Outcome run_both_ways(const std::string& source, const std::string& text,
                      const std::string& target = "next") {
    const User user(target);
    user.save("p.f", source);
    const Outcome threaded = user.run({"p.f", "-e", text});
    const Outcome native = user.run({"p.f", "-e", text, "--native", "--explain"});
    CHECK_MESSAGE(native.status == threaded.status, native.err);
    CHECK(native.out == threaded.out);
    return native;
}

}  // namespace

TEST_CASE("the reference programs give their checksums within their T-states") {
    struct Pin {
        std::string name;
        int checksum;
        int next_thousands;
        int plain_thousands;
    };
    for (const Pin& pin : std::vector<Pin>{{"bubble", 39209, 2150, 2240},
                                           {"crc", 14901, 670, 730},
                                           {"does", 6913, 1300, 1480},
                                           {"fib", 6765, 2110, 2170},
                                           {"format", 48112, 2040, 4540},
                                           {"gcd", 11466, 3650, 3700},
                                           {"mandel", 1591, 2330, 4010},
                                           {"matrix", 6046, 980, 1430},
                                           {"queens", 40, 2090, 2150},
                                           {"sieve", 1899, 2300, 2360}}) {
        for (const auto& [target, thousands] :
             {std::pair("next", pin.next_thousands), {"microdrive", pin.plain_thousands}}) {
            const std::string row = pin.name + " on " + target;
            INFO(row);
            const Outcome run = User(target).run(
                {benchmark_file(pin.name), "-e", "BENCH", "-e", "U.", "--native", "--tstates"});
            CHECK(run.out == fmt::format("{} ", pin.checksum));
            const std::size_t line_end = run.err.find(" -e#1");
            CHECK(std::stoi(run.err.substr(run.err.rfind('\n', line_end))) <= 1000 * thousands);
        }
    }
}

TEST_CASE("--explain says why a word stays threaded") {
    struct Case {
        std::string source;
        std::string reason;
    };
    for (const Case& one : std::vector<Case>{
             {": SKIP R> DROP ; : W 1 SKIP 2 ; : MAIN W . ;",
              "'W' stays threaded: it calls 'SKIP', which uses its caller's"},
             {"NEEDS RECURSE : SKIP R> DROP ; "  // past a recursive call, in a word of no fixed effect
              ": W DUP 0= IF EXIT THEN DUP 1 = IF 7 EXIT THEN 1- RECURSE SKIP 9 ; : MAIN 3 W . . ;",
              "'W' stays threaded: it calls 'SKIP', which uses its caller's"},
             {": W I DROP 3 ; : V W ; : MAIN V . ;", "'W' stays threaded: it uses its return address"},
             {": W RP@ 2+ @ ; : MAIN 3 0 DO W . LOOP ;", "'MAIN' stays threaded: it calls 'W'"},
             {"NEEDS THREADED : W 4 ; THREADED : MAIN W . ;", "'W' stays threaded: it is marked THREADED"},
             {": W 500 0 DO LOOP 5 ; : MAIN W . ;",
              "'W' stays threaded: its empty loop is taken for a delay"},
             {"NEEDS ['] : W NOOP ; : MAIN 3 ['] 2* ['] W >BODY ! W . ;",
              "'W' stays threaded: the program can store into its body"},
             {": W SP@ PAD - 300 - DUP ALLOT NEGATE ALLOT ; : MAIN W 1 . ;",
              "'W' can ALLOT all the free memory"},
             {": W 0 DO I LOOP ; : MAIN 3 W . . . ;", "'W' is compiled, but keeps its cells on the stack"},
         }) {
        INFO(one.source);
        const Outcome run = run_both_ways(one.source, "MAIN");
        CHECK(run.status == 0);
        CHECK_MESSAGE(contains(run.err, one.reason), run.err);
    }
}

TEST_CASE("what changes between and during runs is seen") {
    CHECK(run_both_ways("NEEDS TO 3 CONSTANT N : W N 2* . ;", "W 5 TO N W").out == "6 10 ");
    CHECK(run_both_ways("NEEDS EVALUATE NEEDS S\" NEEDS TO 3 CONSTANT N : W N . S\" 4 TO N\" EVALUATE N . ;",
                        "W")
              .out == "3 4 ");
    // The frame counter, and a page that comes and goes.
    CHECK(run_both_ways(": W 23672 C@ BEGIN DUP 23672 C@ - UNTIL DROP 1 . ;", "W").out == "1 ");
    CHECK(run_both_ways(": W 40 MMU7! 1 $E000 ! 41 MMU7! 2 $E000 ! 40 MMU7! $E000 ? ;", "W").out == "1 ");
    CHECK(run_both_ways(": W 1 2 QUIT ;", "W").status == 0);
}

TEST_CASE("an interrupt may run a word that the program is in the middle of") {
    const std::string source = R"(NEEDS INTERRUPTS  VARIABLE TICKS  VARIABLE WRONG
        : MIX ( n -- n' ) DUP 1+ DUP 1+ DUP 1+ DUP 1+  40 0 DO ROT I XOR -ROT LOOP + + + + ;
        7 MIX CONSTANT SEVEN  100 MIX CONSTANT HUNDRED  CREATE ACTION ' MIX ,
        : TICK 1 TICKS +!  7 ACTION @ EXECUTE SEVEN - WRONG +! ;
        : MAIN ['] TICK ISR-XT ! ISR-ON
          BEGIN 100 ACTION @ EXECUTE HUNDRED - WRONG +!  TICKS @ 30 > UNTIL ISR-OFF WRONG ? ;)";
    for (const std::string target : {"next", "microdrive"}) {
        const Outcome run = run_both_ways(source, "MAIN", target);
        CHECK(run.out == "0 ");
        CHECK_FALSE(contains(run.err, "'MIX' stays threaded"));
    }
}

TEST_CASE("errors name the word and its callers, inlined or not") {
    const User user;
    user.save("p.f",
              ": INNER 5 ?ERROR ;\n: MIDDLE 3 0 DO I INNER LOOP ;\n: OUTER MIDDLE MIDDLE ;\n"
              ": SPIN BEGIN AGAIN ;\n: DEEP DUP 1+ [ LATEST PFA CFA , ] + ;\n: GROW 12000 0 DO I , LOOP ;");
    const Outcome error = user.run({"p.f", "-e", "OUTER", "--native"});
    CHECK(error.status == 1);
    CHECK(error.err == user.run({"p.f", "-e", "OUTER"}).err);
    CHECK(contains(error.err, "p.f:3:3: note: called by 'OUTER'"));
    CHECK(contains(user.run({"p.f", "-e", "SPIN", "--native", "--max-tstates", "9000000"}).err, "in 'SPIN'"));
    CHECK(contains(user.run({"p.f", "-e", "1 DEEP", "--native"}).err,
                   "the stack is full (overflow), in 'DEEP'"));
    CHECK(contains(user.run({"p.f", "-e", "GROW", "--native"}).err,
                   "the dictionary has grown into the native code"));
    CHECK(contains(user.run({"p.f", "-e", "INNER", "--native"}).err, "error"));
}

TEST_CASE("a program that leaves little room is compiled in part") {
    const std::string source = R"(: A 0 SWAP 0 DO I 3 * I 7 / + XOR LOOP ;  : B 9 0 DO I A + I 5 MOD - LOOP ;
        : C 0 5 0 DO I 1+ B 100 3 */ + LOOP . ;  SP@ HERE - 1000 - ALLOT)";
    CHECK(contains(run_both_ways(source, "C").err, "there is no room for it"));
}

TEST_CASE("a profile of native code names the words that were inlined") {
    const Outcome profile = User().vft("profile", {benchmark_file("queens"), "-e", "BENCH", "--native"});
    CHECK(profile.status == 0);
    for (const std::string row : {"552 ", "PLACE-ROW", "queens.f:10", "CLASH?", "queens.f:6"})
        CHECK_MESSAGE(contains(profile.out, row), row);
}

TEST_CASE("the assembly shows the Forth and the T-states, and assembles") {
    const User user;
    user.save("p.f", ": SUM ( n -- n' )\n  0 SWAP 0 DO I 7 / + LOOP ;");
    for (int time = 0; time < 2; ++time)
        CHECK(user.run({"p.f", "-e", "9 SUM", "--native", "--assembly", "p.asm"}).status == 0);
    CHECK(contains(user.read("p.asm"), "; p.f:2: 0 SWAP 0 DO I 7 / + LOOP ;"));
    CHECK(contains(user.read("p.asm"), "ret                             ; 10"));
    const std::string runtime = path_to_utf8(project_root() / "asm/native");
    CHECK(run_vft({"asm", "p.asm", "--zxnext", "-I", runtime, "--raw=p.bin"}, user.folder()).status == 0);
}

TEST_CASE("--native needs a kernel that it knows, and --explain needs --native") {
    CHECK(User("next15").run({"-e", "1 .", "--native"}).status == 2);
    CHECK(User().run({"-e", "1 .", "--explain"}).status == 2);
}

TEST_CASE("the Forth suite passes as native code") {
    for (const std::string target : {"next", "microdrive"}) {
        const Outcome suite = run_vft({"test", "-t", target, "--native"});
        CHECK_MESSAGE(suite.status == 0, suite.err);
    }
}

TEST_CASE("a demo draws the same both ways") {
    const User user;
    for (const auto& [demo, word] : {std::pair("demo/sunset.f", "SUNSET"), {"demo/rosette.f", "ROSETTE"}}) {
        CHECK(user.run({demo, "-e", word, "--keys", " ", "--screenshot", "threaded.png"}).status == 0);
        CHECK(user.run({demo, "-e", word, "--keys", " ", "--screenshot", "native.png", "--native"}).status ==
              0);
        CHECK((user.read("native.png") == user.read("threaded.png")));
    }
}

TEST_CASE("a native app holds only what it reaches") {
    const User user;
    const auto make = [&user](const std::string& source, const std::string& output) {
        user.save("p.f", source);
        const Outcome made =
            run_vft({"app", "p.f", "--main", "MAIN", "-o", output, "--native", "--explain"}, user.folder());
        CHECK_MESSAGE(made.status == 0, made.err);
        return run_vft({"run", output}, user.folder());
    };
    const std::string sieve = read_text(benchmark_file("sieve"));
    CHECK(make(sieve + ": MAIN BENCH DROP ;", "p.tap").status == 0);
    CHECK(user.read("p.tap").size() < 600);
    for (const auto& [output, most_bytes] :
         {std::pair("p.tap", 1800U), {"p.dot", 10200U}, {"p.nex", 17000U}}) {
        const std::string name = output;
        INFO(name);
        CHECK(make(sieve + "CREATE UNUSED 3000 ALLOT  UNUSED 3000 1 FILL  : MAIN BENCH . ;", output).out ==
              "1899 ");
        CHECK(user.read(output).size() < most_bytes);
        const std::string mixed =
            R"(NEEDS S" NEEDS CATCH NEEDS THROW NEEDS ['] NEEDS SQRT NEEDS DEFER NEEDS IS
            : BAIL R> DROP ;  : EARLY 1 BAIL 2 ;  CREATE OPS ' + , ' MAX ,  DEFER HOOK  ' EARLY IS HOOK
            : FAILS 7 THROW ;  : MAIN S" text " TYPE HOOK . 3 4 OPS 2+ @ EXECUTE . 81 SQRT . ['] FAILS CATCH . ;)";
        CHECK(make(mixed, output).out == "text 1 4 9 7 ");
        CHECK(
            make(
                R"(NEEDS EVALUATE NEEDS S" : SUM 0 SWAP 0 DO I + LOOP ; : MAIN S" 5 SUM ." EVALUATE 9 SUM . ;)",
                output)
                .out == "10 36 ");
    }
    const Outcome failed = make(": MAIN 1 23 ?ERROR ;", "p.tap");
    CHECK(failed.out == "msg#23");
    CHECK(failed.status == 1);
}

}  // namespace vft::test
