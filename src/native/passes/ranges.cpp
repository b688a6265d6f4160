#include "native/passes/ranges.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace vft::native {
namespace {

constexpr int circle = 0x10000;
constexpr int most_growths = 12;
constexpr int most_facts = 16;

int mask_for(int number) { return static_cast<int>(std::bit_ceil(static_cast<unsigned>(number) + 1)) - 1; }

Range product_of(Range first, Range second) {
    const auto [low, high] =
        std::minmax({std::int64_t{first.low} * second.low, std::int64_t{first.low} * second.high,
                     std::int64_t{first.high} * second.low, std::int64_t{first.high} * second.high});
    return Range::between(low, high);
}

Range range_of_binary(Op op, Range first, Range second) {
    const Range a = first.without_sign();
    const Range b = second.without_sign();
    const bool are_flags = first.is_within(-1, 0) && second.is_within(-1, 0);
    switch (op) {
        case Op::add: return Range::between(first.low + second.low, first.high + second.high);
        case Op::subtract: return Range::between(first.low - second.high, first.high - second.low);
        case Op::multiply: return product_of(first, second);
        case Op::bit_and: return are_flags ? Range{-1, 0} : Range::between(0, std::min(a.high, b.high));
        case Op::bit_or:
        case Op::bit_xor: return are_flags ? Range{-1, 0} : Range::between(0, mask_for(a.high | b.high));
        case Op::shift_left: return b.high > 15 ? Range{} : product_of(first, {1 << b.low, 1 << b.high});
        case Op::shift_right:
            return Range::between(a.low >> std::min(b.high, 16), a.high >> std::min(b.low, 16));
        case Op::shift_signed:
            return Range::between(first.with_sign().low >> b.low, first.with_sign().high >> b.low);
        default: return {-1, 0};
    }
}

std::vector<Range> ranges_of_division(Range dividend, Range divisor) {
    if (divisor.low <= 0) return {{}, {}};
    return {
        Range::between(dividend.low < 0 ? 1 - divisor.high : 0,
                       std::clamp(dividend.high, 0, divisor.high - 1)),
        Range::between(std::min(dividend.low / divisor.low, 0), std::max(dividend.high / divisor.low, 0))};
}

std::vector<Range> ranges_of_results(const Instruction& instruction, const std::vector<Range>& in) {
    if (is_binary(instruction.op)) return {range_of_binary(instruction.op, in[0], in[1])};
    switch (instruction.op) {
        case Op::fetch_byte:
        case Op::port_in: return {{0, 0xFF}};
        case Op::divide: return ranges_of_division(in[0].with_sign(), in[1].with_sign());
        case Op::divide_unsigned: return ranges_of_division(in[0].without_sign(), in[1].without_sign());
        case Op::add_with_carry: return {range_of_binary(Op::add, in[0], in[1]), {0, 1}};
        case Op::multiply_wide:
            return {
                product_of(in[0], in[1]),
                Range::between(0, std::int64_t{in[0].without_sign().high} * in[1].without_sign().high >> 16)};
        default: return std::vector<Range>(instruction.out.size());
    }
}

// A range that goes on growing round a loop jumps to the next number at which it may stop.
Range widened(Range before, Range after, const std::set<int>& stops) {
    const auto above = stops.lower_bound(after.high);
    const auto below = stops.upper_bound(after.low);
    if (above == stops.end() || below == stops.begin()) return {};
    return Range::between(after.low < before.low ? *std::prev(below) : after.low,
                          after.high > before.high ? *above : after.high);
}

}  // namespace

Range Range::between(std::int64_t low, std::int64_t high) {
    if (high - low >= circle - 1) return {};
    const int start = static_cast<std::int16_t>(low);
    return {start, start + static_cast<int>(high - low)};
}

Range Range::with_sign() const { return high <= 0x7FFF ? *this : Range{-0x8000, 0x7FFF}; }

Range Range::without_sign() const {
    if (high < 0) return {low + circle, high + circle};
    return is_within(0, 0xFFFF) ? *this : Range{};
}

