// The two 48K targets as a user meets them: blocks, faults, files and the library.
#include "media/blocks/block_store.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::test;

namespace {

const std::vector<std::string> zx48_targets{"microdrive", "disciple"};

Outcome run_on(const std::string& target, std::vector<std::string> arguments, const fs::path& folder = {},
               std::string_view input = "") {
    arguments.insert(arguments.begin(), {"run", "--image", path_to_utf8(project_root() / "images" / target)});
    return run_vft(std::move(arguments), folder, input);
}

// Typed lines go on after an error, as at a real prompt.
std::string at_prompt(const std::string& target, const std::string& fault, const std::string& lines) {
    const Outcome outcome = run_on(target, {"--fault", fault}, {}, lines);
    return outcome.out + outcome.err;
}

}  // namespace

TEST_CASE("blocks go to a scratch copy unless --blocks is given") {
    for (const std::string& target : zx48_targets) {
        const ScratchFolder scratch;
        const std::string write = "12345 1500 BLOCK ! UPDATE FLUSH EMPTY-BUFFERS 1500 BLOCK ?";
        CHECK(run_on(target, {"-e", write}).out == "12345 ");
        CHECK(run_on(target, {"-e", "1500 BLOCK ?"}).out == "8224 ");
        CHECK(run_on(target, {"--blocks", "mine", "-e", write}, scratch.path()).out == "12345 ");
        CHECK(run_on(target, {"--blocks", "mine", "-e", "1500 BLOCK ?"}, scratch.path()).out == "12345 ");
        const media::StoredBlocks stored =
            media::read_blocks(media::block_store_files({scratch.path() / "mine"}));
        CHECK(stored.damage.empty());
        CHECK(word_at(stored.screens.block(1500), 0) == 12345);
    }
}

TEST_CASE("each storage fault is a Forth error, and the changed block stays in its buffer") {
    const std::string change = "12345 200 BUFFER ! UPDATE FLUSH\n200 BLOCK CELL- @ 0< . 200 BLOCK ?\n";
    for (const std::string& target : zx48_targets) {
        CAPTURE(target);
        for (const auto& fault : std::vector<std::pair<std::string, std::string>>{
                 {"absent=2", "error 56"},
                 {"protected=2", "Write protected"},
                 {"missing=200", target == "disciple" ? "Write error" : "Unreadable or missing record"}}) {
            const std::string shown = at_prompt(target, fault.first, change);
            CAPTURE(shown);
            CHECK(contains(shown, fault.second));
            CHECK(contains(shown, "-1 12345 "));
        }
        const Outcome bad = run_on(target, {"--fault", "bad=200", "-e", "199 BLOCK DROP 1 . 200 BLOCK"});
        CHECK(bad.status == 1);
        CHECK(bad.out == "1 ");
        CHECK(contains(bad.err, "-e:1:24: error:"));
        CHECK(contains(bad.err, "nreadable or missing record"));
    }
}

TEST_CASE("a file that cannot be written leaves no trace") {
    const std::string save = "NEEDS SAVE-BYTES PAD\" new\" 0 2000 SAVE-BYTES\nINCLUDE new\n";
    for (const std::string& target : zx48_targets) {
        for (const auto& fault : std::vector<std::pair<std::string, std::string>>{
                 {"full=1", "Medium full"}, {"protected=1", "Write protected"}}) {
            const std::string shown = at_prompt(target, fault.first, save);
            CAPTURE(shown);
            CHECK(contains(shown, fault.second));
            CHECK(contains(shown, "File not found"));
            CHECK(!contains(shown, "is defined here"));  // the library's words are not the user's
        }
        const std::string shown =
            at_prompt(target, "absent=1", "INCLUDE x\nNEEDS WITHIN 2 1 3 WITHIN 7 * .\n");
        CHECK(contains(shown, "No cartridge or disk"));
        CHECK(contains(shown, "-7 "));
    }
}

