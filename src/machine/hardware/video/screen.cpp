#include "machine/hardware/video/screen.hpp"

#include <utility>

#include "machine/hardware/video/layers.hpp"

namespace vft::machine {
namespace {

constexpr Tick ticks_per_cell = 8 * ticks_per_dot;
constexpr std::uint64_t frames_per_flash = 16;

}  // namespace

Tick Screen::first_dot() const {
    return beam_.paper_start() - border_size * beam_.line_ticks() +
           (Beam::paper_left - border_size) * ticks_per_dot;
}

// The picture's dots are half the beam's.
int Screen::dots_passed(Tick now) const {
    constexpr int width = media::Picture::width;
    const auto dots = static_cast<int>(std::max<Tick>(now - first_dot(), 0) * 2 / ticks_per_dot);
    const int per_line = 2 * beam_.timing().dots;
    return std::min(dots / per_line * width + std::min(dots % per_line, width), all_dots);
}

Video& Screen::video_at(Tick now) {
    video_.sprites.run_until(beam_, now);
    if (drawing_ == Drawing::none) return video_;
    if (const int passed = dots_passed(now); passed > 0 && passed < all_dots) is_changing_ = true;
    if (is_changing_ || drawing_ == Drawing::every_frame) draw_until(now);
    return video_;
}

void Screen::set_border(std::uint8_t colour, Tick now) {
    if (colour == video_.state.border) return;
    VideoState& state = video_at(now).state;
    if (dots_drawn_ > 0 && beam_.timing().kind != Timing::Kind::pentagon)
        paint_until(now + ticks_per_cell - 1 - (now + ticks_per_cell - 1 - first_dot()) % ticks_per_cell);
    state.border = colour;
}

void Screen::draw_until(Tick now) {
    video_.sprites.run_until(beam_, now);
    paint_until(now);
}

void Screen::paint_until(Tick tick) {
    constexpr int width = media::Picture::width;
    const Scene scene{memory_, video_.state, video_.sprites, frames_ / frames_per_flash % 2 != 0};
    present_.dots.resize(all_dots);
    for (const int passed = dots_passed(tick); dots_drawn_ < passed;) {
        const int y = dots_drawn_ / width;
        const Stretch stretch{y, dots_drawn_ % width, std::min(passed - y * width, width)};
        mix_layers(scene, stretch, present_);
        dots_drawn_ += stretch.right - stretch.left;
    }
}

// Multicolour programs race the beam along a line, and run at 3.5 MHz. Faster ones are drawn a line at a
// time.
Tick Screen::next_look_at_memory(Tick now, const Clock& clock) const {
    if (drawing_ != Drawing::every_frame || dots_passed(now) == all_dots) return never;
    const Tick step = clock.speed() == 0 ? 2 * ticks_per_cell : beam_.line_ticks();
    const Tick first = first_dot() + wide_width * ticks_per_dot % step;
    return now < first ? first : now + step - (now - first) % step;
}

void Screen::end_frame() {
    video_.sprites.run_until(beam_, beam_.frame_end());
    last_was_drawn_ = is_changing_ || drawing_ == Drawing::every_frame;
    if (last_was_drawn_) {
        paint_until(beam_.frame_end());
        std::swap(present_, last_);
    }
    changing_frames_ = std::exchange(is_changing_, false) ? changing_frames_ + 1 : 0;
    dots_drawn_ = 0;
}

// The rest of this frame and one more let a new list, or a new sprite, reach every line.
media::Picture Screen::standing_picture(Copper copper, int first_line) const {
    Video video = video_;
    Beam beam = beam_;
    beam.count_lines_from(first_line);
    Screen screen(memory_, video, beam, frames_);
    for (const Drawing drawing : {Drawing::none, Drawing::none, Drawing::every_frame}) {
        screen.set_drawing(drawing);
        for (Tick due = 0; (due = copper.due(beam)) < beam.frame_end();) {
            const std::optional<Copper::Move> move = copper.act(beam, due);
            if (!move) continue;
            const NextRegister& target = describe_register(move->number);
            if (target.owner == NextRegister::Owner::video)
                screen.video_at(due).write_register(move->number, move->value & target.writable);
        }
        screen.end_frame();
        beam.begin_frame(beam.timing());
    }
    return std::move(screen.last_);
}

}  // namespace vft::machine