Range Range::seen_by(Op comparison) const {
    return comparison == Op::less || comparison == Op::not_less ? with_sign() : without_sign();
}

Range Range::joined(Range other) const {
    const auto hull = [](Range a, Range b) {
        return between(std::min(a.low, b.low), std::max(a.high, b.high));
    };
    const Range signed_hull = hull(with_sign(), other.with_sign());
    const Range unsigned_hull = hull(without_sign(), other.without_sign());
    return signed_hull.width() <= unsigned_hull.width() ? signed_hull : unsigned_hull;
}

std::optional<bool> decide(Op comparison, Range first, Range second) {
    const Range a = first.seen_by(comparison);
    const Range b = second.seen_by(comparison);
    if (comparison == Op::equal || comparison == Op::not_equal) {
        if (a.high < b.low || b.high < a.low) return comparison == Op::not_equal;
        return std::nullopt;
    }
    const bool asks_for_less = comparison == Op::less || comparison == Op::below;
    if (a.high < b.low) return asks_for_less;
    if (a.low >= b.high) return !asks_for_less;
    return std::nullopt;
}

Ranges::Ranges(const Graph& graph)
    : flow_(graph),
      definitions_(graph),
      ranges_(graph.value_count),
      growths_(graph.value_count),
      tests_(graph.blocks.size()),
      entry_facts_(graph.blocks.size()),
      last_fact_(graph.blocks.size()) {
    for (const int number : flow_.order) {
        const Block& block = graph.blocks[number];
        if (block.end == Block::branch) tests_[number] = {block.last.op, block.last.in[0], block.last.in[1]};
        const int above = flow_.dominator[number];
        last_fact_[number] = last_fact_[above];
        if (flow_.predecessors[number].size() != 1 || graph.blocks[above].end != Block::branch) continue;
        last_fact_[number] = number;
        entry_facts_[number] = tests_[above];
        if (graph.blocks[above].edges[1].to == number)
            entry_facts_[number].comparison = opposite(tests_[above].comparison);
    }
    for (const Value parameter : graph.blocks[0].parameters) ranges_[parameter.id()] = Range{};
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (const int number : flow_.order) {
            has_changed = update_parameters(graph, number) || has_changed;
            for (const Instruction& instruction : graph.blocks[number].code) {
                std::vector<Range> in;
                for (const Value value : instruction.in) in.push_back(in_block(value, number));
                const std::vector<Range> out = ranges_of_results(instruction, in);
                for (std::size_t index = 0; index < out.size(); ++index)
                    has_changed = update(instruction.out[index], out[index]) || has_changed;
            }
        }
    }
}

bool Ranges::update(Value value, Range range) { return std::exchange(ranges_[value.id()], range) != range; }

Range Ranges::anywhere(Value value) const {
    if (value.is_constant()) return {value.signed_number(), value.signed_number()};
    return value.id() < std::ssize(ranges_) ? ranges_[value.id()].value_or(Range{}) : Range{};
}

Range Ranges::in_block(Value value, int block) const {
    Range range = anywhere(value);
    std::array<int, most_facts> chain{};
    std::size_t count = 0;
    for (int above = last_fact_[block]; above != 0 && count < chain.size();
         above = last_fact_[flow_.dominator[above]])
        chain[count++] = above;
    while (count > 0 && !value.is_constant()) range = refined(value, range, entry_facts_[chain[--count]]);
    return range;
}

