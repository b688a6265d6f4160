// The user's end of a simulated machine: where its output goes and its keys come from.
#pragma once

#include <cstdio>
#include <functional>
#include <string>

#include "base/diagnostic.hpp"
#include "machine/machine.hpp"

namespace vft::runner {

class Console {
public:
    virtual ~Console() = default;

    virtual void show(const machine::ConsoleEvent& event) = 0;
    // What Forth says about the program, as opposed to what the program prints.
    virtual void notice(std::string_view /*text*/) {}
    virtual void warn(const Diagnostic& /*warning*/) {}
    virtual void flush() {}
    // The program has opened a file of the user's.
    virtual void note_file(const std::filesystem::path& /*file*/, bool /*is_written*/) {}

    // Called often while the machine runs. False if the user wants the program stopped.
    virtual bool attend(machine::Machine& /*machine*/) { return true; }
    // The machine can do nothing until it has input. False if none will ever come.
    virtual bool supply_key(machine::Machine& /*machine*/) { return false; }
};

// The character that starts with this byte of UTF-8.
char32_t read_character(int first, const std::function<int()>& next_byte);

// Output as plain text: the program's own line breaks, and no positions or colours.
class PlainText {
public:
    void add(const machine::ConsoleEvent& event);
    // The last line stays behind, since a step to the left may still take from it.
    std::string take_whole_lines();
    std::string take_all();
    std::size_t size() const { return text_.size(); }

private:
    std::string text_;
};

// Keeps the output, up to a limit, and has no keys.
class CollectingConsole final : public Console {
public:
    static constexpr std::size_t max_bytes = std::size_t{4} << 20;

    void show(const machine::ConsoleEvent& event) override;
    std::string take();

private:
    PlainText text_;
    bool is_cut_ = false;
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
    // Throws an Error once the output cannot be written.
    bool attend(machine::Machine& machine) override;
    bool supply_key(machine::Machine& machine) override;

    // For the prompt. Nothing at the end of the input.
    virtual std::optional<std::string> read_line();
    // Ends a line that the program left open.
    virtual void start_line();
    // It has thrown an Error, and the prompt cannot go on.
    bool is_broken() const { return is_broken_; }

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
    bool is_broken_ = false;
};

}  // namespace vft::runner
