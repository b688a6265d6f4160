#include <algorithm>

#include "media/blocks/block_store.hpp"
#include "media/blocks/numbered_text.hpp"
#include "samples.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::media;
using namespace vft::test;

namespace {

Screens screens_of(const std::string& text, int columns = 64) {
    return parse_screens(SourceFile("s.txt", text), columns);
}

std::string narrowing_error(const std::string& lines) {
    return error_of([&] { with_columns(screens_of("--- screen 3\n" + lines), 32); });
}

Screens mixed_screens(int columns) {
    Screens screens{columns};
    for (const int number : {1, 2, 5, 64, 65, 254, 255, 1560}) {
        std::copy_n(random_bytes(block_size, number).begin(), block_size, screens.blocks[number].begin());
    }
    for (int number = 300; number < 310; ++number) screens.blocks[number] = {};
    screens.set_screen(20, {"--- screen 7", "\t`\x7F\\ { } \r", "", " # x"});
    return screens;
}

TEST_CASE("a no-break space is a blank in headings and line numbers too") {
    const auto pasted = [](std::string_view text) {
        std::string changed;
        for (const char character : text) changed += character == ' ' ? "\u00A0" : std::string(1, character);
        return screens_of(changed).blocks;
    };
    const std::string plain = " \ncolumns 64\n--- screen 4\n: A ;\n--- screen 9\n\n  B\n";
    CHECK(pasted(plain) == screens_of(plain).blocks);
    CHECK(pasted("Scr# 4 \n  0 : A ;\n \nScreen # 9\n  1   B\n") == screens_of(plain).blocks);
}

}  // namespace

TEST_CASE("screen text places its lines") {
    const Screens screens = screens_of("# note\n--- screen 11 Title\n: A ;\n\n\t£«0D 00*2»\n\n");
    CHECK(screens.blocks.size() == 2);
    CHECK(as_text(screens.block(22)).substr(0, 6) == ": A ; ");
    CHECK(as_text(screens.block(22)).substr(128 + 8, 5) == std::string("`\r\0\0 ", 5));
    CHECK(format_screens(screens) == "columns 64\n--- screen 11\n: A ;\n\n        £«0D 00 00»\n");
}

TEST_CASE("screen text may be saved in any ordinary form") {
    const Screens clean = screens_of("--- screen 1\n( cafe ) 1 \\ e\n");
    CHECK(screens_of("\xEF\xBB\xBF--- screen 1\r\n( café ) 1 \\ \xE8\r\n\x1A").blocks == clean.blocks);
    CHECK(screens_of("--- screen 1  \r( cafe ) 1 \\ e").blocks == clean.blocks);
    CHECK(screens_of("--- screen 1\n( cafe\u0301 ) 1 \\ e\u0300").blocks == clean.blocks);
    CHECK(screens_of("--- screen 1\n( a\né )").blocks == screens_of("--- screen 1\n( a\ne )").blocks);
}

TEST_CASE("mistakes in screen text name their place") {
    const auto error = [](const std::string& text) { return error_of([&] { screens_of(text, 32); }); };
    CHECK(contains(error("--- screen 1\n.\" ( é\""), "s.txt:2:6: error: the Spectrum has no character 'é'"));
    CHECK(contains(error("--- screen 1\n" + std::string(33, 'x')),
                   "s.txt:2:33: error: this line is longer than 32"));
    CHECK(contains(error("--- screen 1" + std::string(17, '\n') + "x"),
                   "s.txt:18:1: error: there is room for only 16"));
    CHECK(contains(error("--- screen 1\n--- screen 1"), "screen 1 is given twice"));
    CHECK(contains(error("--- screen 1\n( a\n--- screen 2\né"), "s.txt:4:1: error: the Spectrum has no"));
    CHECK(contains(error("--- screen 1\n«00*32 01 02»"), "s.txt:2:8: error: this line is longer than 32"));
    CHECK(contains(error("--- screens 1-32769"), "expected a number up to 32768"));
    CHECK(contains(error("--- screen 0"), "blocks go from 1"));
    CHECK(contains(error("--- screen 1\n«0G»"), "hexadecimal"));
    CHECK(contains(error(": A ;"), "expected a heading"));
}

