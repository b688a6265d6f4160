#include "metacompiler/interpreter.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::metacompiler {

Interpreter::Interpreter(assembler::Host& host, Job& job)
    : job_(job), target(host), dictionary(target, job.steps, job.foresight) {}

template <typename Action>
void Interpreter::locating_faults(Action action) {
    target.take_over();
    try {
        action();
    } catch (Fault& fault) {
        Diagnostic diagnostic{Severity::error, input.word_span().location(), std::move(fault.message)};
        if (fault.related.file) diagnostic.note(fault.related.location(), std::move(fault.note));
        for (const Span& place : fault.loaded_from)
            diagnostic.note(place.location(), "in the file loaded here");
        throw Error(ExitStatus::fault, std::vector{std::move(diagnostic)});
    }
    target.hand_back();
}

void Interpreter::declare(const assembler::DirectiveCall& call, bool hidden) {
    input.point_at(call.where);
    locating_faults([&] {
        std::size_t position = 0;
        const auto name = scan_word(call.text, position);
        if (name.empty()) throw Fault{fmt::format("{} needs a name", call.name)};
        compiler.add_word(name, read_assembly_heading(call.text.substr(position)), hidden).is_code = true;
        target.begin_machine_code();
    });
}

void Interpreter::compile_file(const SourceFile& file, Author author) {
    locating_faults([&] {
        fuser.load_rules();
        target.set(User::base, 10);
        if (author != Author::kernel) dictionary.enter_forth_vocabulary();
        include(file, author);
        compiler.check_nothing_is_open();
        if (stack.depth() > 0)
            input.report(Severity::warning,
                         fmt::format("the file ends with {} left on the stack", stack.depth()));
        stack.clear();
    });
}

void Interpreter::include(const SourceFile& file, Author author) {
    const std::optional<Span> request = input.is_open() ? std::optional(input.word_span()) : std::nullopt;
    const Input::Nesting nesting(input, {&file, 0, {}, author});
    try {
        while (input.next_line()) interpret_line();
    } catch (Fault& fault) {
        if (request) fault.loaded_from.push_back(*request);
        throw;
    }
}

void Interpreter::evaluate(std::string_view text) {
    const Input::Nesting nesting(input, {nullptr, 0, text, input.author()});
    interpret_line();
}

void Interpreter::need(std::string_view name) {
    if (compiler.find(name)) return;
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

void Interpreter::interpret_line() {
    for (auto word = input.parse_word(); !word.empty(); word = input.parse_word()) interpret_word(word);
}

void Interpreter::interpret_word(std::string_view word) {
    if (!compiler.compiling() && code.accept(word)) return;
    const Entry* entry = compiler.find(word);
    const Primitive* primitive = entry ? entry->primitive : find_primitive(word);
    const bool immediate = (entry && entry->immediate) || (primitive && primitive->use != Use::ordinary);
    if (!entry && !primitive)
        interpret_unknown(word);
    else if (compiler.compiling() && !immediate)
        compiler.compile_named(word, false);
    else if (primitive && primitive->use == Use::compile_only && !compiler.compiling())
        throw Fault{fmt::format("{} can only be used in a definition", primitive->name)};
    else if (primitive)
        inner.run_primitive(*primitive);
    else
        inner.execute(entry->xt);
}

// The running Forth reads points or a prefix with no digit as zero. In a definition, such a word may
// instead be a name that is defined further on.
bool Interpreter::reads_as_zero(std::string_view word) {
    if (compiler.compiling() && dictionary.will_define(word, input.author())) return false;
    input.report(Severity::warning,
                 fmt::format("{} is no word and has no digits, so it is read as zero", word));
    return true;
}

void Interpreter::interpret_unknown(std::string_view word) {
    const auto number = read_number(word, target.get(User::base));
    if (number && (number->has_digits || reads_as_zero(word))) {
        target.set(User::dpl, to_cell(number->places));
        const auto deliver = [&](Cell cell) {
            compiler.compiling() ? compiler.compile_literal(cell) : stack.push(cell);
        };
        deliver(to_cell(number->value));
        if (number->places >= 0) deliver(to_cell(number->value >> 16));
    } else if (compiler.compiling()) {
        compiler.compile_named(word, false);
    } else {
        throw Fault{dictionary.explain_unknown(word, input.author())};
    }
}

}  // namespace vft::metacompiler
