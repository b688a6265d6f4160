// Words that reach from one start of Forth to another, or to the user's own folder.
#include "system/forth/kernel/booted.hpp"

namespace vft::test {

TEST_CASE("a session that PERSISTENCE saved comes back at another start, and the file goes on") {
    const ScratchFolder folder;
    const auto run = [&](const std::string& text) {
        write_file(folder.path() / "main.f", text);
        const Outcome outcome = run_vft({"run", "--blocks", "blocks.bin", "main.f"}, folder.path());
        CHECK_MESSAGE(outcome.status == 0, outcome.err);
        return outcome.out;
    };
    CHECK(run(R"(NEEDS PERSISTENCE  RESTORE-SYSTEM
                 NEEDS S"  NEEDS HEAP  NEEDS FLOATING  8000 HEAP DROP  VOCABULARY GAME  GAME DEFINITIONS
                 VARIABLE SCORE  42 SCORE !  : GREET S" hello " TYPE ;  FLOATING BYE)") ==
          "No saved system\n");
    CHECK(run(R"(: OTHER ;  NEEDS DUMP  NEEDS PERSISTENCE  1 2 RESTORE-SYSTEM . .
                 GREET SCORE ?  1.5 F.  INTEGER
                 NEEDS [DEFINED]  [DEFINED] OTHER .  CLEAR-BLOCKS)") == "2 1 hello 42 1.5000e0 0 ");
    CHECK(run("NEEDS PERSISTENCE RESTORE-SYSTEM") == "No saved system\n");
}

TEST_CASE("TUTORIAL includes a lesson by its number") {
    const ScratchFolder folder;
    fs::create_directory(folder.path() / "tutorial");
    write_file(folder.path() / "tutorial" / "007-loops.f", "7 .");
    write_file(folder.path() / "tutorial" / "034-sound.f", "34 .");
    CHECK(run_vft({"run", "-e", "NEEDS TUTORIAL 34 TUTORIAL 7 TUTORIAL"}, folder.path()).out == "34 7 ");
    CHECK(contains(run_vft({"run", "-e", "NEEDS TUTORIAL 8 TUTORIAL"}, folder.path()).err, "error 43"));
}

}  // namespace vft::test
