// The dot command's loader and the BASIC loaders, seen from BASIC's side.
#include "assembler/assembler.hpp"
#include "machine/models/next.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/plus3.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

struct Card {
    ScratchFolder scratch;
    std::unique_ptr<machine::Next> next;
    Bytes command = read_file(project_root() / "images/dot/vforth");

    Card() { switch_on(); }

    void switch_on() {
        machine::NextOptions options;
        options.pedantic = true;
        options.card.image_folder = project_root() / "images/next";
        options.card.user_folders = {scratch.path()};
        next = machine::make_next(options);
    }

    void put(const std::string& name, std::string_view text) {
        write_file(scratch.path() / name, text);
        switch_on();
    }

    // What BASIC reports at the end.
    std::string finish() const {
        const machine::Stop stop = next->run(next->tstates() + 500'000'000);
        REQUIRE_MESSAGE(stop.reason == machine::StopReason::returned_to_basic, stop.message);
        return stop.message;
    }

    std::string run_dot(std::string_view arguments) const {
        next->start_dot(command, "vforth", arguments);
        return finish();
    }

    void check_nothing_is_held() const {
        CHECK(next->reserved_pages().empty());
        for (int handle = 1; handle < 16; ++handle) CHECK_FALSE(next->files().open_file(handle).has_value());
    }
};

}  // namespace

TEST_CASE_FIXTURE(Card, "the dot command gives BASIC back its memory, speed, mode and folder") {
    constexpr std::uint16_t basic_start = 0x5D40;
    constexpr std::uint16_t stack_end = 0x5C65;
    put("go.f", "NEEDS CD  CD lib  1 7 REG!  BYE");
    next->start_dot(command, "vforth", "go.f");
    Bytes basic(0xE000 - basic_start);
    for (std::size_t i = 0; i < basic.size(); ++i) basic[i] = static_cast<std::uint8_t>(i % 251);
    next->write(basic_start, basic);
    next->poke_word(stack_end, 0xDFFF);
    const std::string folder = next->current_directory();
    const std::uint8_t speed = next->next_register(7);
    const int layer = next->layer();

    CHECK(finish() == "");
    CHECK(next->read(basic_start, basic.size()) == basic);
    CHECK(next->peek_word(stack_end) == 0xDFFF);
    CHECK(next->current_directory() == folder);
    CHECK(next->next_register(7) == speed);
    CHECK(next->layer() == layer);
    CHECK(next->page_in_slot(7) == 1);
    check_nothing_is_held();
}

TEST_CASE_FIXTURE(Card, "the dot command tidies up after BASIC and after a ROM error") {
    put("basic.f", "NEEDS HEAP  : FAT 5 0 DO 3500 HEAP DROP LOOP ;  FAT  0 BASIC");
    CHECK(run_dot("basic.f") == "");
    check_nothing_is_held();
    put("error.f", "CODE OOPS $CF C, 5 C, SMUDGE  OOPS");
    CHECK(contains(run_dot("error.f"), "Stopped by BASIC error 6"));
    check_nothing_is_held();
}

TEST_CASE_FIXTURE(Card, "the dot command's argument may be quoted, padded or followed by a statement") {
    for (const char* arguments :
         {"my file.f", "\"my file.f\"", "  \"C:/tools/vForth/my file.f\"  : PRINT 1"}) {
        CAPTURE(arguments);
        put("my file.f", "BYE");
        CHECK(run_dot(arguments) == "");
    }
}

TEST_CASE_FIXTURE(Card, "the dot command refuses cleanly") {
    SUBCASE("a missing file") { CHECK(contains(run_dot("none.f"), "Source file not found")); }
    SUBCASE("a long name") { CHECK(contains(run_dot(std::string(256, 'x')), "Argument too long")); }
    SUBCASE("its own file cut short") {
        command.pop_back();
        CHECK(contains(run_dot(""), "Command file is damaged"));
    }
    check_nothing_is_held();
}

TEST_CASE_FIXTURE(Card, "the dot command does not start on pages that BASIC holds") {
    next->firmware().start_code(0x8000, assembler::assemble_text(R"(
        exx
        push hl
        ld hl,2         ; reserve
        ld e,$25
        exx
        ld de,$01BD     ; IDE_BANK
        ld c,7
        rst 8
        db $94
        exx
        pop hl
        exx
        ret)"));
    REQUIRE(finish() == "");
    CHECK(contains(run_dot(""), "Banks 16-19 are in use"));
    CHECK(next->reserved_pages() == std::vector{0x25});
}

TEST_CASE_FIXTURE(Card, "a NEX program starts although BASIC has taken a bank of the heap") {
    put("go.f", ": GO 6 7 * . ;");
    REQUIRE(run_vft({"app", "go.f", "--main", "GO", "-o", "go.nex"}, scratch.path()).status == 0);
    const SourceFile taker("taker", "#autostart 1\n1 LOAD \"go.f\" BANK 18: RANDOMIZE USR 32768");
    put("taker.bas",
        as_text(media::with_plus3_header(media::tokenise_basic(taker, media::BasicDialect::next))));
    next->start_basic("taker.bas");
    next->start_nex(read_file(scratch.path() / "go.nex"), "go.nex");
    CHECK(finish() == "");
    CHECK(next->firmware().screen_text().at(0) == "42");
}

TEST_CASE_FIXTURE(Card, "Standard-Loader.bas runs what ZAP saved") {
    REQUIRE(run_vft({"run", "-e", "NEEDS ZAP  : MAIN -12345 . ;  ZAP MAIN"}, scratch.path()).status == 0);
    switch_on();
    next->start_basic("Standard-Loader.bas");
    CHECK(finish() == "");
    CHECK(next->firmware().screen_text().at(0) == "-12345");
}

}  // namespace vft::test
