// The outer interpreter: source text in, a word at a time.
#include "metacompiler/interpreter.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"

namespace vft::metacompiler {

// Sets the current input aside for as long as another is read.
class Interpreter::Nesting {
public:
    Nesting(Interpreter& forth, Input inner)
        : forth_(forth), outer_(forth.input_), position_(forth.target.get(User::to_in)) {
        if (forth.open_files_.size() == limits::input_depth)
            throw Fault{fmt::format("input is nested more than {} deep", limits::input_depth)};
        forth.open_files_.push_back(inner.file);
        forth.input_ = inner;
        forth.target.set(User::to_in, 0);
    }
    ~Nesting() {
        forth_.open_files_.pop_back();
        forth_.input_ = outer_;
        forth_.target.set(User::to_in, position_);
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

private:
    Interpreter& forth_;
    Input outer_;
    Cell position_;
};

Interpreter::Interpreter(assembler::Host& host, Job& job)
    : target(host), dictionary(target, job.steps, job.foresight), fuser(target, dictionary), job_(job) {}

template <typename Action>
void Interpreter::locating_faults(Action action) {
    target.take_over();
    try {
        action();
    } catch (Fault& fault) {
        Diagnostic diagnostic{Severity::error, word_span_.location(), std::move(fault.message)};
        if (fault.related.file) diagnostic.note(fault.related.location(), std::move(fault.note));
        for (const Span& place : fault.loaded_from)
            diagnostic.note(place.location(), "in the file loaded here");
        throw Error(ExitStatus::fault, std::vector{std::move(diagnostic)});
    }
    target.hand_back();
}

void Interpreter::declare(const assembler::DirectiveCall& call, bool hidden) {
    word_span_ = call.where;
    locating_faults([&] {
        std::size_t position = 0;
        const auto name = scan_word(call.text, position);
        if (name.empty()) throw Fault{fmt::format("{} needs a name", call.name)};
        add_word(name, read_assembly_heading(call.text.substr(position)), hidden).is_code = true;
        target.begin_machine_code();
    });
}

void Interpreter::conceal(std::string_view names) {
    for (const auto name : split_words(names)) concealed_.insert(to_upper(name));
}

void Interpreter::compile_file(const SourceFile& file, Author author) {
    locating_faults([&] {
        fuser.load_rules();
        target.set(User::base, 10);
        if (author != Author::kernel) dictionary.enter_forth_vocabulary();
        include(file, author);
        check_nothing_is_open();
        if (!stack_.empty())
            report(Severity::warning, fmt::format("the file ends with {} left on the stack", stack_.size()));
        stack_.clear();
    });
}

void Interpreter::check_nothing_is_open() {
    if (definition_) {
        word_span_ = definition_->where;
        throw Fault{fmt::format("the definition of {} has no ;", definition_->name)};
    }
    if (in_code()) {
        if (const Entry& word = dictionary.latest(); word.smudged) {
            word_span_ = word.where;
            throw Fault{fmt::format("the CODE word {} has no C;", word.name)};
        }
        end_code();
    }
    if (compiling()) throw Fault{"there is a ] with no [ after it"};
}

void Interpreter::include(const SourceFile& file, Author author) {
    if (std::ranges::count(open_files_, &file)) throw Fault{fmt::format("{} includes itself", file.name())};
    const std::optional<Span> request = open_files_.empty() ? std::nullopt : std::optional(word_span_);
    const Nesting nesting(*this, {&file, 0, {}, author});
    try {
        while (next_line()) interpret_line();
    } catch (Fault& fault) {
        if (request) fault.loaded_from.push_back(*request);
        throw;
    }
}

void Interpreter::evaluate(std::string_view text) {
    const Nesting nesting(*this, {nullptr, 0, text, author()});
    interpret_line();
}

void Interpreter::need(std::string_view name) {
    if (find(name)) return;
    auto unit = job_.library_units.find(to_upper(name));
    if (unit == job_.library_units.end()) {
        auto text = job_.request.library ? job_.request.library(name) : std::nullopt;
        if (!text) throw Fault{fmt::format("no library has the word {}", name)};
        unit = job_.library_units.emplace(to_upper(name), std::move(*text)).first;
    }
    const Cell base = target.get(User::base);
    target.set(User::base, 10);
    include(unit->second, Author::library);
    target.set(User::base, base);
}

bool Interpreter::next_line() {
    if (!input_.file || input_.line_number == input_.file->line_count()) return false;
    input_.line = input_.file->line(++input_.line_number);
    target.set(User::to_in, 0);
    spend(1 + input_.line.size() / 16);
    if (input_.line.size() > limits::line_bytes) {
        word_span_ = span_of(*input_.file, input_.line.substr(0, 1));
        throw Fault{fmt::format("this line is longer than {} bytes", limits::line_bytes)};
    }
    return true;
}

std::string_view Interpreter::parse(char delimiter) {
    std::size_t position = target.get(User::to_in);
    const auto text = scan_until(input_.line, position, delimiter);
    target.set(User::to_in, static_cast<Cell>(position));
    spend(text.size() / 4);
    return text;
}

std::string_view Interpreter::parse_word() {
    const std::size_t start = target.get(User::to_in);
    std::size_t position = start;
    const auto word = scan_word(input_.line, position);
    target.set(User::to_in, static_cast<Cell>(position));
    if (position > start) spend(position - start);
    if (!word.empty() && input_.file) word_span_ = span_of(*input_.file, word);
    return word;
}

std::string_view Interpreter::expect_name() {
    const auto name = parse_word();
    if (name.empty()) throw Fault{"a name must follow, on the same line"};
    return name;
}

void Interpreter::report(Severity severity, std::string message) {
    spend(1000);
    reports.push_back({severity, word_span_.location(), std::move(message)});
}

void Interpreter::interpret_line() {
    for (auto word = parse_word(); !word.empty(); word = parse_word()) interpret_word(word);
}

void Interpreter::interpret_word(std::string_view word) {
    if (notation_ && !compiling() && notation_->accept(word)) return;
    const Entry* entry = find(word);
    const Primitive* primitive = entry ? entry->primitive : find_primitive(word);
    const bool immediate = (entry && entry->immediate) || (primitive && primitive->use != Use::ordinary);
    if (!entry && !primitive)
        interpret_unknown(word);
    else if (compiling() && !immediate)
        compile_named(word, false);
    else if (primitive)
        run_primitive(*primitive);
    else
        execute(entry->xt);
}

// The running Forth reads points or a prefix with no digit as zero. In a definition, such a word may
// instead be a name that is defined further on.
bool Interpreter::reads_as_zero(std::string_view word) {
    if (compiling() && dictionary.will_define(word, author())) return false;
    report(Severity::warning, fmt::format("{} is no word and has no digits, so it is read as zero", word));
    return true;
}

void Interpreter::interpret_unknown(std::string_view word) {
    const auto number = read_number(word, target.get(User::base));
    if (number && (number->has_digits || reads_as_zero(word))) {
        target.set(User::dpl, to_cell(number->places));
        const auto deliver = [&](Cell cell) { compiling() ? compile_literal(cell) : push(cell); };
        deliver(to_cell(number->value));
        if (number->places >= 0) deliver(to_cell(number->value >> 16));
    } else if (compiling()) {
        compile_named(word, false);
    } else {
        throw Fault{dictionary.explain_unknown(word, author())};
    }
}

}  // namespace vft::metacompiler
