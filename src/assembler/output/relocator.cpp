#include "assembler/output/relocator.hpp"

namespace vft::assembler {

void Relocator::open_block(const Piece* where, bool high_bytes) {
    if (code_.relocatable) throw Fault{"'relocate_start' blocks cannot nest"};
    if (has_block_ && high_bytes != high_bytes_) throw Fault{"either every block is HIGH, or none"};
    has_block_ = foresight_.has_relocation = true;
    high_bytes_ = high_bytes;
    code_.relocatable = {where, code_.displacement.has_value()};
}

void Relocator::close_block() {
    if (!code_.relocatable) throw Fault{"this 'relocate_end' has no 'relocate_start'"};
    code_.relocatable.reset();
}

Bytes Relocator::table(std::int32_t base) {
    has_table_ = true;
    Bytes words;
    for (const int address : foresight_.relocated) append_word(words, static_cast<unsigned>(address) - base);
    return words;
}

// The value is worked out again with the code moved. Both bytes of the move change, by different amounts.
Movement Relocator::try_moving(const Expression& expression) {
    const std::int32_t distance = high_bytes_ ? 0x0200 : 0x0201;
    const std::uint32_t before = values_.evaluate(expression).number;
    const std::uint32_t change = values_.evaluate(expression, distance).number - before;
    if (change == 0) return Movement::none;
    if (change == static_cast<std::uint32_t>(distance)) return Movement::whole;
    return high_bytes_ && low_byte(change) == high_byte(distance) ? Movement::high_byte : Movement::erratic;
}

void Relocator::add_moving(Movement moves, int offset, z80::Operand field, std::string_view part) {
    using z80::Operand;
    const int address = (code_.addresses_move() ? code_.address() : code_.stored_at()) + offset;
    const bool is_word = field == Operand::word || field == Operand::at_word;
    if (moves == Movement::whole && is_word) {
        addresses_.push_back(address + (high_bytes_ ? 1 : 0));
    } else if (high_bytes_ &&
               moves == (field == Operand::word_high_first ? Movement::whole : Movement::high_byte)) {
        addresses_.push_back(address);
    } else if (!(high_bytes_ && moves == Movement::whole)) {
        reporter_.warn("relunstable",
                       "this changes when the code is moved, in a way that the table cannot express", part);
    }
}

std::optional<std::int32_t> Relocator::finish_pass() {
    if (!has_block_ && !has_table_) return std::nullopt;
    if (code_.relocatable)
        reporter_.add(Severity::error, code_.relocatable->where,
                      "this 'relocate_start' has no 'relocate_end'");
    if (std::exchange(foresight_.relocated, addresses_) != addresses_)
        foresight_.unsettled.emplace_back("the relocation table");
    return static_cast<std::int32_t>(addresses_.size());
}

}  // namespace vft::assembler
