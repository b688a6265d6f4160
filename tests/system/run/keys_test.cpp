// Scripted keys reach the program that they are meant for.
#include "users.hpp"

namespace vft::test {

TEST_CASE("the clock of --keys stands still while sources compile") {
    const std::string counts_frames =
        ": WAITED $5C78 @ BEGIN $FDFE P@ 1 AND 0= UNTIL $5C78 @ SWAP - ;  WAITED 5 - ABS 3 < .";
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const Outcome outcome =
            User(target).run({"--keys", "{wait 5}{press a}{wait 2}{release a}", "--max-tstates", "900000000",
                              "-e", "NEEDS FLOATING NEEDS SEE", "-e", counts_frames});
        CHECK_MESSAGE(outcome.out == "-1 ", outcome.err);
    }
}

TEST_CASE("WAIT-KEY waits for a release and a new press") {
    const std::string program = "NEEDS WAIT-KEY  : WAITED $5C78 @ WAIT-KEY $5C78 @ SWAP - ;  WAITED 35 > .";
    for (const char* target : {"next", "microdrive"})
        CHECK(User(target)
                  .run({"--keys", "{press a}{wait 20}{release a}{wait 20}{press b}", "-e", program})
                  .out == "-1 ");
}

TEST_CASE("a word of the library is pointed out on every target") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        CHECK(contains(User(target).run({"-e", "1 depth"}).err, "put NEEDS depth before it"));
        CHECK(contains(User(target).run({"-e", "NEEDS FLOATNG"}).err, "did you mean 'FLOATING'?"));
    }
}

}  // namespace vft::test