TEST_CASE(
    "a cartridge of real length has the library but for the standard's words, and lacks only its high "
    "blocks") {
    const ScratchFolder scratch;
    const media::Screens screens =
        media::read_blocks({project_root() / "images/microdrive/!Blocks7.TAP"}).screens;
    write_file(scratch.path() / "short.mdr", media::make_block_cartridge(screens, 0, 180).bytes());
    const Outcome outcome =
        run_on("microdrive",
               {"--blocks", "short.mdr", "-e",
                "NEEDS ASSEMBLER NEEDS GRAPHICS NEEDS WITHIN 2 1 3 WITHIN . 180 BLOCK 181 BLOCK"},
               scratch.path());
    CHECK(outcome.out == "-1 ");
    CHECK(contains(outcome.err, "missing record"));
}

TEST_CASE("the user's files are found, nested, whatever their names become on the medium") {
    for (const std::string& target : zx48_targets) {
        const ScratchFolder scratch;
        const fs::path& here = scratch.path();
        const std::string padding(2000, '\n');
        write_file(here / "main.f", "1 . INCLUDE sub/my_module_a.f 7 .\nNEEDS MINE MINE\n  OOPS\n");
        write_file(here / "sub/my_module_a.f",
                   padding + "2 . INCLUDE SUB/my_module_b.f 5 ." + padding + "6 .");
        write_file(here / "sub/my_module_b.f", "3 . \\ café\r\n" + padding + "4 .\r\n");
        write_file(here / "inc/MINE.f", "NEEDS WITHIN : MINE 8 . ;");
        const Outcome outcome = run_on(target, {"main.f"}, here);
        CHECK(outcome.out == "1 2 3 4 5 6 7 8 ");
        CHECK(contains(outcome.err, "main.f:3:3: error:"));
        CHECK(contains(run_on(target, {"-e", "INCLUDE ../main.f"}, here / "sub").err, "not found"));
    }
}

TEST_CASE("a source too big for the free sectors makes room for itself, up to the whole cartridge") {
    const ScratchFolder scratch;
    std::string source;
    while (source.size() < 110'000) source += "\\ " + std::string(70, '-') + "\n";
    write_file(scratch.path() / "big.f", source + "1 .");
    write_file(scratch.path() / "huge.f", source + source);
    CHECK(run_on("microdrive", {"big.f"}, scratch.path()).out == "1 ");
    CHECK(contains(run_on("microdrive", {"huge.f"}, scratch.path()).err, "does not fit in drive 1"));
}

TEST_CASE("a negative LOAD interprets a stream") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "in.txt", ": A 1 .\r\n\r2 . ;\nA");
    for (const std::string& target : zx48_targets) {
        CHECK(run_on(target, {"--open", "4=i>in.txt", "-e", "-4 LOAD 3 ."}, scratch.path()).out == "1 2 3 ");
    }
}

TEST_CASE("the suite on the medium runs from the prompt") {
    for (const std::string& target : zx48_targets) {
        const ScratchFolder scratch;
        const Outcome outcome = run_on(target, {"-e", "INCLUDE suite.f"}, scratch.path());
        CHECK(outcome.status == 0);
        CHECK(outcome.out.ends_with(" tests, 0 failed\n"));
    }
}

TEST_CASE("the tape and the cartridges hold the same blocks") {
    const fs::path folder = project_root() / "images/microdrive";
    CHECK(media::read_blocks({folder / "!Blocks7.TAP"}).screens.blocks ==
          media::read_blocks(media::block_store_files({folder})).screens.blocks);
}

TEST_CASE("--gdos copies the system file, and the build says when it is missing") {
    const ScratchFolder scratch;
    const fs::path& here = scratch.path();
    write_file(here / "manifest.json", R"({"name": "mine", "extends": "disciple"})");
    media::Disk owned;
    write_file(here / "empty.img", owned.bytes());
    const media::File system{"Sys 3a", media::FileType::code, Bytes(6656, 208)};
    owned.add(system);
    write_file(here / "owned.img", owned.bytes());

    const Outcome plain = run_vft({"build"}, here);
    CHECK(contains(plain.out + plain.err, "--gdos"));
    CHECK(contains(run_vft({"build", "--gdos", "empty.img"}, here).err, "no GDOS system file"));
    CHECK(run_vft({"build", "--gdos", "owned.img"}, here).status == 0);
    CHECK(media::open_medium(here / "images/mine/Forth1.IMG")->find("Sys 3a").value().file == system);
}
