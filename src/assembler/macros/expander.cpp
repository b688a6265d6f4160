#include "assembler/macros/expander.hpp"

#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/encode/plan.hpp"
#include "assembler/extension_host.hpp"
#include "assembler/macros/call_arguments.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

void run_frame(Pass& pass, Frame& frame, std::span<const Piece> pieces) {
    const Nesting nesting(pass);
    frame.caller = std::exchange(pass.at.frame, &frame);
    run_pieces(pass, pieces.data(), pieces.data() + pieces.size());
    pass.labels.stop_measuring(Boundary::main);
    pass.at.frame = frame.caller;
}

Expansion& expansion_of(Pass& pass, const Macro& macro, Statement& call) {
    Expansion key{pass.at.frame->expansion, &call, macro.definition, macro.body.data()};
    if (call.last_expansion != nullptr) {
        if (call.last_expansion->has_origin_of(key)) return *call.last_expansion;
        if (Expansion* known = pass.work.find_expansion(key)) return *known;
    }
    key.arguments = pass.work.arena.copy(arguments_of_call(pass, macro, call)).data();
    return *(call.last_expansion = &pass.work.add_expansion(key, macro.body.size()));
}

// A parameter stays bound while inner macros run, so they see it too.
void call_macro(Pass& pass, const Macro& macro, Statement& call) {
    Frame frame{nullptr, &expansion_of(pass, macro, call), &macro, &pass.at.frame->source_piece()};
    frame.include_level = pass.at.frame->include_level;
    pass.spend(macro.parameters.size());
    for (std::size_t n = 0; n < macro.parameters.size(); ++n) {
        pass.at.shadowed_arguments.push_back(
            std::exchange(macro.parameters[n]->argument, &frame.expansion->arguments[n]));
    }
    pass.symbols.enter_macro();
    run_frame(pass, frame, macro.body);
    pass.symbols.leave_macro();
    for (std::size_t n = macro.parameters.size(); n-- > 0; pass.at.shadowed_arguments.pop_back()) {
        macro.parameters[n]->argument = pass.at.shadowed_arguments.back();
    }
}

void report_unknown_word(Pass& pass, const Statement& statement) {
    const std::string_view word = statement.word_text();
    const Name* lower = pass.work.names.find(to_lower(word));
    const Name* label = statement.label;
    const bool looks_like_label =
        label == nullptr && statement.rest().empty() && !pass.at.frame->piece->ends_line;
    const std::string_view second = statement.rest().substr(0, 4);
    if (lower != nullptr && (lower->is_mnemonic || lower->directive != nullptr)) {
        pass.reporter.error(
            fmt::format("write '{}' or '{}', or give --syntax=i", lower->text, to_upper(word)), word);
    } else if (label != nullptr &&
               (label->is_mnemonic || label->directive != nullptr || label->macro != nullptr)) {
        pass.reporter.error(
            fmt::format("'{}' is a label, because it starts in column 1; indent it", label->text),
            statement.label_text());
    } else if (looks_like_label ||
               (label == nullptr && (equal_ignoring_case(second, "equ ") || second.starts_with('=')))) {
        pass.reporter.error(fmt::format("'{}' is not an instruction; a label starts in column 1", word),
                            word);
        pass.reporter.source_was_lost();
    } else {
        pass.reporter.unknown_name(fmt::format("'{}' is not an instruction, directive or macro", word), word,
                                   false);
    }
}

void define_plain_label(Pass& pass, const Statement& statement) {
    if (statement.label == nullptr) return;
    pass.labels.define_label(statement, std::max<int>(statement.label_offset, 0));
    if (statement.label_offset == Head::operand_offset)
        throw Fault{"'+*' needs an instruction on the same line"};
}

void record_piece(Pass& pass, const Piece& piece, std::string_view text) {
    if (pass.listing) pass.listing->begin_row(*pass.at.frame, piece, text, false);
    if (pass.sld && pass.code.has_device()) {
        pass.sld->add_comment(*pass.at.frame, piece, pass.code.page(), pass.code.address());
    }
}

