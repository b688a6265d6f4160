// Control flow: the words that compile it, and the words that they compile.
//
// As in the running Forth, an open structure is an address and a tag on the data stack, so that a
// user's own compiling words can take part.
#include <fmt/core.h>

#include <algorithm>

#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

enum Tag : Cell { branch_tag = 2, do_tag = 3, case_tag = 4, of_tag = 5 };

Structure& open_structure(Interpreter& f, std::string_view opener, Cell address, Tag tag) {
    if (f.compiler.structures.size() == limits::stack_cells)
        throw Fault{fmt::format("more than {} control structures are open", limits::stack_cells)};
    f.stack.push(address);
    f.stack.push(tag);
    return f.compiler.structures.emplace_back(Structure{opener, f.input.word_span(), address});
}

[[noreturn]] void refuse_to_close(const Interpreter& f, std::string_view opener) {
    Fault fault{fmt::format("there is no {} for this to match", opener)};
    if (!f.compiler.structures.empty()) {
        fault.related = f.compiler.structures.back().where;
        fault.note = fmt::format("this {} is still open", f.compiler.structures.back().opener);
    }
    throw Fault(std::move(fault));
}

// A structure that a user's word opened by hand has no record, only its cells on the stack.
Structure close_structure(Interpreter& f, Tag tag, std::string_view opener) {
    if (f.stack.depth() < 2 || f.stack.item(0) != tag) refuse_to_close(f, opener);
    f.stack.pop();
    const Cell address = f.stack.pop();
    f.spend(f.compiler.structures.size() / 16);
    const auto open = std::ranges::find(f.compiler.structures.rbegin(), f.compiler.structures.rend(), address,
                                        &Structure::address);
    if (open == f.compiler.structures.rend()) return {opener, {}, address};
    if (open->leads_back != (opener == "BEGIN")) refuse_to_close(f, opener);
    Structure closed = std::move(*open);
    f.compiler.structures.erase(std::next(open).base());
    return closed;
}

Structure* innermost(Interpreter& f, std::string_view opener) {
    f.spend(f.compiler.structures.size() / 16);
    for (auto open = f.compiler.structures.rbegin(); open != f.compiler.structures.rend(); ++open)
        if (open->opener == opener) return &*open;
    return nullptr;
}

// Returns the address of the offset, which counts from its own cell.
Cell branch_forward(Interpreter& f, std::string_view branch) {
    f.compiler.compile_branch(branch);
    f.target.comma(0);
    return to_cell(f.target.here() - 2);
}

void land_here(Interpreter& f, Cell offset_cell) {
    f.fuser.fence();
    f.target.store(offset_cell, to_cell(f.target.here() - offset_cell));
}

void lay_offset_back(Interpreter& f, Cell destination) {
    f.target.comma(to_cell(destination - f.target.here()));
}

void compile_if(Interpreter& f) { open_structure(f, "IF", branch_forward(f, "0BRANCH"), branch_tag); }

void compile_then(Interpreter& f) { land_here(f, close_structure(f, branch_tag, "IF").address); }

void compile_else(Interpreter& f) {
    const Cell condition = close_structure(f, branch_tag, "IF").address;
    open_structure(f, "ELSE", branch_forward(f, "BRANCH"), branch_tag);
    land_here(f, condition);
}

void compile_begin(Interpreter& f) {
    f.fuser.fence();
    open_structure(f, "BEGIN", f.target.here(), branch_tag).leads_back = true;
}

void close_begin(Interpreter& f, std::string_view branch) {
    const Cell start = close_structure(f, branch_tag, "BEGIN").address;
    f.compiler.compile_branch(branch);
    lay_offset_back(f, start);
}

void compile_while(Interpreter& f) {
    const Cell start = close_structure(f, branch_tag, "BEGIN").address;
    open_structure(f, "WHILE", branch_forward(f, "0BRANCH"), branch_tag);
    open_structure(f, "WHILE", start, branch_tag).leads_back = true;
}

void compile_repeat(Interpreter& f) {
    close_begin(f, "BRANCH");
    land_here(f, close_structure(f, branch_tag, "WHILE").address);
}

void open_loop(Interpreter& f, std::vector<Cell> exits) {
    f.fuser.fence();
    open_structure(f, "DO", f.target.here(), do_tag).exits = std::move(exits);
}

void compile_do(Interpreter& f) {
    f.compiler.compile_branch("(DO)");
    open_loop(f, {});
}

void close_loop(Interpreter& f, std::string_view step) {
    const Structure loop = close_structure(f, do_tag, "DO");
    f.compiler.compile_branch(step);
    lay_offset_back(f, loop.address);
    for (const Cell exit : loop.exits) land_here(f, exit);
}

void compile_leave(Interpreter& f) {
    Structure* loop = innermost(f, "DO");
    if (!loop) throw Fault{"LEAVE is outside any DO loop"};
    loop->exits.push_back(branch_forward(f, "(LEAVE)"));
}

void compile_of(Interpreter& f) {
    if (f.stack.depth() == 0 || f.stack.item(0) != case_tag)
        throw Fault{"there is no CASE for this to match"};
    f.compiler.compile_kernel_word("OVER");
    f.compiler.compile_kernel_word("=");
    open_structure(f, "OF", branch_forward(f, "0BRANCH"), of_tag);
    f.compiler.compile_kernel_word("DROP");
}

void compile_endof(Interpreter& f) {
    const Cell test = close_structure(f, of_tag, "OF").address;
    Structure* selection = innermost(f, "CASE");
    if (!selection) throw Fault{"there is no CASE for this to match"};
    selection->exits.push_back(branch_forward(f, "BRANCH"));
    land_here(f, test);
}

