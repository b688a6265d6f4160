#include <algorithm>
#include <map>
#include <set>

#include "native/graph/flow.hpp"
#include "native/passes/passes.hpp"

namespace vft::native {
namespace {

// Rough T-states, to weigh a sum of the index against a variable of its own that may have no register.
constexpr int cost_of_addition = 18;
constexpr int cost_of_doubling = 11;
constexpr int cost_of_multiplication = 70;
constexpr int cost_of_variable = 55;
constexpr std::size_t most_pointers = 2;

// A value that moves by `scale` for each unit of the index.
struct Derived {
    int scale = 1;
    int cost = 0;
    std::optional<Instruction> source;  // none for the index itself
    int block = 0;
};

// How often a loop runs whose test is `index + offset` against a constant, as +LOOP makes it.
std::optional<int> count_turns(Op goes_on, Cell first_tested, Cell bound, int step) {
    if (goes_on == Op::not_below && step > 0 && bound == step)
        return first_tested < bound ? 1 : (0xFFFF - first_tested) / step + 2;
    if (goes_on == Op::below && step < 0 && bound == static_cast<Cell>(step))
        return first_tested >= bound ? 1 : first_tested / -step + 2;
    if (goes_on == Op::not_equal && std::abs(step) == 1)
        return static_cast<Cell>((bound - first_tested) * step) + 1;
    return std::nullopt;
}

class InductionReducer {
public:
    InductionReducer(Graph& graph, const Flow& flow, const Loop& loop, int preheader)
        : graph_(graph),
          flow_(flow),
          loop_(loop),
          preheader_(graph.blocks[preheader]),
          header_(graph.blocks[loop.header]),
          latch_(graph.blocks[loop.latches[0]]),
          back_(latch_.edges[latch_.edges[0].to == loop.header ? 0 : 1]) {}

    void reduce(std::size_t parameter) {
        const Definitions definitions(graph_);
        index_ = header_.parameters[parameter];
        start_ = preheader_.edges[0].arguments[parameter];
        next_ = back_.arguments[parameter];
        const Instruction* advance = definitions.of(next_);
        if (advance == nullptr || advance->op != Op::add || advance->in[0] != index_ ||
            !advance->in[1].is_constant())
            return;
        step_ = advance->in[1].signed_number();
        find_derived(definitions);
        find_limit(definitions);
        const std::set<Value> roots = find_roots();
        const bool index_can_go =
            limit_ && !roots.contains(index_) && !roots.contains(next_) && roots.size() <= most_pointers;
        Replacements replacements;
        for (const Value root : roots) {
            const Derived& derived = derived_.at(root);
            if (index_can_go ||
                (derived.cost >= cost_of_variable && flow_.dominates(derived.block, loop_.latches[0])))
                replacements.set(root, add_variable(before_loop(root, start_), derived.scale * step_));
        }
        if (index_can_go) replace_test(roots);
        replacements.apply(graph_);
        remove_dead_code(graph_);
    }

private:
    void find_derived(const Definitions& definitions) {
        derived_ = {{index_, {.block = loop_.header}}};
        for (const int number : loop_.blocks) {
            for (const Instruction& one : graph_.blocks[number].code) {
                const auto is_known = [&](Value value) {
                    return derived_.contains(value) || !definitions.is_in(loop_, value);
                };
                if (!is_binary(one.op) || !std::ranges::all_of(one.in, is_known)) continue;
                const auto part = [this](Value value) {
                    return derived_.contains(value) ? derived_[value] : Derived{0};
                };
                const Derived first = part(one.in[0]);
                const Derived second = part(one.in[1]);
                const int constant = one.in[1].is_constant() ? one.in[1].number() : 0;
                Derived result{0, first.cost + second.cost, one, number};
                const auto set = [&result](std::int64_t scale, int cost) {
                    result.scale = static_cast<std::int16_t>(scale);
                    result.cost += cost;
                };
                if (one.op == Op::add) set(first.scale + second.scale, cost_of_addition);
                if (one.op == Op::subtract) set(first.scale - second.scale, cost_of_addition);
                if (one.op == Op::multiply) set(std::int64_t{first.scale} * constant, cost_of_multiplication);
                if (one.op == Op::shift_left && constant > 0 && constant < 16)
                    set(std::int64_t{first.scale} << constant, cost_of_doubling * constant);
                if (result.scale != 0) derived_[one.out[0]] = result;
            }
        }
    }

