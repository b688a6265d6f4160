// The user's end of a simulated machine: where its output goes and its keys come from.
#pragma once

#include <cstdio>
#include <string>

#include "base/diagnostic.hpp"
#include "machine/machine.hpp"

namespace vft::forth {

class Console {
public:
    virtual ~Console() = default;

    virtual void show(const machine::ConsoleEvent& event) = 0;
    // What Forth says about the program, as opposed to what the program prints.
    virtual void notice(std::string_view /*text*/) {}
    virtual void warn(const Diagnostic& /*warning*/) {}
    virtual void flush() {}

    // Called often while the machine runs. False if the user wants the program stopped.
    virtual bool attend(machine::Machine& /*machine*/) { return true; }
    // The machine can do nothing until it has input. False if none will ever come.
    virtual bool supply_key(machine::Machine& /*machine*/) { return false; }
};

// Output as plain text: the program's own line breaks, and no positions or colours.
class PlainText {
public:
    void add(const machine::ConsoleEvent& event);
    // The last line stays behind, since a step to the left may still take from it.
    std::string take_whole_lines();
    std::string take_all();

private:
    std::string text_;
};

// Keeps the output, and has no keys.
class CollectingConsole final : public Console {
public:
    void show(const machine::ConsoleEvent& event) override { text_.add(event); }
    std::string take() { return text_.take_all(); }

private:
    PlainText text_;
};

// For pipes and files. Notices go to standard error.
class StreamConsole : public Console {
public:
    // `input` may be null.
    StreamConsole(std::FILE* input, std::FILE* output) : input_(input), output_(output) {}
    ~StreamConsole() override { StreamConsole::flush(); }

    void show(const machine::ConsoleEvent& event) override;
    void notice(std::string_view text) override;
    void warn(const Diagnostic& warning) override;
    void flush() override;
    bool supply_key(machine::Machine& machine) override;

    // For the prompt. Nothing at the end of the input.
    virtual std::optional<std::string> read_line();
    // Ends a line that the program left open.
    virtual void start_line();

protected:
    void write(std::string_view text);
    bool at_line_start() const { return at_line_start_; }

private:
    int read_byte();

    std::FILE* input_;
    std::FILE* output_;
    PlainText text_;
    bool at_line_start_ = true;
    bool after_return_ = false;
};

}  // namespace vft::forth
