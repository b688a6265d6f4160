// The errors and warnings of one pass, each with its place and the calls that led there.
#pragma once

#include <set>

#include "assembler/settings.hpp"
#include "assembler/statement.hpp"

namespace vft::assembler {

class Symbols;

class Reporter {
public:
    Reporter(Frame* const& frame, const Switches& switches, std::int64_t& steps)
        : frame_(frame), switches_(switches), steps_(steps) {}

    // `part` lies in the text of the current statement. These give null for a repeat, or one too many.
    Diagnostic* error(std::string message, std::string_view part = {});
    Diagnostic* warn(std::string_view id, const std::string& message, std::string_view part = {});
    Diagnostic* add(Diagnostic diagnostic);
    // The error that stops the run. It is never dropped.
    void fatal(std::string message, Location where = {});

    // A name that means nothing. Once source has been lost to another error, that is no news.
    Diagnostic* unknown_name(std::string message, std::string_view name, bool is_symbol);
    void source_was_lost() { source_lost_ = true; }

    std::size_t error_count() const { return errors_; }
    std::size_t warning_count() const { return warnings_; }
    std::vector<Diagnostic> finish(const Names& names, const Symbols& symbols);

private:
    struct Entry {
        Diagnostic diagnostic;
        std::string unknown_name;
        bool is_symbol = false;
    };

    bool admit(Severity severity);
    Diagnostic* report(Severity severity, std::string message, std::string_view part);
    Diagnostic describe(Severity severity, std::string message, std::string_view part) const;

    Frame* const& frame_;
    const Switches& switches_;
    std::int64_t& steps_;
    std::vector<Entry> entries_;
    std::set<std::tuple<const Piece*, const Piece*, std::string>> seen_;
    std::size_t errors_ = 0;
    std::size_t warnings_ = 0;
    bool source_lost_ = false;
};

}  // namespace vft::assembler