// False if a fault has ended the action.
template <typename Action>
bool reporting_faults(Pass& pass, std::string_view text, Action action) {
    try {
        action();
        return true;
    } catch (const Fault& fault) {
        if (!fault.message.empty()) pass.reporter.error(fault.message, fault.part);
        pass.spend(limits::steps_for_a_fault + text.size());
    } catch (const Error& error) {
        // A file could not be read.
        for (const Diagnostic& cause : error.diagnostics()) {
            pass.reporter.error(fmt::format("{}: {}", cause.where.file, cause.message));
        }
        pass.reporter.source_was_lost();
        pass.spend(100 * limits::steps_for_a_fault);
    }
    return false;
}

void run_piece(Pass& pass, const Piece& piece) {
    Frame& frame = *pass.at.frame;
    frame.piece = &piece;
    frame.statement = nullptr;
    reporting_faults(pass, piece.text, [&] {
        pass.at.here = pass.code.address();
        Statement& statement = statement_of(pass, piece);
        frame.statement = &statement;
        if (pass.listing || pass.sld) record_piece(pass, piece, statement.text);
        if (piece.is_verbatim) {
            define_plain_label(pass, statement);
            run_extension_directive(pass, statement);
        } else {
            run_statement(pass, statement);
        }
    });
    if (piece.boundary != Boundary::none) pass.labels.stop_measuring(piece.boundary);
}

void drop_open_conditionals(Pass& pass) {
    Frame& frame = *pass.at.frame;
    for (; pass.at.conditionals.size() > frame.outer_conditionals; pass.at.conditionals.pop_back()) {
        frame.piece = pass.at.conditionals.back().where;
        frame.statement = nullptr;
        if (!pass.at.ended) pass.reporter.error("this 'if' has no 'endif'");
    }
}

}  // namespace

Nesting::Nesting(Pass& pass) : pass_(pass) {
    if (++pass.at.depth <= limits::nesting) return;
    throw Overrun{fmt::format("includes, macros and repeats nest more than {} deep; does one use itself?",
                              limits::nesting)};
}

Statement& statement_of(Pass& pass, const Piece& piece) {
    const Expansion& expansion = *pass.at.frame->expansion;
    Expansion::Slot& slot = expansion.slots[&piece - expansion.first];
    const std::uint16_t syntax = pass.switches.settings.syntax;
    const std::uint64_t context = (pass.substitution.state() + syntax) << 1 | 1;  // never 0
    if (slot.statement != nullptr && slot.context == context) return *slot.statement;

    const Substitution::Outcome outcome = pass.substitution.apply(piece.text, piece.is_verbatim);
    pass.spend(outcome.repeatable ? 1 : 8);
    const bool is_fresh_from_file = !outcome.changed && slot.context == 0 && pass.at.frame->macro == nullptr;
    Statement& statement =
        is_fresh_from_file ? pass.work.statement_in_file(piece, syntax)
                           : pass.work.statement(outcome.text, !outcome.changed, piece.in_column_1, syntax);
    slot = {outcome.repeatable ? &statement : nullptr, context};
    return statement;
}

Role role_of(Pass& pass, const Piece& piece) {
    if (piece.role != Role::not_yet_known) return piece.role;
    const Name* keyword =
        pass.work.statement(piece.text, true, piece.in_column_1, pass.switches.settings.syntax).keyword;
    return piece.role =
               keyword != nullptr && keyword->directive != nullptr ? keyword->directive->role : Role::plain;
}

void skip_to(Pass& pass, const Piece* target) {
    Frame& frame = *pass.at.frame;
    pass.spend(static_cast<std::size_t>(target - frame.next));
    for (const Piece* piece = frame.next; pass.listing && piece != target; ++piece) {
        pass.listing->begin_row(frame, *piece, piece->text, true);
    }
    frame.next = target;
}

