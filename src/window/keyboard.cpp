#include "window/keyboard.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "base/text/charset.hpp"

namespace vft::window {
namespace {

namespace joystick = machine::joystick;
using machine::keys_for_code;

// However brief a tap is, a program that looks once a frame sees it.
constexpr int least_frames_down = 2;
// Official vForth's prompt loses a key that comes sooner.
constexpr int frames_between_strokes = 3;
constexpr std::size_t most_strokes_waiting = 256;

struct NamedKey {
    SDL_Keycode key;
    int code;
};

constexpr auto named_keys = std::to_array<NamedKey>({
    {SDLK_LSHIFT, machine::caps_shift_key},
    {SDLK_RSHIFT, machine::caps_shift_key},
    {SDLK_LCTRL, machine::symbol_shift_key},
    {SDLK_ESCAPE, machine::break_key},
    {SDLK_F1, 7},  // EDIT
    {SDLK_LEFT, 8},
    {SDLK_RIGHT, 9},
    {SDLK_DOWN, 10},
    {SDLK_UP, 11},
    {SDLK_BACKSPACE, 12},
    {SDLK_DELETE, 12},
    {SDLK_RETURN, 13},
    {SDLK_KP_ENTER, 13},
});

struct StickKey {
    SDL_Keycode key;
    int socket;
    std::uint8_t way;
};

constexpr auto stick_keys = std::to_array<StickKey>({
    {SDLK_RIGHT, 0, joystick::right},
    {SDLK_LEFT, 0, joystick::left},
    {SDLK_DOWN, 0, joystick::down},
    {SDLK_UP, 0, joystick::up},
    {SDLK_TAB, 0, joystick::fire},
    {SDLK_RCTRL, 0, joystick::fire},
    {SDLK_KP_6, 1, joystick::right},
    {SDLK_KP_4, 1, joystick::left},
    {SDLK_KP_2, 1, joystick::down},
    {SDLK_KP_5, 1, joystick::down},
    {SDLK_KP_8, 1, joystick::up},
    {SDLK_KP_0, 1, joystick::fire},
});

bool is_character(SDL_Keycode key) { return key >= ' ' && key <= '~'; }

// Null if the key is no part of a joystick.
const StickKey* stick_key(SDL_Keycode key) {
    const auto* const found = std::ranges::find(stick_keys, key, &StickKey::key);
    return found == stick_keys.end() ? nullptr : found;
}

// Where the host's letters are not Latin, a key counts as the one in its place on a QWERTY keyboard.
SDL_Keycode key_of(const SDL_Keysym& key) {
    const bool is_foreign = key.sym > '~' && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
    return is_foreign ? 'a' + (key.scancode - SDL_SCANCODE_A) : key.sym;
}

std::uint64_t matrix_of(SDL_Keycode key) {
    const auto* const named = std::ranges::find(named_keys, key, &NamedKey::key);
    return named != named_keys.end() ? keys_for_code(named->code)
           : is_character(key)       ? keys_for_code(key)
                                     : 0;
}

// Windows reports AltGr as Ctrl with Alt.
bool holds_symbol_shift(const SDL_Keysym& key) { return (key.mod & (KMOD_LCTRL | KMOD_RALT)) == KMOD_LCTRL; }

}  // namespace

void Keyboard::hear(const SDL_Event& event) {
    if (event.type == SDL_KEYDOWN) press(event.key);
    if (event.type == SDL_TEXTINPUT) type(event.text.text);
    if (event.type != SDL_KEYUP) return;
    if (Press* const press = held(key_of(event.key.keysym))) press->is_down = false;
}

Keyboard::Press* Keyboard::held(SDL_Keycode key) {
    const auto found = std::ranges::find_if(
        presses_, [key](const Press& press) { return press.key == key && press.is_down; });
    return found == presses_.end() ? nullptr : &*found;
}

void Keyboard::press(const SDL_KeyboardEvent& event) {
    last_down_ = event;
    const SDL_Keycode key = key_of(event.keysym);
    std::uint64_t matrix = matrix_of(key);
    if (held(key) == nullptr) presses_.push_back({key, matrix});
    if (holds_symbol_shift(event.keysym)) {
        matrix |= keys_for_code(machine::symbol_shift_key);
    } else if (is_character(key)) {
        return;  // its text follows
    }
    if (const auto code = machine::code_for_keys(matrix)) strike(*code);
}

void Keyboard::type(std::string_view text) {
    if (holds_symbol_shift(last_down_.keysym)) return;
    while (!text.empty()) {
        const std::optional<std::uint8_t> code = to_spectrum(take_character(text));
        if (!code) continue;
        strike(*code);
        Press* const press = held(key_of(last_down_.keysym));
        if (press == nullptr || std::isalpha(*code) != 0 || *code == ' ') continue;
        press->matrix = keys_for_code(*code);
        press->is_own_shift = true;
    }
}

void Keyboard::strike(std::uint8_t code) {
    if (strokes_.size() < (last_down_.repeat != 0 ? 1 : most_strokes_waiting))
        strokes_.push_back({key_of(last_down_.keysym), code});
}

void Keyboard::add_to(machine::LiveInput& input, bool program_uses_joystick) {
    std::erase_if(presses_, [](const Press& press) {
        return !press.is_down && press.frames_seen >= least_frames_down;
    });
    for (Press& press : presses_) {
        ++press.frames_seen;
        // As a cursor key an arrow holds CAPS SHIFT, which would turn a game's SPACE into BREAK.
        const StickKey* const stick = program_uses_joystick ? stick_key(press.key) : nullptr;
        if (stick != nullptr) input.joysticks[stick->socket] |= stick->way;
        if (stick == nullptr) input.keys |= press.matrix;
    }
    if (std::ranges::any_of(presses_, &Press::is_own_shift) && held(SDLK_ESCAPE) == nullptr)
        input.keys &= ~keys_for_code(machine::caps_shift_key);

    frames_to_next_stroke_ = std::max(0, frames_to_next_stroke_ - 1);
    if (strokes_.empty() || frames_to_next_stroke_ > 0) return;
    const StickKey* const stick = program_uses_joystick ? stick_key(strokes_.front().key) : nullptr;
    if (stick == nullptr || stick->socket == 0) input.struck = strokes_.front().code;
    strokes_.pop_front();
    frames_to_next_stroke_ = frames_between_strokes;
}

}  // namespace vft::window
