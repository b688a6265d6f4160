// Repeats passes until the values settle, then gathers the last one's results.
#include "assembler/assembler.hpp"

#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/extension_host.hpp"
#include "assembler/lua/scripts.hpp"
#include "assembler/macros/expander.hpp"
#include "assembler/output/side_files.hpp"
#include "assembler/syntax/hints.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

void report_open_blocks(Pass& pass) {
    if (pass.declared.open_structure != nullptr) {
        pass.reporter.add(Severity::error, pass.declared.open_structure->where,
                          "this 'struct' has no 'ends'");
        pass.reporter.source_was_lost();
    }
    for (const auto& check : pass.timing.open_checks)
        pass.reporter.add(Severity::error, check.where, "this 'tstates' has no 'endtstates'");
    for (const Piece* module : pass.declared.open_modules)
        pass.reporter.add(Severity::warning, module, "this 'module' has no 'endmodule'");
}

void look_for_symbol_u16(Pass& pass) {
    Foresight& foresight = pass.work.foresight;
    if (!pass.work.parser.has_met_doubtful_u16() || foresight.has_symbol_u16) return;
    for (const Name* name : pass.work.names.all()) {
        const std::string_view last_part = name->text.substr(name->text.rfind('.') + 1);
        foresight.has_symbol_u16 |=
            (last_part == "u16" || last_part == "U16") && pass.symbols.defined_now(*name);
    }
    if (foresight.has_symbol_u16) foresight.unsettled.emplace_back("u16");
}

void run_pass(Pass& pass) {
    lua::begin_pass(pass);
    begin_extension_pass(pass);
    for (const Input& input : pass.work.options.inputs) {
        pass.at.ended = false;
        run_file(pass, pass.work.files.source(input.path, input.text), nullptr);
    }
    end_extension_pass(pass);
    report_open_blocks(pass);
    finish_relocation(pass);
    pass.devices.finish_pass();
    look_for_symbol_u16(pass);
    lua::end_pass(pass);
    const bool start_moved = std::exchange(pass.work.foresight.start_address, pass.outputs.start_address) !=
                             pass.outputs.start_address;
    if (start_moved && pass.outputs.uses_start_address)
        pass.work.foresight.unsettled.emplace_back("the start address");
}

void report_unsettled(Pass& pass, const std::vector<const Name*>& moving) {
    constexpr std::size_t most_named = 8;
    std::vector<std::string> names;
    for (std::size_t n = 0; n < std::min(moving.size(), most_named); ++n)
        names.push_back(fmt::format("'{}'", moving[n]->text));
    if (moving.size() > most_named) names.push_back(fmt::format("{} more", moving.size() - most_named));
    if (names.empty()) names = pass.work.foresight.unsettled;
    const auto placed = std::find_if(moving.begin(), moving.end(),
                                     [](const Name* name) { return name->symbol.where != nullptr; });
    pass.reporter.fatal(
        fmt::format("after {} passes these have not settled: {}", pass.symbols.pass(), join(names, ", ")),
        placed != moving.end() ? (*placed)->symbol.where->location() : Location{});
}

// With no error to explain it, a constant can only be unknown through itself.
void report_circles(Pass& pass) {
    if (pass.reporter.error_count() > 0) return;
    for (const Name* name : pass.work.names.all()) {
        const SymbolState& symbol = name->symbol;
        if (!pass.symbols.defined_now(*name) || symbol.now.known || symbol.guessed_in != pass.symbols.pass())
            continue;
        pass.reporter.add(
            Severity::error, symbol.where,
            fmt::format("'{}' never settles: its definition goes round in a circle", name->text));
    }
}

void finish_outputs(Pass& pass) {
    try {
        close_streams(pass);
        close_tape_block(pass);
        close_nex(pass);
        write_side_files(pass);
        pass.outputs.check_sources_are_safe();
    } catch (const Fault& fault) {
        pass.reporter.error(fault.message);
    }
}

