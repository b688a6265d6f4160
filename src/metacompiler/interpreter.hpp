// A Forth that runs on the host and keeps its dictionary in the target's memory.
//
// A word that the host knows by name, a primitive, is done in C++. Any other word that has to run
// during the build is interpreted from the very cells that were compiled for the target.
#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "metacompiler/code/notation.hpp"
#include "metacompiler/dictionary.hpp"
#include "metacompiler/fuser.hpp"
#include "metacompiler/parsing.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {

class Interpreter;

enum class Use {
    ordinary,
    immediate,
    compile_only,  // immediate, and an error outside a definition
};

struct Primitive {
    std::string_view name;
    void (*run)(Interpreter&);
    Use use = Use::ordinary;
};

const Primitive* find_primitive(std::string_view name);

// A control structure that is open, for LEAVE and for messages.
struct Structure {
    std::string_view opener;
    Span where;
    Cell address = 0;
    bool leads_back = false;       // to a BEGIN, which has the same tag as an IF
    std::vector<Cell> exits = {};  // offset cells that lead past its end
};

// What lasts from one pass to the next.
struct Job {
    const Request& request;
    Steps steps;
    std::vector<Foresight> foresight = {};
    std::map<std::string, SourceFile> library_units = {};
};

class Interpreter {
public:
    Interpreter(assembler::Host& host, Job& job);

    Target target;
    Dictionary dictionary;
    Fuser fuser;
    std::vector<Structure> structures;
    std::vector<Diagnostic> reports;
    std::string printed;
    std::string pictured;  // between <# and #>
    bool hide_next = false;

    // The ways in. They throw an Error at the first fault.
    void declare(const assembler::DirectiveCall& call, bool hidden);
    void conceal(std::string_view names);
    void compile_file(const SourceFile& file, Author author);

    // ---- The stacks and the thread being run: execution.cpp
    void push(std::int64_t value);
    void push_flag(bool flag) { push(flag ? -1 : 0); }
    void push_double(std::int64_t value);
    Cell pop();
    int pop_signed() { return to_signed(pop()); }
    std::uint32_t pop_double();
    Cell& item(std::size_t depth);
    std::size_t depth() const { return stack_.size(); }

    void push_return(Cell value);
    Cell pop_return();
    Cell& return_item(std::size_t depth);

    Cell ip = 0;  // 0 when no thread is being run
    Cell inline_cell();
    void branch_if(bool taken);
    void enter(Cell xt);
    void spend(std::size_t steps) { job_.steps.spend(steps); }

    // ---- Input: interpreter.cpp
    std::string_view line() const { return input_.line; }
    std::string_view parse(char delimiter);
    std::string_view parse_word();
    std::string_view expect_name();
    bool next_line();
    Span word_span() const { return word_span_; }
    void include(const SourceFile& file, Author author);
    void evaluate(std::string_view text);
    void need(std::string_view name);
    Author author() const { return input_.author; }
    const Entry* find(std::string_view name) const { return dictionary.find(name, author()); }
    // About the word just read. The build goes on.
    void report(Severity severity, std::string message);

    // ---- Compiling: compilation.cpp
    bool compiling() const { return target.get(User::state) != 0; }
    void set_compiling(bool on);
    Entry& define();
    Entry& define_nameless();
    void begin_colon(Entry& word);
    void begin_does_part();
    void end_colon();
    bool in_definition() const { return definition_ != nullptr; }
    const Entry& definition() const;
    void adopt_latest(Cell routine);

    void compile(Cell xt);
    void compile_named(std::string_view name, bool may_be_immediate);
    void compile_kernel_word(std::string_view name);
    void compile_branch(std::string_view name);
    void compile_literal(Cell value);
    void compile_tick(std::string_view name);
    void compile_text(std::string_view text);
    Cell tick(std::string_view name);
    bool is_immediate(std::string_view name);

    // ---- Words in the heap's first page: seldom.cpp
    void set_seldom(bool on);

    // ---- CODE words: code/code_words.cpp
    void begin_code();
    void end_code();
    bool in_code() const { return notation_.has_value(); }

private:
    struct Input {
        const SourceFile* file = nullptr;  // null in EVALUATE
        int line_number = 0;
        std::string_view line;
        Author author = Author::kernel;
    };

    class Nesting;

    class CodeWriter final : public Notation::Writer {
    public:
        explicit CodeWriter(Interpreter& forth) : forth_(forth) {}
        void lay(ByteView bytes, std::string_view word) override;
        void note_index_offset() override;
        void lay_operand(Commaer commaer, std::string_view word) override;
        void run_forth(std::string_view text, std::string_view word) override;
        void resolve_jump(std::string_view word) override;

    private:
        unsigned checked(int value, int lowest, int highest, std::string_view what) const;

        Interpreter& forth_;
        unsigned index_offset_ = 0;
    };

    template <typename Action>
    void locating_faults(Action action);
    void interpret_line();
    void interpret_word(std::string_view word);
    void interpret_unknown(std::string_view word);
    bool reads_as_zero(std::string_view word);
    void check_nothing_is_open();
    Entry& add_word(std::string_view name, Heading heading, bool hidden);
    void watch_return_stack(Cell xt);
    void compile_forward(std::string_view name, Author seeker, bool may_be_immediate);

    void compile_seldom_call(Cell xt);
    Cell lay_seldom_stub(const Entry& word);

    void execute(Cell xt);
    void run_primitive(const Primitive& primitive);
    void finish_thread(Cell outer);
    void enter_defined(Cell xt);

    Job& job_;
    std::vector<Cell> stack_;
    std::vector<Cell> return_stack_;
    int nesting_ = 0;
    Input input_;
    Span word_span_;
    std::vector<const SourceFile*> open_files_;

    std::set<std::string> concealed_;  // in upper case
    bool seldom_ = false;
    Entry* definition_ = nullptr;
    std::size_t depth_at_colon_ = 0;
    // The thread being compiled, until it is known whether it reads its caller's cells.
    std::optional<Cell> watched_thread_;
    std::set<Cell> caller_reading_parts_;  // DOES> parts that do

    CodeWriter code_writer_{*this};
    std::optional<Notation> notation_;
};

}  // namespace vft::metacompiler
