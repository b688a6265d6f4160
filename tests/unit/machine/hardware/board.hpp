// A Next that idles in a loop while a test works its ports and lets time pass.
#pragma once

#include "../rig.hpp"

namespace vft::test {

inline constexpr std::uint64_t line_at_28_mhz = 1824;
inline constexpr std::uint64_t frame_at_28_mhz = 311 * line_at_28_mhz;

struct Board {
    explicit Board(std::uint8_t speed = 3) {
        next.set_next_register(0x07, speed);
        next.bear_endless_halt();
        next.on_notice([this](const Diagnostic& notice) { notices.push_back(notice.message); });
        start("di : halt");
    }

    void start(std::string_view source) { next.firmware().start_code(code_address, assembled(source)); }
    void pass(std::uint64_t tstates) {
        REQUIRE(next.run(next.tstates() + tstates).reason == StopReason::limit);
    }
    void pass_frames(int count) {
        while (count-- > 0) pass(next.frame_end() - next.tstates());
    }

    // Pairs of a register and its value.
    void set(const Bytes& pairs) {
        for (std::size_t index = 0; index < pairs.size(); index += 2)
            next.set_next_register(pairs[index], pairs[index + 1]);
    }
    int get(std::uint8_t number) const { return next.next_register(number); }
    void out(std::uint16_t port, const Bytes& values) {
        for (const std::uint8_t value : values) next.write_port(port, value);
    }
    int in(std::uint16_t port) { return next.read_port(port); }
    int line() const { return get(0x1E) << 8 | get(0x1F); }

    void load_copper(const std::vector<std::uint16_t>& list, std::uint8_t control) {
        set({0x61, 0, 0x62, 0});
        for (const std::uint16_t word : list) set({0x63, high_byte(word), 0x63, low_byte(word)});
        set({0x62, control});
    }

    machine::Next next{{}};
    std::vector<std::string> notices;
};

constexpr std::uint16_t copper_wait(unsigned line, unsigned column = 0) {
    return static_cast<std::uint16_t>(0x8000 | column << 9 | line);
}
inline constexpr std::uint16_t copper_halt = 0xFFFF;

}  // namespace vft::test