// True if this was the last pass.
bool run_and_judge(Pass& pass) {
    run_pass(pass);
    const Schedule& schedule = pass.work.schedule;
    const int number = pass.symbols.pass();
    const std::vector<const Name*> moving = schedule.moving_symbols();
    const bool has_complaints_to_make = number == 1 && pass.values.has_met_unknown_symbol();
    if (moving.empty() && pass.work.foresight.unsettled.empty() && !has_complaints_to_make &&
        schedule.pass_may_be_last()) {
        report_circles(pass);
        finish_outputs(pass);
        return true;
    }
    const bool has_steps = pass.work.budget.renew_for_next_pass(pass.work.options.extension != nullptr);
    if (schedule.stage() < Schedule::last_stage || (number < schedule.most_passes() && has_steps))
        return false;
    report_unsettled(pass, moving);
    return true;
}

void report_between_statements(Pass& pass, const Overrun& overrun) {
    const Location source{path_to_utf8(pass.work.options.inputs.front().path)};
    pass.at.frame = nullptr;
    pass.reporter.fatal(overrun.message, overrun.where.file != nullptr ? overrun.where.location() : source);
}

// A runaway loop may have displayed millions.
void keep_first_lines(std::string& text, std::string_view mark) {
    constexpr std::size_t most_bytes = 1 << 20;
    std::size_t end = 0;
    for (std::size_t kept = 0; kept < limits::errors && end < text.size(); ++kept)
        end = std::min(text.find('\n', end), text.size() - 1) + 1;
    if ((end = std::min(end, most_bytes)) < text.size()) text.replace(end, text.size(), mark);
}

// All that the caller is to write or remove.
void gather_files(Pass& pass, Result& result) {
    std::move(pass.outputs.files.begin(), pass.outputs.files.end(), std::back_inserter(result.files));
    try {
        pass.work.overlay.add_changes(result);
    } catch (const Overrun& overrun) {
        report_between_statements(pass, overrun);
        result.files.clear();
        result.removed_files.clear();
    }
}

Result gather(Pass& pass, bool was_stopped) {
    Result result;
    lua::finish(pass, result);
    result.display += pass.display;
    if (was_stopped) {
        keep_first_lines(result.display, "> ...\n");
        keep_first_lines(result.printed, "...\n");
    }
    if (pass.reporter.error_count() == 0) gather_files(pass, result);
    result.diagnostics = pass.reporter.finish({pass.work.names, pass.symbols});
    result.memory = pass.code.device().read(0, address_space);
    result.raw = std::move(pass.code.raw);
    if (pass.work.options.want_symbols) {
        for (const Name* name : pass.symbols.sorted())
            result.symbols.push_back({std::string(name->text), name->symbol.now.value});
    }
    result.dependencies = pass.work.files.dependencies();
    return result;
}

}  // namespace

bool Result::ok() const {
    return std::none_of(diagnostics.begin(), diagnostics.end(),
                        [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; });
}

std::optional<std::int32_t> Result::symbol(std::string_view name) const {
    const auto found =
        std::lower_bound(symbols.begin(), symbols.end(), name,
                         [](const Symbol& entry, std::string_view wanted) { return entry.name < wanted; });
    return found != symbols.end() && found->name == name ? std::optional(found->value) : std::nullopt;
}

Result assemble(const Options& options) {
    Workspace work(options);
    for (;; work.schedule.prepare_next_pass()) {
        Pass pass(work);
        try {
            if (run_and_judge(pass)) return gather(pass, false);
        } catch (const Overrun& overrun) {
            report_between_statements(pass, overrun);
            return gather(pass, true);
        } catch (const Aborted&) {
            return gather(pass, true);
        }
    }
}

Bytes assemble_text(std::string text) {
    Options options;
    options.inputs.push_back({"source.asm", std::move(text)});
    options.z80n = true;
    Result result = assemble(options);
    if (!result.ok()) throw Error(ExitStatus::fault, std::move(result.diagnostics));
    return std::move(result.raw);
}

}  // namespace vft::assembler
