// Words that make words, compile them and name them, and those that reach the assembler's symbols.
#include <fmt/core.h>

#include "base/text/text.hpp"
#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

// Such a word can always run from the target's memory, whatever its name.
void create_with(Interpreter& f, Cell routine) {
    f.compiler.define().primitive = nullptr;
    f.target.lay_code_field(routine);
}

void create_word(Interpreter& f) { create_with(f, f.target.routines().variable); }

void define_constant(Interpreter& f) {
    const Cell value = f.stack.pop();
    create_with(f, f.target.routines().constant);
    f.target.comma(value);
}

void define_variable(Interpreter& f) {
    create_word(f);
    f.target.comma(0);
}

void define_user(Interpreter& f) {
    const Cell offset = f.stack.pop();
    create_with(f, f.target.routines().user);
    f.target.comma_byte(offset);
}

void define_nameless(Interpreter& f) {
    Entry& word = f.compiler.define_nameless();
    f.stack.push(word.xt);
    f.compiler.begin_colon(word);
}

void end_definition(Interpreter& f) {
    f.compiler.compile_kernel_word("EXIT");
    f.compiler.end_colon();
}

void define_code(Interpreter& f) {
    Entry& word = f.compiler.define();
    word.is_code = true;
    word.reads_caller = word.author != Author::kernel;
    f.dictionary.toggle_smudge(word);
    f.target.begin_machine_code();
    f.code.begin();
}

void begin_code_part(Interpreter& f) {
    f.compiler.compile_kernel_word("(;CODE)");
    f.compiler.end_colon();
    f.dictionary.toggle_smudge(f.dictionary.latest());
    f.code.begin();
}

void end_code_word(Interpreter& f) {
    if (!f.code.is_open()) throw Fault{"there is no CODE for this to match"};
    f.code.end();
    if (Entry& word = f.dictionary.latest(); word.smudged) f.dictionary.toggle_smudge(word);
}

void smudge_latest(Interpreter& f) {
    if (f.code.is_open()) f.code.end();
    f.dictionary.toggle_smudge(f.dictionary.latest());
}

// The rest of the running definition is what the newest word will do.
void hand_over_to_latest(Interpreter& f) {
    f.compiler.adopt_latest(f.inner.ip);
    f.inner.ip = f.returns.pop();
}

void compile_top(Interpreter& f) {
    if (f.compiler.compiling()) f.compiler.compile_literal(f.stack.pop());
}

void compile_top_pair(Interpreter& f) {
    if (!f.compiler.compiling()) return;
    const Cell high = f.stack.pop();
    f.compiler.compile_literal(f.stack.pop());
    f.compiler.compile_literal(high);
}

void append_unfused(Interpreter& f, Cell xt) {
    f.fuser.fence();
    f.compiler.compile(xt);
    f.fuser.fence();
}

void postpone(Interpreter& f) {
    const auto name = f.input.expect_name();
    if (!f.compiler.is_immediate(name)) {
        f.compiler.compile_kernel_word("COMPILE");
        f.fuser.hold();
    }
    f.compiler.compile_named(name, true);
}

// The word being compiled may yet turn out to read its caller's cells, or to be patched.
void recurse(Interpreter& f) { append_unfused(f, f.compiler.definition().xt); }

void find_next_word(Interpreter& f) {
    const Entry* word = f.compiler.find(f.input.expect_name());
    if (word) {
        f.stack.push(word->xt);
        f.stack.push(0x80 | (word->immediate ? 0x40 : 0) | static_cast<int>(word->name.size()));
    }
    f.stack.push_flag(word != nullptr);
}

void push_latest_name(Interpreter& f) {
    const auto& entries = f.dictionary.entries();
    if (entries.empty() || entries.back().hidden) throw Fault{"the newest word has no header"};
    f.stack.push(entries.back().name_field);
}

void name_to_body(Interpreter& f) {
    const Cell name_field = f.stack.pop();
    const Cell after_link = to_cell(name_field + 1 + (f.target.fetch_byte(name_field) & 0x1F) + 2);
    f.stack.push(f.target.body_of(f.target.heap_headers() ? f.target.fetch(after_link) : after_link));
}

void push_name_of(Interpreter& f, Cell xt) {
    const Entry* word = f.dictionary.at(xt);
    if (!word || word->hidden) throw Fault{"no word with a header has this address"};
    f.stack.push(word->name_field);
}

Cell pop_body_as_xt(Interpreter& f) { return to_cell(f.stack.pop() - f.target.code_field_size()); }

// The cell before a stub's code field leads to its header, which ends with the address of its thread.
void enter_paged_thread(Interpreter& f) {
    const Cell xt_field = f.target.fetch(to_cell(f.inner.ip - 7));
    f.inner.ip = f.target.fetch(to_cell(heap_window + xt_field + 2));
}

