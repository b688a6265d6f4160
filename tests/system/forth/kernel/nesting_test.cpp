#include "booted.hpp"

namespace vft::test {

// On a real machine nothing but the kernel stops it. Each caller leaves another number of cells free.
TEST_CASE("a screen that loads itself is refused while the return stack has room to say so") {
    for (const char* target : both_cpus) {
        for (const char* caller : {"400 LOAD", "L1", "L2", "L3", "L4"}) {
            const Outcome outcome =
                run_vft({"run", "-t", target, "-e", ": L1 400 LOAD ; : L2 L1 ; : L3 L2 ; : L4 L3 ;", "-e",
                         R"(HERE ," 400 LOAD " COUNT 400 B/SCR * BLOCK SWAP CMOVE UPDATE)", "-e", caller});
            CHECK(outcome.status == 1);
            CHECK_MESSAGE(contains(outcome.err, "screen 400:0:5: error: 'LOAD': Nested too deeply"),
                          outcome.err);
        }
    }
}

}  // namespace vft::test
