// Relocation tables: the addresses of the words that change if a block of code is moved.
#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

// A value is tried again with the code moved this far. Both bytes change, and by different amounts.
constexpr std::int32_t trial_move = 0x0201;

std::int32_t distance_tried(const Pass& pass) {
    return pass.relocation.high_bytes ? trial_move & 0xFF00 : trial_move;
}

void open_relocation(Pass& pass, Arguments& arguments) {
    Pass::Relocation& relocation = pass.relocation;
    if (relocation.open != nullptr) throw Fault{"'relocate_start' blocks cannot nest"};
    const bool high_bytes = arguments.take_word("high");
    if (relocation.in_use && high_bytes != relocation.high_bytes)
        throw Fault{"either every block is HIGH, or none"};
    relocation.in_use = pass.work.has_relocation = true;
    relocation.high_bytes = high_bytes;
    relocation.open = pass.frame->piece;
    relocation.inside_disp = pass.code.displacement.has_value();
}

void close_relocation(Pass& pass, Arguments& /*arguments*/) {
    if (pass.relocation.open == nullptr) throw Fault{"this 'relocate_end' has no 'relocate_start'"};
    pass.relocation.open = nullptr;
}

void emit_relocation_table(Pass& pass, Arguments& arguments) {
    const std::int32_t base = arguments.at_end() ? 0 : arguments.value().number;
    pass.relocation.has_table = true;
    Bytes table;
    for (const int address : pass.work.relocated) append_word(table, static_cast<unsigned>(address) - base);
    pass.emit(table);
}

constexpr Directive relocation_table[]{{"relocate_start", open_relocation},
                                       {"relocate_end", close_relocation},
                                       {"relocate_table", emit_relocation_table}};

}  // namespace

std::span<const Directive> relocation_directives() { return relocation_table; }

bool Pass::addresses_move() const {
    return relocation.open != nullptr && (!code.displacement || relocation.inside_disp);
}

Movement Pass::movement(const Expression& expression) {
    if (!work.has_relocation) return Movement::none;
    const std::int32_t distance = distance_tried(*this);
    const std::uint32_t before = evaluate(expression).number;
    const std::uint32_t change = evaluate(expression, distance).number - before;
    if (change == 0) return Movement::none;
    if (change == static_cast<std::uint32_t>(distance)) return Movement::whole;
    return relocation.high_bytes && low_byte(change) == high_byte(distance) ? Movement::high_byte
                                                                            : Movement::erratic;
}

void Pass::relocate(Movement moves, int offset, z80::Operand field, std::string_view part) {
    using z80::Operand;
    if (relocation.open == nullptr || moves == Movement::none) return;
    const int address = (addresses_move() ? code.address() : code.stored_at()) + offset;
    const bool is_word = field == Operand::word || field == Operand::at_word;
    if (moves == Movement::whole && is_word) {
        relocation.addresses.push_back(address + (relocation.high_bytes ? 1 : 0));
    } else if (relocation.high_bytes && (field == Operand::word_high_first ? moves == Movement::whole
                                                                           : moves == Movement::high_byte)) {
        relocation.addresses.push_back(address);
    } else if (!(relocation.high_bytes && moves == Movement::whole)) {
        reporter.warn("relunstable",
                      "this changes when the code is moved, in a way that the table cannot express", part);
    }
}

void finish_relocation(Pass& pass) {
    const Pass::Relocation& relocation = pass.relocation;
    if (!relocation.in_use && !relocation.has_table) return;
    if (relocation.open != nullptr)
        pass.reporter.add(Severity::error, relocation.open, "this 'relocate_start' has no 'relocate_end'");
    const auto count = static_cast<std::int32_t>(relocation.addresses.size());
    pass.define(pass.work.names.intern("relocate_count"), {count}, SymbolKind::variable);
    pass.define(pass.work.names.intern("relocate_size"), {2 * count}, SymbolKind::variable);
    if (std::exchange(pass.work.relocated, relocation.addresses) != relocation.addresses) {
        pass.unsettled.emplace_back("the relocation table");
    }
}

}  // namespace vft::assembler
