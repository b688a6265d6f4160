#include "assembler/output/side_files.hpp"

#include <fmt/core.h>

#include "assembler/output/intel_hex.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

std::string symbol_file_line(const Name& name) {
    if (!starts_name(name.text[0])) return "";  // a macro's own label
    return fmt::format("{}: EQU 0x{:08X}\n", name.text, static_cast<std::uint32_t>(name.symbol.now.value));
}

std::string cspect_map_line(Pass& pass, const Name& name) {
    constexpr int kind_codes[]{0, 1, 2, 4};
    const SymbolValue& now = name.symbol.now;
    const int page_size = pass.outputs.cspect_map.page_size;
    const int address = now.value & 0xFFFF;
    const bool is_label = name.symbol.kind == SymbolKind::label;
    const bool is_paged = now.page >= 0 && (is_label || now.has_own_page);
    // CSpect wants '@' before a local part: the last dot that a symbol's name stands before.
    std::string text = to_upper(name.text);
    for (std::size_t dot = text.rfind('.'); dot != std::string::npos && dot > 0;
         dot = text.rfind('.', dot - 1)) {
        pass.spend(dot / 32);
        const Name* owner = pass.work.names.find(name.text.substr(0, dot));
        if (owner == nullptr || !pass.symbols.defined_now(*owner)) continue;
        text[dot] = '@';
        break;
    }
    return fmt::format("{:08X} {:08X} {:02X} {}\n", address,
                       (is_paged ? now.page * page_size : 0) + address % page_size,
                       is_label && !is_paged ? 3 : kind_codes[static_cast<int>(name.symbol.kind)], text);
}

std::string labels_list_line(const Outputs::LabelList& list, const Name& name) {
    const SymbolValue& now = name.symbol.now;
    const int address = now.value & 0xFFFF;
    if (list.flat) return fmt::format(":{:04X} {}\n", address, name.text);
    return fmt::format("{}:{:04X} {}\n", now.page >= 0 ? fmt::format("{:02}", now.page) : "",
                       address % list.page_size, name.text);
}

}  // namespace

void write_side_files(Pass& pass) {
    const Options& options = pass.work.options;
    Outputs& outputs = pass.outputs;
    const auto write = [&outputs](const fs::path& path, auto make_text) {
        if (!path.empty()) outputs.create(path) = to_bytes(make_text());
    };
    const auto each_symbol = [&pass](auto line) {
        std::string text;
        for (const Name* name : pass.symbols.sorted()) text += line(*name);
        return text;
    };
    if (!options.hex_file.empty()) pass.spend(pass.code.raw.size());
    if (!options.raw_file.empty()) outputs.create(options.raw_file) = pass.code.raw;
    write(options.hex_file,
          [&] { return hex_of_stream(pass.code, 0) + hex_ending(pass.outputs.start_address); });
    write(options.symbol_file, [&] { return each_symbol(symbol_file_line); });
    write(outputs.export_file, [&] { return outputs.exports; });
    write(options.sld_file, [&] { return pass.sld->finish(); });
    write(outputs.cspect_map.path,
          [&] { return each_symbol([&](const Name& name) { return cspect_map_line(pass, name); }); });
    write(outputs.labels_list.path, [&] {
        return each_symbol([&](const Name& name) { return labels_list_line(outputs.labels_list, name); });
    });
    write(options.listing_file, [&] {
        if (!options.list_labels) return pass.listing->finish();
        return pass.listing->finish() + "\nValue    Label\n------ - " + std::string(59, '-') + "\n" +
               each_symbol([](const Name& name) {
                   return fmt::format("0x{:04X} {} {}\n", static_cast<std::uint32_t>(name.symbol.now.value),
                                      name.symbol.used ? ' ' : 'X', name.text);
               });
    });
    if (outputs.breakpoints.format == Outputs::Breakpoints::Format::mame)
        append(*outputs.breakpoints.file, as_bytes("g\n"));
}

}  // namespace vft::assembler
