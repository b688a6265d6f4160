// Directives that shape the source: conditionals, macros, repeats and includes.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/macros/expander.hpp"

namespace vft::assembler {
namespace {

// The piece that ends the block which the frame is in, or the frame's end.
const Piece* find_block_end(Pass& pass, Role opens, Role closes, Role divides = Role::not_yet_known) {
    const Piece* piece = pass.at.frame->next;
    for (int level = 0; piece != pass.at.frame->end; ++piece) {
        const Role role = role_of(pass, *piece);
        if (level == 0 && (role == closes || role == divides)) break;
        level += role == opens ? 1 : role == closes ? -1 : 0;
    }
    if (piece == pass.at.frame->end) pass.reporter.source_was_lost();
    return piece;
}

// Skips a block and gives its pieces, with the one that closes it.
std::span<const Piece> take_block(Pass& pass, const Statement& opener, Role opens, Role closes,
                                  const char* closer) {
    const Piece* const first = pass.at.frame->next;
    const Piece* const last = find_block_end(pass, opens, closes);
    const bool is_closed = last != pass.at.frame->end;
    skip_to(pass, is_closed ? last + 1 : last);
    if (!is_closed) throw Fault{fmt::format("this '{}' has no '{}'", opener.word->text, closer)};
    return {first, last + 1};
}

void skip_branch(Pass& pass) {
    skip_to(pass, find_block_end(pass, Role::opens_if, Role::closes_if, Role::continues_if));
}

template <typename Test>
void enter_branch(Pass& pass, Test test) {
    bool holds = false;
    try {
        holds = test();
    } catch (const Fault&) {
        pass.at.conditionals.back().taken = true;
        pass.reporter.source_was_lost();
        skip_branch(pass);
        throw;
    }
    pass.at.conditionals.back().taken = holds;
    if (!holds) skip_branch(pass);
}

bool is_true(Pass& /*pass*/, Arguments& arguments) { return arguments.value().number != 0; }

bool is_defined(Pass& pass, Arguments& arguments) {
    const Name& name = pass.work.names.intern(arguments.name("the name of a define"));
    if (!arguments.at_end())
        pass.reporter.warn("ifdefrest", "only the first name is tested", arguments.rest());
    return name.define != nullptr;
}

bool is_used(Pass& pass, Arguments& arguments) {
    return pass.symbols.is_used(arguments.at_end() ? pass.symbols.scope_label()
                                                   : pass.work.names.intern(arguments.name("a label")));
}

template <bool (*Test)(Pass&, Arguments&), bool Wanted>
void open_if(Pass& pass, Arguments& arguments) {
    if (pass.at.conditionals.size() == limits::conditionals)
        throw Overrun{fmt::format("more than {} 'if' blocks are open", limits::conditionals)};
    pass.at.conditionals.push_back({pass.at.frame->piece});
    enter_branch(pass, [&] { return Test(pass, arguments) == Wanted; });
}

Conditional& innermost_if(Pass& pass, const Arguments& arguments) {
    if (pass.at.conditionals.size() > pass.at.frame->outer_conditionals) return pass.at.conditionals.back();
    throw Fault{fmt::format("this '{}' has no 'if'", arguments.statement.word->text)};
}

template <bool HasCondition>
void next_branch(Pass& pass, Arguments& arguments) {
    Conditional& open = innermost_if(pass, arguments);
    if (std::exchange(open.had_else, !HasCondition))
        pass.reporter.error("this 'if' has had its 'else' already");
    if (!open.taken) return enter_branch(pass, [&] { return !HasCondition || is_true(pass, arguments); });
    if (HasCondition) arguments.rest();
    skip_branch(pass);
}

void close_if(Pass& pass, Arguments& arguments) {
    innermost_if(pass, arguments);
    pass.at.conditionals.pop_back();
}

void define_macro(Pass& pass, Arguments& arguments) {
    const Statement& statement = arguments.statement;
    Macro macro{nullptr, &statement, pass.at.frame->piece,
                take_block(pass, statement, Role::opens_macro, Role::closes_macro, "endm")};
    const std::string_view written =
        statement.label != nullptr ? statement.label_text() : arguments.name("the macro's name");
    Name& name = pass.work.names.intern(written);
    if (name.macro != nullptr) {
        pass.reporter.error(fmt::format("macro '{}' is defined twice", written), written,
                            {name.macro->where});
        throw Fault{};
    }
    macro.name = &name;
    name.macro = &pass.declared.macros.emplace_back(std::move(macro));
    std::vector<Name*>& parameters = pass.declared.macros.back().parameters;
    if (arguments.at_end()) return;
    do {
        const std::string_view text = arguments.name("a parameter's name");
        Name& parameter = pass.work.names.intern(text);
        pass.spend(parameters.size() / 8);
        if (std::count(parameters.begin(), parameters.end(), &parameter) != 0) {
            pass.reporter.error(fmt::format("two parameters are called '{}'", text), text);
        }
        pass.substitution.expect_parameter(parameter);
        parameters.push_back(&parameter);
    } while (arguments.comma());
}

void close_macro(Pass& pass, Arguments& /*arguments*/) {
    const Macro* macro = pass.at.frame->macro;
    if (macro == nullptr || pass.at.frame->piece != &macro->body.back())
        throw Fault{"this 'endm' has no 'macro'"};
}

void close_repeat(Pass& pass, Arguments& arguments) {
    if (pass.at.frame->repeats > 0 && pass.at.frame->next == pass.at.frame->end) return;
    throw Fault{fmt::format("this '{}' has no 'dup' or 'while'", arguments.statement.word->text)};
}

void run_repeated(Pass& pass, std::span<const Piece> body) {
    const Nesting nesting(pass);
    ++pass.at.frame->repeats;
    run_pieces(pass, body.data(), body.data() + body.size());
    --pass.at.frame->repeats;
}

std::int32_t repeat_count(Pass& pass, Arguments& arguments) {
    const Value count = pass.values.evaluate_so_far(arguments.expression(), "a repeat count");
    if (count.number < 0 && count.known)
        throw Fault{fmt::format("cannot repeat {} times", count.number), arguments.statement.rest()};
    return count.known ? count.number : 0;
}

void repeat_block(Pass& pass, Arguments& arguments) {
    const auto body = take_block(pass, arguments.statement, Role::opens_repeat, Role::closes_repeat, "edup");
    const std::int32_t count = repeat_count(pass, arguments);
    Name* index =
        arguments.comma()
            ? &pass.symbols.full_name(pass.work.names.intern(arguments.name("a name for the index")), false)
            : nullptr;
    arguments.finish();
    for (std::int32_t turn = 0; turn < count && !pass.at.ended; ++turn) {
        if (index != nullptr &&
            !pass.labels.define(*index, pass.labels.constant_value({turn}), SymbolKind::variable))
            return;
        run_repeated(pass, body);
    }
}

void repeat_while(Pass& pass, Arguments& arguments) {
    const Piece& head = *pass.at.frame->piece;
    const auto body = take_block(pass, arguments.statement, Role::opens_repeat, Role::closes_repeat, "endw");
    arguments.expression();
    const std::int32_t most = arguments.further(0, INT32_MAX, "the limit").value_or(100'000);
    arguments.finish();
    for (std::int32_t turn = 0; !pass.at.ended; ++turn) {
        // The body may have changed a define that the condition uses.
        pass.at.here = pass.code.address();
        const Value condition = Arguments(pass, statement_of(pass, head)).value();
        if (condition.number == 0 || !condition.known) return;
        if (turn == most) throw Fault{fmt::format("this loop has not ended after {} turns", most)};
        run_repeated(pass, body);
    }
}

// .3 nop, or .(n) nop
void repeat_statement(Pass& pass, Arguments& arguments) {
    const std::string_view text = arguments.rest();
    std::size_t end = 0;
    for (int level = 0; end < text.size() && (level > 0 || (text[end] != ' ' && text[end] != '\t')); ++end) {
        level += text[end] == '(' ? 1 : text[end] == ')' ? -1 : 0;
    }
    Arguments written(pass, pass.statement(fmt::format("= {}", text.substr(0, end))));
    const std::int32_t count = repeat_count(pass, written);
    written.finish();
    Statement& repeated = pass.statement(text.substr(end));
    const Nesting nesting(pass);
    for (std::int32_t turn = 0; turn < count && !pass.at.ended; ++turn) {
        pass.at.here = pass.code.address();
        run_statement(pass, repeated);
    }
}

void include_source(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    arguments.finish();
    run_file(pass, pass.work.files.source(find_input(pass, file)), &arguments.statement);
}

void end_source(Pass& pass, Arguments& arguments) {
    pass.at.ended = true;
    if (!arguments.at_end()) pass.outputs.start_address = arguments.address("the start address");
}

constexpr Directive block_table[]{
    {"if", open_if<is_true, true>, Role::opens_if},
    {"ifn", open_if<is_true, false>, Role::opens_if},
    {"ifdef", open_if<is_defined, true>, Role::opens_if},
    {"ifndef", open_if<is_defined, false>, Role::opens_if},
    {"ifused", open_if<is_used, true>, Role::opens_if},
    {"ifnused", open_if<is_used, false>, Role::opens_if},
    {"elseif", next_branch<true>, Role::continues_if},
    {"else", next_branch<false>, Role::continues_if},
    {"endif", close_if, Role::closes_if},
    {"macro", define_macro, Role::opens_macro, Directive::takes_label},
    {"endm", close_macro, Role::closes_macro},
    {"dup rept", repeat_block, Role::opens_repeat},
    {"while", repeat_while, Role::opens_repeat},
    {"edup endr endw", close_repeat, Role::closes_repeat},
    {".", repeat_statement},
    {"include", include_source},
    {"end", end_source},
};

}  // namespace

std::span<const Directive> block_directives() { return block_table; }

}  // namespace vft::assembler
