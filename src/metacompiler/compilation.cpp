// Starting and ending definitions, and laying their threads.
#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/primitives.hpp"
#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {
namespace {

constexpr Cell compiling_state = 0xC0;
constexpr std::size_t max_text_length = 255;

bool is_one_of(const Entry* word, std::initializer_list<std::string_view> names) {
    return word && word->primitive && std::ranges::count(names, word->primitive->name) > 0;
}

bool takes_cell_operand(const Entry* word) {
    const language::Operand operand = word ? language::operand_of(word->name) : language::Operand::none;
    return operand == language::Operand::value || operand == language::Operand::branch;
}

}  // namespace

void Interpreter::set_compiling(bool on) {
    target.set(User::state, on ? compiling_state : 0);
    fuser.fence();
}

Entry& Interpreter::add_word(std::string_view name, Heading heading, bool hidden) {
    Entry word{std::string(name),          word_span_, std::move(heading.stack_comment),
               std::move(heading.purpose), author(),   hidden};
    // The first word of a name that the host knows is the target's twin of the host's own.
    const bool is_first = !dictionary.kernel_word(name);
    if (author() != Author::user && is_first && dictionary.defines_in_forth())
        word.primitive = find_primitive(name);
    if (author() == Author::kernel && concealed_.contains(to_upper(name))) {
        word.concealed = is_first;
        word.hidden = word.hidden || is_first;
    }
    return dictionary.add(std::move(word));
}

Entry& Interpreter::define() {
    if (definition_ || in_code()) check_nothing_is_open();
    const auto name = expect_name();
    const std::size_t position = target.get(User::to_in);
    if (seldom_ && !hide_next && target.in_heap_page()) target.change_area();
    return add_word(name, read_forth_heading(line().substr(position)), std::exchange(hide_next, false));
}

Entry& Interpreter::define_nameless() {
    if (definition_ || in_code()) check_nothing_is_open();
    return add_word("(nameless)", {}, true);
}

void Interpreter::begin_colon(Entry& word) {
    dictionary.toggle_smudge(word);
    target.set(User::context, target.get(User::current));
    definition_ = &word;
    depth_at_colon_ = depth();
    structures.clear();
    watched_thread_ = word.xt;
    target.lay_code_field(target.routines().colon);
    if (seldom_ && !target.in_heap_page()) watched_thread_ = lay_seldom_stub(word);
    fuser.begin_definition();
    set_compiling(true);
}

void Interpreter::begin_does_part() {
    compile_kernel_word("_DOES>_");
    watched_thread_ = target.here();
    target.lay_does_call();
    fuser.release();  // a new thread starts, which _DOES>_ does not read
}

const Entry& Interpreter::definition() const {
    if (!definition_) throw Fault{"no colon definition is open"};
    return *definition_;
}

void Interpreter::end_colon() {
    const Entry& word = definition();
    if (depth() != depth_at_colon_) {
        if (!structures.empty() && depth() > depth_at_colon_) {
            const Structure& open = structures.back();
            throw Fault{fmt::format("{} ends with its {} still open", word.name, open.opener), open.where,
                        "it was opened here"};
        }
        throw Fault{fmt::format("the stack is not as deep at the end of {} as at its start", word.name)};
    }
    dictionary.toggle_smudge(*std::exchange(definition_, nullptr));
    watched_thread_.reset();
    fuser.end_definition();
    set_compiling(false);
}

void Interpreter::adopt_latest(Cell routine) {
    Entry& child = dictionary.latest();
    target.set_code_field(child.xt, routine);
    child.reads_caller = target.is_does_part(routine) ? caller_reading_parts_.contains(routine)
                                                      : child.author != Author::kernel;
}

void Interpreter::watch_return_stack(Cell xt) {
    if (!watched_thread_ || !definition_) return;
    const Entry* word = dictionary.at(xt);
    if (is_one_of(word, {"R>", "R@", "I", "I'", "RP@"})) {
        if (*watched_thread_ == definition_->xt)
            definition_->reads_caller = true;
        else
            caller_reading_parts_.insert(*watched_thread_);
    } else if (!is_one_of(word, {">R", "(DO)", "(?DO)"})) {
        return;
    }
    watched_thread_.reset();
}

void Interpreter::compile(Cell xt) {
    if (target.heap_headers() && xt >= heap_window && !target.in_heap_page()) return compile_seldom_call(xt);
    watch_return_stack(xt);
    // Whoever names a word that takes an operand is counting cells.
    if (takes_cell_operand(dictionary.at(xt))) fuser.end_definition();
    fuser.append(xt);
}

void Interpreter::compile_forward(std::string_view name, Author seeker, bool may_be_immediate) {
    dictionary.refer_forward(name, word_span_, seeker, target.here(), may_be_immediate);
    target.comma(0);
    fuser.hold();
}

void Interpreter::compile_named(std::string_view name, bool may_be_immediate) {
    if (const Entry* word = find(name))
        compile(word->xt);
    else
        compile_forward(name, author(), may_be_immediate);
}

void Interpreter::compile_kernel_word(std::string_view name) {
    if (const Entry* word = dictionary.kernel_word(name))
        compile(word->xt);
    else
        compile_forward(name, Author::kernel, true);
}

void Interpreter::compile_branch(std::string_view name) {
    const Entry* word = dictionary.kernel_word(name);
    if (!word) return compile_forward(name, Author::kernel, true);
    watch_return_stack(word->xt);
    fuser.append_branch(word->xt);
}

void Interpreter::compile_literal(Cell value) {
    if (const Entry* lit = dictionary.kernel_word("LIT")) return fuser.append_literal(lit->xt, value);
    compile_forward("LIT", Author::kernel, true);
    target.comma(value);
}

void Interpreter::compile_tick(std::string_view name) {
    if (const Entry* word = find(name)) return compile_literal(word->xt);
    fuser.fence();
    compile_literal(0);
    fuser.fence();
    dictionary.refer_forward(name, word_span_, author(), to_cell(target.here() - 2), true);
}

void Interpreter::compile_text(std::string_view text) {
    const Bytes codes = to_target_text(text);
    if (codes.size() > max_text_length)
        throw Fault{
            fmt::format("this string has {} characters, and the most is {}", codes.size(), max_text_length)};
    target.comma_byte(static_cast<unsigned>(codes.size()));
    for (const auto code : codes) target.comma_byte(code);
    target.comma_byte(0);
}

Cell Interpreter::tick(std::string_view name) {
    const Entry* word = find(name);
    return word ? word->xt : dictionary.foresee(name, word_span_, author()).xt;
}

bool Interpreter::is_immediate(std::string_view name) {
    if (const Entry* word = find(name)) return word->immediate;
    return dictionary.foresee(name, word_span_, author()).immediate;
}

}  // namespace vft::metacompiler
