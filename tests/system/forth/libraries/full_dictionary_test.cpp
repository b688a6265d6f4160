// A full dictionary, where the Forth suite cannot try it: at the prompt, in a dialect and on next15.
#include "support/support.hpp"

namespace vft::test {

TEST_CASE("words refuse to work in free memory that is not there, and Forth goes on") {
    struct Attempt {
        std::string target;
        std::string before;
        std::string phrase;
    };
    const Attempt attempts[] = {
        {"next", "NEEDS REMOUNT", "REMOUNT"},
        {"next", "NEEDS ACORNSOFT", "BL TEXT word"},
        {"next", "NEEDS ACORNSOFT\nEDITOR 300 SCR !", "0 H"},
        {"next", "NEEDS ES-FORTH\n300 SCR !", "0 P text"},
        {"next15", "NEEDS EDIT 300 SCR !", "EDIT"},
    };
    for (const Attempt& attempt : attempts) {
        INFO(attempt.before, " ", attempt.phrase);
        const Outcome outcome =
            run_vft({"run", "-t", attempt.target}, {},
                    attempt.before + "\nSP@ PAD - 72 - ALLOT\n" + attempt.phrase + "\n6 7 * .\n");
        CHECK(contains(outcome.err, "(error 2)"));
        CHECK(contains(outcome.out, "42 ok"));
    }
}

}  // namespace vft::test
