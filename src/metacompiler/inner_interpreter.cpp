#include "metacompiler/inner_interpreter.hpp"

#include <fmt/core.h>

namespace vft::metacompiler {
namespace {

// vForth 1.5's machine code that replaces a concealed word differs only in giving 1 for true.
const Entry* fig_twin_of(const Entry& word, const Dictionary& dictionary) {
    const Entry* first =
        word.author == Author::kernel && word.is_code ? dictionary.kernel_word(word.name) : nullptr;
    return first && first->concealed && first->primitive ? first : nullptr;
}

}  // namespace

Cell InnerInterpreter::inline_cell() {
    if (ip == 0) throw Fault{"this word only works inside a definition"};
    const Cell cell = target_.fetch(ip);
    ip = to_cell(ip + 2);
    return cell;
}

void InnerInterpreter::branch_if(bool taken) {
    const Cell offset = inline_cell();
    if (taken) ip = to_cell(ip - 2 + offset);
}

void InnerInterpreter::execute(Cell xt) {
    // Such a word may count the cells that it compiles, so they stay as it lays them.
    const bool was_allowed = fuser_.allowed();
    fuser_.allow(false);
    fuser_.fence();
    const Cell outer = std::exchange(ip, 0);
    enter(xt);
    finish_thread(outer);
    fuser_.allow(was_allowed);
}

void InnerInterpreter::run_primitive(const Primitive& primitive) {
    const Cell outer = std::exchange(ip, 0);
    primitive.run(forth_);
    finish_thread(outer);  // one such as EXECUTE may have started a thread
}

void InnerInterpreter::finish_thread(Cell outer) {
    while (ip != 0) enter(inline_cell());
    ip = outer;
}

void InnerInterpreter::enter(Cell xt) {
    steps_.spend(1);
    if (++nesting_ > limits::execution_depth)
        throw Fault{
            fmt::format("words that execute words are nested more than {} deep", limits::execution_depth)};
    const Entry* word = dictionary_.at(xt);
    if (word && word->primitive) {
        word->primitive->run(forth_);
    } else if (const auto parts = fuser_.parts_of(xt)) {
        enter(parts->first);
        enter(parts->second);
    } else {
        enter_defined(xt);
    }
    --nesting_;
}

void InnerInterpreter::enter_defined(Cell xt) {
    const Routines& routines = target_.routines();
    const auto routine = target_.routine_of(xt);
    const Cell body = target_.body_of(xt);
    if (routine == routines.colon) {
        returns_.push(std::exchange(ip, body));
    } else if (routine == routines.constant) {
        stack_.push(target_.fetch(body));
    } else if (routine == routines.variable) {
        stack_.push(body);
    } else if (routine == routines.user) {
        stack_.push(target_.user_area() + target_.fetch_byte(body));
    } else if (routine && target_.is_does_part(*routine)) {
        stack_.push(body);
        returns_.push(std::exchange(ip, to_cell(*routine + Target::call_size)));
    } else if (target_.indirect() && routine == routines.builds) {
        stack_.push(body + 2);
        returns_.push(std::exchange(ip, target_.fetch(body)));
    } else if (const Entry* word = dictionary_.at(xt)) {
        if (const Entry* comparison = fig_twin_of(*word, dictionary_)) {
            enter(comparison->xt);
            return stack_.push(-stack_.pop_signed());
        }
        throw Fault{fmt::format("{} is machine code, which cannot run during the build", word->name),
                    word->where, "it is defined here"};
    } else {
        throw Fault{"this runs a word that is not defined yet, or an address that holds no word"};
    }
}

}  // namespace vft::metacompiler
