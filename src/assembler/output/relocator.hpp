// Finds the words that change if a block of code is moved.
#pragma once

#include "assembler/symbols/evaluator.hpp"

namespace vft::assembler {

// How a value changes when relocatable code is moved.
enum class Movement : std::uint8_t { none, whole, high_byte, erratic };

class Relocator {
public:
    Relocator(Foresight& foresight, Evaluator& values, Emitter& code, Reporter& reporter)
        : foresight_(foresight), values_(values), code_(code), reporter_(reporter) {}

    // With `high_bytes` the code moves by whole pages, and the table names the high byte of each word.
    void open_block(const Piece* where, bool high_bytes);
    void close_block();
    // As the pass before has found it.
    Bytes table(std::int32_t base);

    Movement movement(const Expression& expression) {
        return foresight_.has_relocation ? try_moving(expression) : Movement::none;
    }
    // `field` lies `offset` bytes into what is about to be emitted.
    void add(Movement moves, int offset, z80::Operand field, std::string_view part = {}) {
        if (moves != Movement::none && code_.relocatable) add_moving(moves, offset, field, part);
    }

    // The size of the table in words, if the source has a block or a table.
    std::optional<std::int32_t> finish_pass();

private:
    Movement try_moving(const Expression& expression);
    void add_moving(Movement moves, int offset, z80::Operand field, std::string_view part);

    Foresight& foresight_;
    Evaluator& values_;
    Emitter& code_;
    Reporter& reporter_;
    bool has_block_ = false;
    bool has_table_ = false;
    bool high_bytes_ = false;
    std::vector<int> addresses_;
};

}  // namespace vft::assembler
