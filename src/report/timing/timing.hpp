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
    int reads = 0;  // memory reads, each of which waits one T-state at 28 MHz

    double microseconds_at_3_5() const { return tstates / 3.5; }
    double microseconds_at_28() const { return (tstates + reads) / 28.0; }
};

struct TimedInstruction {
    std::uint16_t address = 0;
    std::string text;
    int measured = 0;
    Duration table;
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
    std::string remark;  // what it is fused from, or which arguments the range covers
};

struct Timing {
    std::string image;
    std::vector<Routine> inner;        // NEXT, ENTER, EXIT and call
    std::vector<Routine> code_fields;  // CONSTANT, VARIABLE, USER and DOES>
    std::vector<WordTiming> words;
    std::vector<std::string> not_timed;             // primitives that do not come back, such as BASIC
    std::vector<Diagnostic> differences;            // between the simulator and the instruction table
    std::map<std::string, std::string> signatures;  // the arguments that each word was given

    const WordTiming* word(std::string_view name) const;
    const Routine* routine(std::string_view name) const;
};

// With `like`, also times the words of that report which are not primitives in this image.
Timing measure_timing(const runner::Image& image, const Timing* like = nullptr);

// The differences, and each figure over its budget. A budget names a routine, or a word for its most.
std::vector<Diagnostic> check_timing(const Timing& timing, const std::map<std::string, int>& budgets);

std::string timing_as_text(const Timing& timing, const Timing* against = nullptr);
std::string timing_as_json(const Timing& timing, const Timing* against = nullptr);
std::string timing_as_html(const Timing& timing, const Timing* against = nullptr);

}  // namespace vft::report
