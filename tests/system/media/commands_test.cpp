#include "media/containers/mdr.hpp"
#include "support/support.hpp"
#include "unit/media/samples.hpp"

using namespace vft;
using namespace vft::test;

TEST_CASE("put and get of plain files need no options") {
    for (const std::string medium : {"m.mdr", "m.IMG", "m.mgt", "m.tap"}) {
        const ScratchFolder scratch;
        const fs::path& here = scratch.path();
        const std::vector<std::pair<std::string, Bytes>> files{
            {"noise", random_bytes(3000, 1)},
            {"a long name.f", to_bytes(": A .\" £\" ;\nA")},
            {"empty", {}},
            {"run.bas", to_bytes("#autostart 10\n  10 PRINT 1\n")}};
        REQUIRE(run_vft({"media", "new", medium}, here).status == 0);
        for (const auto& file : files) {
            write_file(here / file.first, file.second);
            CHECK(run_vft({"media", "put", medium, file.first}, here).status == 0);
            CHECK(run_vft({"media", "get", medium, file.first, "-o", "back"}, here).status == 0);
            CHECK(read_file(here / "back") == file.second);
        }
        CHECK(contains(run_vft({"media", "ls", medium, "--json"}, here).out, "\"line\": 10"));
        CHECK(run_vft({"media", "rm", medium, "run", "noise"}, here).status == 0);
        CHECK(contains(run_vft({"media", "ls", medium}, here).out, "2 files"));
        CHECK(run_vft({"media", "check", medium}, here).status == 0);
        CHECK(run_vft({"media", "new", medium}, here).status == 2);
    }
}

TEST_CASE("a put that does not fit leaves the medium unchanged") {
    const ScratchFolder scratch;
    const fs::path& here = scratch.path();
    write_file(here / "small", random_bytes(100, 1));
    write_file(here / "big", random_bytes(6000, 2));
    run_vft({"media", "new", "m.mdr", "--sectors", "10"}, here);
    run_vft({"media", "put", "m.mdr", "small", "--name", "big"}, here);
    const Bytes before = read_file(here / "m.mdr");
    CHECK(run_vft({"media", "put", "m.mdr", "small", "big", "--force"}, here).status == 1);
    CHECK(read_file(here / "m.mdr") == before);
}

TEST_CASE("get saves what is readable, says what is not, and stays in its folder") {
    const ScratchFolder scratch;
    const fs::path& here = scratch.path();
    media::Cartridge cartridge = media::Cartridge::formatted("worn");
    cartridge.add(code_file("../up", 2000));
    cartridge.sectors()[2].raw[99] ^= 1;
    write_file(here / "m.mdr", cartridge.bytes());
    const Outcome outcome = run_vft({"media", "get", "m.mdr", "-o", "out"}, here);
    CHECK(outcome.status == 1);
    CHECK(
        contains(outcome.err, "m.mdr: error: sector 252, file '../up': record 1 has a wrong data checksum"));
    CHECK(read_file(here / "out" / "_.._up").size() == 2000);
    CHECK(run_vft({"media", "check", "m.mdr"}, here).status == 1);
}

TEST_CASE("screens move between stores of both widths") {
    const ScratchFolder scratch;
    const fs::path& here = scratch.path();
    write_file(here / "s.txt", "columns 64\n--- screen 9\n: A ;\n--- screen 10\n" + std::string(40, 'x'));
    CHECK(run_vft({"blocks", "import", "s.txt", "d.img"}, here).status == 1);
    CHECK(!fs::exists(here / "d.img"));
    CHECK(run_vft({"blocks", "import", "s.txt", "d.img", "--screens", "9"}, here).status == 0);
    CHECK(run_vft({"blocks", "export", "d.img"}, here).out ==
          "columns 32\nblocks 1-1560\n--- screen 9\n: A ;\n");
    CHECK(run_vft({"blocks", "import", "d.img", "s.txt"}, here).status == 2);
}
