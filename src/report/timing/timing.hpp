// What the inner interpreter and each primitive cost, by two routes: simulator and instruction table.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.hpp"
#include "runner/boot/image.hpp"

namespace vft::report {

struct Duration {
    int tstates = 0;
    int reads = 0;         // memory reads, each of which waits one T-state at 28 MHz
    int true_tstates = 0;  // with contention and wait states, if those were measured

    double microseconds_at_3_5() const { return tstates / 3.5; }
    double microseconds_at_28() const { return (tstates + reads) / 28.0; }
};

// Which of a Duration's counts is meant.
using Clock = int Duration::*;
inline constexpr Clock nominal_clock = &Duration::tstates;
inline constexpr Clock true_clock = &Duration::true_tstates;

struct TimedInstruction {
    std::uint16_t address = 0;
    std::string text;
    int measured = 0;
    Duration table;
    double waits = 0;  // a mean, where the beam decides
};

// A part of the inner interpreter. All but NEXT and "call" leave out the NEXT that ends them.
struct Routine {
    std::string name;
    Duration duration;
    std::vector<TimedInstruction> path;  // to the arrival at the next xt
};

// From a word's xt to the arrival at the next, so with its NEXT.
struct WordTiming {
    std::string name;
    Duration least;
    Duration most;
    int bytes = 0;
    bool primitive = true;
    bool hidden = false;
    std::string remark;      // what it is fused from, or which arguments the range covers
    int firmware_calls = 0;  // the most, each counted as free
};

struct Timing {
    std::string image;
    std::vector<Routine> inner;        // NEXT, ENTER, EXIT and call
    std::vector<Routine> code_fields;  // CONSTANT, VARIABLE, USER and DOES>
    std::vector<WordTiming> words;
    std::vector<std::string> not_timed;             // primitives that do not come back, such as BASIC
    std::vector<Diagnostic> differences;            // between the simulator and the instruction table
    std::map<std::string, std::string> signatures;  // the arguments that each word was given
    std::optional<int> true_speed;  // if there are true clocks, the machine's: 0 to 3 for 3.5 to 28 MHz

    std::vector<const Routine*> routines() const;  // of both lists
    const WordTiming* word(std::string_view name) const;
    const Routine* routine(std::string_view name) const;
    // What a budget of this name holds: a routine, or else the slowest case of a word in any letter case.
    const Duration* most_of(std::string_view name) const;
};

struct TimingRequest {
    bool waits = false;            // measure true clocks too
    const Timing* like = nullptr;  // also time the words of this report which are not primitives here
};

Timing measure_timing(const runner::Image& image, const TimingRequest& request = {});

// The most T-states, by routine or by word.
using TimingBudgets = std::map<std::string, int>;

// The differences, and each figure over its budget. True clocks are held to theirs if they were measured.
std::vector<Diagnostic> check_timing(const Timing& timing, const TimingBudgets& budgets,
                                     const TimingBudgets& true_budgets = {});

std::string timing_as_text(const Timing& timing, const Timing* against = nullptr);
std::string timing_as_json(const Timing& timing, const Timing* against = nullptr);
std::string timing_as_html(const Timing& timing, const Timing* against = nullptr);

}  // namespace vft::report
