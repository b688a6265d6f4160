// The terminal on standard input and output: single keys, Ctrl-C, and an edited line.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace vft::platform {

// While one exists, Ctrl-C is noted and does not end the program. From the first read on, keys arrive one
// by one without echo, and special keys as ANSI sequences.
class Terminal {
public:
    static constexpr int no_byte = -1;
    static constexpr int end_of_input = -2;

    // A job in the background is stopped if it so much as touches the terminal.
    static bool is_in_foreground();

    Terminal();
    ~Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    // Waits at most this long, and less if Ctrl-C is pressed.
    int read_byte(int milliseconds);
    // Whether Ctrl-C has been pressed since the last call.
    bool take_interrupt();
    int columns() const;

    // With editing and history. Tab completes from `words`. Ctrl-C starts the line afresh, and the end of
    // the input gives nothing.
    std::optional<std::string> read_line(const std::function<std::vector<std::string>()>& words);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace vft::platform
