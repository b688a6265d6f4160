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
    if (!options.listing_file.empty()) listing.emplace(code, tstates, switches.settings);
    if (!options.sld_file.empty()) sld.emplace(options);
    for (const auto& [name, value] : options.symbols) {
        define(work.names.intern(name), constant_value({value}), SymbolKind::constant);
    }
}

Pass::~Pass() {
    for (const Macro& macro : macros) work.names.intern(macro.name->text).macro = nullptr;
    for (const Structure& structure : structures) structure.name->structure = nullptr;
}

void Pass::abort(std::string message) {
    reporter.fatal(std::move(message));
    throw Aborted{};
}

void Pass::run_out_of_steps() {
    abort(fmt::format("the source expands too far: one pass takes over {} million steps",
                      limits::steps_in_a_pass / 1'000'000));
}

Statement& Pass::statement(std::string_view text) {
    spend(1 + text.size() / 8);
    return work.statement(text, false, false, switches.settings.syntax);
}

void Pass::add_row(int address, int page, std::size_t size, bool is_instruction) {
    if (frame == nullptr || size == 0) return;
    spend(4);
    const Piece& piece = frame->source_piece();
    const auto [entry, is_new] = source_numbers_.try_emplace(piece.file, source_names.size());
    if (is_new) source_names.push_back(piece.file->name());
    rows.push_back({static_cast<std::uint16_t>(address), static_cast<std::uint32_t>(size), page,
                    entry->second, piece.line, is_instruction});
}

void Pass::emit(ByteView bytes, bool is_instruction) {
    spend(bytes.size() / 8);
    if (work.options.want_rows) add_row(code.address(), code.page(), bytes.size(), is_instruction);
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