TEST_CASE("numbered screens are read, whatever stands round them") {
    const Screens clean =
        screens_of("--- screen 4\n: A ;\n\n  £ ( e )\n--- screen 9\n" + std::string(15, '\n') + "z");
    const std::string four = "Scr# 4 \n  0 : A ;\n  1 \n  2   £ ( é )\n";
    const std::string index = "Index:\n\n    4 : A ;\n    9 \n";
    CHECK(screens_of(four + "\nScr# 9\n 15 z").blocks == clean.blocks);
    CHECK(screens_of("File: a\nCreated: then\n\n" + index + four + "SCREEN #9\r\n  0\r\n 15 z\r\n").blocks ==
          clean.blocks);
    CHECK(screens_of("File: a\n\\ 1990\n" + four + "Scr# 9\n 15 z\n  0 \n  1 \n\n" + index).blocks ==
          clean.blocks);
    CHECK(screens_of("--- screen 1\nScr# 4").blocks.contains(2));
}

TEST_CASE("a dump of numbered screens keeps binary bytes, and the line ends among them") {
    const Screens clean = screens_of("--- screen 1\n«FF 09 AB 0A 0A»a«0D»b«0D 0A»c\nd");
    CHECK(screens_of("File: a\nScr# 1 \n  0 \xFF\t\xAB\n\na\rb\r\nc\n  1 d\n").blocks == clean.blocks);
    CHECK(screens_of("File: a\r\nScr# 1 \r\n  0 \xFF\t\xAB\r\n\r\na\rb\r\r\nc\r\n  1 d\r\n").blocks ==
          clean.blocks);
}

TEST_CASE("mistakes in numbered screens name their place") {
    const auto error = [](const std::string& text) { return error_of([&] { screens_of(text, 32); }); };
    CHECK(contains(error("Scr# 1\n  0 " + std::string(33, 'x')),
                   "s.txt:2:37: error: this line is longer than 32"));
    CHECK(contains(error("Scr# 1\n  1 a\n  1 b"), "s.txt:3:3: error: the lines of a screen are numbered"));
    CHECK(contains(error("Scr# 1\n 16 a"), "s.txt:2:2: error: the lines of a screen are numbered"));
    CHECK(contains(error("File: a\nScr# 1\n  0 a\nb"), "s.txt:4:1: error: expected a line's number"));
    CHECK(contains(error("Src# 1\n  0 a\nScr# 2"), "s.txt:2:1: error: expected a heading"));
    CHECK(contains(error("Scr# x"), "s.txt:1:6: error: expected the number of a screen"));
    CHECK(contains(error("Scr# 0\n  0 a"), "has text in block 0"));
    CHECK(contains(error("Scr# 1\nScr# 1"), "screen 1 is given twice"));
}

TEST_CASE("numbered export has an index, and gives back every byte") {
    CHECK(format_numbered_screens(screens_of("--- screen 12\n£ a\n\n«00»", 32))
              .starts_with("Index:\n\n   12 ` a\n\nScr# 12 \n  0 ` a\n  1 \n  2 «00»\n  3 \n"));
    for (const int columns : {32, 64}) {
        Screens screens = mixed_screens(columns);
        screens.blocks[max_block] = screens.block(5);
        const Screens again = screens_of(format_numbered_screens(screens), columns);
        for (const auto& [number, block] : screens.blocks) CHECK(again.block(number) == block);
    }
}

TEST_CASE("a change of width refuses to cut or join text") {
    CHECK(narrowing_error(std::string(32, 'x') + "\n y") == "");
    CHECK(contains(narrowing_error(std::string(33, 'x')),
                   "screen 3, line 0: its 33 characters would be cut to 32"));
    CHECK(contains(narrowing_error(std::string(32, 'x') + "\ny"), "would join"));
    CHECK(contains(narrowing_error(std::string(30, 'x') + " (\ny )"), "would join"));
    CHECK(contains(narrowing_error(".\" two\nlines\""), "a string runs on"));
    const Screens split = screens_of("--- screen 3\n" + std::string(32, 'x') + "\ny", 32);
    CHECK(contains(error_of([&] { with_columns(split, 64); }), "cut in two"));
    CHECK(with_columns(screens_of("--- screen 3\na\nb"), 32).blocks ==
          screens_of("--- screen 3\na\nb", 32).blocks);
}

