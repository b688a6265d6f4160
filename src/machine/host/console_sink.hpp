// What a program prints on the screen, for a terminal or a test to follow.
#pragma once

#include <cstdint>

namespace vft::machine {

struct ConsoleEvent {
    enum class Kind {
        glyph,     // value is its code; tabs arrive as blanks
        new_line,  // the program printed a 13
        wrap,      // the screen began a new line by itself, for the glyph that follows
        left,      // without erasing
        right,
        up,
        down,
        erase_left,
        move,    // to row and column
        clear,   // and home
        scroll,  // everything moved up a row
        ink,     // value is the colour
        paper,
        bright,  // value is 0 or 1
        flash,
        inverse,
        resize,  // a new layer or glyph width: row and column are now the screen's size
        bell,
    };
    Kind kind = Kind::glyph;
    int value = 0;
    // Where a glyph went; for the other kinds, where the cursor now is.
    int row = 0;
    int column = 0;
};

class ConsoleSink {
public:
    virtual ~ConsoleSink() = default;
    // Every byte sent to the screen, control codes and their parameters too.
    virtual void printed(std::uint8_t /*byte*/) {}
    virtual void happened(const ConsoleEvent& /*event*/) {}
};

}  // namespace vft::machine
