// The window on the desktop, and the picture in it.
#pragma once

#include <string>

#include "media/pictures/picture.hpp"
#include "window/sdl.hpp"

namespace vft::window {

class Display {
public:
    explicit Display(const std::string& title);

    void show(const media::Picture& picture);
    // For when the desktop has resized or uncovered the window.
    void repaint();
    void set_title(const std::string& title);
    void toggle_full_screen();

private:
    Owned<SDL_Window> window_{nullptr, SDL(DestroyWindow)};
    Owned<SDL_Renderer> renderer_{nullptr, SDL(DestroyRenderer)};
    Owned<SDL_Texture> texture_{nullptr, SDL(DestroyTexture)};
    media::Picture shown_;
};

}  // namespace vft::window
