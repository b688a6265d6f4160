// Seldom-used words, which a kernel with a heap keeps in its first page to spare the dictionary.
//
// A hidden word lies there whole. A word with a header keeps a stub in the dictionary. From outside
// the page, either is reached through the kernel's (SELDOM), which takes the xt from the next cell.
#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {

void Interpreter::set_seldom(bool on) {
    if (!target.heap_headers()) return;
    if (on == seldom_) throw Fault{"SELDOM and OFTEN must take turns"};
    if (seldom_ != target.in_heap_page())
        throw Fault{"after SELDOM, a word that has a header must be a colon word"};
    seldom_ = on;
    target.change_area();
}

void Interpreter::compile_seldom_call(Cell xt) {
    compile_kernel_word("(SELDOM)");
    target.comma(xt);
}

Cell Interpreter::lay_seldom_stub(const Entry& word) {
    compile_seldom_call(target.other_area());
    compile_kernel_word("EXIT");
    target.change_area();
    const Cell body = add_word("seldom:" + word.name, {word.stack_comment}, true).xt;
    target.lay_code_field(target.routines().colon);
    return body;
}

}  // namespace vft::metacompiler
