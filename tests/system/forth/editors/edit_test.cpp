// EDIT: keys go in, and the screen is read back from storage.
#include <fmt/core.h>

#include "system/forth/editors/typist.hpp"

namespace vft::test {
namespace {

using ScreenLines = std::vector<std::string>;

const char* const screen_targets[] = {"next", "microdrive", "next15"};

class ScreenTypist : public Typist {
public:
    explicit ScreenTypist(std::string_view target)
        : Typist(target, "EDIT"), width_(std::stoul(run("C/L ."))) {}

    std::size_t width() const { return width_; }

    // Without trailing blanks or empty last lines.
    ScreenLines stored(int screen) {
        run("FLUSH EMPTY-BUFFERS");
        ScreenLines lines;
        for (int line = 0; line < 16; line += static_cast<int>(512 / width_)) {
            const int address = std::stoi(run(fmt::format("{} {} (LINE) DROP U.", line, screen)));
            const Bytes block = session().machine().read(static_cast<std::uint16_t>(address), 512);
            for (std::size_t at = 0; at < block.size(); at += width_) {
                const std::string_view text = as_text(block).substr(at, width_);
                lines.emplace_back(text.substr(0, text.find_last_not_of(' ') + 1));
            }
        }
        while (!lines.empty() && lines.back().empty()) lines.pop_back();
        return lines;
    }

