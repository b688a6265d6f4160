// Keyboard, mouse and joysticks, and the script or the player that works them.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>

#include "base/bytes.hpp"
#include "machine/hardware/joysticks.hpp"
#include "machine/host/input_script.hpp"

namespace vft::machine {

// The keys that make a code, one bit each: five to a half-row, from CAPS SHIFT. Zero if there are none.
std::uint64_t keys_for_code(int code);
std::optional<std::uint8_t> code_for_keys(std::uint64_t keys);

// What a player does in one frame.
struct LiveInput {
    std::uint64_t keys = 0;              // down in the matrix
    std::optional<std::uint8_t> struck;  // what the ROM's scan finds, in place of those keys
    Joysticks::States joysticks{};
    int mouse_right = 0;
    int mouse_down = 0;
    int wheel = 0;
    std::uint8_t buttons = 0;
};

class Input {
public:
    struct Mouse {
        std::uint8_t x = 0;
        std::uint8_t y = 0;  // grows upward
        std::uint8_t buttons = 0;
        std::uint8_t wheel = 0;
    };

    // Queues key codes, as LAST_K holds them. Each is given when the program looks for a key.
    void type(ByteView keys);
    // The same, ahead of everything that is queued.
    void type_first(ByteView keys);
    // Queues a script behind whatever has been typed.
    void play(const InputScript& script);
    // Holds BREAK until the program has seen it, or for a second.
    void press_break();
    // It holds until the next call, beside whatever a script does.
    void set_live(const LiveInput& live);
    void begin_frame();
    // This frame does not count in the script: it is spent on compiling, and not in the program.
    void hold_clock() { is_clock_held_ = true; }
    // Nor does any frame, until this is undone.
    void pause_clock(bool is_paused) { is_clock_paused_ = is_paused; }

    // Whether anything is still to happen without the program's asking.
    bool expects_change() const;
    std::size_t keys_waiting() const { return script_.size(); }
    bool has_typed_key() const;
    std::uint8_t take_typed_key();

    // The five bits of port $FE for these address lines; 0 is pressed.
    std::uint8_t read_matrix(std::uint8_t half_rows);
    // The ROM's scan, once a frame: a key that has just gone down or now repeats.
    std::optional<std::uint8_t> scan(int delay, int period);

    const Mouse& mouse() const { return mouse_; }
    // Kempston port 0 or 1.
    std::uint8_t read_joystick(int number);
    void set_joystick_modes(std::uint8_t peripherals_1);
    // The program has read such a port, or set the modes.
    bool is_joystick_used() const { return is_joystick_used_; }

private:
    void add(const InputStep& step);
    void follow_script();
    bool perform(InputStep& step);
    void move_mouse(int right, int down);
    std::uint64_t keys_down() const;

    std::deque<InputStep> script_;
    std::size_t first_keys_ = 0;  // from type_first: a key that is held must not come between them
    std::optional<std::uint64_t> script_start_;
    std::uint64_t frame_ = 0;
    bool is_clock_held_ = false;
    bool is_clock_paused_ = false;
    std::array<int, 40> holds_{};  // a shift may be held for several keys
    int break_frames_ = 0;
    std::optional<std::uint8_t> scanned_code_;
    int repeat_in_ = 0;
    Mouse mouse_;
    Joysticks::States scripted_ports_{};
    Joysticks joysticks_;
    bool is_joystick_used_ = false;
    LiveInput live_;
};

}  // namespace vft::machine
