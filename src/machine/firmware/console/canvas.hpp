// Where each layer keeps its pixels, for drawing text on it.
#pragma once

#include <array>

#include "machine/hardware/memory.hpp"
#include "machine/hardware/video/video_state.hpp"

namespace vft::machine {

// Numbered as IDE_MODE reports them.
enum class Layer { rom = 0, lores = 1, layer2 = 2, ula = 5, hires = 9, hicolour = 13 };

struct Pen {
    std::uint8_t attribute = 0x38;
    std::uint8_t kept_bits = 0;  // of the attribute that is there already
    std::uint8_t ink = 0;        // on the layers of 256 colours
    std::uint8_t paper = 0xFF;
    bool inverse = false;
    bool over = false;
};

using Glyph = std::array<std::uint8_t, 8>;

class Canvas {
public:
    Canvas(Memory& memory, Layer layer, int layer2_page)
        : memory_(memory), layer_(layer), layer2_page_(layer2_page) {}

    int width() const { return layer_ == Layer::lores ? 128 : layer_ == Layer::hires ? 512 : 256; }
    int height() const { return layer_ == Layer::lores ? 96 : 192; }

    // The glyph's `width` leftmost columns.
    void draw(const Glyph& glyph, int x, int y, int width, const Pen& pen);
    void clear(const Pen& pen, int from_y = 0);
    void scroll(const Pen& pen);  // up by eight pixels

private:
    bool has_byte_pixels() const { return layer_ == Layer::lores || layer_ == Layer::layer2; }
    std::uint8_t* row(int y, int plane = 0);
    void draw_byte(int column, int y, std::uint8_t bits, std::uint8_t mask, const Pen& pen);

    Memory& memory_;
    Layer layer_;
    int layer2_page_;
};

}  // namespace vft::machine
