// The file calls, as NextZXOS 2.07 answers them.
#include "base/text/text.hpp"
#include "media/containers/plus3.hpp"
#include "rig.hpp"

namespace vft::test {
namespace {

enum Call : std::uint8_t {
    call_sync = 0x9C,
    call_seek = 0x9F,
    call_position = 0xA0,
    call_fstat,
    call_ftruncate,
    call_opendir,
    call_readdir,
    call_getcwd = 0xA8,
    call_chdir,
    call_mkdir,
    call_rmdir,
    call_stat,
    call_unlink,
    call_truncate,
    call_chmod,
    call_rename,
};

unsigned seek(const Rig& rig, int handle, std::uint16_t whence, std::uint16_t distance) {
    const Registers out = rig.hook(call_seek, {.a = low_byte(handle), .de = distance, .ix = whence});
    CHECK_FALSE(out.carry());
    return out.de;
}

std::string text_in_buffer(const Rig& rig, unsigned offset = 0) {
    const std::string text(as_text(rig.next->read(buffer_address + offset, 100)));
    return text.substr(0, text.find('\0'));
}

std::string listing(const Rig& rig, const std::string& folder, std::uint16_t mode,
                    const std::string& pattern = "") {
    const std::uint8_t handle = rig.hook_on(call_opendir, folder, {.bc = mode}).a;
    rig.next->write(name_address, as_bytes(pattern + '\0'));
    std::vector<std::string> names;
    while (rig.hook(call_readdir, {.a = handle, .de = name_address, .ix = buffer_address}).a == 1)
        names.push_back(text_in_buffer(rig, 1));
    rig.close(handle);
    return join(names, " ");
}

int rename_on_card(const Rig& rig, const std::string& from, const std::string& to) {
    rig.next->write(buffer_address, as_bytes(to + '\0'));
    return Rig::error(rig.hook_on(call_rename, from, {.de = buffer_address}));
}

}  // namespace

TEST_CASE("file handles run from 1 to 15, lowest first; directory handles from 129 to 132") {
    Rig rig;
    write_file(rig.image / "a.f", "abc");
    for (int handle = 1; handle <= 15; ++handle) CHECK(rig.open("a.f") == handle);
    CHECK(rig.open("a.f") == -13);
    CHECK(rig.close(4) == 0);
    CHECK(rig.close(4) == 13);
    CHECK(rig.close(0) == 13);
    CHECK(rig.open("a.f") == 4);
    for (int handle = 129; handle <= 132; ++handle) CHECK(rig.hook_on(call_opendir, ".").a == handle);
    CHECK(Rig::error(rig.hook_on(call_opendir, ".")) == 13);
    CHECK(rig.next->firmware().lapses().empty());
}

TEST_CASE("reading and writing give their counts, and keep IX and the other set") {
    Rig rig;
    write_file(rig.user / "a.f", "abcde");
    const int handle = rig.open("a.f", 3);
    Registers out = rig.hook(0x9D, {.a = 1, .bc = 9, .ix = buffer_address, .bc_alt = 77});
    CHECK((!out.carry() && out.bc == 5 && out.de == 5 && out.hl == buffer_address + 5));
    CHECK((out.ix == buffer_address && out.bc_alt == 77));
    CHECK(rig.read(handle) == "");
    CHECK(rig.hook(0x9D, {.a = 1, .bc = 0}).carry());
    CHECK(rig.write(handle, "") == 0);
    out = rig.hook(0x9E, {.a = 1, .bc = 2, .ix = buffer_address});
    CHECK((out.bc == 2 && out.de == 2));
    CHECK(rig.next->files().open_file(handle)->position == 7);
    CHECK(rig.next->files().open_file(handle)->host == fs::canonical(rig.user / "a.f"));
    rig.close(handle);
    CHECK(rig.write(rig.open("a.f", 1), "x") == 13);
    CHECK(rig.read(rig.open("b.f", 0x0E)) == "error 13");
}

TEST_CASE("a seek stays within the file, even one open for writing") {
    Rig rig;
    write_file(rig.user / "a.f", "abcde");
    const int handle = rig.open("a.f", 0x0B);
    CHECK(rig.hook(call_position, {.a = 1}).de == 0);
    CHECK(seek(rig, handle, 1, 2) == 2);
    CHECK(seek(rig, handle, 2, 9) == 0);
    CHECK(seek(rig, handle, 0, 100) == 5);
    rig.write(handle, "f");
    CHECK(Rig::error(rig.hook(call_ftruncate, {.a = 1, .de = 8})) == 0);
    CHECK(Rig::error(rig.hook(call_ftruncate, {.a = 1, .de = 8})) == 19);
    rig.close(handle);
    CHECK(read_text(rig.user / "a.f") == std::string("abcdef\0\0", 8));
    rig.hook_on(call_truncate, "a.f", {.de = 2});
    rig.hook_on(call_stat, "a.f", {.de = buffer_address});
    CHECK(rig.next->peek_word(buffer_address + 7) == 2);
}

TEST_CASE("readers share a file and a writer does not, once it has been synced") {
    Rig rig;
    write_file(rig.user / "a.f", "abc");
    CHECK(rig.open("a.f") == 1);
    CHECK(rig.open("a.f", 3) == -8);
    CHECK(Rig::error(rig.hook_on(call_unlink, "a.f")) == 8);
    const int made = rig.open("new.f", 0x06);
    rig.write(made, "text");
    CHECK(rig.read_whole("new.f") == "");
    rig.hook(call_sync, {.a = low_byte(made)});
    CHECK(rig.open("new.f") == -8);
    rig.close(made);
    CHECK(rig.read_whole("new.f") == "text");
}

TEST_CASE("names ignore case and the kind of slash, and have short forms") {
    Rig rig;
    write_file(rig.image / "lib/Long name.text", "long");
    for (const char* name : {"LIB\\long NAME.text", "./lib/../lib/Long name.text ", "lib/LONGNA~1.TEX",
                             "lib/l*.te?t", "c:/TOOLS/vforth/lib/long name.text"}) {
        CHECK(rig.read_whole(name) == "long");
    }
    for (const char* name : {"", "lib//x", "lib"}) CHECK(rig.open(name) == -7);
    for (const char* name : {"a*", "a?", "a\"", "a<", "a|"}) CHECK(rig.open(name, 0x0E) == -7);
    CHECK(Rig::error(rig.hook_on(call_stat, "lib")) == 7);
    CHECK(rig.open("lib/none") == -5);
    CHECK(rig.open("none/x") == -17);
    CHECK(Rig::error(rig.hook_on(call_chdir, "none")) == 17);
    CHECK(Rig::error(rig.hook_on(call_opendir, "none")) == 17);
    rig.close(rig.open("MixedCase.f", 0x06));
    CHECK(fs::exists(rig.user / "MixedCase.f"));
}

TEST_CASE("directories list in order of creation, and * stops at the dot") {
    Rig rig;
    CHECK(Rig::error(rig.hook_on(call_mkdir, "d")) == 0);
    for (const char* name : {"d/zebra.f", "d/plain", "d/a long one.txt"}) rig.close(rig.open(name, 0x06));
    CHECK(listing(rig, "d", 0x1000) == ". .. zebra.f plain a long one.txt");
    CHECK(listing(rig, "d", 0x0000) == ". .. ZEBRA.F PLAIN ALONGO~1.TXT");
    CHECK(listing(rig, "d", 0x3000, "*") == ". .. plain");
    CHECK(listing(rig, "d", 0x3000, "*.F") == "zebra.f");
    CHECK(listing(rig, "d", 0x9028) == "a long one.txt plain zebra.f");
    rig.hook_on(call_chdir, "d");
    rig.hook(call_getcwd, {.a = '*', .ix = buffer_address});
    CHECK(text_in_buffer(rig) == "C:/TOOLS/VFORTH/D/");
}

TEST_CASE("making, renaming and removing") {
    Rig rig;
    write_file(rig.user / "d/a.f", "a");
    write_file(rig.user / "b.f", "b");
    CHECK(rig.open("b.f", 0x06) == -18);
    CHECK(Rig::error(rig.hook_on(call_mkdir, "D")) == 18);
    CHECK(rename_on_card(rig, "b.f", "d/a.f") == 18);
    CHECK(Rig::error(rig.hook_on(call_rmdir, "d")) == 9);
    CHECK(rename_on_card(rig, "b.f", "d/c.f") == 0);
    CHECK(rename_on_card(rig, "d", "e") == 0);
    CHECK(read_text(rig.user / "e/c.f") == "b");
    rig.hook_on(call_chmod, "e/a.f", {.bc = 0x0001});
    CHECK(rig.open("e/a.f", 2) == -24);
    rig.hook_on(call_chmod, "e/a.f", {.bc = 0x0101});
    for (const char* name : {"e/a.f", "e/c.f"}) CHECK(Rig::error(rig.hook_on(call_unlink, name)) == 0);
    CHECK(Rig::error(rig.hook_on(call_rmdir, "e")) == 0);
    CHECK(fs::is_empty(rig.user));
}

TEST_CASE("a +3DOS header is data, unless the mode asks for it") {
    Rig rig;
    rig.next->write(buffer_address, Bytes{3, 4, 0, 0x00, 0x80, 0, 0, 0});
    const int made = rig.open("code.bin", 0x46);
    rig.write(made, "abcd");
    rig.close(made);
    const auto saved = media::read_plus3_file(read_file(rig.user / "code.bin"));
    REQUIRE(saved);
    CHECK((saved->address == 0x8000 && saved->data == to_bytes("abcd")));
    CHECK(rig.read(rig.open("code.bin"), 8) == "PLUS3DOS");
    const int handle = rig.open("code.bin", 0x41);
    CHECK(rig.next->peek(buffer_address) == 3);
    CHECK(rig.read(handle) == "abcd");
    CHECK(seek(rig, handle, 0, 1) == 1);
    write_file(rig.user / "plain", "text");
    CHECK(rig.open("plain", 0x41) == 3);
    CHECK(rig.next->peek(buffer_address) == 0xFF);
}

TEST_CASE("version, drive and clock") {
    Rig rig;
    const Registers version = rig.hook(0x88, {});
    CHECK((version.bc == 0x4E58 && version.de == 0x0207 && version.hl == 0x6E65 && version.a == 0));
    CHECK(rig.hook(0x89, {}).a == 16);
    const Registers date = rig.hook(0x8E, {});
    CHECK((date.carry() && date.bc == 0 && date.de == 0));
    const Registers clock = rig.p3dos(0x01CC, {});
    CHECK((!clock.carry() && clock.a == 58));
}

TEST_CASE("IDE_BANK hands out pages from the top") {
    Rig rig;
    const auto bank = [&](std::uint16_t reason, std::uint16_t page = 0) {
        const Registers out = rig.p3dos(0x01BD, {.de = page, .hl = reason});
        return out.carry() ? low_byte(out.de) : -out.a;
    };
    CHECK(bank(0) == 224);
    CHECK(bank(1) == 223);
    CHECK(bank(2, 223) == -36);
    CHECK(bank(2, 23) == -36);
    CHECK(bank(2, 224) == -21);
    CHECK(bank(2, 32) == 32);
    CHECK(bank(4) == 198);
    CHECK(bank(3, 40) >= 0);
    rig.run("nextreg $57,32 : ld ($E000),a : ret");
    CHECK(rig.next->firmware().lapses().empty());
    bank(3, 32);
    CHECK(rig.next->reserved_pages() == std::vector{223});
    rig.run("ld ($E000),a : ret");
    CHECK(rig.next->firmware().lapses().size() == 1);
}

TEST_CASE("IDE_MODE moves $6000 to page $11 for hi-res, and back; IDE_PATH ends paths with $FF") {
    Rig rig;
    rig.next->poke(0x6366, 42);
    const Registers mode = rig.p3dos(0x01D5, {.a = 1, .bc = 0x0102});
    CHECK((mode.a == 9 && mode.hl == make_word(24, 64) && high_byte(mode.bc) == 8));
    CHECK(rig.next->page_in_slot(3) == 0x11);
    CHECK(rig.next->peek(0x6366) == 42);
    rig.layer(0, 0);
    CHECK(rig.next->page(11)[0x366] == 42);
    CHECK(rig.p3dos(0x01D5, {.a = 1, .bc = 0x0300}).a == 21);

    rig.next->write(name_address, as_bytes("..\xFF"));
    CHECK(rig.p3dos(0x01B1, {.hl = name_address}).carry());
    CHECK(rig.next->current_directory() == "C:/tools");
    rig.next->write(name_address, as_bytes("none\xFF"));
    CHECK(rig.p3dos(0x01B1, {.hl = name_address}).a == 69);
}

TEST_CASE("a stream on a file takes what is printed, and resets MMU7") {
    Rig rig;
    write_file(rig.user / "in.txt", "q");
    rig.next->open_stream(13, "o>out.txt");
    rig.next->open_stream(4, "i>in.txt");
    const Stop stop = rig.run(
        "nextreg $57,18 : ld a,4 : call $1601 : call $15E6 : push af : ld a,13 : call $1601 : pop af : rst "
        "$10\n ld a,4 : call $1601 : call $15E6");
    CHECK(stop.message == "8 End of file");
    CHECK(rig.next->page_in_slot(7) == 1);
    rig.next->files().flush();
    CHECK(read_text(rig.user / "out.txt") == "q");
    CHECK(rig.output == "");
    CHECK(contains(error_of([&] { rig.next->open_stream(5, "i>none"); }), "no such file"));
}

TEST_CASE("+3DOS, with its ROM paged in, reaches the file of a stream by number") {
    Rig rig;
    write_file(rig.user / "first.txt", "abcdef");
    rig.next->open_stream(4, "u>first.txt");
    const auto call = [&](std::string_view code) {
        return rig
            .run(fmt::format("ld sp,$9000 : ld a,7 : ld bc,$7FFD : out (c),a : {} : push af : pop hl : "
                             "ld a,$10 : ld bc,$7FFD : out (c),a : di : halt",
                             code))
            .message;
    };
    const auto error = [&] {
        const std::uint16_t af = rig.next->registers().hl;
        return (af & 1) != 0 ? 0 : high_byte(af);
    };
    call("ld b,2 : ld e,0 : ld hl,2 : call $0136 : ld bc,$0200 : ld de,3 : ld hl,$C000 : call $0112");
    CHECK(error() == 0);
    CHECK(as_text(rig.next->read(0xC000, 3)) == "cde");
    call("ld bc,$0200 : ld de,3 : ld hl,$A000 : call $0112");
    CHECK(error() == 25);
    CHECK(rig.next->registers().de == 2);
    call("ld bc,$0200 : ld de,2 : ld hl,$C000 : call $0115 : ld b,2 : call $0133 : ex de,hl");
    CHECK(rig.next->registers().de == 8);
    rig.next->files().flush();
    CHECK(read_text(rig.user / "first.txt") == "abcdefcd");
    call("ld b,3 : call $0133");
    CHECK(error() == 29);
    CHECK(contains(call("call $011E"), "does not have +3DOS routine $011E"));
}

}  // namespace vft::test
