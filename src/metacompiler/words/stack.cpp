// The two stacks.
#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

// Takes `count` cells and pushes those that `order` names, the deepest being 0.
template <std::size_t count, std::size_t... order>
void shuffle(Interpreter& f) {
    std::array<Cell, count> taken{};
    for (auto cell = taken.rbegin(); cell != taken.rend(); ++cell) *cell = f.stack.pop();
    (f.stack.push(taken[order]), ...);
}

void duplicate_unless_zero(Interpreter& f) {
    if (f.stack.item(0) != 0) f.stack.push(f.stack.item(0));
}

void roll(Interpreter& f) {
    for (std::size_t depth = f.stack.pop(); depth > 0; --depth) {
        std::swap(f.stack.item(depth), f.stack.item(depth - 1));
        f.spend(1);
    }
}

template <std::size_t depth>
void copy_from_return_stack(Interpreter& f) {
    f.stack.push(f.returns.item(depth));
}

Cell stack_pointer(const Interpreter& f) {
    return to_cell(f.target.stack_top() - 2 * static_cast<int>(f.stack.depth()));
}

void check_stack_pointer(Interpreter& f) {
    if (f.target.get(User::csp) != stack_pointer(f))
        throw Fault{"the stack is not as deep as it was at !CSP"};
}

constexpr Primitive stack_table[] = {
    {"DUP", shuffle<1, 0, 0>},
    {"DROP", shuffle<1>},
    {"SWAP", shuffle<2, 1, 0>},
    {"OVER", shuffle<2, 0, 1, 0>},
    {"NIP", shuffle<2, 1>},
    {"TUCK", shuffle<2, 1, 0, 1>},
    {"ROT", shuffle<3, 1, 2, 0>},
    {"-ROT", shuffle<3, 2, 0, 1>},
    {"2DUP", shuffle<2, 0, 1, 0, 1>},
    {"2DROP", shuffle<2>},
    {"2SWAP", shuffle<4, 2, 3, 0, 1>},
    {"2OVER", shuffle<4, 0, 1, 2, 3, 0, 1>},
    {"2ROT", shuffle<6, 2, 3, 4, 5, 0, 1>},
    {"NOOP", [](Interpreter&) {}},
    {"?DUP", duplicate_unless_zero},
    {"-DUP", duplicate_unless_zero},
    {"PICK", [](Interpreter& f) { f.stack.push(f.stack.item(f.stack.pop())); }},
    {"ROLL", roll},
    {"DEPTH", [](Interpreter& f) { f.stack.push(static_cast<int>(f.stack.depth())); }},
    {"SP@", [](Interpreter& f) { f.stack.push(stack_pointer(f)); }},
    {"!CSP", [](Interpreter& f) { f.target.set(User::csp, stack_pointer(f)); }},
    {"?CSP", check_stack_pointer},
    {">R", [](Interpreter& f) { f.returns.push(f.stack.pop()); }},
    {"R>", [](Interpreter& f) { f.stack.push(f.returns.pop()); }},
    {"R@", copy_from_return_stack<0>},
    {"I", copy_from_return_stack<0>},
    {"I'", copy_from_return_stack<1>},
    {"J", copy_from_return_stack<2>},
    {"K", copy_from_return_stack<4>},
    {"RP@", [](Interpreter&) { throw Fault{"the return stack has no address during the build"}; }},
};

}  // namespace

Primitives stack_words() { return stack_table; }

}  // namespace vft::metacompiler
