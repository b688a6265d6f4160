// CODE words in the kernel: instructions go straight to memory, with their values from the stack.
#pragma once

#include "metacompiler/code/notation.hpp"
#include "metacompiler/input.hpp"
#include "metacompiler/stack.hpp"

namespace vft::metacompiler {

class CodeWords final : private Notation::Writer {
public:
    // `forth` is only handed to the primitives that the notation's shorthands stand for.
    CodeWords(Interpreter& forth, Target& target, Stack& stack, Input& input)
        : forth_(forth), target_(target), stack_(stack), input_(input) {}

    void begin();
    void end();
    bool is_open() const { return notation_.has_value(); }
    // False for a word that is Forth's.
    bool accept(std::string_view word) { return notation_ && notation_->accept(word); }

private:
    void lay(ByteView bytes, std::string_view word) override;
    void note_index_offset() override;
    void lay_operand(Commaer commaer, std::string_view word) override;
    void run_forth(std::string_view text, std::string_view word) override;
    void resolve_jump(std::string_view word) override;
    unsigned checked(int value, int lowest, int highest, std::string_view what) const;

    Interpreter& forth_;
    Target& target_;
    Stack& stack_;
    Input& input_;
    std::optional<Notation> notation_;
    unsigned index_offset_ = 0;
};

}  // namespace vft::metacompiler
