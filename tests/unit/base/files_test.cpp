#include "base/files/file_names.hpp"
#include "base/sha256.hpp"
#include "support/support.hpp"

using namespace vft;

TEST_CASE("a file is found whatever its case and with either slash") {
    const ScratchFolder folder;
    write_file(folder.path() / "Parts" / "Font.inc", "x");
    CHECK(find_file(folder.path(), "PARTS\\font.INC") == folder.path() / "Parts" / "Font.inc");
    CHECK_FALSE(find_file(folder.path(), "parts/other.inc"));
}

TEST_CASE("a file over the limit is refused by name") {
    const ScratchFolder folder;
    write_file(folder.path() / "big", "12345");
    CHECK(read_file(folder.path() / "big", 5).size() == 5);
    CHECK(test::contains(test::error_of([&] { read_file(folder.path() / "big", 4); }),
                         "big: error: cannot read"));
}

TEST_CASE("a stream without end is refused at the limit") {
    CHECK(test::contains(test::error_of([] { read_file("/dev/zero", 10'000); }), "it is over 10000 bytes"));
}

TEST_CASE("SHA-256 gives the published digest of abc") {
    CHECK(sha256(as_bytes("abc")) == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST_CASE("a name with accents is found in either case, composed or not") {
    const ScratchFolder folder;
    const fs::path from_a_mac =
        folder.path() / path_from_utf8("Cafe\u0301") / path_from_utf8("z\u030Clut\u030C.f");
    write_file(from_a_mac, "x");
    CHECK(find_file(folder.path(), "café/žluť.f") == from_a_mac);
    CHECK(find_file(folder.path(), "CAFÉ/ŽLUŤ.F") == from_a_mac);
    CHECK_FALSE(find_file(folder.path(), "cafe/zlut.f"));
    CHECK(same_file_name("ЁЖИК ŁÓDŹ ØÑŸ ΏΡΑ", "е\u0308жик ło\u0301dź øñÿ ώρα"));
    CHECK(same_file_name("VIỆT ԵՐԵՎԱՆ 한", "vie\u0302\u0323t երեվան \u1112\u1161\u11AB"));
    CHECK(same_file_name("CAF\xC9", "café"));
    CHECK_FALSE(same_file_name("×", "÷"));
    CHECK_FALSE(same_file_name("Maße", "Masse"));
}
