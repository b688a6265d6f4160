#include "assembler/pass.hpp"

#include <fmt/core.h>

namespace vft::assembler {

Pass::Pass(Workspace& workspace) : work(workspace) {
    const Options& options = work.options;
    symbols.begin_pass();
    if (options.z80n) switches.settings.syntax |= z80n;
    for (const std::string& flag : options.flags) {
        if (!switches.apply(flag)) throw Error(ExitStatus::usage, fmt::format("'{}' is not an option", flag));
    }
    if (work.lone_device) select_device(*work.lone_device);
    if (!options.listing_file.empty()) listing.emplace(code, tstates, switches.settings, work.budget);
    if (!options.sld_file.empty()) sld.emplace(options, work.budget);
    for (const auto& [name, value] : options.symbols) {
        define(work.names.intern(name), constant_value({value}), SymbolKind::constant);
    }
}

Pass::~Pass() {
    for (const Macro& macro : macros) work.names.intern(macro.name->text).macro = nullptr;
    for (const Structure& structure : structures) structure.name->structure = nullptr;
}

Statement& Pass::statement(std::string_view text) {
    spend(1 + text.size() / 8);
    return work.statement(text, false, false, switches.settings.syntax);
}

void Pass::emit(ByteView bytes) {
    spend(bytes.size() / 8);
    code.emit(bytes);
}

void Pass::skip(std::size_t count) {
    spend(count / 8);
    code.skip(count);
}

void Pass::select_device(const Device& fresh) {
    code.select(fresh);
    if (fresh.model.name == "zxspectrumnext") switches.settings.syntax |= z80n;
}

Device& Pass::device() {
    if (code.device().is_none()) throw Fault{"this needs a device, such as 'device zxspectrum48'"};
    return code.device();
}

}  // namespace vft::assembler
