// The window as a console. It outlasts the runs that it shows. What they print also goes to `output`.
#pragma once

#include "runner/console/live_console.hpp"
#include "window/controllers.hpp"
#include "window/display.hpp"
#include "window/keyboard.hpp"
#include "window/mouse.hpp"
#include "window/save_watch.hpp"
#include "window/speaker.hpp"

namespace vft::window {

class WindowConsole final : public runner::LiveConsole {
public:
    enum class Wish { none, restart, close };

    // With `saves`, each save is a wish to restart.
    WindowConsole(std::string title, std::FILE* output, SaveWatch* saves);

    void begin_run();
    Wish wish() const { return wish_; }
    // Between runs. The title shows the reason.
    void wait_for_wish(std::string_view reason);

    void play(machine::Machine& machine, const media::Picture& picture,
              std::span<const machine::StereoSample> sound) override;
    bool wants_end() const override { return wish_ != Wish::none; }
    bool attend(machine::Machine& machine) override;
    void note_file(const fs::path& file, bool is_written) override;

private:
    void wait_until(Clock::time_point time);
    void look_around();
    void hear(const SDL_Event& event);
    void look_for_saves();

    std::string title_;
    std::FILE* output_;
    SaveWatch* saves_;
    SdlInUse sdl_;
    Display display_;
    Speaker speaker_;
    Keyboard keyboard_;
    Controllers controllers_;
    Mouse mouse_;
    Wish wish_ = Wish::none;
    Clock::time_point next_look_;
    Clock::time_point next_look_for_saves_;
    Clock::time_point next_glimpse_;
};

}  // namespace vft::window
