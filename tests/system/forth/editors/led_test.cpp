// LED: keys go in, and the saved file is compared.
#include <fmt/core.h>

#include <random>

#include "system/forth/editors/typist.hpp"

namespace vft::test {
namespace {

constexpr int most_rows = 17'568;

class FileTypist : public Typist {
public:
    explicit FileTypist(std::string_view target = "next") : Typist(target, "LED") {
        run(": BANK ( reason page -- n ) 0 0 $01BD M_P3DOS 2DROP DROP NIP ;");
        at_start_ = free_pages();
    }

    std::string file(std::string_view name = "a.f") const { return read_text(path(name)); }
    std::ptrdiff_t file_count() const { return std::distance(fs::directory_iterator(path("")), {}); }

    int free_pages() { return std::stoi(run("4 0 BANK .")); }
    int pages_held() { return at_start_ - free_pages(); }

    // The file after these keys, a write and a quit.
    std::string edit(std::string_view text, const std::string& keys) {
        const std::string name = fmt::format("{}.f", ++edits_);
        save(name, text);
        run("LED " + name, keys + "{edit}w{edit}q");
        CHECK(session().stack().empty());
        CHECK(pages_held() == 0);
        return file(name);
    }

    // Through Forth, because the card has already listed the folder.
    void save(const std::string& name, std::string_view text) {
        run("NEEDS TOUCH TOUCH " + name);
        write_file(path(name), text);
    }

private:
    int at_start_ = 0;
    int edits_ = 0;
};

std::vector<std::string> numbered_rows(int count, std::size_t width = 0) {
    std::vector<std::string> rows;
    for (int row = 1; row <= count; ++row) rows.push_back(fmt::format("{:.<{}}", row, width));
    return rows;
}

std::string as_file(const std::vector<std::string>& rows, std::string_view end = "\n") {
    std::string text;
    for (const std::string& row : rows) text.append(row).append(end);
    return text;
}

}  // namespace

TEST_CASE("each of LED's commands changes the file as it should") {
    FileTypist user;
    const std::string abc = "a\nb\nc\n";
    CHECK(user.edit(abc, "A!{down}{left}?{right}{up}.\n\n\n\nend") == "A! .\nb?\nc\n\nend\n");
    CHECK(user.edit("abcd\n", "{right}{delete}{right}" + break_stroke + "\n\n{delete}{edit}d") == "ac d\n");
    CHECK(user.edit(abc, "{down}{edit}s") == "a\n\nb\nc\n");
    CHECK(user.edit(abc, "{edit}d{down}{edit}i") == "b\na\nc\n");
    CHECK(user.edit(abc, "{edit}h\n\nlong{edit}r") == "a\nb\na\n");
    CHECK(user.edit(abc, "{edit}p09{edit}z") == "\t\nb\nc\n");
    CHECK(user.edit(abc, "1{edit}w2{edit}uy") == "1\nb\nc\n");
    CHECK(user.edit(abc, "1{edit}un") == "1\nb\nc\n");
    CHECK(user.edit(abc, "{edit}d{edit}d{edit}d").empty());

    std::vector<std::string> rows = numbered_rows(40);
    const std::string forty = as_file(rows);
    rows[32] = "N3";
    rows[16] = "B7";
    rows[15] = "1^";
    rows[0] = "T";
    rows[31] = "G2";
    rows.emplace_back("E");
    rows[32][1] = 'v';
    CHECK(user.edit(forty,
                    "{edit}n{edit}n{edit}nN{edit}bB{up}^{edit}b{edit}bT{edit}g32\nG{down}v{edit}g999\nE") ==
          as_file(rows));
}

TEST_CASE("LED keeps a file's line ends, odd bytes and long lines") {
    FileTypist user;
    std::vector<std::string> rows{
        "", "\tcaf\xC3\xA9 \x16", std::string("\0", 1), "", "", "a" + std::string(200, ' ') + "z"};
    for (const std::size_t length : {79, 80, 81, 84, 85, 86, 160, 161, 165, 166, 511, 512, 9000}) {
        std::string& row = rows.emplace_back();
        while (row.size() < length) row += static_cast<char>('!' + row.size() % 89);
    }
    for (const char* end : {"\n", "\r", "\r\n"})
        CHECK(user.edit(as_file(rows, end), "") == as_file(rows, end));

    const std::string split_end = std::string(511, 'x') + "\r\nb\r\n";  // across two reads
    CHECK(user.edit(split_end, "") == split_end);
    CHECK(user.edit("a  \r\nb\nc", "") == "a\r\nb\r\nc\r\n");
}

TEST_CASE("LED makes room in a full row by folding it") {
    FileTypist user;
    const std::string full = std::string(80, 'x') + "12345";
    CHECK(user.edit(full + "\nb\n", break_stroke + "<") == "<" + full + "\nb\n");
    CHECK(user.edit(full + "\nb\n", "{down}{left}{left}" + break_stroke + "+") ==
          std::string(80, 'x') + "123+45\nb\n");
    CHECK(user.edit(full + "6\n", "{delete}{delete}\n{delete}") == std::string(78, 'x') + "23456\n");
}

TEST_CASE("LED agrees with a model on random commands that cross its pages") {
    std::vector<std::string> rows = numbered_rows(286, 85);
    const std::string before = as_file(rows);
    std::string held = rows[0];
    std::string keys = "{edit}h";
    std::mt19937 random(7);
    for (int turn = 0; turn < 60; ++turn) {
        const std::size_t near_edge = random() % 4 * 96 + random() % 4;
        const std::size_t row = std::min(near_edge < 2 ? near_edge : near_edge - 2, rows.size() - 1);
        const char command = "sddirh"[random() % 6];
        keys += fmt::format("{{edit}}g{}\n{{edit}}{}", row + 1, command);
        const auto place = rows.begin() + static_cast<std::ptrdiff_t>(row);
        if (command == 'd' || command == 'h') held = *place;
        if (command == 'r') *place = held;
        if (command == 'd') rows.erase(place);
        if (command == 's' || command == 'i') rows.insert(place, command == 'i' ? held : "");
    }
    CHECK(FileTypist().edit(before, keys) == as_file(rows));
}

TEST_CASE("LED takes 17,568 full lines, under the dot command too, and refuses one more") {
    FileTypist user("dot");
    std::vector<std::string> rows = numbered_rows(most_rows, 85);
    const std::string full = as_file(rows, "\r\n");
    rows.erase(rows.begin());
    rows.insert(rows.end() - 1, "new");
    CHECK((user.edit(full, "{edit}s{edit}d{edit}g17567\n{edit}snew{edit}s") == as_file(rows, "\r\n")));

    user.save("more.f", full + "x");
    CHECK(contains(user.failure("LED more.f"), "Out of memory"));
    CHECK(user.pages_held() == 0);
    CHECK(contains(user.failure("LED-SAVE"), "Out of memory"));
    CHECK((user.file("more.f") == full + "x"));
}

TEST_CASE("LED holds pages only for a text that is not saved") {
    FileTypist user;
    user.save("a.f", as_file(numbered_rows(200)));
    user.run("LED a.f", "{edit}g100\n{edit}q");
    CHECK(user.pages_held() == 0);
    CHECK(contains(user.run("LED-EDIT", "x{edit}q"), "Not saved"));
    CHECK(user.pages_held() == 3);
    CHECK(user.file() == as_file(numbered_rows(200)));

    CHECK(contains(user.run("LED b.f", "n"), "a.f: Drop the changes?"));
    user.run("LED-EDIT LED-SAVE", "y{edit}q");
    CHECK(contains(user.file(), "\n99\nxy0\n101\n"));
    CHECK(user.pages_held() == 0);

    user.run("LED-EDIT", "z{edit}q");
    user.run("LED b.f", "y{edit}q");
    CHECK(user.pages_held() == 0);
    CHECK(user.file_count() == 1);
}

TEST_CASE("BYE gives back the pages of an unsaved text") {
    FileTypist user("dot");
    user.run("LED a.f", "x{edit}q");
    CHECK(user.session().evaluate("BYE").ending == runner::Ending::left);
    CHECK(user.session().machine().firmware().lapses().empty());
}

TEST_CASE("LED says so when NextZXOS has no more pages, and the text stays") {
    FileTypist user;
    const std::string page = as_file(numbered_rows(96));
    user.save("a.f", page);
    user.run(fmt::format(": GRAB {} 0 DO 1 0 BANK DROP LOOP ; GRAB", user.free_pages() - 1));
    CHECK(user.display("LED a.f", "x{edit}s")[21] == "Not done: NextZXOS Out of memory.");
    user.run("LED-SAVE");
    CHECK(user.file() == "x" + page.substr(1));
}

TEST_CASE("LED-FILE, CD and the name's capitals do not send the text astray") {
    FileTypist user;
    user.run("NEEDS CD NEEDS MAKEDIR MAKEDIR sub");
    CHECK(contains(user.failure("LED-SAVE"), "File not found"));
    CHECK(contains(user.failure("LED"), "File not found"));
    CHECK(contains(user.failure("LED sub"), "Open error"));

    user.run("LED \"New one.f\"", "text{edit}q");
    user.run("CD sub LED-SAVE CD ..");
    CHECK(user.file("New one.f") == "text\n");
    user.run("LED \"NEW ONE.F\"", "n{edit}w{edit}q");
    CHECK(user.file("New one.f") == "next\n");
    user.run("LED-FILE sub\\copy.f LED-SAVE");
    CHECK(user.file("sub/copy.f") == "next\n");
    CHECK(user.file_count() == 2);
}

TEST_CASE("a failed write leaves the old file whole and the text in memory") {
    FileTypist user;
    const std::string before = as_file(numbered_rows(100, 85));
    user.save("a.f", before);
    user.save("a.f.~0", "an older draft");
    user.run("NEEDS PAD\" NEEDS F_CHMOD NEEDS F_TRUNCATE NEEDS F_GETFREE NEEDS D-");

    std::string message;
    SUBCASE("the file is read-only") {
        user.run("PAD\" a.f\" PAD 0 1 F_CHMOD DROP");
        message = "Open error";
    }
    SUBCASE("the card fills up") {
        user.run(": SECTORS ( d -- d' ) 512 * >R 512 UM* R> + ;  TOUCH /filler  PAD\" /filler\"");
        user.run("PAD CHAR * F_GETFREE DROP 4. D- SECTORS F_TRUNCATE DROP");
        message = "write error";
    }
    CHECK(contains(user.run("LED a.f", "x{edit}wy{edit}q"), message));
    CHECK(contains(user.failure("LED-SAVE"), message));
    CHECK(user.file() == before);
    CHECK(user.file_count() == 2);

    CHECK(user.display("LED-EDIT", "\n")[2] == "xy" + before.substr(2, 83));
    CHECK(user.file("a.f.~0") == "an older draft");
}

TEST_CASE("BREAK stops neither LED's reading nor its writing") {
    FileTypist user;
    const std::string before = as_file(numbered_rows(500, 85));
    user.save("a.f", before);
    user.run("LED-FILE a.f LED-FILE b.f LED-SAVE", "{press caps}{press space}");
    CHECK(user.run("?TERMINAL .") == "-1 ");
    CHECK(user.file("b.f") == before);
}

}  // namespace vft::test
