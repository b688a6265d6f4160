#include "runner/console/terminal_console.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

using Event = machine::ConsoleEvent;

Event glyph_event(int code, int row = 0, int column = 0) { return {Event::Kind::glyph, code, row, column}; }

std::string drawn(runner::AnsiScreen& screen, const std::vector<Event>& events) {
    std::string text;
    for (const Event& event : events) text += screen.draw(event);
    return text + screen.finish();
}

}  // namespace

TEST_CASE("plain text has the program's line breaks and not the screen's") {
    runner::PlainText text;
    for (const Event& event :
         {glyph_event('a'), Event{Event::Kind::wrap}, glyph_event(0x60), Event{Event::Kind::clear},
          Event{Event::Kind::new_line}, Event{Event::Kind::left}, glyph_event(0x8F), Event{Event::Kind::left},
          glyph_event(0x7F)}) {
        text.add(event);
    }
    CHECK(text.take_all() == "a£\n©");
}

TEST_CASE("collected output has a limit") {
    runner::CollectingConsole console;
    for (std::size_t count = 0; count < runner::CollectingConsole::max_bytes + 999; ++count)
        console.show(glyph_event('a'));
    CHECK(console.take().substr(runner::CollectingConsole::max_bytes) ==
          "\n[the rest of the output is left out]\n");
    CHECK(console.take().empty());
}

TEST_CASE("a terminal flows until the program positions the cursor") {
    runner::AnsiScreen screen;
    CHECK(drawn(screen, {glyph_event('a', 9, 9), {Event::Kind::wrap}, {Event::Kind::new_line}}) == "a\n");
    CHECK(drawn(screen, {{Event::Kind::move, 0, 2, 4},
                         {Event::Kind::inverse, 1},
                         glyph_event('b', 2, 4),
                         glyph_event('c', 3, 0)}) == "\x1b[H\x1b[2J\x1b[3;5H\x1b[7mb\x1b[4;1Hc");
    CHECK(screen.release() == "\x1b[27m\x1b[4;1H\n");
    CHECK(drawn(screen, {glyph_event('d', 3, 1)}) == "d");
}

TEST_CASE("Forth's own cursor is left to the terminal, but a block is still a block") {
    runner::AnsiScreen screen;
    CHECK(drawn(screen, {glyph_event(0x8F), {Event::Kind::left}}).empty());
    CHECK(drawn(screen, {glyph_event(0x8F), glyph_event(0x8F)}) == "██");
}

}  // namespace vft::test
