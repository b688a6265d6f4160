// Each point at which a 48K's ULA may hold the CPU up, against the MC and PC events of Fuse's cases.
#include <fmt/core.h>

#include "fuse_cases.hpp"
#include "listening_machine.hpp"
#include "machine/hardware/waits.hpp"

namespace vft::test {
namespace {

std::vector<std::string> contention_events(const std::vector<BusCycle>& cycles) {
    std::vector<std::string> events;
    for (const BusCycle& cycle : cycles) {
        if (!cycle.is_port) {
            events.push_back(fmt::format("{} MC {:04x}", cycle.start, cycle.address));
            continue;
        }
        const std::array<bool, 4> stalls = machine::Waits().port_stalls(cycle.address);
        for (std::size_t tstate = 0; tstate < stalls.size(); ++tstate) {
            if (stalls[tstate])
                events.push_back(fmt::format("{} PC {:04x}", cycle.start + tstate, cycle.address));
        }
    }
    return events;
}

}  // namespace

TEST_CASE("every contention event of Fuse's cases comes at its T-state, with its address") {
    FuseCases cases;
    std::size_t count = 0;
    while (std::optional<FuseCase> one = cases.next()) {
        CAPTURE(one->name);
        std::erase_if(one->events, [](const std::string& event) { return !contains(event, "C "); });
        ListeningMachine machine{one->before};
        CHECK(join(contention_events(machine.cycles_until(one->least_tstates)), ", ") ==
              join(one->events, ", "));
        count += one->events.size();
    }
    CHECK(count == 7923);
}

}  // namespace vft::test
