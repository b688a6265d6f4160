// Relocation tables: the addresses of the words that change if a block of code is moved.
#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

void open_relocation(Pass& pass, Arguments& arguments) {
    pass.relocator.open_block(pass.at.frame->piece, arguments.take_word("high"));
}

void close_relocation(Pass& pass, Arguments& /*arguments*/) { pass.relocator.close_block(); }

void emit_relocation_table(Pass& pass, Arguments& arguments) {
    pass.code.emit(pass.relocator.table(arguments.at_end() ? 0 : arguments.value().number));
}

constexpr Directive relocation_table[]{{"relocate_start", open_relocation},
                                       {"relocate_end", close_relocation},
                                       {"relocate_table", emit_relocation_table}};

}  // namespace

std::span<const Directive> relocation_directives() { return relocation_table; }

void finish_relocation(Pass& pass) {
    const std::optional<std::int32_t> count = pass.relocator.finish_pass();
    if (!count) return;
    pass.labels.define(pass.work.names.intern("relocate_count"), {*count}, SymbolKind::variable);
    pass.labels.define(pass.work.names.intern("relocate_size"), {2 * *count}, SymbolKind::variable);
}

}  // namespace vft::assembler
