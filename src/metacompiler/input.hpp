// The text that is being read, the place in it, and the messages about that place.
#pragma once

#include "metacompiler/dictionary.hpp"

namespace vft::metacompiler {

class Input {
public:
    struct Source {
        const SourceFile* file = nullptr;  // null in EVALUATE
        int line_number = 0;
        std::string_view line;
        Author author = Author::kernel;
    };

    // Sets the current source aside for as long as another is read.
    class Nesting {
    public:
        Nesting(Input& input, Source inner);
        ~Nesting();
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;

    private:
        Input& input_;
        Source outer_;
        Cell position_;
    };

    // The place in the line is the target's >IN, which the source may move.
    Input(Target& target, Steps& steps) : target_(target), steps_(steps) {}

    bool is_open() const { return !open_files_.empty(); }
    Author author() const { return source_.author; }
    std::string_view line() const { return source_.line; }
    bool next_line();
    std::string_view parse(char delimiter);
    std::string_view parse_word();
    std::string_view expect_name();

    // The word just read, which a Fault is taken to be about.
    Span word_span() const { return word_span_; }
    void point_at(Span word) { word_span_ = word; }
    // About that word. The build goes on.
    void report(Severity severity, std::string message);
    std::vector<Diagnostic> take_reports() { return std::move(reports_); }

private:
    Target& target_;
    Steps& steps_;
    Source source_;
    Span word_span_;
    std::vector<const SourceFile*> open_files_;
    std::vector<Diagnostic> reports_;
};

}  // namespace vft::metacompiler
