// The simulator's speed: as ratios to libz80ex on plain code, and to a real Next on a program that keeps its
// devices busy. Both are code for $8000 that never ends.
#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "assembler/assembler.hpp"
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

// The rounds alternate, so that a busy host slows all alike.
void race(std::vector<Runner>& runners) {
    for (int round = 0; round < rounds; ++round) {
        for (Runner& runner : runners) {
            const std::clock_t start = std::clock();
            runner.run_round();
            runner.best_seconds =
                std::min(runner.best_seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
    }
}

void run_for(machine::Machine& machine, std::uint64_t tstates) {
    if (machine.run(machine.tstates() + tstates).reason != machine::StopReason::limit)
        throw Error(ExitStatus::fault, "the code stopped early");
}

enum class Slowing { none, wait_states, contention };

std::shared_ptr<machine::Next> next_running(const Bytes& code, Slowing slowing) {
    std::shared_ptr<machine::Next> next = machine::make_next({{.waits = slowing != Slowing::none}});
    if (slowing == Slowing::wait_states) next->set_next_register(0x07, 3);
    if (slowing == Slowing::contention) {
        next->set_next_register(0x03, 0x90);  // the 48K's timing
        next->set_next_register(0x08, 0);
        next->set_next_register(0x54, 10);  // the code lies in the screen's page
    }
    next->firmware().start_code(origin, code);
    return next;
}

// Waits add T-states and no work, so such a machine's round has as many more as the same instructions take.
Runner slowed_runner(std::string_view name, const Bytes& code, Slowing slowing) {
    const auto nominal = next_running(code, Slowing::none);
    const auto slowed = next_running(code, slowing);
    for (int steps = 0; steps < 1'000'000; ++steps) {
        nominal->step();
        slowed->step();
    }
    if (slowed->tstates() <= nominal->tstates()) throw Error(ExitStatus::fault, "the waits slowed nothing");
    const std::uint64_t round = tstates_a_round * slowed->tstates() / nominal->tstates();
    return {name, [slowed, round] { run_for(*slowed, round); }};
}

void compare_with_peer(const Bytes& code) {
    Peer peer;
    std::copy(code.begin(), code.end(), &peer.memory[origin]);
    peer.set(regPC, origin);
    FlatMachine flat;
    flat.memory = peer.memory;
    flat.cpu.pc = origin;
    const auto next = next_running(code, Slowing::none);

    std::vector<Runner> runners = {
        {"libz80ex", [&] { peer.run_for(tstates_a_round); }},
        {"the core, flat memory", [&] { flat.run_until(flat.tstates + tstates_a_round); }},
        {"the Next machine", [&] { run_for(*next, tstates_a_round); }},
        slowed_runner("--waits, at 28 MHz", code, Slowing::wait_states),
        slowed_runner("--waits, contended", code, Slowing::contention)};
    race(runners);
    if (next->tstates() != flat.tstates || next->registers().pc != flat.cpu.pc)
        throw Error(ExitStatus::fault, "the code ran differently on the two machines");
    for (const Runner& runner : runners) {
        fmt::print("{:<24}{:>6.0f} million T-states a second{:>7.2f} times libz80ex\n", runner.name,
                   tstates_a_round / runner.best_seconds / 1e6,
                   runners[0].best_seconds / runner.best_seconds);
    }
}

void compare_with_real_next(const Bytes& code) {
    constexpr std::uint64_t real_second = 28'000'000;
    const auto next = next_running(code, Slowing::wait_states);
    next->set_drawing(machine::Drawing::every_frame);
    next->record_sound();
    std::vector<machine::StereoSample> sound;
    std::vector<Runner> runners = {{"a busy Next", [&] {
                                        run_for(*next, real_second);
                                        sound = next->take_sound();
                                    }}};
    race(runners);
    if (next->last_frame() == nullptr ||
        std::ranges::adjacent_find(sound, std::not_equal_to()) == sound.end())
        throw Error(ExitStatus::fault, "the busy program made no picture or no sound");
    fmt::print("{:<24}with --waits, sound and each frame drawn: {:.2f} times real speed\n", runners[0].name,
               1 / runners[0].best_seconds);
}

}  // namespace
}  // namespace vft::test

int main(int count, char** words) {
    using namespace vft;
    try {
        if (count != 3) throw Error(ExitStatus::usage, "usage: bench_cpu PLAIN.bin BUSY.asm");
        test::compare_with_peer(read_file(words[1], 0x8000));
        test::compare_with_real_next(assembler::assemble_text(std::string(as_text(read_file(words[2])))));
        return 0;
    } catch (const Error& error) {
        fmt::print(stderr, "{}", error.what());
        return static_cast<int>(error.status());
    }
}
