// A Forth that runs on the host and keeps its dictionary in the target's memory: its parts, and the outer
// interpreter, which takes source text a word at a time.
#pragma once

#include "metacompiler/compiler.hpp"
#include "metacompiler/inner_interpreter.hpp"

namespace vft::metacompiler {

// What lasts from one pass to the next.
struct Job {
    const Request& request;
    Steps steps;
    std::vector<Foresight> foresight = {};
    std::map<std::string, SourceFile> library_units = {};
};

// The primitives get the whole of it. A part knows only the parts that it is given.
class Interpreter {
    Job& job_;

public:
    Interpreter(assembler::Host& host, Job& job);

    Target target;
    Dictionary dictionary;
    Fuser fuser{target, dictionary};
    Stack stack{"stack"};
    Stack returns{"return stack", ": is this a runaway recursion?"};
    Input input{target, job_.steps};
    CodeWords code{*this, target, stack, input};
    Compiler compiler{target, dictionary, fuser, input, stack, code};
    InnerInterpreter inner{*this, target, dictionary, fuser, stack, returns, job_.steps};
    std::string printed;
    std::string pictured;  // between <# and #>

    // The ways in. They throw an Error at the first fault.
    void declare(const assembler::DirectiveCall& call, bool hidden);
    void compile_file(const SourceFile& file, Author author);

    void include(const SourceFile& file, Author author);
    void evaluate(std::string_view text);
    void need(std::string_view name);
    void spend(std::size_t steps) { job_.steps.spend(steps); }

private:
    template <typename Action>
    void locating_faults(Action action);
    void interpret_line();
    void interpret_word(std::string_view word);
    void interpret_unknown(std::string_view word);
    bool reads_as_zero(std::string_view word);
};

}  // namespace vft::metacompiler
