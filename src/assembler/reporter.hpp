// The errors and warnings of one pass, each with its place and the calls that led there.
#pragma once

#include <set>

#include "assembler/settings.hpp"
#include "assembler/syntax/statement.hpp"

namespace vft::assembler {

class Hints;

// Another statement that bears on an error.
struct Note {
    const Piece* where = nullptr;
    std::string_view text = "it was first defined here";
};

class Reporter {
public:
    Reporter(Frame* const& frame, const Switches& switches, Budget& budget)
        : frame_(frame), switches_(switches), budget_(budget) {}

    // These are about the current statement, in whose text `part` lies.
    void error(std::string message, std::string_view part = {}, Note note = {});
    void warn(std::string_view id, const std::string& message, std::string_view part = {});
    // Text that is not UTF-8 keeps its bytes. A file's first such string earns a warning.
    void warn_of_code_page(std::string_view bytes, std::string_view part);
    // A name that means nothing. Once source has been lost to another error, that is no news.
    void unknown_name(std::string message, std::string_view name, bool is_symbol);

    // These name their own place.
    void add(Severity severity, const Piece* where, std::string message);
    void add(Diagnostic diagnostic);
    // The error that stops the run. It is never dropped.
    void fatal(std::string message, Location where = {});
    // One about the current statement, for add_once.
    Diagnostic describe(Severity severity, std::string message, std::string_view part = {}) const;
    void add_once(Diagnostic diagnostic);

    // Only the last pass's messages reach the user, so those of a script that it does not run are handed on.
    std::size_t mark() const { return entries_.size(); }
    void make_lasting(std::size_t since_mark);
    std::vector<Diagnostic> lasting() const;

    void source_was_lost() { source_lost_ = true; }

    std::size_t error_count() const { return errors_; }
    // As the source sees it: without the warnings that sjasmplus would not give.
    std::size_t warning_count() const { return warnings_ - own_warnings_; }
    std::vector<Diagnostic> finish(Hints hints);

private:
    struct Entry {
        Diagnostic diagnostic;
        std::string unknown_name;
        bool is_symbol = false;
        bool lasts = false;
    };

    bool admit(Severity severity);
    bool is_wanted(std::string_view id);
    // Null for a repeat, or one too many.
    Entry* report(Severity severity, std::string message, std::string_view part, Note note = {});

    Frame* const& frame_;
    const Switches& switches_;
    Budget& budget_;
    std::vector<Entry> entries_;
    std::set<std::tuple<const Piece*, const Piece*, std::string>> seen_;
    std::set<const SourceFile*> in_code_pages_;
    std::size_t errors_ = 0;
    std::size_t warnings_ = 0;
    std::size_t own_warnings_ = 0;
    bool source_lost_ = false;
};

}  // namespace vft::assembler