void push_label(Interpreter& f) {
    const auto name = f.input.expect_name();
    assembler::Host& host = f.target.host();
    const auto value = host.symbol(name);
    if (!value && host.pass() == 1) {
        f.spend(100);
        host.request_pass(name);  // the label may lie ahead
    } else if (!value) {
        const std::vector<std::string> labels = host.symbol_names();
        f.spend(10 * labels.size());
        f.input.report(Severity::error,
                       fmt::format("there is no label {}{}", name, did_you_mean(name, labels)));
    }
    f.stack.push(value.value_or(1));
    compile_top(f);
}

void define_label(Interpreter& f) {
    const Cell value = f.stack.pop();
    const auto name = f.input.expect_name();
    f.spend(100);
    f.target.host().define_label(name, value, f.input.word_span());
}

constexpr Primitive defining_table[] = {
    {":", [](Interpreter& f) { f.compiler.begin_colon(f.compiler.define()); }},
    {":NONAME", define_nameless},
    {";", end_definition, Use::compile_only},
    {"CREATE", create_word},
    {"<BUILDS", create_word},
    {"CONSTANT", define_constant},
    {"VARIABLE", define_variable},
    {"USER", define_user},
    {"CODE", define_code},
    {";CODE", begin_code_part, Use::compile_only},
    {"C;", end_code_word},
    {"DOES>", [](Interpreter& f) { f.compiler.begin_does_part(); }, Use::compile_only},
    {"_DOES>_", hand_over_to_latest},
    {"(;CODE)", hand_over_to_latest},
    {"IMMEDIATE", [](Interpreter& f) { f.dictionary.make_immediate(f.dictionary.latest()); }},
    {"FORGET", [](Interpreter&) { throw Fault{"a word cannot be forgotten during the build"}; }},
    {"SMUDGE", smudge_latest},
    {"FORTH", [](Interpreter& f) { f.target.set(User::context, f.dictionary.forth_cell()); }, Use::immediate},
    {"DEFINITIONS", [](Interpreter& f) { f.target.set(User::current, f.target.get(User::context)); }},

    {"[", [](Interpreter& f) { f.compiler.set_compiling(false); }, Use::immediate},
    {"]", [](Interpreter& f) { f.compiler.set_compiling(true); }},
    {"LITERAL", compile_top, Use::immediate},
    {"DLITERAL", compile_top_pair, Use::immediate},
    {"'", [](Interpreter& f) { f.stack.push(f.compiler.tick(f.input.expect_name())); }},
    {"[']", [](Interpreter& f) { f.compiler.compile_tick(f.input.expect_name()); }, Use::compile_only},
    {"[COMPILE]", [](Interpreter& f) { f.compiler.compile_named(f.input.expect_name(), true); },
     Use::compile_only},
    {"POSTPONE", postpone, Use::compile_only},
    {"RECURSE", recurse, Use::compile_only},
    {"COMPILE", [](Interpreter& f) { append_unfused(f, f.inner.inline_cell()); }},
    {"COMPILE,", [](Interpreter& f) { append_unfused(f, f.stack.pop()); }},
    {"(FUSE,)", [](Interpreter& f) { f.compiler.compile(f.stack.pop()); }},

    {"-FIND", find_next_word},
    {"LATEST", push_latest_name},
    {"PFA", name_to_body},
    {"CFA", [](Interpreter& f) { f.stack.push(pop_body_as_xt(f)); }},
    {"NFA", [](Interpreter& f) { push_name_of(f, pop_body_as_xt(f)); }},
    {"<NAME", [](Interpreter& f) { push_name_of(f, f.stack.pop()); }},
    {">BODY", [](Interpreter& f) { f.stack.push(f.target.body_of(f.stack.pop())); }},

    {"|", [](Interpreter& f) { f.compiler.hide_next = true; }},
    {"SELDOM", [](Interpreter& f) { f.compiler.set_seldom(true); }},
    {"OFTEN", [](Interpreter& f) { f.compiler.set_seldom(false); }},
    {"(SELDOM)", [](Interpreter& f) { f.inner.enter(f.inner.inline_cell()); }},
    {"(STUB)", enter_paged_thread},
    {"LABEL", push_label, Use::immediate},
    {"EQU", define_label},
    {"-FUSE", [](Interpreter& f) { f.fuser.allow(false); }, Use::immediate},
    {"+FUSE", [](Interpreter& f) { f.fuser.allow(true); }, Use::immediate},
};

}  // namespace

Primitives defining_words() { return defining_table; }

}  // namespace vft::metacompiler
