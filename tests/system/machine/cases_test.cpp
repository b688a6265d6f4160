// The programs in tests/data/machine_cases. Line 2 of each says what must happen: "prints TEXT", or
// "pixels X Y COLOUR ..." for points of the screenshot after ten frames.
#include <sstream>

#include "assembler/assembler.hpp"
#include "machine/models/next.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

std::string colour_name(std::uint32_t colour) {
    constexpr std::array names = {"black", "blue", "green", "cyan", "red", "magenta", "yellow", "white"};
    return names[(colour >> 21 & 4) | (colour >> 14 & 2) | (colour >> 7 & 1)];
}

media::Picture picture_of(const fs::path& source) {
    const assembler::Result result = assembler::assemble({.inputs = {{source}}});
    REQUIRE(result.files.size() == 1);
    const auto next = machine::make_next({});
    next->start_nex(result.files[0].content, "case.nex");
    next->set_drawing(machine::Drawing::changing_frames);
    while (next->frames() < 10) REQUIRE(next->run(next->frame_end()).reason == machine::StopReason::limit);
    return next->picture();
}

void check_pixels(const media::Picture& picture, std::istream& wanted) {
    int x = 0;
    int y = 0;
    std::string colour;
    REQUIRE_FALSE((wanted >> x >> y >> colour).fail());
    do {
        CHECK(colour_name(picture.dot(x, y / 2)) == colour);
    } while (wanted >> x >> y >> colour);
}

}  // namespace

TEST_CASE("each machine case gives its want line") {
    int cases = 0;
    for (const auto& entry : fs::directory_iterator(project_root() / "tests/data/machine_cases")) {
        if (entry.path().extension() == ".inc") continue;
        CAPTURE(entry.path());
        ++cases;
        const std::string text = read_text(entry.path());
        const std::size_t start = text.find("want: ") + 6;
        std::istringstream wanted(text.substr(start, text.find('\n', start) - start));
        std::string kind;
        wanted >> kind >> std::ws;
        if (kind == "pixels") {
            check_pixels(picture_of(entry.path()), wanted);
            continue;
        }
        std::string printed;
        std::getline(wanted, printed);
        const Outcome outcome = User().run({path_to_utf8(entry.path())});
        CHECK(outcome.out == printed + " ");
        CHECK(outcome.err == "");
    }
    CHECK(cases > 0);
}

TEST_CASE("a run says once what it does not simulate, and goes on") {
    const Outcome outcome = User().run({"-e", "$80 $8C REG!  $80 $8C REG!  7 ."});
    CHECK(outcome.status == 0);
    CHECK(outcome.out == "7 ");
    CHECK(outcome.err ==
          "vft: warning: the program uses the alternative ROM (Next register $8C), which is not simulated\n");
}

}  // namespace vft::test
