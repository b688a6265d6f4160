// M_GETERR, M_EXECCMD and the streaming calls.
#include "unit/machine/rig.hpp"

namespace vft::test {
namespace {

std::string with_end_mark(std::string text) {
    text.back() = static_cast<char>(text.back() | 0x80);
    return text;
}

std::string text_in_buffer(const Rig& rig, std::size_t count) {
    return std::string(as_text(rig.next->read(buffer_address, count)));
}

// Leaves AF at $B000, and the text of an error in the buffer.
Stop execute(const Rig& rig, std::string_view line) {
    return rig.run(fmt::format(R"(ld ix,line : rst 8 : db $8F
        push af : pop de : ld ($B000),de : ret nc
        push hl : pop ix : ld b,1 : ld de,{} : rst 8 : db $93 : ret
line:   db "{}",0)",
                               buffer_address, line));
}

std::string streamed(const Rig& rig, int count) {
    std::string bytes;
    while (count-- > 0) bytes += static_cast<char>(rig.next->read_port(0xEB));
    return bytes;
}

}  // namespace

TEST_CASE("M_GETERR gives an error's text, or makes it BASIC's report") {
    const Rig rig;
    CHECK_FALSE(rig.hook(0x93, {.a = 5, .bc = 0x100, .de = buffer_address}).carry());
    CHECK(text_in_buffer(rig, 19) == with_end_mark("No such file or dir"));
    rig.hook(0x93, {.a = 31, .bc = 0x100, .de = buffer_address});
    CHECK(text_in_buffer(rig, 11) == with_end_mark("Device busy"));
    rig.next->write(name_address, Bytes(100, 'x'));
    rig.hook(0x93, {.a = 0, .bc = 0x100, .de = buffer_address, .ix = name_address});
    CHECK(text_in_buffer(rig, 33) == with_end_mark(std::string(32, 'x')) + '\0');
    const Stop stop = rig.run("ld a,9 : ld b,0 : rst 8 : db $93 : di : halt");
    CHECK(stop.reason == StopReason::returned_to_basic);
    CHECK(stop.message == "Drive full");
}

TEST_CASE("M_EXECCMD runs a dot command with its arguments, and comes back") {
    Rig rig;
    const auto save = [&](std::string_view name, std::string_view source) {
        write_file(rig.user / name, assembled(source, 0x2000));
    };
    save("echo.dot", "ld a,h : or l : ret z\nmore: ld a,(hl) : or a : ret z : rst $10 : inc hl : jr more");
    save("sulk.dot", "ld hl,text : xor a : scf : ret\ntext: dc \"No thanks\"");
    save("nest.dot", "ld hl,$2000 : rst 8 : db $8F");
    for (int turn = 0; turn < 20; ++turn) CHECK(execute(rig, "./echo.dot").message == "");
    CHECK(execute(rig, "C:/tools/vForth/ECHO.DOT one two").reason == StopReason::returned_to_basic);
    CHECK(rig.output == "one two");
    CHECK(rig.next->peek(0xB000) % 2 == 0);
    CHECK(execute(rig, "./sulk.dot").message == "");
    CHECK(text_in_buffer(rig, 9) == with_end_mark("No thanks"));

    std::string notices;
    rig.next->on_notice([&](const Diagnostic& notice) { notices += notice.message; });
    CHECK(execute(rig, "hexdump a").message == "");
    CHECK(text_in_buffer(rig, 15) == with_end_mark("No such command"));
    CHECK(contains(notices, "dot command"));
    CHECK(execute(rig, "./nest.dot").message == "M_EXECCMD was called inside a dot command");
}

TEST_CASE("a file streams through the card's port, in blocks with their checks and tokens") {
    const Rig rig;
    write_file(rig.user / "a", "first");
    write_file(rig.user / "b", std::string(512, '\xFF') + std::string(2000, 'b'));
    rig.hook(0x85, {.a = low_byte(rig.open("a")), .de = 4, .ix = buffer_address});
    const std::uint8_t handle = low_byte(rig.open("b"));
    const Registers map = rig.hook(0x85, {.a = handle, .de = 4, .ix = buffer_address});
    CHECK(map.de == 3);
    CHECK(map.hl == buffer_address + 6);
    CHECK(rig.next->peek_word(buffer_address + 4) == 8);
    CHECK(rig.hook(0x85, {.a = handle, .de = 4, .ix = buffer_address}).de == 4);
    rig.close(handle);

    Registers start{.a = map.a,
                    .bc = 8,
                    .de = rig.next->peek_word(buffer_address),
                    .ix = rig.next->peek_word(buffer_address + 2)};
    CHECK(rig.hook(0x86, start).bc == 0x00EB);
    // The SD card's specification gives $7FA1 as the check of 512 bytes of $FF.
    CHECK(streamed(rig, 518) == std::string(512, '\xFF') + "\x7F\xA1\xFF\xFE" + "bb");
    CHECK(Rig::error(rig.hook(0x86, start)) == 31);
    CHECK_FALSE(rig.hook(0x87, {.a = map.a}).carry());

    start.a |= 0x80;
    ++start.de;
    rig.hook(0x86, start);
    CHECK(streamed(rig, 3) == std::string("\xFF\xFE") + "b");
    CHECK(contains(rig.restart_with({0xCF, 0x9B}, {.a = 1}).message,
                   "between DISK_STRMSTART and DISK_STRMEND"));
}

}  // namespace vft::test
