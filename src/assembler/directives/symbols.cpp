// Directives that name values, and those that group and export the names.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

// A name whose value is malformed is still defined, so that its uses raise no more errors.
template <typename Read>
void assign(Pass& pass, Arguments& arguments, SymbolKind kind, Read read) {
    SymbolValue value = pass.labels.constant_value({0, false});
    try {
        value = read();
    } catch (const Fault& fault) {
        pass.reporter.error(fault.message, fault.part);
        arguments.rest();
    }
    // Only now: a dot label in the value belongs to the label before.
    Name& full = pass.labels.own_label(arguments.statement);
    if (pass.labels.define(full, value, kind, arguments.statement.label_text()) &&
        kind == SymbolKind::constant) {
        pass.labels.record_symbol(full, is_local(arguments.statement.label->text) ? ",+local,+equ" : ",+equ");
    }
}

void define_constant(Pass& pass, Arguments& arguments) {
    pass.spend(2);
    assign(pass, arguments, SymbolKind::constant, [&] {
        const Expression& written = arguments.expression();
        SymbolValue value = pass.labels.constant_value(written, pass.values.evaluate(written));
        value.has_own_page = arguments.comma();
        if (value.has_own_page)
            value.page = static_cast<std::int16_t>(arguments.number(-1, INT16_MAX, "the page"));
        return value;
    });
}

void define_variable(Pass& pass, Arguments& arguments) {
    assign(pass, arguments, SymbolKind::variable, [&] {
        const Expression& written = arguments.expression();
        return pass.labels.constant_value(written, pass.values.evaluate_so_far(written, "a variable"));
    });
}

void record_module(Pass& pass, std::string_view trait) {
    if (!pass.sld || !pass.code.has_device()) return;
    const std::string& module = pass.symbols.module();
    pass.sld->add(*pass.at.frame, -1, pass.code.address(), 'L',
                  fmt::format("{},,,{}", module.substr(0, module.size() - 1), trait));
}

void open_module(Pass& pass, Arguments& arguments) {
    const std::string_view name = arguments.name("a module's name");
    if (name.find('.') != std::string_view::npos)
        throw Fault{"a module's name cannot have a dot; nest two modules", name};
    if (pass.symbols.module().size() + name.size() > limits::module_path)
        throw Fault{fmt::format("the names of the open modules have over {} characters", limits::module_path),
                    name};
    pass.labels.stop_measuring(Boundary::main, true);
    pass.symbols.enter_module(name);
    pass.declared.open_modules.push_back(pass.at.frame->piece);
    record_module(pass, "+module");
}

void close_module(Pass& pass, Arguments& /*arguments*/) {
    if (pass.declared.open_modules.empty()) throw Fault{"there is no module to end"};
    pass.labels.stop_measuring(Boundary::main, true);
    record_module(pass, "+endmod");
    pass.symbols.leave_module();
    pass.declared.open_modules.pop_back();
}

void export_symbol(Pass& pass, Arguments& arguments) {
    const Expression& name = arguments.expression();
    if (name.nodes.size() != 1 || name.nodes[0].op != Op::symbol) throw Fault{"expected a symbol", name.text};
    if (pass.outputs.export_file.empty()) {
        pass.outputs.export_file =
            path_from_utf8(pass.at.frame->source_piece().file->name()).replace_extension(".exp");
    }
    pass.spend(16 + name.text.size());
    pass.outputs.exports += fmt::format("{}: EQU 0x{:08X}\n", name.text,
                                        static_cast<std::uint32_t>(pass.values.evaluate(name).number));
}

constexpr Directive symbol_table[]{
    {"equ", define_constant, Role::plain, Directive::takes_label},
    {"defl =", define_variable, Role::plain, Directive::takes_label},
    {"module", open_module},
    {"endmodule endmod", close_module},
    {"export", export_symbol},
};

}  // namespace

std::span<const Directive> symbol_directives() { return symbol_table; }

}  // namespace vft::assembler
