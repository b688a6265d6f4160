// Directives that ask for debuggers' files: symbols, comments and breakpoints.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

void ask_for_cspect_map(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.at_end() ? FileName{pass.at.frame->source_piece().file->name() + ".map"}
                                             : arguments.file_name();
    pass.outputs.cspect_map = {pass.outputs.path_of(file), pass.code.required_device().model.page_size};
}

void ask_for_labels_list(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    pass.outputs.labels_list = {pass.outputs.path_of(file), pass.code.required_device().model.page_size,
                                arguments.comma() && arguments.value().number != 0};
}

void set_sld_option(Pass& pass, Arguments& arguments) {
    const std::size_t choice = arguments.choice("comment swapon swapoff");
    pass.spend(16);
    if (choice != 0) {
        if (pass.sld) pass.sld->swapped = choice == 1;
        return;
    }
    if (arguments.at_end()) arguments.fail_expecting("a keyword");
    for (const std::string_view keyword : arguments.text_items()) {
        if (!pass.sld || std::count(pass.sld->keywords.begin(), pass.sld->keywords.end(), keyword) != 0)
            continue;
        if (pass.sld->keywords.size() == limits::sld_keywords)
            throw Fault{fmt::format("there are more than {} keywords", limits::sld_keywords)};
        pass.sld->keywords.emplace_back(keyword);
    }
}

void open_breakpoints(Pass& pass, Arguments& arguments) {
    using Format = Outputs::Breakpoints::Format;
    Bytes& file = create_output(pass, arguments.file_name());
    const auto format =
        static_cast<Format>(arguments.at_end() ? 0 : arguments.choice("unreal zesarux mame fuse"));
    pass.outputs.breakpoints = {&file, format};
    if (format == Format::fuse) append(file, as_bytes("del\n"));
}

void add_breakpoint(Pass& pass, Arguments& arguments) {
    using Format = Outputs::Breakpoints::Format;
    const int address =
        arguments.at_end() || arguments.peek() == '"' ? pass.at.here : arguments.value().number & 0xFFFF;
    const std::string condition =
        arguments.comma() || arguments.peek() == '"' ? arguments.raw_text().name : "";
    Outputs::Breakpoints& list = pass.outputs.breakpoints;
    pass.spend(16 + condition.size());
    if (list.file == nullptr) {
        pass.reporter.warn("bpfile", "this breakpoint goes nowhere without a 'bplist' before it");
        return;
    }
    const auto after = [&condition](const char* lead) { return condition.empty() ? "" : lead + condition; };
    std::string line = list.format == Format::zesarux && list.count == 0 ? " --enable-breakpoints " : "";
    switch (list.format) {
        case Format::unreal: line += fmt::format("x0=0x{:04X}\n", address); break;
        case Format::zesarux:
            line += fmt::format("--set-breakpoint {} \"PC={}\" ", ++list.count, address);
            break;
        case Format::mame: line += fmt::format("bp 0x{:04X}{}\n", address, after(",")); break;
        case Format::fuse: line += fmt::format("br 0x{:04X}{}\n", address, after(" if ")); break;
    }
    append(*list.file, as_bytes(line));
}

constexpr Directive debugger_table[]{
    {"cspectmap", ask_for_cspect_map}, {"labelslist", ask_for_labels_list},     {"sldopt", set_sld_option},
    {"bplist", open_breakpoints},      {"setbp setbreakpoint", add_breakpoint},
};

}  // namespace

std::span<const Directive> debugger_directives() { return debugger_table; }

}  // namespace vft::assembler
