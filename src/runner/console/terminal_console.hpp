// The Spectrum's screen and keyboard on an ANSI terminal.
#pragma once

#include <chrono>
#include <functional>

#include "base/platform/terminal.hpp"
#include "runner/console/console.hpp"

namespace vft::runner {

// Output flows as on any terminal, until the program clears the screen or moves the cursor. From then to
// the next prompt the terminal's top left corner is the Spectrum's screen.
class AnsiScreen {
public:
    std::string draw(const machine::ConsoleEvent& event);
    // What is still held back.
    std::string finish();
    // Back to flowing output, below whatever was drawn.
    std::string release();
    bool is_positioned() const { return positioned_; }

private:
    std::string draw_glyph(const machine::ConsoleEvent& event);
    std::string go_to(int row, int column);
    std::string take_screen();

    bool positioned_ = false;
    int rows_ = 24;
    int row_ = 0;
    int column_ = 0;
    int lowest_row_ = 0;
    std::optional<machine::ConsoleEvent> cursor_glyph_;
};

class TerminalConsole final : public StreamConsole {
public:
    TerminalConsole() : StreamConsole(nullptr, stdout) {}
    ~TerminalConsole() override;

    void show(const machine::ConsoleEvent& event) override;
    void notice(std::string_view text) override;
    void warn(const Diagnostic& warning) override;
    void flush() override;
    bool attend(machine::Machine& machine) override;
    bool supply_key(machine::Machine& machine) override;
    std::optional<std::string> read_line() override;
    void start_line() override;

    void complete_from(std::function<std::vector<std::string>()> words) { words_ = std::move(words); }

private:
    using Clock = std::chrono::steady_clock;

    // False at the end of the input.
    bool pass_key(machine::Machine& machine, int byte);
    bool pass_interrupt(machine::Machine& machine);
    void keep_pace(const machine::Machine& machine);

    platform::Terminal terminal_;
    AnsiScreen screen_;
    std::function<std::vector<std::string>()> words_ = [] { return std::vector<std::string>{}; };
    Clock::time_point last_look_;
    Clock::time_point last_interrupt_;
    Clock::time_point last_frame_;
    Clock::time_point started_ = Clock::now();
    std::uint64_t paced_frame_ = 0;
    bool wants_stop_ = false;
};

}  // namespace vft::runner
