// The terminal on standard input and output: single keys, Ctrl-C, and an edited line.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace vft::platform {

// While one exists, keys arrive one by one without echo, special keys as ANSI sequences, and Ctrl-C is
// counted and does not end the program.
class Terminal {
public:
    static constexpr int no_byte = -1;
    static constexpr int end_of_input = -2;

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