    // Each edit has a blank screen of its own.
    ScreenLines edit(const std::string& keys) {
        run(fmt::format("{} SCR ! EDIT", screen_ += 2), keys + "{edit}q");
        CHECK(session().stack().empty());
        return stored(screen_);
    }
    int screen() const { return screen_; }

private:
    std::size_t width_;
    int screen_ = 800;
};

std::string strokes(std::string_view key, std::size_t count) {
    std::string keys;
    for (std::size_t done = 0; done < count; ++done) keys += key;
    return keys;
}

}  // namespace

TEST_CASE("EDIT types over the text, and its cursor stays on the screen") {
    for (const char* target : screen_targets) {
        CAPTURE(target);
        ScreenTypist user(target);
        const std::string full(user.width(), 'x');
        CHECK(user.edit("one\ntwo{up}!{down}{left}{left}0{right}?") == ScreenLines{"one!", "tw0 ?"});
        CHECK(user.edit("{up}{left}a{caps-lock}{true-video}{extend}b") == ScreenLines{"ab"});
        CHECK(user.edit(full + "y{left}{left}z") == ScreenLines{full.substr(1) + "z", "y"});
        CHECK(user.edit(strokes("{down}", 20) + full + "y\nz").back() == full.substr(1) + "z");
        CHECK(user.edit("abcd{left}{left}{left}{delete}\nnext") == ScreenLines{"acd", "next"});
        CHECK(user.edit("abcd{left}{left}" + break_stroke) == ScreenLines{"ab cd"});
        CHECK(user.edit(full + "y{left}{up}{delete}") == ScreenLines{full.substr(1), "y"});
        CHECK(user.edit(full + "y{left}{up}" + break_stroke) == ScreenLines{" " + full.substr(1), "y"});
    }
}

TEST_CASE("EDIT's line commands work across both blocks of a screen") {
    const std::string sixteen = "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\nk\nl\nm\nn\no\np{left}" + strokes("{up}", 14);
    for (const char* target : screen_targets) {
        CAPTURE(target);
        ScreenTypist user(target);
        const auto initials = [&](const std::string& keys) {
            std::string letters;
            for (const std::string& line : user.edit(sixteen + keys)) letters += line.empty() ? "-" : line;
            return letters;
        };
        CHECK(initials("{edit}s") == "a-bcdefghijklmno");
        CHECK(initials("{edit}D") == "acdefghijklmnop");
        CHECK(initials("{edit}d{down}{edit}i") == "acbdefghijklmnop");
        CHECK(initials("{edit}h\n\nlong{edit}r") == "abcbefghijklmnop");
        CHECK(initials("{edit}z{edit}{edit}{edit}{caps-lock}h{up}{edit}R") == "bbcdefghijklmnop");
        CHECK(user.run("PAD COUNT -TRAILING TYPE") == "b");
    }
}

TEST_CASE("EDIT puts any byte, turns screens, undoes and writes") {
    for (const char* target : screen_targets) {
        CAPTURE(target);
        ScreenTypist user(target);
        CHECK(user.edit("{edit}p16{right}{edit}pfE{right}{edit}p00{right}{edit}p4x{edit}pg!") ==
              ScreenLines{std::string("\x16\xFE\0!", 4)});
        CHECK(user.edit("here{edit}nthere{edit}bH") == ScreenLines{"Here"});
        CHECK(user.stored(user.screen() + 1) == ScreenLines{"there"});
        CHECK(user.edit("kept{edit}wlost" + strokes("\n", 12) + "lost{edit}u") == ScreenLines{"kept"});
        CHECK(user.edit("{edit}nkept{edit}blost{edit}u").empty());
        CHECK(user.stored(user.screen() + 1) == ScreenLines{"kept"});
        CHECK(user.edit("{edit}g77x{edit}g\na{edit}g900\nfar") == ScreenLines{"a"});
        CHECK(user.stored(900) == ScreenLines{"far"});

        user.run("901 SCR ! EDIT EMPTY-BUFFERS", "regret{edit}q");
        CHECK(user.stored(901).empty());
        user.run("0 SCR ! EDIT", "{edit}b{edit}q");
        CHECK(user.run("SCR ?") == "1 ");
        user.run("HEX EDIT", "{edit}g99999\n{edit}n{edit}q");
        CHECK(user.run("BASE @ DECIMAL . #SEC B/SCR / SCR @ - .") == "16 0 ");
    }
}

TEST_CASE("EDIT does not cut a PAD that is longer than a line") {
    ScreenTypist user("next");
    user.run("PAD 66 CHAR x FILL 65 PAD C!");
    CHECK(user.edit("a{edit}r{edit}i") == ScreenLines{"a"});
    CHECK(user.display("EDIT", "{edit}r")[21] == "PAD is too long.");
}

TEST_CASE("EDIT shows the screen, the cursor's place and PAD") {
    const std::string keys = "first{edit}h\n{edit}p07{right}z{left}";
    const std::vector<std::string> wide = ScreenTypist("dot").display("900 SCR ! EDIT", keys);
    CHECK(wide[0].starts_with("Screen # 900"));
    CHECK(wide[1].size() == 64);
    CHECK(wide[2] == "first");
    CHECK(wide[3].starts_with("G"));
    CHECK(wide[19] == "row:  1  col:  1  hex: 7A  dec: 122  chr: z");
    CHECK(wide[20] == "pad: first");
    CHECK(wide[22].starts_with("Quit"));

    const std::vector<std::string> narrow = ScreenTypist("disciple").display("900 SCR ! EDIT", keys);
    CHECK(narrow[1].size() == 32);
    CHECK(narrow[19] == "row: 1 col: 1 hex:7A dec:122 z");
    CHECK(narrow[20] == "pad: first");
}

TEST_CASE("EDIT works from any layer, and goes back to it") {
    ScreenTypist user("next");
    for (const std::string layer : {"$0000", "$0100", "$0101", "$0103", "$0201", "$0102"}) {
        CAPTURE(layer);
        const std::string look = "IDE_MODE@ . 8 RSHIFT . DROP .";
        const std::string before = user.run(layer + " IDE_MODE! " + look);
        CHECK(user.edit("{down}{left}z") == ScreenLines{std::string(63, ' ') + "z"});
        CHECK(user.run(look) == before);
    }
}

TEST_CASE("the start-up offers EDIT on every target") {
    for (const std::string target : {"next", "dot", "microdrive", "disciple", "next15"}) {
        const Outcome outcome =
            run_vft({"run", "--show-start", "--image", path_to_utf8(project_root() / "images" / target)}, {},
                    "y\n900 SCR ! EDIT\n6 7 * .\aq\n900 LOAD\n");
        CAPTURE(target);
        CHECK(contains(outcome.out, "42 ok"));
        CHECK(outcome.err.empty());
    }
}

}  // namespace vft::test
