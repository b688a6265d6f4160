// The optimiser's passes. `optimise` gives their order.
#pragma once

#include "native/graph/graph.hpp"

namespace vft::native {

struct Surroundings {
    bool has_z80n = false;
    bool is_compact = false;  // short code matters more than fast code
    // Memory that only the program's own stores change. Empty if an interrupt may.
    int quiet_from = 0;
    int quiet_to = 0;

    bool is_quiet(Value address) const {
        return address.is_constant() && address.number() >= quiet_from && address.number() < quiet_to;
    }
};

void optimise(Graph& graph, const Surroundings& surroundings);

// While each block still takes all its values as parameters:
void propagate_constants(Graph& graph);
void skip_forwarding_blocks(Graph& graph);
// A way into a block that settles its branch gets a copy of it. True if there was one.
bool thread_jumps(Graph& graph);
// Moves the test of a WHILE loop to its end.
void rotate_loops(Graph& graph);

// Folds constants, and applies the laws of arithmetic.
void simplify(Graph& graph);
// Drops what cannot be reached, and joins blocks that always follow each other.
void merge_blocks(Graph& graph);
void remove_needless_parameters(Graph& graph);
void remove_dead_code(Graph& graph);
// A branch on the AND or OR of flags becomes two branches.
void split_conditions(Graph& graph);
// Drops signs, masks and tests that the ranges of values make needless, and divides by constants cheaply.
void use_ranges(Graph& graph, const Surroundings& surroundings);
void reuse_results(Graph& graph, const Surroundings& surroundings);
// Gives `a 2 + @` its offset, so that one register serves for both cells of a pair.
void fold_offsets(Graph& graph);

void add_preheaders(Graph& graph);
void hoist_invariants(Graph& graph, const Surroundings& surroundings);
// Turns sums of a loop's index into moving pointers, and counts down where the index is not needed.
void reduce_induction(Graph& graph);
// Tests the low byte first at the end of a +LOOP.
void split_limit_tests(Graph& graph);

void expand_multiplications(Graph& graph, const Surroundings& surroundings);
// Moves work down to the branch that needs it.
void sink_work(Graph& graph);

// The values that can be kept in one byte: those under 256, and those whose high byte is never looked at.
std::vector<bool> narrow_to_bytes(Graph& graph);

}  // namespace vft::native
