#include "machine/hardware/video.hpp"

#include <algorithm>
#include <string_view>

#include "machine/firmware/console/canvas.hpp"
#include "machine/hardware/sprites.hpp"

namespace vft::machine {
namespace {

constexpr int shadow_screen_page = 14;
constexpr unsigned paper_colours = 16;  // where they start in the ULA's palette

std::uint32_t true_colour(unsigned nine_bits) {
    const auto level = [](unsigned three) { return three << 5 | three << 2 | three >> 1; };
    return level(nine_bits >> 6 & 7) << 16 | level(nine_bits >> 3 & 7) << 8 | level(nine_bits & 7);
}

bool is_unclipped(const VideoState::Clip& clip, int x, int y) {
    return x >= clip[0] && x <= clip[1] && y >= clip[2] && y <= clip[3];
}

// Each layer gives a nine-bit colour, or no_colour, for a dot of the picture.
class Renderer {
public:
    Renderer(const Memory& memory, const VideoState& video, std::uint8_t border, std::uint64_t frame)
        : memory_(memory),
          video_(video),
          border_(border),
          flashing_((frame & 16) != 0),
          sprites_(draw_sprites(video)) {}

    unsigned colour_at(int x, int y) const {
        static constexpr std::array<std::string_view, 6> orders = {"SLU", "LSU", "SUL", "LUS", "USL", "ULS"};
        const int from_layer2 = layer2(x, y);
        if (from_layer2 != no_colour && (from_layer2 & VideoState::in_front) != 0) return from_layer2;
        const int from_sprites = sprites_[y * wide_width + x / 2];
        const int from_ula = ula_and_tiles(x, y);
        const unsigned order = bits(reg::layers, 2, 3);
        if (order >= orders.size())
            return from_sprites != no_colour ? from_sprites
                                             : blend(from_layer2, from_ula, order == 7 ? 5 : 0);
        // Sprites in the border show over it, even when they are under the ULA.
        if (!is_paper(x, y) && from_sprites != no_colour && order >= 3 && from_layer2 == no_colour)
            return from_sprites;
        for (const char layer : orders[order]) {
            const int colour = layer == 'S' ? from_sprites : layer == 'L' ? from_layer2 : from_ula;
            if (colour != no_colour) return colour;
        }
        return fallback();
    }

private:
    unsigned bits(std::uint8_t number, int lowest, int count = 1) const {
        return video_.registers[number] >> lowest & ((1U << count) - 1);
    }
    int value(std::uint8_t number) const { return video_.registers[number]; }
    int fallback() const { return nine_bit_colour(video_.registers[reg::fallback_colour]); }
    int unless_transparent(int colour) const {
        return (colour >> 1 & 0xFF) == value(reg::transparent_colour) ? no_colour : colour;
    }

    int from_palette(int owner, bool second, unsigned index) const {
        return video_.palettes[owner + (second ? 4 : 0)][index & 255];
    }
    int ula_colour(unsigned index) const {
        return from_palette(VideoState::ula_palette, bits(reg::palette_control, 1) != 0, index) & 0x1FF;
    }

    static bool is_paper(int x, int y) {
        return x >= media::Picture::paper_left && x < media::Picture::paper_left + 512 &&
               y >= media::Picture::paper_top && y < media::Picture::paper_top + 192;
    }

    int blend(int first, int second, int less) const {
        if (first == no_colour) return fallback();
        int mixed = 0;
        for (const int shift : {0, 3, 6}) {
            mixed |=
                std::clamp((first >> shift & 7) + (second == no_colour ? less : second >> shift & 7) - less,
                           0, 7)
                << shift;
        }
        return mixed;
    }

    int ula_and_tiles(int x, int y) const {
        const int from_ula = bits(reg::ula_control, 7) != 0 ? no_colour : ula(x, y);
        bool tile_is_under = false;
        const int from_tiles = bits(reg::tilemap_control, 7) != 0 ? tile(x, y, tile_is_under) : no_colour;
        return from_tiles == no_colour || (tile_is_under && from_ula != no_colour) ? from_ula : from_tiles;
    }

