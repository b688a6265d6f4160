#include "metacompiler/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/primitives.hpp"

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

void Compiler::set_compiling(bool on) {
    target_.set(User::state, on ? compiling_state : 0);
    fuser_.fence();
}

Entry& Compiler::add_word(std::string_view name, Heading heading, bool hidden) {
    Entry word{std::string(name),          input_.word_span(), std::move(heading.stack_comment),
               std::move(heading.purpose), input_.author(),    hidden};
    // The first word of a name that the host knows is the target's twin of the host's own.
    const bool is_first = !dictionary_.kernel_word(name);
    if (input_.author() != Author::user && is_first && dictionary_.defines_in_forth())
        word.primitive = find_primitive(name);
    if (input_.author() == Author::kernel && concealed_.contains(to_upper(name))) {
        word.concealed = is_first;
        word.hidden = word.hidden || is_first;
    }
    return dictionary_.add(std::move(word));
}

void Compiler::conceal(std::string_view names) {
    for (const auto name : split_words(names)) concealed_.insert(to_upper(name));
}

void Compiler::check_nothing_is_open() {
    if (definition_) {
        input_.point_at(definition_->where);
        throw Fault{fmt::format("the definition of {} has no ;", definition_->name)};
    }
    if (code_.is_open()) {
        if (const Entry& word = dictionary_.latest(); word.smudged) {
            input_.point_at(word.where);
            throw Fault{fmt::format("the CODE word {} has no C;", word.name)};
        }
        code_.end();
    }
    if (compiling()) throw Fault{"there is a ] with no [ after it"};
}

Entry& Compiler::define() {
    if (definition_ || code_.is_open()) check_nothing_is_open();
    const auto name = input_.expect_name();
    const std::size_t position = target_.get(User::to_in);
    if (seldom_ && !hide_next && target_.in_heap_page()) target_.change_area();
    return add_word(name, read_forth_heading(input_.line().substr(position)),
                    std::exchange(hide_next, false));
}

Entry& Compiler::define_nameless() {
    if (definition_ || code_.is_open()) check_nothing_is_open();
    return add_word("(nameless)", {}, true);
}

void Compiler::begin_colon(Entry& word) {
    dictionary_.toggle_smudge(word);
    target_.set(User::context, target_.get(User::current));
    definition_ = &word;
    depth_at_colon_ = stack_.depth();
    structures.clear();
    watched_thread_ = word.xt;
    target_.lay_code_field(target_.routines().colon);
    if (seldom_ && !target_.in_heap_page()) watched_thread_ = lay_seldom_stub(word);
    fuser_.begin_definition();
    set_compiling(true);
}

void Compiler::begin_does_part() {
    compile_kernel_word("_DOES>_");
    watched_thread_ = target_.here();
    target_.lay_does_call();
    fuser_.release();  // a new thread starts, which _DOES>_ does not read
}

const Entry& Compiler::definition() const {
    if (!definition_) throw Fault{"no colon definition is open"};
    return *definition_;
}

void Compiler::end_colon() {
    const Entry& word = definition();
    if (stack_.depth() != depth_at_colon_) {
        if (!structures.empty() && stack_.depth() > depth_at_colon_) {
            const Structure& open = structures.back();
            throw Fault{fmt::format("{} ends with its {} still open", word.name, open.opener), open.where,
                        "it was opened here"};
        }
        throw Fault{fmt::format("the stack is not as deep at the end of {} as at its start", word.name)};
    }
    dictionary_.toggle_smudge(*std::exchange(definition_, nullptr));
    watched_thread_.reset();
    fuser_.end_definition();
    set_compiling(false);
}

void Compiler::adopt_latest(Cell routine) {
    Entry& child = dictionary_.latest();
    target_.set_code_field(child.xt, routine);
    child.reads_caller = target_.is_does_part(routine) ? caller_reading_parts_.contains(routine)
                                                       : child.author != Author::kernel;
}

void Compiler::watch_return_stack(Cell xt) {
    if (!watched_thread_ || !definition_) return;
    const Entry* word = dictionary_.at(xt);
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

void Compiler::compile(Cell xt) {
    if (target_.heap_headers() && xt >= heap_window && !target_.in_heap_page())
        return compile_seldom_call(xt);
    watch_return_stack(xt);
    // Whoever names a word that takes an operand is counting cells.
    if (takes_cell_operand(dictionary_.at(xt))) fuser_.end_definition();
    fuser_.append(xt);
}

void Compiler::compile_forward(std::string_view name, Author seeker, bool may_be_immediate) {
    dictionary_.refer_forward(name, input_.word_span(), seeker, target_.here(), may_be_immediate);
    target_.comma(0);
    fuser_.hold();
}

void Compiler::compile_named(std::string_view name, bool may_be_immediate) {
    if (const Entry* word = find(name))
        compile(word->xt);
    else
        compile_forward(name, input_.author(), may_be_immediate);
}

void Compiler::compile_kernel_word(std::string_view name) {
    if (const Entry* word = dictionary_.kernel_word(name))
        compile(word->xt);
    else
        compile_forward(name, Author::kernel, true);
}

void Compiler::compile_branch(std::string_view name) {
    const Entry* word = dictionary_.kernel_word(name);
    if (!word) return compile_forward(name, Author::kernel, true);
    watch_return_stack(word->xt);
    fuser_.append_branch(word->xt);
}

void Compiler::compile_literal(Cell value) {
    if (const Entry* lit = dictionary_.kernel_word("LIT")) return fuser_.append_literal(lit->xt, value);
    compile_forward("LIT", Author::kernel, true);
    target_.comma(value);
}

void Compiler::compile_tick(std::string_view name) {
    if (const Entry* word = find(name)) return compile_literal(word->xt);
    fuser_.fence();
    compile_literal(0);
    fuser_.fence();
    dictionary_.refer_forward(name, input_.word_span(), input_.author(), to_cell(target_.here() - 2), true);
}

void Compiler::compile_text(std::string_view text) {
    const Bytes codes = to_target_text(text);
    if (codes.size() > max_text_length)
        throw Fault{
            fmt::format("this string has {} characters, and the most is {}", codes.size(), max_text_length)};
    target_.comma_byte(static_cast<unsigned>(codes.size()));
    for (const auto code : codes) target_.comma_byte(code);
    target_.comma_byte(0);
}

Cell Compiler::tick(std::string_view name) {
    const Entry* word = find(name);
    return word ? word->xt : dictionary_.foresee(name, input_.word_span(), input_.author()).xt;
}

bool Compiler::is_immediate(std::string_view name) {
    if (const Entry* word = find(name)) return word->immediate;
    return dictionary_.foresee(name, input_.word_span(), input_.author()).immediate;
}

}  // namespace vft::metacompiler
