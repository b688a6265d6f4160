#include "native/threads/idioms.hpp"

#include <algorithm>

#include "native/threads/decoder.hpp"
#include "native/threads/phrases.hpp"

namespace vft::native {
namespace {

constexpr int deepest_shuffle = 32;

// Each gives the number of steps that it has replaced, or 0.
std::size_t rewrite_query_dup(std::span<const Step> rest, Steps& out, const LoadedForth& forth) {
    const bool is_inverted =
        rest.size() > 3 && rest[1].kind == Step::literal && rest[1].number == 0 && rest[2].is(Op::equal);
    const std::size_t test = is_inverted ? 3 : 1;
    if (test >= rest.size() || rest[test].kind != Step::jump_if_zero) {
        append_phrase(out, "DUP IF DUP THEN", forth, rest[0].origin);
        return 1;
    }
    append_phrase(out, is_inverted ? "DUP 0= 0BRANCH DROP" : "DUP 0= IF DROP BRANCH THEN", forth,
                  rest[test].origin, rest[test].number);
    return test + 1;
}

std::size_t rewrite_literal_use(const Step& literal, const Step& call, Steps& out, const LoadedForth& forth) {
    const std::string_view name = forth.known_name(call.number);
    if ((name == "PICK" || name == "ROLL") && literal.number <= deepest_shuffle) {
        const Step::Kind kind = name == "PICK" ? Step::pick : Step::roll;
        out.list.push_back({.kind = kind, .number = literal.number, .origin = call.origin});
        return 2;
    }
    const auto xt = static_cast<Address>(literal.number);
    if (name != "EXECUTE" || !forth.is_xt(xt) || forth.kind_of(xt) == WordKind::machine_code) return 0;
    append_use(out, xt, forth, call.origin);
    return 2;
}

std::size_t rewrite_at(std::span<const Step> rest, Steps& out, const LoadedForth& forth) {
    if (rest[0].kind == Step::call && forth.kind_of(rest[0].number) == WordKind::machine_code) {
        const std::string_view name = forth.known_name(rest[0].number);
        if (name == "?DUP" || name == "-DUP") return rewrite_query_dup(rest, out, forth);
    }
    const bool is_literal_use = rest.size() > 1 && rest[0].kind == Step::literal &&
                                rest[1].kind == Step::call &&
                                forth.kind_of(rest[1].number) == WordKind::machine_code;
    return is_literal_use ? rewrite_literal_use(rest[0], rest[1], out, forth) : 0;
}

// False if the step needs anything but the cells on `stack` and the caller's thread.
bool run_step(const Step& step, std::vector<Cell>& stack, Address data, const LoadedForth& forth) {
    const auto depth = std::ssize(stack);
    if (step.kind == Step::literal) {
        stack.push_back(step.number);
    } else if (step.kind == Step::pick && step.number < depth) {
        stack.push_back(stack[depth - 1 - step.number]);
    } else if (step.kind == Step::roll && step.number < depth) {
        std::rotate(stack.end() - 1 - step.number, stack.end() - step.number, stack.end());
    } else if (step.kind == Step::drop && depth > 0) {
        stack.pop_back();
    } else if (step.kind == Step::operate && is_binary(step.op) && depth > 1) {
        stack[depth - 2] = evaluate(step.op, stack[depth - 2], stack[depth - 1]);
        stack.pop_back();
    } else if (step.kind == Step::operate && is_fetch(step.op) && depth > 0 && stack.back() == data) {
        stack.back() = step.op == Op::fetch ? forth.cell(data) : forth.byte(data);
    } else {
        return false;
    }
    return true;
}

}  // namespace

void rewrite_idioms(Steps& steps, const LoadedForth& forth) {
    const std::vector<Step> list = std::exchange(steps.list, {});
    for (std::span<const Step> rest = list; !rest.empty();) {
        const std::size_t replaced = rewrite_at(rest, steps, forth);
        if (replaced == 0) steps.list.push_back(rest.front());
        rest = rest.subspan(std::max<std::size_t>(replaced, 1));
    }
}

std::optional<Prefix> run_prefix(const Steps& steps, Address data, const LoadedForth& forth) {
    Prefix prefix;
    bool has_address = false;
    for (const Step& step : steps.list) {
        ++prefix.length;
        if (step.kind == Step::to_return && has_address && !prefix.stack.empty()) {
            prefix.resume = prefix.stack.back();
            prefix.stack.pop_back();
            break;
        }
        const bool takes_address = step.kind == Step::from_return;
        if (!has_address && (takes_address || (step.kind == Step::pick_return && step.number == 0))) {
            prefix.stack.push_back(data);
            has_address = takes_address;
        } else if (!run_step(step, prefix.stack, data, forth)) {
            return std::nullopt;
        }
    }
    const auto uses_return_stack = [](const Step& step) {
        return step.kind >= Step::to_return && step.kind <= Step::pick_return;
    };
    const std::span<const Step> rest = std::span(steps.list).subspan(prefix.length);
    if (prefix.resume <= data || std::ranges::any_of(rest, uses_return_stack)) return std::nullopt;
    return prefix;
}

bool has_delay_loop(const Steps& steps) {
    const std::vector<Step>& list = steps.list;
    for (std::size_t index = 2; index < list.size(); ++index) {
        if (list[index].kind == Step::loop && list[index - 1].kind == Step::literal &&
            list[index - 2].kind == Step::label && list[index - 2].number == list[index].number)
            return true;
    }
    return false;
}

}  // namespace vft::native
