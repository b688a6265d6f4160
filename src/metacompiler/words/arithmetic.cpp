// Arithmetic, logic and comparison, on the target's 16-bit cells.
#include <algorithm>
#include <cstdlib>

#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

using Wide = std::int64_t;

// The operands of these three are signed.
template <Wide (*operation)(Wide)>
void unary(Interpreter& f) {
    f.stack.push(operation(f.stack.pop_signed()));
}

template <Wide (*operation)(Wide, Wide)>
void binary(Interpreter& f) {
    const Wide right = f.stack.pop_signed();
    f.stack.push(operation(f.stack.pop_signed(), right));
}

template <bool (*holds)(Wide, Wide)>
void compare(Interpreter& f) {
    const Wide right = f.stack.pop_signed();
    f.stack.push_flag(holds(f.stack.pop_signed(), right));
}

template <bool (*holds)(Wide, Wide)>
void compare_with_zero(Interpreter& f) {
    f.stack.push_flag(holds(f.stack.pop_signed(), 0));
}

template <int value>
void fixed(Interpreter& f) {
    f.stack.push(value);
}

template <int amount>
Wide plus(Wide n) {
    return n + amount;
}

Wide sum(Wide a, Wide b) { return a + b; }
Wide difference(Wide a, Wide b) { return a - b; }
Wide product(Wide a, Wide b) { return a * b; }
Wide bit_and(Wide a, Wide b) { return a & b; }
Wide bit_or(Wide a, Wide b) { return a | b; }
Wide bit_xor(Wide a, Wide b) { return a ^ b; }
Wide smaller(Wide a, Wide b) { return std::min(a, b); }
Wide larger(Wide a, Wide b) { return std::max(a, b); }
Wide with_sign(Wide a, Wide b) { return b < 0 ? -a : a; }
Wide shifted_left(Wide a, Wide b) { return to_cell(b) < 16 ? Wide{to_cell(a)} << b : 0; }
Wide shifted_right(Wide a, Wide b) { return to_cell(b) < 16 ? to_cell(a) >> b : 0; }
Wide doubled(Wide n) { return n * 2; }
Wide halved(Wide n) { return n >> 1; }
Wide negated(Wide n) { return -n; }
Wide inverted(Wide n) { return ~n; }
Wide magnitude(Wide n) { return std::abs(n); }
bool is_equal(Wide a, Wide b) { return a == b; }
bool is_unequal(Wide a, Wide b) { return a != b; }
bool is_less(Wide a, Wide b) { return a < b; }
bool is_greater(Wide a, Wide b) { return a > b; }
bool is_below(Wide a, Wide b) { return to_cell(a) < to_cell(b); }
bool is_above(Wide a, Wide b) { return to_cell(a) > to_cell(b); }

Wide pop_signed_double(Interpreter& f) { return static_cast<std::int32_t>(f.stack.pop_double()); }

void divide_unsigned(Interpreter& f) {
    const std::uint32_t divisor = f.stack.pop();
    const std::uint32_t dividend = f.stack.pop_double();
    const bool overflows = dividend >> 16 >= divisor;
    f.stack.push(overflows ? 0xFFFF : dividend % divisor);
    f.stack.push(overflows ? 0xFFFF : dividend / divisor);
}

enum class Dividend { single, scaled, wide };
enum class Keep { both, quotient, remainder };

// Rounds toward zero.
template <Dividend kind, Keep keep>
void divide(Interpreter& f) {
    const Wide divisor = f.stack.pop_signed();
    Wide dividend = kind == Dividend::wide ? pop_signed_double(f) : f.stack.pop_signed();
    if (kind == Dividend::scaled) dividend *= f.stack.pop_signed();
    if (divisor == 0) throw Fault{"division by zero"};
    if (keep != Keep::quotient) f.stack.push(dividend % divisor);
    if (keep != Keep::remainder) f.stack.push(dividend / divisor);
}

void divide_floored(Interpreter& f) {
    const int divisor = to_signed(f.stack.item(0));
    divide<Dividend::wide, Keep::both>(f);
    const int remainder = to_signed(f.stack.item(1));
    if (remainder == 0 || (remainder < 0) == (divisor < 0)) return;
    f.stack.item(0) = to_cell(f.stack.item(0) - 1);
    f.stack.item(1) = to_cell(remainder + divisor);
}

