// The inner interpreter: runs the target's threaded code on the host.
#include <fmt/core.h>

#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {
namespace {

// vForth 1.5's machine code that replaces a concealed word differs only in giving 1 for true.
const Entry* fig_twin_of(const Entry& word, const Dictionary& dictionary) {
    const Entry* first =
        word.author == Author::kernel && word.is_code ? dictionary.kernel_word(word.name) : nullptr;
    return first && first->concealed && first->primitive ? first : nullptr;
}

}  // namespace

void Interpreter::push(std::int64_t value) {
    if (stack_.size() == limits::stack_cells)
        throw Fault{fmt::format("the stack has more than {} cells", limits::stack_cells)};
    stack_.push_back(to_cell(value));
}

void Interpreter::push_double(std::int64_t value) {
    push(value);
    push(value >> 16);
}

Cell& Interpreter::item(std::size_t depth) {
    if (depth >= stack_.size()) throw Fault{"the stack is empty"};
    return stack_[stack_.size() - 1 - depth];
}

Cell Interpreter::pop() {
    const Cell top = item(0);
    stack_.pop_back();
    return top;
}

std::uint32_t Interpreter::pop_double() {
    const std::uint32_t high = pop();
    return high << 16 | pop();
}

void Interpreter::push_return(Cell value) {
    if (return_stack_.size() == limits::stack_cells)
        throw Fault{fmt::format("the return stack has more than {} cells: is this a runaway recursion?",
                                limits::stack_cells)};
    return_stack_.push_back(value);
}

Cell& Interpreter::return_item(std::size_t depth) {
    if (depth >= return_stack_.size()) throw Fault{"the return stack is empty"};
    return return_stack_[return_stack_.size() - 1 - depth];
}

Cell Interpreter::pop_return() {
    const Cell top = return_item(0);
    return_stack_.pop_back();
    return top;
}

Cell Interpreter::inline_cell() {
    if (ip == 0) throw Fault{"this word only works inside a definition"};
    const Cell cell = target.fetch(ip);
    ip = to_cell(ip + 2);
    return cell;
}

void Interpreter::branch_if(bool taken) {
    const Cell offset = inline_cell();
    if (taken) ip = to_cell(ip - 2 + offset);
}

void Interpreter::execute(Cell xt) {
    // Such a word may count the cells that it compiles, so they stay as it lays them.
    const bool was_allowed = fuser.allowed();
    fuser.allow(false);
    fuser.fence();
    const Cell outer = std::exchange(ip, 0);
    enter(xt);
    finish_thread(outer);
    fuser.allow(was_allowed);
}

void Interpreter::run_primitive(const Primitive& primitive) {
    if (primitive.use == Use::compile_only && !compiling())
        throw Fault{fmt::format("{} can only be used in a definition", primitive.name)};
    const Cell outer = std::exchange(ip, 0);
    primitive.run(*this);
    finish_thread(outer);  // one such as EXECUTE may have started a thread
}

void Interpreter::finish_thread(Cell outer) {
    while (ip != 0) enter(inline_cell());
    ip = outer;
}

void Interpreter::enter(Cell xt) {
    spend(1);
    if (++nesting_ > limits::execution_depth)
        throw Fault{
            fmt::format("words that execute words are nested more than {} deep", limits::execution_depth)};
    const Entry* word = dictionary.at(xt);
    if (word && word->primitive) {
        word->primitive->run(*this);
    } else if (const auto parts = fuser.parts_of(xt)) {
        enter(parts->first);
        enter(parts->second);
    } else {
        enter_defined(xt);
    }
    --nesting_;
}

void Interpreter::enter_defined(Cell xt) {
    const Routines& routines = target.routines();
    const auto routine = target.routine_of(xt);
    const Cell body = target.body_of(xt);
    if (routine == routines.colon) {
        push_return(std::exchange(ip, body));
    } else if (routine == routines.constant) {
        push(target.fetch(body));
    } else if (routine == routines.variable) {
        push(body);
    } else if (routine == routines.user) {
        push(target.user_area() + target.fetch_byte(body));
    } else if (routine && target.is_does_part(*routine)) {
        push(body);
        push_return(std::exchange(ip, to_cell(*routine + Target::call_size)));
    } else if (target.indirect() && routine == routines.builds) {
        push(body + 2);
        push_return(std::exchange(ip, target.fetch(body)));
    } else if (const Entry* word = dictionary.at(xt)) {
        if (const Entry* comparison = fig_twin_of(*word, dictionary)) {
            enter(comparison->xt);
            return push(-pop_signed());
        }
        throw Fault{fmt::format("{} is machine code, which cannot run during the build", word->name),
                    word->where, "it is defined here"};
    } else {
        throw Fault{"this runs a word that is not defined yet, or an address that holds no word"};
    }
}

}  // namespace vft::metacompiler
