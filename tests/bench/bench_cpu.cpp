// The speed of the core and of the Next machine as ratios to libz80ex, on code that runs for ever at $8000.
#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"
#include "flat_machine.hpp"
#include "machine/models/next.hpp"
#include "peer.hpp"

namespace vft::test {
namespace {

constexpr std::uint16_t origin = 0x8000;
constexpr std::uint64_t tstates_a_round = 50'000'000;
constexpr int rounds = 15;

struct Runner {
    std::string_view name;
    std::function<void()> run_round;
    double best_seconds = 1e9;
};

int compare_speeds(const Bytes& code) {
    Peer peer;
    std::copy(code.begin(), code.end(), &peer.memory[origin]);
    peer.set(regPC, origin);
    FlatMachine flat;
    flat.memory = peer.memory;
    flat.cpu.pc = origin;
    const auto next = machine::make_next({});
    next->firmware().start_code(origin, code);

    std::uint64_t goal = 0;
    std::array<Runner, 3> runners = {{{"libz80ex", [&] { peer.run_for(tstates_a_round); }},
                                      {"the core, flat memory", [&] { flat.run_until(goal); }},
                                      {"the Next machine", [&] { next->run(goal); }}}};
    // The rounds alternate, so that a busy host slows all three alike.
    for (int round = 0; round < rounds; ++round) {
        goal += tstates_a_round;
        for (Runner& runner : runners) {
            const std::clock_t start = std::clock();
            runner.run_round();
            runner.best_seconds =
                std::min(runner.best_seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
    }
    if (flat.tstates < goal || next->tstates() != flat.tstates || next->registers().pc != flat.cpu.pc) {
        throw Error(ExitStatus::fault, "the code stopped early, or ran differently on the two machines");
    }
    for (const Runner& runner : runners) {
        fmt::print("{:<24}{:>6.0f} million T-states a second{:>7.2f} times libz80ex\n", runner.name,
                   tstates_a_round / runner.best_seconds / 1e6,
                   runners[0].best_seconds / runner.best_seconds);
    }
    return 0;
}

}  // namespace
}  // namespace vft::test

int main(int count, char** words) {
    try {
        if (count != 2) throw vft::Error(vft::ExitStatus::usage, "usage: bench_cpu CODE.bin");
        return vft::test::compare_speeds(vft::read_file(words[1], 0x8000));
    } catch (const vft::Error& error) {
        fmt::print(stderr, "{}", error.what());
        return static_cast<int>(error.status());
    }
}
