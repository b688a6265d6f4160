// A booted Forth with a game library, and the means to fill its pages and to look at its screen.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <random>

#include "system/forth/editors/typist.hpp"

namespace vft::test {

inline constexpr std::uint32_t black = 0;
inline constexpr int clear_colour = 0xE3;
// The first of twenty pages that a Player reserves.
inline constexpr int data_page = 60;

// What the video output shows for RRRGGGBBB.
inline std::uint32_t colour_of_nine_bits(int colour) {
    const auto level = [](int bits) { return static_cast<std::uint32_t>(bits << 5 | bits << 2 | bits >> 1); };
    return level(colour >> 6 & 7) << 16 | level(colour >> 3 & 7) << 8 | level(colour & 7);
}

// The default palette's colour for RRRGGGBB, in which blue's third bit is the other two ORed.
inline std::uint32_t colour_of(int index) {
    return colour_of_nine_bits(index << 1 | ((index & 3) != 0 ? 1 : 0));
}

inline int wrapped(int number, int period) { return (number % period + period) % period; }

inline int nibble_of(const Bytes& bytes, int index) {
    return bytes[index / 2] >> (index % 2 == 0 ? 4 : 0) & 15;
}

inline Bytes random_bytes(std::size_t count, unsigned seed = 1) {
    std::mt19937 random(seed);
    Bytes bytes(count);
    for (std::uint8_t& byte : bytes) byte = low_byte(random());
    return bytes;
}

// The place in a square of this size that shows at x and y, under the bits of SPRITE-STYLE.
inline int styled_index(int x, int y, int size, int style) {
    if ((style & 8) != 0) x = size - 1 - x;
    if ((style & 4) != 0) y = size - 1 - y;
    return (style & 2) != 0 ? (size - 1 - x) * size + y : y * size + x;
}

class Player : public Typist {
public:
    // The text is hidden, so that all but the library's layer is black.
    explicit Player(std::string_view library, std::string_view target = "next") : Typist(target, library) {
        run("NEEDS VSYNC  NEEDS PAGES  60 20 PAGES-RESERVE DROP  $80 $68 REG!  0 $4A REG!");
    }

    machine::Machine& machine() { return session().machine(); }

    // Runs a text that must leave the stack empty and the window at $E000 as it was, and gives what it
    // prints.
    std::string act(const std::string& text, std::string_view keys = "") {
        INFO(text);
        const std::string printed =
            run(fmt::format("MARKER DONE  : ACT 99 MMU7! {} MMU7@ ;  ACT DONE", text), keys);
        CHECK(session().stack() == std::vector<std::uint16_t>{99});
        run("DROP");
        return printed;
    }

    void store(int page, const Bytes& bytes) {
        for (std::size_t index = 0; index < bytes.size(); ++index) byte_at(page, index) = bytes[index];
    }
    Bytes fetch(int page, std::size_t count) {
        Bytes bytes(count);
        for (std::size_t index = 0; index < count; ++index) bytes[index] = byte_at(page, index);
        return bytes;
    }

    // How many pixels of the whole display, taken as this wide, differ from those expected.
    int faults(const std::function<std::uint32_t(int x, int y)>& expected, int width = 320) {
        const media::Picture picture = machine().picture();
        int count = 0;
        for (int y = 0; y < media::Picture::height; ++y) {
            for (int x = 0; x < width; ++x)
                count += picture.dot(x * media::Picture::width / width, y) != expected(x, y) ? 1 : 0;
        }
        return count;
    }

    bool refuses(const std::string& text, int error = 10) {
        const std::string report = failure(text);
        run("S0 @ SP!");
        return contains(report, fmt::format("error {}", error));
    }

private:
    std::uint8_t& byte_at(int page, std::size_t offset) {
        return machine().page(page +
                              static_cast<int>(offset / machine::page_bytes))[offset % machine::page_bytes];
    }
};

}  // namespace vft::test
