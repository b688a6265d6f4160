#include "assembler/reporter.hpp"

#include <fmt/core.h>

#include "assembler/limits.hpp"
#include "assembler/syntax/hints.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

constexpr std::size_t steps_for_a_report = 20;
constexpr std::size_t longest_quoted = 200;
constexpr std::size_t longest_message = 1000;

// A diagnostic holds a copy of each line that it shows.
std::size_t steps_for_lines_of(const Diagnostic& diagnostic) {
    std::size_t bytes = diagnostic.where.source_line.size();
    for (const Diagnostic& note : diagnostic.notes) bytes += note.where.source_line.size();
    return bytes / 16;
}

// Text that is much too long to read loses its middle.
std::string abridged(std::string_view text, std::size_t most) {
    if (text.size() <= most) return std::string(text);
    const auto start_of_character = [text](std::size_t at) {
        for (int back = 0; back < 3 && (text[at] & 0xC0) == 0x80; ++back) --at;
        return at;
    };
    return fmt::format("{} ... {}", text.substr(0, start_of_character(most * 3 / 4)),
                       text.substr(start_of_character(text.size() - most / 4)));
}

bool was_substituted(const Frame& frame) {
    if (frame.statement == nullptr) return false;
    const std::string_view text = frame.statement->text;
    return text.data() != frame.piece->text.data() && text != frame.piece->text;
}

bool lies_in(std::string_view part, std::string_view whole) {
    const std::less_equal<> ordered;
    return ordered(whole.data(), part.data()) &&
           ordered(part.data() + part.size(), whole.data() + whole.size());
}

// After substitution, a part is pointed at only if the source has the same words.
Location place_of(const Frame& frame, std::string_view part) {
    const Piece& piece = *frame.piece;
    const Statement* statement = frame.statement;
    if (statement != nullptr && !was_substituted(frame) && lies_in(part, statement->text)) {
        return piece.location(static_cast<std::size_t>(part.data() - statement->text.data()), part.size());
    }
    const bool is_worth_seeking = !part.empty() && part.size() <= longest_quoted;
    const std::size_t found = is_worth_seeking ? piece.text.rfind(part) : std::string_view::npos;
    return found != std::string_view::npos ? piece.location(found, part.size()) : piece.location();
}

// For a line of a function that the script has called, and that stands elsewhere.
void add_script(Diagnostic& diagnostic, const Frame& frame) {
    if (frame.script.empty()) return;
    const Piece& start = frame.script.front();
    const Piece& piece = *frame.piece;
    if (piece.file != start.file || piece.line < start.line || piece.line > frame.script.back().line)
        diagnostic.note(start.location(), "in the script that is run here");
}

void add_callers(Diagnostic& diagnostic, const Frame& innermost) {
    add_script(diagnostic, innermost);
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
        add_script(diagnostic, *chain[n]->caller);
    }
}

}  // namespace

bool Reporter::admit(Severity severity) {
    return ++(severity == Severity::error ? errors_ : warnings_) <= limits::errors;
}

Diagnostic Reporter::describe(Severity severity, std::string message, std::string_view part) const {
    Diagnostic diagnostic{severity, {}, std::move(message), {}};
    if (frame_ == nullptr || frame_->piece == nullptr) return diagnostic;
    diagnostic.where = place_of(*frame_, part);
    if (was_substituted(*frame_)) {
        const Location& where = diagnostic.where;
        diagnostic.note({where.file, where.line, where.column, where.width},
                        "this expands to: " + abridged(trim(frame_->statement->text), longest_quoted));
    }
    add_callers(diagnostic, *frame_);
    return diagnostic;
}

Reporter::Entry* Reporter::report(Severity severity, std::string message, std::string_view part, Note note) {
    budget_.spend(steps_for_a_report);
    if ((severity == Severity::error ? errors_ : warnings_) > limits::errors) return nullptr;
    if (message.size() > longest_message) message = abridged(message, longest_message);
    // A fault in the body of a macro or a repeat is told once, however often that runs.
    const Piece* piece = frame_ != nullptr ? frame_->piece : nullptr;
    const Piece* call = piece != nullptr && was_substituted(*frame_) ? &frame_->source_piece() : nullptr;
    if (!seen_.emplace(piece, call, message).second || !admit(severity)) return nullptr;
    Entry& entry = entries_.emplace_back(Entry{describe(severity, std::move(message), part)});
    if (note.where != nullptr) entry.diagnostic.note(note.where->location(), std::string(note.text));
    budget_.spend(steps_for_lines_of(entry.diagnostic));
    return &entry;
}

void Reporter::error(std::string message, std::string_view part, Note note) {
    report(Severity::error, std::move(message), part, note);
}

