// Bounds, far above real use, that keep any Forth source from exhausting the host's time or memory.
#pragma once

#include <cstddef>
#include <cstdint>

namespace vft::metacompiler {

namespace limits {

inline constexpr std::size_t stack_cells = 4096;  // on each stack, and as many open control structures
inline constexpr int execution_depth = 256;       // primitives that run other words
inline constexpr std::size_t input_depth = 32;
inline constexpr std::size_t line_bytes = 4000;
inline constexpr std::size_t words = 20'000;
inline constexpr std::size_t forward_references = 100'000;
inline constexpr std::size_t printed_bytes = std::size_t{1} << 20;
inline constexpr std::size_t unknown_names = 20;

}  // namespace limits

// The work that is left to a build. A step is about one word run, or one byte read or moved.
class Steps {
public:
    explicit Steps(std::int64_t most) : most_(most), left_(most) {}

    // Throws a Fault when there are none.
    void spend(std::size_t steps) {
        if ((left_ -= static_cast<std::int64_t>(steps)) < 0) run_out();
    }
    bool have_run_out() const { return left_ < 0; }

private:
    [[noreturn]] void run_out() const;

    std::int64_t most_;
    std::int64_t left_;
};

}  // namespace vft::metacompiler
