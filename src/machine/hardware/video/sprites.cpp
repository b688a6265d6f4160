#include "machine/hardware/video/sprites.hpp"

#include <algorithm>
#include <utility>

namespace vft::machine {
namespace {

// Work on a row begins one dot before the row above it shows.
constexpr Tick sprite_lead = (border_size + 1 - Beam::paper_left) * ticks_per_dot;
constexpr int sprite_coordinates = 512;

}  // namespace

void Sprites::select(std::uint8_t value) {
    point_ports_at(value);
    set_port_number(value);
}

void Sprites::point_ports_at(std::uint8_t value) {
    port_number_ = value % sprite_count;
    attribute_index_ = 0;
    pattern_index_ = (value & 63) << 8 | (value & 128);
}

void Sprites::set_port_number(unsigned number) {
    port_number_ = number % sprite_count;
    attribute_index_ = 0;
    if (numbers_tied_) register_number_ = low_byte(port_number_);
}

std::uint8_t Sprites::take_status() {
    if (status_ != 0) unchanged_lines_ = 0;
    return std::exchange(status_, 0);
}

// A sprite has a fifth byte only if its fourth says so.
void Sprites::write_attribute(std::uint8_t value) {
    set_attribute(port_number_, attribute_index_++, value);
    if (attribute_index_ == 5 || (attribute_index_ == 4 && (value & 0x40) == 0))
        set_port_number(port_number_ + 1);
}

void Sprites::write_pattern(std::uint8_t value) {
    patterns_[pattern_index_++ % patterns_.size()] = value;
    unchanged_lines_ = 0;
}

void Sprites::write_register(std::uint8_t number, std::uint8_t value) {
    if (number == reg::sprite_number) {
        register_number_ = value;
    } else if (number < reg::first_stepping_sprite_attribute) {
        return set_attribute(this->number(), number - reg::first_sprite_attribute, value);
    } else {
        set_attribute(this->number(), number - reg::first_stepping_sprite_attribute, value);
        register_number_ = low_byte((register_number_ + 1) % sprite_count | (pattern_index_ & 128));
    }
    if (numbers_tied_) point_ports_at(register_number_);
}

void Sprites::set_attribute(unsigned sprite, unsigned index, std::uint8_t value) {
    if (std::exchange(attributes_[sprite][index], value) == value) return;
    must_place_ = true;
    unchanged_lines_ = 0;
}

void Sprites::configure(std::uint8_t transparent, bool first_on_top) {
    if (transparent != transparent_ || first_on_top != first_on_top_) unchanged_lines_ = 0;
    transparent_ = transparent;
    first_on_top_ = first_on_top;
}

void Sprites::run_until(const Beam& beam, Tick now) {
    const Tick before = std::exchange(now_, now);
    if (unchanged_lines_ >= settled) return;
    if (line_end_ <= before) {  // it has rested, and the line of the change is left as it was
        begin_line(beam, before);
        next_sprite_ = sprite_count;
    }
    while (line_end_ <= now) {
        draw_line_until(line_end_ - 1);
        if (line_start_ + sprite_count + pixel_ticks_ > line_end_) status_ |= out_of_time;
        if (++unchanged_lines_ == settled) return;
        begin_line(beam, line_end_);
        row_is_used_[std::min(y_, wide_height)] = false;
    }
    draw_line_until(now);
}

void Sprites::begin_line(const Beam& beam, Tick tick) {
    const Beam::Position position = beam.position(tick + sprite_lead);
    line_start_ = tick - tick % ticks_per_dot - position.dot * ticks_per_dot;
    line_end_ = line_start_ + beam.line_ticks();
    // The count of rows starts at -1.
    y_ = ((position.line + border_size + 2) % beam.timing().lines - 1) & (sprite_coordinates - 1);
    next_sprite_ = pixel_ticks_ = 0;
}

// Looking at a sprite takes a tick, and so does each pixel of one that is on the row.
void Sprites::draw_line_until(Tick tick) {
    const auto time_of = [this](int number) { return line_start_ + number + pixel_ticks_; };
    if (next_sprite_ >= sprite_count || time_of(next_sprite_) > tick) return;
    if (std::exchange(must_place_, false)) place_sprites(attributes_, placed_);
    for (const PlacedSprite& sprite : placed_) {
        const int down = ((y_ - sprite.y) & (sprite_coordinates - 1)) >> sprite.y_scale;
        if (down >= sprite_side || sprite.number < next_sprite_) continue;
        if (time_of(sprite.number) > tick) break;
        pixel_ticks_ += draw(sprite, down, static_cast<int>(line_end_ - time_of(sprite.number)));
        next_sprite_ = sprite.number + 1;
    }
    next_sprite_ = static_cast<int>(std::clamp<Tick>(tick - time_of(0) + 1, next_sprite_, sprite_count));
}

// Gives the ticks that it took.
int Sprites::draw(const PlacedSprite& sprite, int down, int time_left) {
    const int width = sprite_side << sprite.x_scale;
    const int left = sprite.x & (sprite_coordinates - 1);
    const bool wraps = left + width >= sprite_coordinates;
    const int pixels = std::min(wraps ? width : std::clamp(wide_width - left, 0, width), time_left);
    const int row = sprite.mirror_y ? sprite_side - 1 - down : down;
    const unsigned transparent = transparent_ & (sprite.four_bit ? 15 : 255);
    for (int across = 0; across < pixels; ++across) {
        const int column = (across >> sprite.x_scale) ^ (sprite.mirror_x ? sprite_side - 1 : 0);
        const int place =
            sprite.rotated ? (sprite_side - 1 - column) * sprite_side + row : row * sprite_side + column;
        const unsigned byte =
            patterns_[sprite.four_bit ? sprite.pattern * 128 + place / 2 : sprite.pattern / 2 * 256 + place];
        const unsigned index = sprite.four_bit ? nibble(byte, place) : byte;
        const int x = (left + across) & (sprite_coordinates - 1);
        if (index != transparent && x < wide_width) plot(x, index + 16 * sprite.palette_offset);
    }
    return pixels;
}

void Sprites::plot(int x, unsigned index) {
    const int y = std::min(y_, wide_height);
    if (!std::exchange(row_is_used_[y], true)) {
        rows_.resize(row_is_used_.size());
        rows_[y] = {};
    }
    std::uint16_t& pixel = rows_[y][x];
    if (pixel != 0) status_ |= collision;
    if (pixel == 0 || !first_on_top_) pixel = opaque | low_byte(index);
}

}  // namespace vft::machine
