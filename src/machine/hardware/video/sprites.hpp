// The sprites. Each row is drawn while the beam is on the line above it, as far as there is time. Once a
// whole frame has been drawn with nothing changed, the rows and the status are known and no more is done.
#pragma once

#include "base/bytes.hpp"
#include "machine/hardware/timing/beam.hpp"
#include "machine/hardware/video/sprite_attributes.hpp"
#include "machine/hardware/video/video_state.hpp"

namespace vft::machine {

class Sprites {
public:
    // A pixel is 0, or this and an index into the palette.
    static constexpr std::uint16_t opaque = 0x100;
    using Row = std::array<std::uint16_t, wide_width>;

    // Call before any of the others.
    void run_until(const Beam& beam, Tick now);
    // Null if it is empty.
    const Row* row(int y) const { return row_is_used_[y] ? &rows_[y] : nullptr; }

    // Ports $303B, $57 and $5B.
    void select(std::uint8_t value);
    std::uint8_t take_status();
    void write_attribute(std::uint8_t value);
    void write_pattern(std::uint8_t value);

    // Registers $34 to $39 and $75 to $79, which have a sprite number of their own unless it is tied.
    void write_register(std::uint8_t number, std::uint8_t value);
    std::uint8_t number() const { return register_number_ % sprite_count; }
    void tie_numbers(bool tied) { numbers_tied_ = tied; }
    void configure(std::uint8_t transparent, bool first_on_top);

private:
    enum Status : std::uint8_t { collision = 1, out_of_time = 2 };
    static constexpr int settled = 400;  // more lines than any frame has

    void point_ports_at(std::uint8_t value);
    void set_port_number(unsigned number);
    void set_attribute(unsigned sprite, unsigned index, std::uint8_t value);

    void begin_line(const Beam& beam, Tick tick);
    void draw_line_until(Tick tick);
    int draw(const PlacedSprite& sprite, int down, int time_left);
    void plot(int x, unsigned index);

    SpriteAttributes attributes_{};
    Bytes patterns_ = Bytes(0x4000);
    std::uint8_t transparent_ = 0xE3;
    bool first_on_top_ = false;
    std::uint8_t status_ = 0;

    unsigned port_number_ = 0;
    unsigned attribute_index_ = 0;
    unsigned pattern_index_ = 0;
    std::uint8_t register_number_ = 0;
    bool numbers_tied_ = false;

    std::vector<PlacedSprite> placed_;
    bool must_place_ = false;
    int unchanged_lines_ = settled;
    Tick now_ = 0;
    Tick line_start_ = 0;
    Tick line_end_ = 0;
    int y_ = 0;
    int next_sprite_ = sprite_count;
    int pixel_ticks_ = 0;  // spent on this line
    // Rows outside the picture count for collisions too, and share the last of these.
    std::vector<Row> rows_;
    std::array<bool, wide_height + 1> row_is_used_{};
};

}  // namespace vft::machine
