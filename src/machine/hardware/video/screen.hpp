// Draws the picture behind the beam: before anything changes, as far as the beam has come.
#pragma once

#include "machine/hardware/chips/copper.hpp"
#include "machine/hardware/memory.hpp"
#include "machine/hardware/video/drawing.hpp"
#include "machine/hardware/video/video.hpp"
#include "media/pictures/picture.hpp"

namespace vft::machine {

class Screen {
public:
    Screen(const Memory& memory, Video& video, const Beam& beam, const std::uint64_t& frames)
        : memory_(memory), video_(video), beam_(beam), frames_(frames) {}

    Drawing drawing() const { return drawing_; }
    void set_drawing(Drawing drawing) { drawing_ = drawing; }

    // The only way to change the video.
    Video& video_at(Tick now);
    // The ULA takes up a border colour only once in eight dots.
    void set_border(std::uint8_t colour, Tick now);
    void draw_until(Tick now);
    // When to draw next, so that writes to memory show where they should.
    Tick next_look_at_memory(Tick now, const Clock& clock) const;
    void end_frame();

    // Null if that frame was not drawn.
    const media::Picture* last_frame() const { return last_was_drawn_ ? &last_ : nullptr; }
    // Whether the last two frames were both changed while they showed.
    bool shows_raster_effect() const { return changing_frames_ >= 2; }
    // What would go on showing if the CPU stood still, and only the copper ran.
    media::Picture standing_picture(Copper copper, int first_line) const;

private:
    static constexpr int all_dots = media::Picture::width * media::Picture::height;

    Tick first_dot() const;
    int dots_passed(Tick now) const;
    void paint_until(Tick tick);

    const Memory& memory_;
    Video& video_;
    const Beam& beam_;
    const std::uint64_t& frames_;

    Drawing drawing_ = Drawing::none;
    media::Picture present_;
    media::Picture last_;
    int dots_drawn_ = 0;
    bool is_changing_ = false;
    bool last_was_drawn_ = false;
    unsigned changing_frames_ = 0;  // in a row
};

}  // namespace vft::machine
