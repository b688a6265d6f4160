// The Next's words that need a keyboard or a stream, which the Forth suite cannot give them.
#include "support/support.hpp"

namespace vft::test {

TEST_CASE("REMOUNT saves the blocks, and comes back to the same folder") {
    const ScratchFolder folder;
    const Outcome outcome =
        run_vft({"run"}, folder.path(),
                "NEEDS REMOUNT NEEDS CD NEEDS PWD\nCD lib 77 600 BLOCK C! UPDATE REMOUNT\ny\n"
                "PWD 600 BLOCK C@ .\n");
    CHECK(outcome.status == 0);
    CHECK_MESSAGE(contains(outcome.out, "C:/TOOLS/VFORTH/LIB/ 77"), outcome.out);
}

TEST_CASE("streams that BASIC opened can be read and written") {
    const ScratchFolder folder;
    write_file(folder.path() / "in.txt", "ab");
    const Outcome outcome = run_vft({"run", "--open", "13=o>out.txt", "--open", "14=i>in.txt", "-e",
                                     "NEEDS INKEY  14 SELECT INKEY INKEY  13 SELECT EMIT EMIT  VIDEO"},
                                    folder.path());
    CHECK_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(read_text(folder.path() / "out.txt") == "ba");
}

TEST_CASE("the start-up reports the free space, and loads the utilities only if asked") {
    const ScratchFolder folder;
    const auto start = [&](const std::string& answer) {
        return run_vft({"run", "--show-start"}, folder.path(),
                       answer + "\n-FIND SEE 0= . -FIND (AUTOEXEC) 0= .\n")
            .out;
    };
    const std::string declined = start("n");
    CHECK(contains(declined, "bytes free"));
    CHECK_MESSAGE(contains(declined, "-1 -1 ok"), declined);
    const std::string accepted = start("y");
    CHECK_MESSAGE(contains(accepted, "0 -1 ok"), accepted);
}

}  // namespace vft::test
