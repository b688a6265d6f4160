#include "machine/models/snapshot.hpp"

#include "machine/models/zx48.hpp"
#include "unit/machine/rig.hpp"

namespace vft::test {
namespace {

// Each byte of the header is its own offset, and each 16K holds its place in the file.
Bytes sna_of(std::optional<std::uint8_t> paging, int later_banks = 5) {
    Bytes file;
    for (unsigned offset = 0; offset < 23; ++offset) file.push_back(low_byte(offset));
    append(file, Bytes{0x00, 0x90, 2, 3});
    for (int place = 0; place < (paging ? 3 + later_banks : 3); ++place) {
        if (place == 3) append(file, Bytes{0x34, 0x82, *paging, 0});
        append(file, Bytes(0x4000, low_byte(0xA0 + place)));
    }
    return file;
}

std::string refusal_of(const Bytes& file) {
    return error_of([&] { media::read_sna(file, "a.sna"); });
}

}  // namespace

TEST_CASE("a 48K snapshot gives every register, and PC from its stack") {
    Bytes file = sna_of(std::nullopt);
    file[19] = 4;
    const auto zx48 = machine::make_zx48({});
    machine::start_snapshot(*zx48, media::read_sna(file, "a.sna"));
    CHECK(zx48->registers() == Registers{.a = 0x16,
                                         .f = 0x15,
                                         .bc = 0x0E0D,
                                         .de = 0x0C0B,
                                         .hl = 0x0A09,
                                         .ix = 0x1211,
                                         .iy = 0x100F,
                                         .sp = 0x9002,
                                         .pc = 0xA1A1,
                                         .af_alt = 0x0807,
                                         .bc_alt = 0x0605,
                                         .de_alt = 0x0403,
                                         .hl_alt = 0x0201,
                                         .i = 0,
                                         .r = 20,
                                         .im = 2,
                                         .iff1 = true,
                                         .iff2 = true});
    CHECK(zx48->read(0x4000, 0xC000) == Bytes(file.begin() + 27, file.end()));
}

TEST_CASE("a 128K snapshot's banks go to their places, whichever is paged in") {
    const auto banks_of = [](const Bytes& file) {
        const auto next = machine::make_next({});
        machine::start_snapshot(*next, media::read_sna(file, "a.sna"));
        CHECK(next->registers().pc == 0x8234);
        CHECK(next->registers().sp == 0x9000);
        CHECK(next->peek(0xFFFF) == 0xA2);
        std::string places;
        for (int bank = 0; bank < 8; ++bank) places += std::to_string(next->page(2 * bank + 1)[0] - 0xA0);
        return places;
    };
    CHECK(banks_of(sna_of(0x13)) == "34125067");
    CHECK(banks_of(sna_of(0x12, 6)) == "34256078");
}

TEST_CASE("a snapshot that cannot be whole is refused, with the cause") {
    CHECK(contains(refusal_of({}), "a.sna: error: a .sna has 49179 bytes"));
    CHECK(contains(refusal_of(sna_of(0x15)),
                   "with bank 5 paged in a .sna has 147487 bytes, and this has 131103"));
    CHECK(contains(refusal_of(sna_of(0x10, 6)), "with bank 0 paged in"));
    for (const unsigned sp : {0x0000U, 0x3FFFU, 0xFFFFU}) {
        Bytes file = sna_of(std::nullopt);
        put_word(file, 23, sp);
        CHECK(contains(refusal_of(file), "keeps PC on the stack"));
    }
    Bytes file = sna_of(0x10);
    file[49182] = 1;
    CHECK(contains(refusal_of(file), "TR-DOS"));
    file[25] = 3;
    CHECK(contains(refusal_of(file), "interrupt mode is 3"));
}

}  // namespace vft::test