// A comment on the line, or on that of a macro call that led to it, can quiet a warning.
bool Reporter::is_wanted(std::string_view id) {
    budget_.spend(steps_for_a_report);
    if (!switches_.warns_of(id)) return false;
    const std::string excuse = id == "fake" ? "fake" : fmt::format("{}-ok", id);
    for (const Frame* frame = frame_; frame != nullptr && frame->piece != nullptr; frame = frame->caller) {
        const std::string_view comment = frame->piece->comment_text();
        budget_.spend(1 + comment.size() / 32);
        if (comment.find(excuse) != std::string_view::npos) return false;
        if (frame->macro == nullptr) break;
    }
    return true;
}

void Reporter::warn(std::string_view id, const std::string& message, std::string_view part) {
    if (!is_wanted(id)) return;
    const Severity severity = switches_.settings.warnings_are_errors ? Severity::error : Severity::warning;
    report(severity, fmt::format("{} [-W{}]", message, id), part);
}

// It never becomes an error: such a source is right for sjasmplus, even with --syntax=w.
void Reporter::warn_of_code_page(std::string_view bytes, std::string_view part) {
    const SourceFile* file = frame_->piece->file;
    if (in_code_pages_.contains(file) || !is_wanted("codepage")) return;
    in_code_pages_.insert(file);
    const auto byte =
        std::find_if(bytes.begin(), bytes.end(), [](std::uint8_t code) { return code >= 0x80; });
    const std::uint8_t code = byte != bytes.end() ? *byte : 0;
    constexpr std::uint8_t first_latin_1 = 0xA0;
    const std::string meaning =
        code >= first_latin_1 ? ", which may stand for " + describe_character(code) : "";
    const std::size_t counted = warnings_;
    report(Severity::warning,
           fmt::format(
               "this file is not UTF-8, so its strings keep their bytes: ${:02X} here{}. Save it as UTF-8 to "
               "get the Spectrum's codes, or keep the bytes with 'encoding \"win\"' [-Wcodepage]",
               code, meaning),
           part);
    own_warnings_ += warnings_ - counted;
}

void Reporter::unknown_name(std::string message, std::string_view name, bool is_symbol) {
    Entry* entry = source_lost_ ? nullptr : report(Severity::error, std::move(message), name);
    if (entry == nullptr) return;
    entry->unknown_name = name;
    entry->is_symbol = is_symbol;
}

void Reporter::add(Severity severity, const Piece* where, std::string message) {
    if (!admit(severity)) return;
    entries_.push_back(
        {{severity, where != nullptr ? where->location() : Location{}, std::move(message), {}}});
    budget_.spend(steps_for_a_report + steps_for_lines_of(entries_.back().diagnostic));
}

void Reporter::add(Diagnostic diagnostic) {
    budget_.spend(steps_for_a_report + steps_for_lines_of(diagnostic));
    if (admit(diagnostic.severity)) entries_.push_back({std::move(diagnostic)});
}

void Reporter::add_once(Diagnostic diagnostic) {
    diagnostic.message = abridged(diagnostic.message, longest_message);
    budget_.spend(steps_for_a_report + entries_.size());
    const auto is_same = [&diagnostic](const Entry& entry) {
        const Diagnostic& other = entry.diagnostic;
        return other.where.line == diagnostic.where.line && other.where.file == diagnostic.where.file &&
               other.message == diagnostic.message;
    };
    if (std::none_of(entries_.begin(), entries_.end(), is_same)) add(std::move(diagnostic));
}

// A later pass may know a name that this one does not.
void Reporter::make_lasting(std::size_t since_mark) {
    for (Entry& entry : std::span(entries_).subspan(since_mark)) entry.lasts = entry.unknown_name.empty();
}

std::vector<Diagnostic> Reporter::lasting() const {
    std::vector<Diagnostic> kept;
    for (const Entry& entry : entries_) {
        if (entry.lasts) kept.push_back(entry.diagnostic);
    }
    return kept;
}

void Reporter::fatal(std::string message, Location where) {
    ++errors_;
    source_lost_ = true;
    entries_.push_back({describe(Severity::error, std::move(message), {})});
    if (!where.file.empty()) entries_.back().diagnostic.where = std::move(where);
}

std::vector<Diagnostic> Reporter::finish(Hints hints) {
    std::vector<Diagnostic> diagnostics;
    const bool has_cause = std::any_of(entries_.begin(), entries_.end(), [](const Entry& entry) {
        return entry.diagnostic.severity == Severity::error && entry.unknown_name.empty();
    });
    for (Entry& entry : entries_) {
        if (const std::string& unknown = entry.unknown_name; !unknown.empty()) {
            if (source_lost_ && has_cause && entry.is_symbol) continue;
            entry.diagnostic.message +=
                entry.is_symbol ? hints.for_symbol(unknown) : hints.for_operation(unknown);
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