void within(Interpreter& f) {
    const Cell high = f.stack.pop();
    const Cell low = f.stack.pop();
    f.stack.push_flag(to_cell(f.stack.pop() - low) < to_cell(high - low));
}

template <int sign>
void add_doubles(Interpreter& f) {
    const Wide right = pop_signed_double(f);
    f.stack.push_double(pop_signed_double(f) + sign * right);
}

void double_with_sign(Interpreter& f) {
    const Wide sign = f.stack.pop_signed();
    f.stack.push_double(with_sign(pop_signed_double(f), sign));
}

constexpr Primitive arithmetic_table[] = {
    {"0", fixed<0>},
    {"1", fixed<1>},
    {"2", fixed<2>},
    {"3", fixed<3>},
    {"-1", fixed<-1>},
    {"BL", fixed<' '>},
    {"FALSE", fixed<0>},
    {"TRUE", [](Interpreter& f) { f.stack.push_flag(true); }},
    {"+", binary<sum>},
    {"-", binary<difference>},
    {"*", binary<product>},
    {"AND", binary<bit_and>},
    {"OR", binary<bit_or>},
    {"XOR", binary<bit_xor>},
    {"MIN", binary<smaller>},
    {"MAX", binary<larger>},
    {"+-", binary<with_sign>},
    {"LSHIFT", binary<shifted_left>},
    {"RSHIFT", binary<shifted_right>},
    {"1+", unary<plus<1>>},
    {"1-", unary<plus<-1>>},
    {"2+", unary<plus<2>>},
    {"2-", unary<plus<-2>>},
    {"CHAR+", unary<plus<1>>},
    {"CELL+", unary<plus<2>>},
    {"CELL-", unary<plus<-2>>},
    {"2*", unary<doubled>},
    {"CELLS", unary<doubled>},
    {"2/", unary<halved>},
    {"NEGATE", unary<negated>},
    {"INVERT", unary<inverted>},
    {"ABS", unary<magnitude>},
    {"=", compare<is_equal>},
    {"<>", compare<is_unequal>},
    {"<", compare<is_less>},
    {">", compare<is_greater>},
    {"U<", compare<is_below>},
    {"U>", compare<is_above>},
    {"0=", compare_with_zero<is_equal>},
    {"NOT", compare_with_zero<is_equal>},
    {"0<>", compare_with_zero<is_unequal>},
    {"0<", compare_with_zero<is_less>},
    {"0>", compare_with_zero<is_greater>},
    {"WITHIN", within},
    {"/", divide<Dividend::single, Keep::quotient>},
    {"MOD", divide<Dividend::single, Keep::remainder>},
    {"/MOD", divide<Dividend::single, Keep::both>},
    {"*/", divide<Dividend::scaled, Keep::quotient>},
    {"*/MOD", divide<Dividend::scaled, Keep::both>},
    {"SM/REM", divide<Dividend::wide, Keep::both>},
    {"M/MOD", divide<Dividend::wide, Keep::both>},
    {"FM/MOD", divide_floored},
    {"UM/MOD", divide_unsigned},
    {"UM*", [](Interpreter& f) { f.stack.push_double(product(f.stack.pop(), f.stack.pop())); }},
    {"M*", [](Interpreter& f) { f.stack.push_double(product(f.stack.pop_signed(), f.stack.pop_signed())); }},
    {"S>D", [](Interpreter& f) { f.stack.push_double(f.stack.pop_signed()); }},
    {"D+", add_doubles<1>},
    {"D-", add_doubles<-1>},
    {"D+-", double_with_sign},
    {"DNEGATE", [](Interpreter& f) { f.stack.push_double(-pop_signed_double(f)); }},
    {"DABS", [](Interpreter& f) { f.stack.push_double(magnitude(pop_signed_double(f))); }},
};

}  // namespace

Primitives arithmetic_words() { return arithmetic_table; }

}  // namespace vft::metacompiler