void compile_endcase(Interpreter& f) {
    const Structure selection = close_structure(f, case_tag, "CASE");
    f.compiler.compile_kernel_word("DROP");
    for (const Cell exit : selection.exits) land_here(f, exit);
}

// A loop's frame is its limit, with the index on top.
void start_loop(Interpreter& f) {
    const Cell index = f.stack.pop();
    f.returns.push(f.stack.pop());
    f.returns.push(index);
}

void drop_loop(Interpreter& f) {
    f.returns.pop();
    f.returns.pop();
}

void start_loop_unless_empty(Interpreter& f) {
    start_loop(f);
    const bool empty = f.returns.item(0) == f.returns.item(1);
    if (empty) drop_loop(f);
    f.inner.branch_if(empty);
}

// The loop ends when the index crosses the boundary between the limit and the number below it. The
// indirect-threaded kernel is a fig-Forth, whose loops end on reaching the limit from either side.
void step_loop(Interpreter& f, int step) {
    const int distance = to_cell(f.returns.item(0) - f.returns.item(1)) + step;
    const bool goes_on = f.target.indirect() ? to_signed(to_cell(step < 0 ? -distance : distance)) < 0
                                             : distance >= 0 && distance < memory_size;
    f.returns.item(0) = to_cell(f.returns.item(0) + step);
    if (!goes_on) drop_loop(f);
    f.inner.branch_if(goes_on);
}

void leave_loop(Interpreter& f) {
    drop_loop(f);
    f.inner.branch_if(true);
}

void raise_if(bool failed, int number) {
    if (failed) throw Fault{fmt::format("Forth raised error {} during the build", number)};
}

void raise_error_if(Interpreter& f) {
    const int number = f.stack.pop_signed();
    raise_if(f.stack.pop() != 0, number);
}

void throw_unless_zero(Interpreter& f) {
    const int number = f.stack.pop_signed();
    raise_if(number != 0, number);
}

void check_pairs(Interpreter& f) {
    const Cell expected = f.stack.pop();
    if (f.stack.pop() != expected) throw Fault{"the control structures do not match"};
}

template <bool wanted>
void check_state(Interpreter& f) {
    if (f.compiler.compiling() != wanted)
        throw Fault{wanted ? "this word can only be used in a definition"
                           : "this word cannot be used in a definition"};
}

constexpr Primitive control_table[] = {
    {"IF", compile_if, Use::compile_only},
    {"ELSE", compile_else, Use::compile_only},
    {"THEN", compile_then, Use::compile_only},
    {"ENDIF", compile_then, Use::compile_only},
    {"BEGIN", compile_begin, Use::compile_only},
    {"AGAIN", [](Interpreter& f) { close_begin(f, "BRANCH"); }, Use::compile_only},
    {"UNTIL", [](Interpreter& f) { close_begin(f, "0BRANCH"); }, Use::compile_only},
    {"END", [](Interpreter& f) { close_begin(f, "0BRANCH"); }, Use::compile_only},
    {"WHILE", compile_while, Use::compile_only},
    {"REPEAT", compile_repeat, Use::compile_only},
    {"DO", compile_do, Use::compile_only},
    {"?DO", [](Interpreter& f) { open_loop(f, {branch_forward(f, "(?DO)")}); }, Use::compile_only},
    {"LOOP", [](Interpreter& f) { close_loop(f, "(LOOP)"); }, Use::compile_only},
    {"+LOOP", [](Interpreter& f) { close_loop(f, "(+LOOP)"); }, Use::compile_only},
    {"LEAVE", compile_leave, Use::compile_only},
    {"CASE", [](Interpreter& f) { open_structure(f, "CASE", 0, case_tag); }, Use::compile_only},
    {"OF", compile_of, Use::compile_only},
    {"ENDOF", compile_endof, Use::compile_only},
    {"ENDCASE", compile_endcase, Use::compile_only},
    {"BACK", [](Interpreter& f) { lay_offset_back(f, f.stack.pop()); }},

    {"LIT", [](Interpreter& f) { f.stack.push(f.inner.inline_cell()); }},
    {"EXIT", [](Interpreter& f) { f.inner.ip = f.returns.pop(); }},
    {"EXECUTE", [](Interpreter& f) { f.inner.enter(f.stack.pop()); }},
    {"BRANCH", [](Interpreter& f) { f.inner.branch_if(true); }},
    {"0BRANCH", [](Interpreter& f) { f.inner.branch_if(f.stack.pop() == 0); }},
    {"(DO)", start_loop},
    {"(?DO)", start_loop_unless_empty},
    {"(LOOP)", [](Interpreter& f) { step_loop(f, 1); }},
    {"(+LOOP)", [](Interpreter& f) { step_loop(f, f.stack.pop_signed()); }},
    {"(LEAVE)", leave_loop},
    {"UNLOOP", drop_loop},

    {"ERROR", [](Interpreter& f) { raise_if(true, f.stack.pop_signed()); }},
    {"?ERROR", raise_error_if},
    {"THROW", throw_unless_zero},
    {"ABORT", [](Interpreter&) { throw Fault{"ABORT was run during the build"}; }},
    {"?STACK", [](Interpreter&) {}},
    {"?PAIRS", check_pairs},
    {"?COMP", check_state<true>},
    {"?EXEC", check_state<false>},
};

}  // namespace

Primitives control_words() { return control_table; }

}  // namespace vft::metacompiler
