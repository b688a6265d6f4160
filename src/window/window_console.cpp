#include "window/window_console.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

namespace vft::window {
namespace {

constexpr std::chrono::milliseconds between_looks{30};
constexpr std::chrono::milliseconds between_looks_for_saves{100};
constexpr std::chrono::milliseconds between_glimpses{300};

}  // namespace

WindowConsole::WindowConsole(std::string title, std::FILE* output, SaveWatch* saves)
    : LiveConsole(output), title_(std::move(title)), output_(output), saves_(saves), display_(title_) {}

void WindowConsole::begin_run() {
    wish_ = Wish::none;
    display_.set_title(title_);
    speaker_.fall_silent();
    next_glimpse_ = Clock::now() + between_glimpses;
}

void WindowConsole::wait_for_wish(std::string_view reason) {
    display_.set_title(fmt::format("{} ({})", title_, reason));
    wait_until(Clock::time_point::max());
    keyboard_.forget_strokes();
}

void WindowConsole::play(machine::Machine& machine, const media::Picture& picture,
                         std::span<const machine::StereoSample> sound) {
    const Clock::time_point due = speaker_.play(sound);
    display_.show(picture);
    wait_until(due);
    next_glimpse_ = Clock::now() + between_glimpses;
    machine::LiveInput input;
    keyboard_.add_to(input, machine.input().is_joystick_used());
    controllers_.add_to(input);
    mouse_.add_to(input);
    machine.input().set_live(input);
}

// While a source is compiled no frame is played, and the window must still answer, and show how far it is.
bool WindowConsole::attend(machine::Machine& machine) {
    if (Clock::now() >= next_look_) look_around();
    if (Clock::now() >= next_glimpse_) {
        display_.show(machine.picture());
        next_glimpse_ = Clock::now() + between_glimpses;
    }
    return LiveConsole::attend(machine);
}

void WindowConsole::note_file(const fs::path& file, bool is_written) {
    if (saves_ == nullptr) return;
    if (is_written) return saves_->ignore(file);
    saves_->add(file);
}

void WindowConsole::wait_until(Clock::time_point time) {
    do {
        std::this_thread::sleep_until(std::min(time, next_look_));
        look_around();
    } while (!wants_end() && Clock::now() < time);
}

void WindowConsole::look_around() {
    next_look_ = Clock::now() + between_looks;
    std::fflush(output_);
    for (SDL_Event event; SDL(PollEvent)(&event) != 0;) hear(event);
    if (saves_ != nullptr && !wants_end() && Clock::now() >= next_look_for_saves_) look_for_saves();
}

void WindowConsole::hear(const SDL_Event& event) {
    keyboard_.hear(event);
    controllers_.hear(event);
    mouse_.hear(event);
    if (event.type == SDL_QUIT) wish_ = Wish::close;
    if (event.type == SDL_WINDOWEVENT) display_.repaint();
    if (event.type != SDL_KEYDOWN || event.key.repeat != 0) return;
    switch (event.key.keysym.sym) {
        case SDLK_F5: wish_ = std::max(wish_, Wish::restart); break;
        case SDLK_F10: Mouse::toggle_capture(); break;
        case SDLK_F11: display_.toggle_full_screen(); break;
        default: break;
    }
}

void WindowConsole::look_for_saves() {
    next_look_for_saves_ = Clock::now() + between_looks_for_saves;
    const std::optional<fs::path> saved = saves_->look();
    if (!saved) return;
    warn({Severity::note, {}, fmt::format("{} was saved; starting again", path_to_utf8(saved->filename()))});
    wish_ = Wish::restart;
}

}  // namespace vft::window
