#include "media/containers/transfer.hpp"

#include <nlohmann/json.hpp>

#include "media/containers/catalogue.hpp"
#include "media/containers/tap.hpp"
#include "samples.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::media;
using namespace vft::test;

namespace {

struct TapeInFolder {
    ScratchFolder scratch;
    fs::path path = scratch.path() / "t.tap";
    fs::path out = scratch.path() / "out";

    void record(const std::vector<std::string>& names) const {
        Bytes image;
        for (const std::string& name : names) append_tape_file(image, code_file(name, 1));
        write_file(path, image);
    }
};

}  // namespace

TEST_CASE_FIXTURE(TapeInFolder, "no name on a medium leads out of the folder, on any system") {
    record({"..", "../up", "..\\up", "/etc/x", "C:x", "a/b", "aux", "CON .f", "x.", "", "same", "SAME"});
    std::vector<std::string> names;
    for (const HostFile& file : get_files(path, {}, {.output = out})) {
        CHECK(file.path.parent_path() == out);
        names.push_back(file.path.filename().string());
    }
    CHECK(names == std::vector<std::string>{"_.._", "_.._up", "_.._up~4", "_etc_x", "C_x", "a_b", "_aux",
                                            "_CON .f", "x._", "_", "same", "SAME~13"});
}

TEST_CASE_FIXTURE(TapeInFolder, "a name on a medium does not lead through a link") {
    record({"notes"});
    write_file(scratch.path() / "outside", "mine");
    fs::create_directory(out);
    fs::create_symlink("../outside", out / "notes");
    CHECK(contains(error_of([&] { save_files(get_files(path, {}, {.output = out})); }), "this is a link"));
    CHECK(read_text(scratch.path() / "outside") == "mine");
}

TEST_CASE_FIXTURE(TapeInFolder, "Forth names stay text in a JSON listing") {
    const std::vector<std::string> names{"<#", ".\"", "&", "|", "\\", "*", "$", "#", "`\x90\xFF"};
    record(names);
    const nlohmann::json listing = nlohmann::json::parse(json_listing(*open_medium(path)));
    for (std::size_t index = 0; index < names.size(); ++index)
        CHECK(name_from_text(listing["files"][index]["name"].get<std::string>()) == names[index]);
}

TEST_CASE_FIXTURE(TapeInFolder, "removing files from a damaged tape takes no others with them") {
    Bytes image;
    append_tape_file(image, code_file("no data", 0));
    image.resize(image.size() - 4);
    append_tape_file(image, code_file("whole", 1));
    Bytes bare;
    append_tape_block(bare, tape_data_flag, Bytes(5, 1));
    append(image, bare);
    write_file(path, image);
    remove_files(path, {"#1", "#2"});
    CHECK(read_file(path) == bare);
}

TEST_CASE_FIXTURE(TapeInFolder, "only a BASIC program answers to its name with .bas after it") {
    Bytes image;
    append_tape_file(image, {"run", FileType::basic});
    append_tape_file(image, code_file("data", 1));
    write_file(path, image);
    for (const char* slip : {"run.base", "run.bas.bak", "data.bas"})
        CHECK(contains(error_of([&] { remove_files(path, {slip}); }), "has no file"));
    CHECK(read_file(path) == image);
    for (const char* name : {"run", "run.bas", "run.BAS", "run.bas.txt"})
        CHECK(get_files(path, {name}, {.output = out / "got"}).size() == 1);
}

TEST_CASE("a tape has limits, and put never takes it past them") {
    Bytes image;
    for (std::size_t count = 0; count < max_tape_blocks; ++count)
        append_tape_block(image, tape_data_flag, {});
    Tape many(image);
    CHECK(contains(error_of([&] { many.add(code_file("more", 1)); }), "at most 65536 blocks"));
    append_tape_block(image, tape_data_flag, {});
    CHECK(
        contains(error_of([&] { Tape(image, "t.tap"); }), "t.tap: error: a tape holds at most 65536 blocks"));

    Tape big;
    const File file = code_file("big", 65000);
    CHECK(contains(error_of([&] {
                       for (int count = 0; count < 260; ++count) big.add(file);
                   }),
                   "'big' does not fit"));
    CHECK(big.bytes().size() <= max_medium_bytes);
}

TEST_CASE("a medium over the limit is refused") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "t.tap", "");
    fs::resize_file(scratch.path() / "t.tap", max_medium_bytes + 1);
    CHECK(contains(error_of([&] { open_medium(scratch.path() / "t.tap"); }), "it is over 16777216 bytes"));
}

TEST_CASE("accents in what is put on a cartridge are dropped, named or refused, but never garbled") {
    const ScratchFolder scratch;
    const fs::path medium = scratch.path() / path_from_utf8("café.mdr");
    create_medium(medium, {});
    CHECK(open_medium(medium)->label() == "cafe");
    const auto put = [&](const std::string& name, std::string_view text) {
        write_file(scratch.path() / path_from_utf8(name), text);
        return put_files(medium, {scratch.path() / path_from_utf8(name)}, {});
    };
    put("a.f",
        "\xEF\xBB\xBF"
        "1 \\ é\r\n");
    CHECK(as_text(open_medium(medium)->find("a.f").value().file.data) == "1 \\ e\r");
    CHECK(
        contains(render(put("a.txt", "né").at(0)), "a.txt:1:2: warning: the Spectrum has no character 'é'"));
    CHECK(contains(error_of([&] { put("b.f", ".( é)"); }),
                   "b.f:1:4: error: 'é' (U+00E9) has no Spectrum code"));
    CHECK(contains(error_of([&] { put("é.f", ""); }), "--name gives it another"));
}
