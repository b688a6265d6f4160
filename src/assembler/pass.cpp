#include "assembler/pass.hpp"

#include <fmt/core.h>

namespace vft::assembler {

Pass::Pass(Workspace& workspace) : work(workspace) {
    const Options& options = work.options;
    symbols.begin_pass();
    work.foresight.unsettled.clear();
    if (options.z80n) switches.settings.syntax |= z80n;
    if (work.foresight.has_symbol_u16) switches.settings.syntax |= u16_is_a_name;
    for (const std::string& flag : options.flags) {
        if (!switches.apply(flag)) throw Error(ExitStatus::usage, fmt::format("'{}' is not an option", flag));
    }
    devices.begin_pass();
    if (!options.listing_file.empty()) listing.emplace(code, timing.total, switches.settings, work.budget);
    if (!options.sld_file.empty()) sld.emplace(options, work.budget);
    for (const auto& [name, value] : options.symbols) {
        labels.define(work.names.intern(name), labels.constant_value({value}), SymbolKind::constant);
    }
}

Statement& Pass::statement(std::string_view text) {
    spend(1 + text.size() / 8);
    return work.statement(text, false, false, switches.settings.syntax);
}

}  // namespace vft::assembler
