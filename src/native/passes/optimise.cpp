#include "native/passes/passes.hpp"

namespace vft::native {
namespace {

constexpr int most_threading_rounds = 4;

void clean(Graph& graph) {
    for (int round = 0; round < 2; ++round) {
        simplify(graph);
        merge_blocks(graph);
        remove_needless_parameters(graph);
    }
    remove_dead_code(graph);
}

void shape_control_flow(Graph& graph, const Surroundings& surroundings) {
    int rounds = 0;
    do {
        merge_blocks(graph);
        propagate_constants(graph);
        simplify(graph);
        skip_forwarding_blocks(graph);
        merge_blocks(graph);
    } while (++rounds < most_threading_rounds && thread_jumps(graph));
    if (!surroundings.is_compact) rotate_loops(graph);
}

void improve_loops(Graph& graph, const Surroundings& surroundings) {
    add_preheaders(graph);
    hoist_invariants(graph, surroundings);
    reduce_induction(graph);
    clean(graph);
    split_limit_tests(graph);
}

}  // namespace

void optimise(Graph& graph, const Surroundings& surroundings) {
    shape_control_flow(graph, surroundings);
    // From here on a block may use the values of those that dominate it.
    clean(graph);
    split_conditions(graph);
    reuse_results(graph, surroundings);
    clean(graph);
    use_ranges(graph, surroundings);
    clean(graph);
    reuse_results(graph, surroundings);
    fold_offsets(graph);
    remove_dead_code(graph);
    if (!surroundings.is_compact) improve_loops(graph, surroundings);
    expand_multiplications(graph, surroundings);
    sink_work(graph);
}

}  // namespace vft::native