Range Ranges::refined(Value value, Range range, const Fact& fact) const {
    if (value != fact.first && value != fact.second) return range;
    const Range other = anywhere(value == fact.first ? fact.second : fact.first);
    if (fact.comparison == Op::equal) return other.width() < range.width() ? other : range;
    if (fact.comparison == Op::not_equal) {
        if (other.width() > 0 || range.width() == 0) return range;
        const auto is_excluded = [&other](int end) { return (end - other.low) % circle == 0 ? 1 : 0; };
        return Range::between(range.low + is_excluded(range.low), range.high - is_excluded(range.high));
    }
    Range seen = range.seen_by(fact.comparison);
    const Range bound = other.seen_by(fact.comparison);
    const int gap = fact.comparison == Op::less || fact.comparison == Op::below ? 1 : 0;
    if ((gap == 1) == (value == fact.first)) {
        seen.high = std::min(seen.high, bound.high - gap);
    } else {
        seen.low = std::max(seen.low, bound.low + gap);
    }
    return seen.width() >= 0 && seen.width() < range.width() ? Range::between(seen.low, seen.high) : range;
}

Range Ranges::on_edge(Value value, int block, std::size_t edge) const {
    Fact fact = tests_[block];
    if (fact.comparison == Op::copy || value.is_constant()) return in_block(value, block);
    if (edge == 1) fact.comparison = opposite(fact.comparison);
    return refined(value, in_block(value, block), fact);
}

// An index that starts under its limit, and goes up by one until it equals that, stays under it.
Range Ranges::counted_index(const Graph& graph, int header, std::size_t parameter) const {
    const std::vector<int>& ways_in = flow_.predecessors[header];
    if (ways_in.size() != 2 || tests_[ways_in[1]].comparison == Op::copy) return {};
    const auto edge_from = [&](int block) { return graph.blocks[block].edges[0].to == header ? 0U : 1U; };
    const auto argument_from = [&](int block) {
        return graph.blocks[block].edges[edge_from(block)].arguments[parameter];
    };
    const int entry = ways_in[0];
    const int latch = ways_in[1];
    const Fact& test = tests_[latch];
    const Instruction* step = definitions_.of(test.first);
    if (test.comparison != (edge_from(latch) == 0 ? Op::not_equal : Op::equal) ||
        test.first != argument_from(latch) || step == nullptr || step->op != Op::add ||
        step->in != Values{graph.blocks[header].parameters[parameter], Value::constant(1)} ||
        entry == latch ||
        (!test.second.is_constant() && !flow_.dominates(definitions_.block[test.second.id()], entry)))
        return {};
    const Range start = on_edge(argument_from(entry), entry, edge_from(entry)).without_sign();
    const Range limit = on_edge(test.second, entry, edge_from(entry)).without_sign();
    return start.high < limit.low ? Range::between(start.low, limit.high - 1) : Range{};
}

bool Ranges::update_parameters(const Graph& graph, int block) {
    const Values& parameters = graph.blocks[block].parameters;
    if (block == 0 || parameters.empty()) return false;
    std::set<int> stops{-0x8000, 0, 0xFF, 0x7FFF};
    bool is_header = false;
    for (const int from : flow_.predecessors[block]) {
        is_header = is_header || flow_.is_back_edge(from, block);
        for (const Value bound : {tests_[from].second, tests_[block].second}) {
            for (int offset = -1; offset <= 1 && bound.is_constant(); ++offset)
                stops.insert(bound.signed_number() + offset);
        }
    }
    bool has_changed = false;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
        const std::optional<Range> before = ranges_[parameters[index].id()];
        std::optional<Range> range = is_header ? before : std::nullopt;
        for (const int from : flow_.predecessors[block]) {
            for (std::size_t edge = 0; edge < graph.blocks[from].edges.size(); ++edge) {
                const Edge& way = graph.blocks[from].edges[edge];
                if (way.to != block || (!before && flow_.is_back_edge(from, block))) continue;
                const Range given = on_edge(way.arguments[index], from, edge);
                range = range ? range->joined(given) : given;
            }
        }
        if (is_header && before && range != before) {
            const Range counted = counted_index(graph, block, index);
            if (counted != Range{}) range = before->joined(counted);
            if (counted == Range{}) range = widened(*before, *range, stops);
            if (range != before && ++growths_[parameters[index].id()] > most_growths) range = Range{};
        }
        has_changed = update(parameters[index], *range) || has_changed;
    }
    return has_changed;
}

}  // namespace vft::native