    int ula(int x, int y) const {
        const unsigned mode = video_.shadow_screen ? 0 : video_.timex_mode & 7;
        const unsigned hires_ink = video_.timex_mode >> 3 & 7;
        const unsigned hires_attribute = 0x40 | (7 - hires_ink) << 3 | hires_ink;
        if (!is_paper(x, y))
            return unless_transparent(
                attribute_colour(mode >= 4 ? hires_attribute : border_ << 3, false, mode < 4));
        x -= media::Picture::paper_left;
        y -= media::Picture::paper_top;
        if (!is_unclipped(video_.clips[VideoState::ula_clip], x / 2, y)) return no_colour;
        if (bits(reg::layers, 7) != 0) return unless_transparent(lores(x / 2, y));

        x = (x + 2 * value(reg::ula_scroll_x)) & 511;
        y = (y + value(reg::ula_scroll_y)) % 192;
        const std::uint8_t* const screen = memory_.page(
            video_.shadow_screen ? shadow_screen_page : Memory::screen_page + (mode == 1 ? 1 : 0));
        const unsigned offset = ula_row_offset(y) + x / 16;
        if (mode >= 4) {
            const std::uint8_t byte = screen[offset + (x / 8 % 2) * page_bytes];
            return unless_transparent(attribute_colour(hires_attribute, (byte << x % 8 & 0x80) != 0));
        }
        const std::uint8_t attribute =
            mode >= 2 ? screen[offset + page_bytes] : screen[ula_attributes + y / 8 * 32 + x / 16];
        return unless_transparent(attribute_colour(attribute, (screen[offset] << (x / 2 % 8) & 0x80) != 0));
    }

    int attribute_colour(unsigned attribute, bool ink, bool in_border = false) const {
        if (bits(reg::palette_control, 0) != 0) {  // ULANext: a mask splits the attribute into ink and paper
            const unsigned mask = value(reg::ink_mask);
            if (ink) return ula_colour(attribute & mask);
            if (mask == 0xFF) return fallback();
            return ula_colour(128 + (in_border ? border_ : attribute / (mask + 1)));
        }
        const unsigned bright = attribute >> 3 & 8;
        const bool swapped = flashing_ && attribute >= 0x80;
        return ula_colour(ink != swapped ? bright + (attribute & 7)
                                         : paper_colours + bright + (attribute >> 3 & 7));
    }

    int lores(int x, int y) const {
        const int column = (x + value(reg::lores_scroll_x)) % 256 / 2;
        const int row = (y + value(reg::lores_scroll_y)) % 192 / 2;
        return ula_colour(memory_.page(Memory::screen_page + row / 48)[row % 48 * 128 + column]);
    }

    int layer2(int x, int y) const {
        const unsigned resolution = bits(reg::layer2_control, 4, 2);
        const VideoState::Clip& clip = video_.clips[VideoState::layer2_clip];
        const int scroll = value(reg::layer2_scroll_x) | bits(reg::layer2_scroll_x_high, 0) << 8;
        if (!video_.layer2_shown) return no_colour;
        std::size_t offset = 0;
        if (resolution == 0) {
            const int column = x / 2 - border_size;
            const int row = y - border_size;
            if (!is_paper(x, y) || !is_unclipped(clip, column, row)) return no_colour;
            offset = (row + value(reg::layer2_scroll_y)) % 192 * 256 + (column + scroll) % 256;
        } else {  // the wide modes run down the columns
            if (!is_unclipped(clip, x / 4, y)) return no_colour;
            offset = (x / 2 + scroll) % wide_width * 256 + (y + value(reg::layer2_scroll_y)) % 256;
        }
        const std::size_t page = std::size_t{2} * bits(reg::layer2_bank, 0, 7) + offset / page_bytes;
        if (page >= Memory::page_count) return no_colour;
        const unsigned byte = memory_.page(static_cast<int>(page))[offset % page_bytes];
        const unsigned index = resolution < 2 ? byte : x % 2 == 0 ? byte >> 4 : byte & 15;
        return unless_transparent(from_palette(VideoState::layer2_palette, bits(reg::palette_control, 2) != 0,
                                               index + 16 * bits(reg::layer2_control, 0, 4)));
    }

