// Starting and ending definitions, and laying their threads.
#pragma once

#include <set>

#include "metacompiler/code/code_words.hpp"
#include "metacompiler/fuser.hpp"
#include "metacompiler/parsing.hpp"

namespace vft::metacompiler {

// A control structure that is open, for LEAVE and for messages.
struct Structure {
    std::string_view opener;
    Span where;
    Cell address = 0;
    bool leads_back = false;       // to a BEGIN, which has the same tag as an IF
    std::vector<Cell> exits = {};  // offset cells that lead past its end
};

class Compiler {
public:
    Compiler(Target& target, Dictionary& dictionary, Fuser& fuser, Input& input, const Stack& stack,
             CodeWords& code)
        : target_(target),
          dictionary_(dictionary),
          fuser_(fuser),
          input_(input),
          stack_(stack),
          code_(code) {}

    std::vector<Structure> structures;
    bool hide_next = false;

    bool compiling() const { return target_.get(User::state) != 0; }
    void set_compiling(bool on);

    // As the author of the text that is being read sees the dictionary.
    const Entry* find(std::string_view name) const { return dictionary_.find(name, input_.author()); }
    Cell tick(std::string_view name);
    bool is_immediate(std::string_view name);

    void conceal(std::string_view names);
    Entry& add_word(std::string_view name, Heading heading, bool hidden);
    Entry& define();  // by the next name in the input
    Entry& define_nameless();
    void begin_colon(Entry& word);
    void begin_does_part();
    void end_colon();
    const Entry& definition() const;
    void adopt_latest(Cell routine);
    void check_nothing_is_open();

    void compile(Cell xt);
    void compile_named(std::string_view name, bool may_be_immediate);
    void compile_kernel_word(std::string_view name);
    void compile_branch(std::string_view name);
    void compile_literal(Cell value);
    void compile_tick(std::string_view name);
    void compile_text(std::string_view text);

    // This and the last two functions are in seldom.cpp.
    void set_seldom(bool on);

private:
    void watch_return_stack(Cell xt);
    void compile_forward(std::string_view name, Author seeker, bool may_be_immediate);
    void compile_seldom_call(Cell xt);
    Cell lay_seldom_stub(const Entry& word);

    Target& target_;
    Dictionary& dictionary_;
    Fuser& fuser_;
    Input& input_;
    const Stack& stack_;
    CodeWords& code_;

    std::set<std::string> concealed_;  // in upper case
    bool seldom_ = false;
    Entry* definition_ = nullptr;
    std::size_t depth_at_colon_ = 0;
    // The thread being compiled, until it is known whether it reads its caller's cells.
    std::optional<Cell> watched_thread_;
    std::set<Cell> caller_reading_parts_;  // DOES> parts that do
};

}  // namespace vft::metacompiler
