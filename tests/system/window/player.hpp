// Somebody at a window that SDL's dummy drivers provide. The run goes on in a thread of its own.
#pragma once

#include <cstdlib>
#include <future>
#include <thread>

#include "system/run/users.hpp"
#include "window/play.hpp"
#include "window/sdl.hpp"

namespace vft::test {

using window::find_in_sdl;

class Player {
public:
    // Once the source is loaded, the prompt follows.
    explicit Player(std::string_view source, const std::string& target = "next", bool watches = false) {
        setenv("SDL_VIDEODRIVER", "dummy", 1);
        setenv("SDL_AUDIODRIVER", "dummy", 1);
        setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", 1);
        user.save("game.f", std::string(source) + "\n.( loaded) CR\n");
        fs::current_path(user.folder());
        output_ = std::fopen("output", "w");
        const runner::RunRequest request{.image = [target] { return built_image(target); },
                                         .inputs = {{true, "game.f"}}};
        run_ = std::async(std::launch::async, window::play, request, watches, output_);
        await("loaded");
    }
    ~Player() {
        if (run_.valid()) {
            send({.type = SDL_QUIT});
            run_.wait();
        }
        std::fclose(output_);
        fs::current_path(project_root());
    }
    Player(const Player&) = delete;
    Player& operator=(const Player&) = delete;

    // Waits until the program has printed this, after whatever was last awaited.
    void await(std::string_view text) {
        for (int tries = 0; tries < 3000 && !contains(unread(), text); ++tries)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        const std::string rest = unread();
        REQUIRE_MESSAGE(contains(rest, text), "'", text, "' is not in: ", rest);
        read_ += rest.find(text) + text.size();
    }
    std::string unread() const { return user.read("output").substr(read_); }

    ExitStatus close() {
        send({.type = SDL_QUIT});
        return run_.get();
    }
    ExitStatus await_end() { return run_.get(); }

    static void send(SDL_Event event) { SDL(PushEvent)(&event); }
    static void press(SDL_Keycode key, Uint16 shifts = 0) {
        send({.key = {.type = SDL_KEYDOWN, .keysym = {.sym = key, .mod = shifts}}});
    }
    static void release(SDL_Keycode key) { send({.key = {.type = SDL_KEYUP, .keysym = {.sym = key}}}); }
    static void tap(SDL_Keycode key) {
        press(key);
        release(key);
    }
    static void give_text(char character) { send({.text = {.type = SDL_TEXTINPUT, .text = {character}}}); }
    // All at once, which no typist could.
    static void type_line(std::string_view line) {
        for (const char character : line) {
            press(std::tolower(character));
            give_text(character);
            release(std::tolower(character));
        }
        tap(SDLK_RETURN);
    }

    User user;

private:
    std::FILE* output_ = nullptr;
    std::size_t read_ = 0;
    std::future<ExitStatus> run_;
};

}  // namespace vft::test