TEST_CASE("export then import gives back the same bytes on every store") {
    const ScratchFolder scratch;
    const std::vector<std::vector<std::string>> stores{
        {"b.bin"},
        {"d.img"},
        {"d.mgt"},
        {"t.tap"},
        {"M2.MDR", "M3.MDR", "M4.MDR", "M5.MDR", "M6.MDR", "M7.MDR", "M8.MDR"}};
    for (const auto& names : stores) {
        std::vector<fs::path> first;
        std::vector<fs::path> second;
        for (const std::string& name : names) {
            first.push_back(scratch.path() / "first" / name);
            second.push_back(scratch.path() / "second" / name);
        }
        Screens screens = mixed_screens(store_columns(first[0]));
        screens.file_size = 1600 * block_size + 7;
        write_blocks(first, screens);
        const StoredBlocks stored = read_blocks(first);
        CHECK(stored.damage.empty());
        CHECK(stored.screens.block(255) == screens.block(255));
        write_blocks(second, screens_of(format_screens(stored.screens)));
        for (std::size_t index = 0; index < names.size(); ++index)
            CHECK(read_file(first[index]) == read_file(second[index]));
    }
}

TEST_CASE("blocks lie where the 48K kernel looks for them") {
    const Screens screens = mixed_screens(32);
    const auto is_block = [&](ByteView bytes, int number) {
        return std::equal(bytes.begin(), bytes.begin() + block_size, screens.block(number).begin());
    };
    CHECK(is_block(ByteView(make_block_disk(screens).bytes()).subspan((1560 + 39) * 512), 1560));
    CHECK(is_block(make_block_cartridge(screens, 1).sectors()[0].data(), 255));
    CHECK(is_block(make_block_cartridge(screens, 0).sectors()[253].data(), 254));
}

TEST_CASE("import blanks only the extent, and refuses a block that has no place") {
    const ScratchFolder scratch;
    const fs::path path = scratch.path() / "short.mdr";
    write_file(path, make_block_cartridge(mixed_screens(32), 0, 180).bytes());
    write_blocks({path}, screens_of("blocks 2-4\n--- screen 3\nnew", 32));
    const Screens after = read_blocks({path}).screens;
    CHECK(after.extent == std::vector<BlockRange>{{1, 180}});
    CHECK(after.block(2) == blank_block());
    CHECK(after.block(5) == mixed_screens(32).block(5));

    const Bytes before = read_file(path);
    CHECK(contains(
        error_of([&] { write_blocks({path}, screens_of("--- screen 1\na\n--- screen 181\nb", 32)); }),
        "s.txt:3:12: error: the store has no place for block 181"));
    CHECK(read_file(path) == before);
}

TEST_CASE("an import that one cartridge refuses changes none of the set") {
    const ScratchFolder scratch;
    const std::vector<fs::path> set{scratch.path() / "M2.MDR", scratch.path() / "M3.MDR"};
    write_blocks(set, {.columns = 32});
    const Bytes before = read_file(set[0]);
    fs::permissions(set[1], fs::perms::owner_read);
    CHECK(contains(error_of([&] { write_blocks(set, screens_of("--- screen 1\na\n--- screen 300\nb", 32)); }),
                   "M3.MDR: error: cannot write"));
    CHECK((read_file(set[0]) == before));
}

TEST_CASE("an export does not replace its own store") {
    const ScratchFolder scratch;
    const fs::path store = scratch.path() / "b.bin";
    write_file(store, "1 .");
    CHECK(
        contains(error_of([&] { export_screens({store}, {}, store); }), "would overwrite the medium itself"));
    CHECK(read_text(store) == "1 .");
}
