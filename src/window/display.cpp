#include "window/display.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"

namespace vft::window {
namespace {

using media::Picture;

// In ordinary pixels, which are square.
constexpr int pixels_across = Picture::width / 2;
constexpr int pixels_down = Picture::height;

// The most of the desktop's pixels to one of the Spectrum's that leaves room around the window.
int first_scale() {
    SDL_Rect desktop{};
    SDL(GetDisplayUsableBounds)(0, &desktop);
    return std::max(2, std::min(desktop.w / pixels_across, desktop.h * 9 / 10 / pixels_down));
}

template <typename Thing>
Thing* opened(Thing* thing) {
    if (thing == nullptr)
        throw Error(ExitStatus::usage, fmt::format("cannot open a window: {}", SDL(GetError)()));
    return thing;
}

}  // namespace

Display::Display(const std::string& title) {
    const int scale = first_scale();
    window_.reset(
        opened(SDL(CreateWindow)(title.c_str(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                 scale * pixels_across, scale * pixels_down, SDL_WINDOW_RESIZABLE)));
    renderer_.reset(opened(SDL(CreateRenderer)(window_.get(), -1, 0)));
    SDL(RenderSetLogicalSize)(renderer_.get(), pixels_across, pixels_down);
    texture_.reset(opened(SDL(CreateTexture)(renderer_.get(), SDL_PIXELFORMAT_RGB888,
                                             SDL_TEXTUREACCESS_STREAMING, Picture::width, Picture::height)));
}

void Display::show(const Picture& picture) {
    if (picture.dots == shown_.dots) return;
    shown_ = picture;
    repaint();
}

void Display::repaint() {
    SDL(RenderClear)(renderer_.get());
    if (!shown_.dots.empty()) {
        SDL(UpdateTexture)
        (texture_.get(), nullptr, shown_.dots.data(), Picture::width * sizeof(std::uint32_t));
        SDL(RenderCopy)(renderer_.get(), texture_.get(), nullptr, nullptr);
    }
    SDL(RenderPresent)(renderer_.get());
}

void Display::set_title(const std::string& title) { SDL(SetWindowTitle)(window_.get(), title.c_str()); }

void Display::toggle_full_screen() {
    const bool is_full = (SDL(GetWindowFlags)(window_.get()) & SDL_WINDOW_FULLSCREEN) != 0;
    SDL(SetWindowFullscreen)(window_.get(), is_full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

}  // namespace vft::window