    unsigned tile_memory(std::uint8_t base_register, unsigned offset) const {
        const int first_page = bits(base_register, 7) != 0 ? shadow_screen_page : Memory::screen_page;
        return memory_.page(first_page)[(bits(base_register, 0, 6) * 256 + offset) & 0x3FFF];
    }

    int tile(int x, int y, bool& is_under) const {
        const auto option = [this](int bit) { return bits(reg::tilemap_control, bit) != 0; };
        if (!is_unclipped(video_.clips[VideoState::tile_clip], x / 4, y)) return no_colour;
        const int width = option(6) ? 640 : 320;
        x = ((option(6) ? x : x / 2) +
             (value(reg::tile_scroll_x) | static_cast<int>(bits(reg::tile_scroll_x_high, 0, 2)) << 8)) %
            width;
        y = (y + value(reg::tile_scroll_y)) % 256;
        const unsigned entry = (y / 8 * width / 8 + x / 8) * (option(5) ? 1 : 2);
        const unsigned attribute =
            option(5) ? value(reg::tile_attribute) : tile_memory(reg::tilemap_base, entry + 1);
        const unsigned number =
            tile_memory(reg::tilemap_base, entry) | (option(1) ? (attribute & 1) << 8 : 0);
        is_under = !option(0) && (option(1) || (attribute & 1) != 0);
        const auto colour = [&](unsigned index) {
            return from_palette(VideoState::tile_palette, option(4), index) & 0x1FF;
        };
        if (option(3)) {  // text: one bit a pixel
            return unless_transparent(colour(
                (attribute & 0xFE) | (tile_memory(reg::tile_base, number * 8 + y % 8) >> (7 - x % 8) & 1)));
        }
        const bool rotated = (attribute & 2) != 0;
        unsigned column = ((attribute & 8) != 0) != rotated ? 7 - x % 8 : x % 8;
        unsigned row = (attribute & 4) != 0 ? 7 - y % 8 : y % 8;
        if (rotated) std::swap(column, row);
        const unsigned index =
            tile_memory(reg::tile_base, number * 32 + row * 4 + column / 2) >> (column % 2 == 0 ? 4 : 0) & 15;
        return index == bits(reg::tile_transparent, 0, 4) ? no_colour : colour((attribute & 0xF0) | index);
    }

    const Memory& memory_;
    const VideoState& video_;
    unsigned border_;
    bool flashing_;
    std::vector<std::int16_t> sprites_;
};

}  // namespace

VideoState::VideoState() {
    registers[reg::layer2_bank] = 9;
    registers[reg::layer2_shadow_bank] = 9;
    registers[reg::transparent_colour] = registers[reg::sprite_transparent] = 0xE3;
    registers[reg::tile_transparent] = 15;
    registers[reg::ink_mask] = 7;
    registers[reg::tilemap_base] = 0x2C;
    registers[reg::tile_base] = 0x0C;
    // Bright magenta has a little green, or it would be the transparent colour.
    constexpr std::array<std::uint8_t, 16> spectrum_colours = {
        0x00, 0x02, 0xA0, 0xA2, 0x14, 0x16, 0xB4, 0xB6, 0x00, 0x03, 0xE0, 0xE7, 0x1C, 0x1F, 0xFC, 0xFF};
    for (std::size_t palette = 0; palette < palettes.size(); ++palette) {
        for (unsigned index = 0; index < 256; ++index) {
            palettes[palette][index] =
                nine_bit_colour(palette % 4 == ula_palette ? spectrum_colours[index % 16] : low_byte(index));
        }
    }
}

media::Picture render(const Memory& memory, const VideoState& video, std::uint8_t border,
                      std::uint64_t frame) {
    const Renderer renderer(memory, video, border, frame);
    media::Picture picture;
    picture.dots.reserve(std::size_t{media::Picture::width} * media::Picture::height);
    for (int y = 0; y < media::Picture::height; ++y) {
        for (int x = 0; x < media::Picture::width; ++x)
            picture.dots.push_back(true_colour(renderer.colour_at(x, y)));
    }
    return picture;
}

}  // namespace vft::machine
