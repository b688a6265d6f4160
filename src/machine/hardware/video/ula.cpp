// The ULA's layer: the border, the Spectrum's and the Timex's screens, and LoRes.
#include <bit>

#include "machine/hardware/video/layers.hpp"

namespace vft::machine {
namespace {

enum TimexMode : unsigned { second_screen = 1, attribute_per_byte = 2, hires_pixels = 4 };

class UlaPainter {
public:
    UlaPainter(const Scene& scene, LayerRow& row)
        : scene_(scene),
          state_(scene.state),
          row_(row),
          palette_(state_.palette(VideoState::ula_palette, state_.bit(reg::palette_control, 1))),
          mode_(state_.shadow_screen ? 0 : state_.timex_mode) {}

    void paint(const Stretch& stretch) {
        stretch.fill(row_, border_colour());
        const Stretch paper = stretch.on_paper();
        paper.fill(row_, dot::clear);
        const Stretch shown = paper.within(state_.clips[VideoState::ula_clip], border_size);
        if (shown.is_empty()) return;
        return state_.bit(reg::layers, 7) ? paint_lores(shown) : paint_screen(shown);
    }

private:
    bool has(TimexMode bit) const { return (mode_ & bit) != 0; }
    bool is_ula_next() const { return state_.bit(reg::palette_control, 0); }
    bool is_ula_plus() const { return state_.bit(reg::ula_control, 3); }
    std::uint16_t colour(unsigned index) const {
        return scene_.unless_transparent(palette_[index] & dot::colour);
    }
    std::uint16_t fallback() const { return scene_.unless_transparent(scene_.fallback()); }

    unsigned hires_attribute() const {
        const unsigned ink = mode_ >> 3 & 7;
        return 0x40 | (7 - ink) << 3 | ink;
    }

    std::uint16_t border_colour() const {
        const unsigned attribute = has(hires_pixels) ? hires_attribute() : state_.border << 3;
        if (!is_ula_next()) return paper_colour(attribute);
        return state_.registers[reg::ink_mask] == 0xFF ? fallback() : colour(128 + (attribute >> 3 & 7));
    }

    std::uint16_t ink_colour(unsigned attribute) const {
        if (is_ula_next()) return colour(attribute & state_.registers[reg::ink_mask]);
        if (is_ula_plus())
            return colour(0xC0 | attribute >> 6 << 4 | (has(hires_pixels) ? 8 : 0) | (attribute & 7));
        return colour((attribute >> 3 & 8) | (attribute & 7));
    }

    std::uint16_t paper_colour(unsigned attribute) const {
        if (is_ula_next()) {
            const unsigned inks = state_.registers[reg::ink_mask] + 1U;
            return inks > 1 && inks < 256 && std::has_single_bit(inks) ? colour(128 + attribute / inks)
                                                                       : fallback();
        }
        if (is_ula_plus()) return colour(0xC8 | attribute >> 6 << 4 | (attribute >> 3 & 7));
        return colour(16 | (attribute >> 3 & 15));
    }

    void paint_screen(const Stretch& stretch) {
        const unsigned y = (stretch.y - border_size + state_.registers[reg::ula_scroll_y]) % 192;
        const std::uint8_t* const screen =
            scene_.memory.page(state_.shadow_screen ? Memory::shadow_screen_page
                                                    : Memory::screen_page + (mode_ & second_screen));
        const std::uint8_t* const bytes = screen + ula_row_offset(y);
        const std::uint8_t* const attributes =
            has(attribute_per_byte) ? scene_.memory.page(Memory::second_screen_page) + ula_row_offset(y)
                                    : screen + ula_attributes + std::size_t{y} / 8 * 32;
        const int scroll = 2 * state_.registers[reg::ula_scroll_x] + state_.bits(reg::ula_control, 2, 1);
        const bool flashes = scene_.flash_inverted && !is_ula_next() && !is_ula_plus();
        // In hi-res, the attribute's byte is the right half of the cell.
        const int dots_per_bit_log = has(hires_pixels) ? 0 : 1;
        for (int x = stretch.left; x < stretch.right;) {
            const int across = (x - media::Picture::paper_left + scroll) & 511;
            const unsigned attribute = has(hires_pixels) ? hires_attribute() : attributes[across / 16];
            const unsigned bits = make_word(bytes[across / 16], attributes[across / 16]) ^
                                  (flashes && attribute >= 0x80 ? 0xFFFF : 0);
            const std::array colours = {paper_colour(attribute), ink_colour(attribute)};
            for (int in_cell = across % 16; in_cell < 16 && x < stretch.right; ++in_cell)
                row_[x++] = colours[bits >> (15 - (in_cell >> dots_per_bit_log)) & 1];
        }
    }

    void paint_lores(const Stretch& stretch) {
        const int y = (stretch.y - border_size + state_.registers[reg::lores_scroll_y]) % 192 / 2;
        const unsigned offset = state_.bits(reg::lores_control, 0, 4);
        const bool radastan = state_.bit(reg::lores_control, 5);
        const int radastan_screen =
            (state_.timex_mode ^ state_.bits(reg::lores_control, 4, 1)) & second_screen;
        const unsigned radastan_colours = (is_ula_plus() && !is_ula_next() ? 12 | offset : offset) * 16;
        const std::uint8_t* const page =
            scene_.memory.page(Memory::screen_page + (radastan ? radastan_screen : y / 48));
        for (int x = stretch.left; x < stretch.right; x += 2) {
            const int column = (x / 2 - border_size + state_.registers[reg::lores_scroll_x]) % 256 / 2;
            const unsigned index = radastan ? radastan_colours | nibble(page[y * 64 + column / 2], column)
                                            : low_byte(page[y % 48 * 128 + column] + 16 * offset);
            row_[x] = row_[x + 1] = colour(index);
        }
    }

    const Scene& scene_;
    const VideoState& state_;
    LayerRow& row_;
    const VideoState::Palette& palette_;
    unsigned mode_;
};

}  // namespace

void paint_ula(const Scene& scene, const Stretch& stretch, LayerRow& row) {
    UlaPainter(scene, row).paint(stretch);
}

}  // namespace vft::machine
