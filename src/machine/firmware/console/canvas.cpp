#include "machine/firmware/console/canvas.hpp"

#include <cstring>

namespace vft::machine {

// Plane 1 is the odd columns in hi-res, and the attributes in hi-colour.
std::uint8_t* Canvas::row(int y, int plane) {
    const auto line = static_cast<std::size_t>(y);
    if (layer_ == Layer::layer2) return memory_.page(layer2_page_) + line * 256;
    if (layer_ == Layer::lores) return memory_.page(Memory::screen_page + y / 48) + line % 48 * 128;
    return memory_.page(Memory::screen_page + plane) + ula_row_offset(y);
}

void Canvas::draw(const Glyph& glyph, int x, int y, int width, const Pen& pen) {
    for (int line = 0; line < 8; ++line) {
        const unsigned bits = pen.inverse ? ~glyph[line] & 0xFF : glyph[line];
        if (has_byte_pixels()) {
            std::uint8_t* pixel = row(y + line) + x;
            for (int column = 0; column < width; ++column, ++pixel) {
                const bool set = (bits << column & 0x80) != 0;
                if (!pen.over) *pixel = set ? pen.ink : pen.paper;
                if (pen.over && set) *pixel = *pixel == pen.ink ? pen.paper : pen.ink;
            }
            continue;
        }
        const unsigned mask = (0xFF00U >> width & 0xFF) << (8 - x % 8);
        const unsigned shifted = bits << (8 - x % 8);
        draw_byte(x / 8, y + line, high_byte(shifted), high_byte(mask), pen);
        if (low_byte(mask) != 0) draw_byte(x / 8 + 1, y + line, low_byte(shifted), low_byte(mask), pen);
    }
}

void Canvas::draw_byte(int column, int y, std::uint8_t bits, std::uint8_t mask, const Pen& pen) {
    std::uint8_t& byte = layer_ == Layer::hires ? row(y, column % 2)[column / 2] : row(y)[column];
    byte = low_byte((pen.over ? byte : byte & ~mask) ^ (bits & mask));
    if (layer_ == Layer::hires) return;
    std::uint8_t& attribute = layer_ == Layer::hicolour
                                  ? row(y, 1)[column]
                                  : memory_.page(Memory::screen_page)[ula_attributes + y / 8 * 32 + column];
    attribute = low_byte((attribute & pen.kept_bits) | (pen.attribute & ~pen.kept_bits));
}

void Canvas::clear(const Pen& pen, int from_y) {
    for (int y = from_y; y < height(); ++y) {
        if (has_byte_pixels()) {
            std::memset(row(y), pen.paper, width());
            continue;
        }
        std::memset(row(y), 0, 32);
        if (layer_ == Layer::hires || layer_ == Layer::hicolour) {
            std::memset(row(y, 1), layer_ == Layer::hires ? 0 : pen.attribute, 32);
        } else {
            std::memset(&memory_.page(Memory::screen_page)[ula_attributes + y / 8 * 32], pen.attribute, 32);
        }
    }
}

void Canvas::scroll(const Pen& pen) {
    const bool two_planes = layer_ == Layer::hires || layer_ == Layer::hicolour;
    for (int y = 8; y < height(); ++y) {
        std::memcpy(row(y - 8), row(y), has_byte_pixels() ? width() : 32);
        if (two_planes) std::memcpy(row(y - 8, 1), row(y, 1), 32);
    }
    if (!two_planes && !has_byte_pixels()) {
        std::uint8_t* const attributes = memory_.page(Memory::screen_page) + ula_attributes;
        std::memmove(attributes, attributes + 32, std::size_t{23} * 32);
    }
    clear(pen, height() - 8);
}

}  // namespace vft::machine
