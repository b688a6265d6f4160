// Seldom-used words, which a kernel with a heap keeps in its first page to spare the dictionary.
//
// A hidden word lies there whole, and from outside the page is reached by (SELDOM) and its xt. A word with
// a header keeps a stub in the dictionary, whose (STUB) finds the thread's address after that header.
#include "metacompiler/compiler.hpp"

namespace vft::metacompiler {

void Compiler::set_seldom(bool on) {
    if (!target_.heap_headers()) return;
    // Once the page holds as much as it may, the rest stays in the dictionary.
    if (!seldom_ && target_.other_area() >= target_.symbol_or("SELDOM_LIMIT", memory_size - 1)) return;
    if (on == seldom_) throw Fault{"SELDOM and OFTEN must take turns"};
    if (seldom_ != target_.in_heap_page())
        throw Fault{"after SELDOM, a word that has a header must be a colon word"};
    seldom_ = on;
    target_.change_area();
}

void Compiler::compile_seldom_call(Cell xt) {
    compile_kernel_word("(SELDOM)");
    target_.comma(xt);
}

Cell Compiler::lay_seldom_stub(const Entry& word) {
    compile_kernel_word("(STUB)");
    target_.change_area();
    const Cell header_end = target_.get(User::hp);
    if (heap_window + header_end + 2 > memory_size)
        throw Fault{"the first heap page is full: there is no room for this word's name"};
    target_.store(to_cell(heap_window + header_end), target_.here());
    target_.set(User::hp, to_cell(header_end + 2));
    return word.xt;
}

}  // namespace vft::metacompiler