void run_statement(Pass& pass, Statement& statement) {
    pass.spend(1 + statement.text.size() / 32);
    if (pass.declared.open_structure != nullptr) return add_field(pass, statement);
    if (statement.word == nullptr) {
        define_plain_label(pass, statement);
        if (!statement.rest().empty()) Arguments(pass, statement).fail_expecting("an instruction");
        return;
    }
    const Directive* directive = statement.keyword != nullptr ? statement.keyword->directive : nullptr;
    const bool uses_label = directive != nullptr && directive->uses_label_itself;
    if (!statement.bypasses_macros && !uses_label && statement.word->macro != nullptr) {
        define_plain_label(pass, statement);
        return call_macro(pass, *statement.word->macro, statement);
    }
    if (statement.keyword == nullptr || (statement.word->ends_structure_name && !statement.bypasses_macros)) {
        if (const Structure* structure = find_structure(pass, *statement.word))
            return instantiate(pass, *structure, statement);
    }
    if (statement.keyword != nullptr && directive == nullptr) return run_instruction(pass, statement);
    if (!uses_label) define_plain_label(pass, statement);
    if (directive == nullptr) return report_unknown_word(pass, statement);
    Arguments arguments(pass, statement);
    directive->run(pass, arguments);
    arguments.finish();
}

bool run_generated(Pass& pass, std::string_view text, bool in_column_1, Substitutes substitutes) {
    Frame& frame = *pass.at.frame;
    frame.statement = nullptr;
    return reporting_faults(pass, text, [&] {
        pass.at.here = pass.code.address();
        if (substitutes == Substitutes::yes) text = pass.substitution.apply(text, false).text;
        pass.spend(8 + text.size() / 8);
        Statement& statement = pass.work.statement(text, false, in_column_1, pass.switches.settings.syntax);
        frame.statement = &statement;
        const Directive* directive = statement.keyword != nullptr ? statement.keyword->directive : nullptr;
        if (directive != nullptr && directive->role != Role::plain && statement.word->macro == nullptr)
            throw Fault{
                fmt::format("a script cannot give '{}', which is part of a block", statement.word->text)};
        if (pass.listing || pass.sld) record_piece(pass, *frame.piece, statement.text);
        run_statement(pass, statement);
    });
}

void run_pieces(Pass& pass, const Piece* first, const Piece* end) {
    Frame& frame = *pass.at.frame;
    const Frame outer = frame;
    frame.outer_conditionals = pass.at.conditionals.size();
    try {
        for (frame.next = first, frame.end = end; frame.next != end && !pass.at.ended;)
            run_piece(pass, *frame.next++);
        if (pass.at.conditionals.size() > frame.outer_conditionals) drop_open_conditionals(pass);
    } catch (const Overrun& overrun) {
        // This is the innermost frame that still stands, so the message can trace the calls.
        pass.at.frame = &frame;
        pass.reporter.fatal(overrun.message, overrun.where.location());
        throw Aborted{};
    }
    frame = outer;
}

void run_file(Pass& pass, const SourceFile& file, const Statement* include) {
    const CutFile& cut = pass.work.pieces(file);
    const Expansion key{pass.at.frame != nullptr ? pass.at.frame->expansion : nullptr, include, nullptr,
                        cut.pieces.data()};
    Expansion* known = pass.work.find_expansion(key);
    Frame frame{nullptr, known != nullptr ? known : &pass.work.add_expansion(key, cut.pieces.size())};
    frame.include_level = pass.at.frame != nullptr ? pass.at.frame->include_level + 1 : 0;
    if (pass.listing) pass.listing->add_remark("file opened: " + file.name());
    run_frame(pass, frame, cut.pieces);
    if (pass.listing) pass.listing->add_remark("file closed: " + file.name());
    if (cut.unclosed_comment.file != nullptr && !pass.at.ended) {
        pass.reporter.add({Severity::error, cut.unclosed_comment.location(), "this comment has no '*/'", {}});
        pass.reporter.source_was_lost();
    }
}

}  // namespace vft::assembler
