#include "assembler/reporter.hpp"

#include <fmt/core.h>

#include "assembler/limits.hpp"
#include "assembler/symbols.hpp"
#include "base/text.hpp"

namespace vft::assembler {
namespace {

constexpr int steps_for_a_report = 20;

bool lies_in(std::string_view part, std::string_view whole) {
    const std::less_equal<> ordered;
    return ordered(whole.data(), part.data()) &&
           ordered(part.data() + part.size(), whole.data() + whole.size());
}

// After substitution, a part is pointed at only if the source has the same words.
Location place_of(const Frame& frame, std::string_view part) {
    const Piece& piece = *frame.piece;
    const Statement* statement = frame.statement;
    if (statement != nullptr && statement->text == piece.text && lies_in(part, statement->text)) {
        return piece.location(static_cast<std::size_t>(part.data() - statement->text.data()), part.size());
    }
    const std::size_t found = part.empty() ? std::string_view::npos : piece.text.rfind(part);
    return found != std::string_view::npos ? piece.location(found, part.size()) : piece.location();
}

void add_callers(Diagnostic& diagnostic, const Frame& innermost) {
    constexpr std::size_t shown_at_each_end = 5;
    std::vector<const Frame*> chain;
    for (const Frame* frame = &innermost; frame->caller != nullptr; frame = frame->caller)
        chain.push_back(frame);
    for (std::size_t n = 0; n < chain.size(); ++n) {
        if (n == shown_at_each_end && chain.size() > 2 * shown_at_each_end + 1) {
            diagnostic.note({}, fmt::format("and through {} more", chain.size() - 2 * shown_at_each_end));
            n = chain.size() - shown_at_each_end;
        }
        const Macro* macro = chain[n]->macro;
        diagnostic.note(chain[n]->caller->piece->location(),
                        macro != nullptr ? fmt::format("in macro '{}', called here", macro->name->text)
                                         : "in the file included here");
    }
}

// Each symbol in full, and as its own module and its own label would write it.
std::vector<std::string> symbol_spellings(const Symbols& symbols) {
    std::vector<std::string> spellings;
    for (const Name* name : symbols.sorted()) {
        const std::string_view text = name->text;
        spellings.emplace_back(text);
        const std::size_t last = text.find_last_of(".>");
        if (last != std::string_view::npos) spellings.push_back("." + std::string(text.substr(last + 1)));
    }
    return spellings;
}

std::string symbol_hint(const std::string& unknown, const Symbols& symbols,
                        std::vector<std::string> spellings) {
    for (const Name* name : symbols.sorted()) {
        const std::string_view text = name->text;
        if (text.ends_with(unknown[0] == '.' ? unknown : "." + unknown))
            return fmt::format("; did you mean '{}'?", text);
        if (const std::size_t dot = text.find('.'); dot < text.size())
            spellings.emplace_back(text.substr(dot + 1));
    }
    std::erase(spellings, unknown);
    return did_you_mean(unknown, spellings);
}

std::string operation_hint(const std::string& unknown, const Names& names) {
    const bool is_upper = to_upper(unknown) == unknown;
    std::vector<std::string> spellings;
    for (const Name* name : names.all()) {
        const bool is_keyword = name->is_mnemonic || name->directive != nullptr;
        const bool is_users = name->macro != nullptr || name->structure != nullptr;
        if (is_users || (is_keyword && is_upper == (to_upper(name->text) == name->text)))
            spellings.emplace_back(name->text);
    }
    std::erase(spellings, unknown);
    return did_you_mean(unknown, spellings);
}

}  // namespace

bool Reporter::admit(Severity severity) {
    return ++(severity == Severity::error ? errors_ : warnings_) <= limits::errors;
}

Diagnostic Reporter::describe(Severity severity, std::string message, std::string_view part) const {
    Diagnostic diagnostic{severity, {}, std::move(message), {}};
    if (frame_ == nullptr || frame_->piece == nullptr) return diagnostic;
    diagnostic.where = place_of(*frame_, part);
    if (const Statement* statement = frame_->statement; statement && statement->text != frame_->piece->text) {
        Location line = diagnostic.where;
        line.source_line.clear();
        diagnostic.note(line, fmt::format("this expands to: {}", trim(statement->text).substr(0, 200)));
    }
    add_callers(diagnostic, *frame_);
    return diagnostic;
}

Diagnostic* Reporter::report(Severity severity, std::string message, std::string_view part) {
    steps_ += steps_for_a_report;
    if ((severity == Severity::error ? errors_ : warnings_) > limits::errors) return nullptr;
    // A fault in the body of a macro or a repeat is told once, however often that runs.
    const Piece* piece = frame_ != nullptr ? frame_->piece : nullptr;
    const bool from_arguments =
        piece != nullptr && frame_->statement != nullptr && frame_->statement->text != piece->text;
    const Piece* call = from_arguments ? &frame_->source_piece() : nullptr;
    if (!seen_.emplace(piece, call, message).second || !admit(severity)) return nullptr;
    return &entries_.emplace_back(Entry{describe(severity, std::move(message), part)}).diagnostic;
}

Diagnostic* Reporter::error(std::string message, std::string_view part) {
    return report(Severity::error, std::move(message), part);
}

Diagnostic* Reporter::warn(std::string_view id, const std::string& message, std::string_view part) {
    steps_ += steps_for_a_report;
    if (!switches_.warns_of(id)) return nullptr;
    const std::string excuse = id == "fake" ? "fake" : fmt::format("{}-ok", id);
    for (const Frame* frame = frame_; frame != nullptr && frame->piece != nullptr; frame = frame->caller) {
        const Piece* last = frame->piece;
        while (!last->ends_line) ++last;
        if (last->comment_text().find(excuse) != std::string_view::npos) return nullptr;
        if (frame->macro == nullptr) break;
    }
    const Severity severity = switches_.settings.warnings_are_errors ? Severity::error : Severity::warning;
    return report(severity, fmt::format("{} [-W{}]", message, id), part);
}

Diagnostic* Reporter::add(Diagnostic diagnostic) {
    steps_ += steps_for_a_report;
    if (!admit(diagnostic.severity)) return nullptr;
    return &entries_.emplace_back(Entry{std::move(diagnostic)}).diagnostic;
}

void Reporter::fatal(std::string message, Location where) {
    ++errors_;
    source_lost_ = true;
    entries_.push_back({describe(Severity::error, std::move(message), {})});
    if (!where.file.empty()) entries_.back().diagnostic.where = std::move(where);
}

Diagnostic* Reporter::unknown_name(std::string message, std::string_view name, bool is_symbol) {
    Diagnostic* diagnostic = source_lost_ ? nullptr : error(std::move(message), name);
    if (diagnostic == nullptr) return nullptr;
    entries_.back().unknown_name = name;
    entries_.back().is_symbol = is_symbol;
    return diagnostic;
}

std::vector<Diagnostic> Reporter::finish(const Names& names, const Symbols& symbols) {
    constexpr std::size_t most_names_compared = 2'000'000;
    std::size_t compared = 0;
    std::vector<Diagnostic> diagnostics;
    const bool has_cause = std::any_of(entries_.begin(), entries_.end(), [](const Entry& entry) {
        return entry.diagnostic.severity == Severity::error && entry.unknown_name.empty();
    });
    for (Entry& entry : entries_) {
        const std::string& unknown = entry.unknown_name;
        if (!unknown.empty() && source_lost_ && has_cause && entry.is_symbol) continue;
        if (!unknown.empty() && compared < most_names_compared) {
            compared += 4 * names.all().size();
            entry.diagnostic.message += entry.is_symbol
                                            ? symbol_hint(unknown, symbols, symbol_spellings(symbols))
                                            : operation_hint(unknown, names);
        }
        diagnostics.push_back(std::move(entry.diagnostic));
    }
    if (errors_ > limits::errors || warnings_ > limits::errors) {
        const char* kind = errors_ > limits::errors ? "errors" : "warnings";
        diagnostics.push_back(
            {Severity::note, {}, fmt::format("only the first {} {} are shown", limits::errors, kind), {}});
    }
    return diagnostics;
}

}  // namespace vft::assembler
