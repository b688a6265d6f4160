#include "machine/hardware/input.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace vft::machine {
namespace {

using namespace std::string_view_literals;

constexpr std::uint64_t caps_bit = 1;
constexpr std::uint64_t space_bit = std::uint64_t{1} << 35;
constexpr std::uint64_t symbol_bit = std::uint64_t{1} << 36;
constexpr int break_patience = 50;  // frames

struct KeyLayer {
    std::uint64_t shift;
    std::string_view codes;  // in the matrix's order; 0 for none
};

constexpr std::array<KeyLayer, 3> key_layers = {{
    {0,
     "\0zxcv"
     "asdfg"
     "qwert"
     "12345"
     "09876"
     "poiuy"
     "\rlkjh"
     " \0mnb"sv},
    {caps_bit,
     "\0ZXCV"
     "ASDFG"
     "QWERT"
     "\7\6\4\5\10"
     "\14\17\11\13\12"
     "POIUY"
     "\rLKJH"
     " \0MNB"sv},
    {symbol_bit,
     "\0:`?/"
     "\xE2\xC3\xCD\xCC\xCB"
     "\xC7\xC9\xC8<>"
     "!@#$%"
     "_)('&"
     "\";\xAC\xC5\xC6"
     "\r=+-^"
     " \0.,*"sv},
}};
constexpr int extend_code = 14;

}  // namespace

std::optional<std::uint8_t> code_for_keys(std::uint64_t keys) {
    if (keys == (caps_bit | symbol_bit)) return extend_code;
    for (const KeyLayer& layer : key_layers) {
        for (std::size_t key = 0; key < layer.codes.size(); ++key) {
            const auto code = static_cast<std::uint8_t>(layer.codes[key]);
            if (code != 0 && keys == (layer.shift | std::uint64_t{1} << key)) return code;
        }
    }
    return std::nullopt;
}

std::uint64_t keys_for_code(int code) {
    if (code == caps_shift_key) return caps_bit;
    if (code == symbol_shift_key) return symbol_bit;
    if (code == break_key) return caps_bit | space_bit;
    if (code == extend_code) return caps_bit | symbol_bit;
    for (const KeyLayer& layer : key_layers) {
        const std::size_t key = layer.codes.find(static_cast<char>(code));
        if (code > 0 && code < 256 && key != std::string_view::npos)
            return layer.shift | std::uint64_t{1} << key;
    }
    return 0;
}

void Input::add(const InputStep& step) {
    script_.push_back(step);
    if (script_.size() == 1) follow_script();
}

void Input::type(ByteView keys) {
    for (const std::uint8_t code : keys) add({InputStep::Kind::type, code});
}

void Input::type_first(ByteView keys) {
    for (auto code = keys.rbegin(); code != keys.rend(); ++code)
        script_.push_front({InputStep::Kind::type, *code});
    first_keys_ += keys.size();
}

void Input::play(const InputScript& script) {
    script_start_.reset();
    for (const InputStep& step : script) add(step);
}

void Input::press_break() { break_frames_ = break_patience; }

void Input::set_live(const LiveInput& live) {
    move_mouse(live.mouse_right, live.mouse_down);
    mouse_.wheel = low_byte(mouse_.wheel + live.wheel);
    if (live.buttons != live_.buttons) mouse_.buttons = live.buttons;
    joysticks_.set_states(live.joysticks);
    live_ = live;
}

void Input::move_mouse(int right, int down) {
    mouse_.x = low_byte(mouse_.x + right);
    mouse_.y = low_byte(mouse_.y - down);
}

std::uint8_t Input::read_joystick(int number) {
    is_joystick_used_ = true;
    return scripted_ports_[number] | joysticks_.at_port(number);
}

void Input::set_joystick_modes(std::uint8_t peripherals_1) {
    is_joystick_used_ = true;
    joysticks_.set_modes(peripherals_1);
}

void Input::begin_frame() {
    if (break_frames_ > 0) --break_frames_;
    if (std::exchange(is_clock_held_, false) || is_clock_paused_ || first_keys_ > 0) return;
    ++frame_;
    if (!script_.empty() && script_.front().kind == InputStep::Kind::wait) --script_.front().first;
    follow_script();
}

void Input::follow_script() {
    while (!script_.empty() && perform(script_.front())) script_.pop_front();
}

// False if the step has to wait.
bool Input::perform(InputStep& step) {
    using Kind = InputStep::Kind;
    if (!script_start_) script_start_ = frame_;
    switch (step.kind) {
        case Kind::type: return false;
        case Kind::wait: return step.first <= 0;
        case Kind::wait_until: return frame_ >= *script_start_ + step.first;
        case Kind::press:
        case Kind::release: {
            const std::uint64_t keys = keys_for_code(step.first);
            for (std::size_t key = 0; key < holds_.size(); ++key) {
                if ((keys >> key & 1) != 0)
                    holds_[key] = std::max(0, holds_[key] + (step.kind == Kind::press ? 1 : -1));
            }
            break;
        }
        case Kind::mouse: move_mouse(step.first, step.second); break;
        case Kind::buttons: mouse_.buttons = static_cast<std::uint8_t>(step.first); break;
        case Kind::wheel: mouse_.wheel = static_cast<std::uint8_t>(mouse_.wheel + step.first); break;
        case Kind::joystick: scripted_ports_[step.second] = low_byte(step.first); break;
    }
    return true;
}

bool Input::expects_change() const {
    return break_frames_ > 0 || scanned_code_ || (!script_.empty() && !has_typed_key());
}

bool Input::has_typed_key() const {
    return break_frames_ == 0 && !script_.empty() && script_.front().kind == InputStep::Kind::type;
}

std::uint8_t Input::take_typed_key() {
    const auto code = static_cast<std::uint8_t>(script_.front().first);
    script_.pop_front();
    if (first_keys_ > 0) --first_keys_;
    follow_script();
    return code;
}

std::uint64_t Input::keys_down() const {
    std::uint64_t keys = joysticks_.keys() | (break_frames_ > 0 ? keys_for_code(break_key) : 0);
    for (std::size_t key = 0; key < holds_.size(); ++key) keys |= std::uint64_t{holds_[key] > 0} << key;
    return keys;
}

std::uint8_t Input::read_matrix(std::uint8_t half_rows) {
    const std::uint64_t keys = keys_down() | live_.keys;
    unsigned pressed = 0;
    for (int row = 0; row < 8; ++row) {
        if ((half_rows >> row & 1) == 0) pressed |= keys >> (5 * row) & 31;
    }
    // Once seen, BREAK stays down a little, for a second look.
    if ((half_rows & 0x80) == 0) break_frames_ = std::min(break_frames_, 2);
    return static_cast<std::uint8_t>(~pressed & 31);
}

std::optional<std::uint8_t> Input::scan(int delay, int period) {
    if (live_.struck && first_keys_ == 0) return std::exchange(live_.struck, std::nullopt);
    const std::uint64_t keys = keys_down();
    const std::optional<std::uint8_t> code = keys == 0 ? std::nullopt : code_for_keys(keys);
    const bool fresh = code != scanned_code_;
    scanned_code_ = code;
    if (!code || (!fresh && --repeat_in_ > 0)) return std::nullopt;
    repeat_in_ = fresh ? delay : period;
    if (first_keys_ > 0) return std::nullopt;
    return code;
}

}  // namespace vft::machine