    // Brings the test to the form "go on until the next index equals the limit".
    void find_limit(const Definitions& definitions) {
        limit_.reset();
        turns_.reset();
        if (latch_.end != Block::branch) return;
        const Op goes_on = &back_ == latch_.edges.data() ? latch_.last.op : opposite(latch_.last.op);
        const Value tested = latch_.last.in[0];
        const Value bound = latch_.last.in[1];
        if (goes_on == Op::not_equal && tested == next_ && !definitions.is_in(loop_, bound) &&
            std::abs(step_) == 1)
            limit_ = bound;
        const Instruction* sum = definitions.of(tested);
        if (sum == nullptr || sum->op != Op::add || sum->in[0] != index_ || !sum->in[1].is_constant() ||
            !start_.is_constant() || !bound.is_constant())
            return;
        const std::optional<int> turns =
            count_turns(goes_on, start_.number() + sum->in[1].number(), bound.number(), step_);
        if (!turns || std::int64_t{*turns} * std::abs(step_) > 0xFFFF) return;
        turns_ = turns;
        limit_ = Value::constant(start_.number() + *turns * step_);
        go_on_until(next_, *limit_);
    }

    // The derived values that something needs besides other derived values and the loop's own test.
    std::set<Value> find_roots() const {
        std::vector<int> uses = count_uses(graph_);
        const auto discount = [&uses](Value value) {
            if (!value.is_constant()) --uses[value.id()];
        };
        for (const auto& entry : derived_) {
            if (entry.second.source) std::ranges::for_each(entry.second.source->in, discount);
        }
        discount(next_);
        if (limit_) discount(next_);
        std::set<Value> roots;
        for (const auto& entry : derived_) {
            if (uses[entry.first.id()] > 0) roots.insert(entry.first);
        }
        return roots;
    }

    Value compute(Block& block, Op op, Value first, Value second) {
        return block.code
            .emplace_back(Instruction{op, {first, second}, {graph_.new_value()}, 0, false, block.last.origin})
            .out[0];
    }

    // Works out, before the loop, what `value` is for some index.
    Value before_loop(Value value, Value index) {
        if (value == index_) return index;
        const auto derived = derived_.find(value);
        if (derived == derived_.end()) return value;
        const Instruction& source = *derived->second.source;
        const Value first = before_loop(source.in[0], index);
        return compute(preheader_, source.op, first, before_loop(source.in[1], index));
    }

    Value add_variable(Value start, int step) {
        const Value variable = header_.parameters.emplace_back(graph_.new_value());
        preheader_.edges[0].arguments.push_back(start);
        back_.arguments.push_back(compute(latch_, Op::add, variable, Value::constant(step)));
        return variable;
    }

    void go_on_until(Value tested, Value limit) {
        latch_.last.op = &back_ == latch_.edges.data() ? Op::not_equal : Op::equal;
        latch_.last.in = {tested, limit};
    }

    void replace_test(const std::set<Value>& roots) {
        if (roots.size() == 1) {
            const int scale = derived_.at(*roots.begin()).scale;
            const bool never_repeats =
                turns_ ? std::abs(std::int64_t{*turns_} * step_ * scale) <= 0xFFFF : scale % 2 != 0;
            if (never_repeats)
                return go_on_until(back_.arguments.back(), before_loop(*roots.begin(), *limit_));
        }
        const Value turns = turns_      ? Value::constant(*turns_)
                            : step_ > 0 ? compute(preheader_, Op::subtract, *limit_, start_)
                                        : compute(preheader_, Op::subtract, start_, *limit_);
        add_variable(turns, -1);
        go_on_until(back_.arguments.back(), Value::constant(0));
    }

    Graph& graph_;
    const Flow& flow_;
    const Loop& loop_;
    Block& preheader_;
    Block& header_;
    Block& latch_;
    Edge& back_;

    Value index_;
    Value start_;
    Value next_;
    int step_ = 0;
    std::optional<Value> limit_;
    std::optional<int> turns_;
    std::map<Value, Derived> derived_;
};

}  // namespace

void reduce_induction(Graph& graph) {
    const Flow flow(graph);
    for (const Loop& loop : flow.loops) {
        const std::optional<int> preheader = flow.preheader(graph, loop);
        if (!preheader || loop.latches.size() != 1) continue;
        const Values& parameters = graph.blocks[loop.header].parameters;
        for (const Value parameter : Values(parameters)) {
            const auto place = std::ranges::find(parameters, parameter);
            if (place != parameters.end())
                InductionReducer(graph, flow, loop, *preheader).reduce(place - parameters.begin());
        }
    }
}

}  // namespace vft::native
