#include "runner/boot/image.hpp"

#include "media/containers/zip.hpp"
#include "support/support.hpp"

namespace vft::test {

TEST_CASE("a symbol map survives writing and reading") {
    const language::SymbolMap map{
        {{"#", 0x6400, 12, false, "( ud -- ud' )"}, {"(LIT+)", 0x7000, 9, true, ""}},
        {{"next_word", 0x63A0}, {"minus", -1}}};
    CHECK(language::read_symbol_map(SourceFile("m", language::write_symbol_map(map))) == map);
    CHECK(contains(error_of([] { language::read_symbol_map(SourceFile("m", "\nword $XY 1 A")); }),
                   "m:2:6: error: '$XY' is not a number"));
}

TEST_CASE("an image is found in a release's layout, as a folder and as a zip") {
    const ScratchFolder scratch;
    const std::vector<media::ZipEntry> files{
        {"dot/vforth"}, {"tools/vForth/Forth18_loader.bas"}, {"tools/vForth/!Blocks-64.bin"}};
    write_file(scratch.path() / "release.zip", media::write_zip(files));
    for (const media::ZipEntry& file : files) write_file(scratch.path() / "release" / file.name, "");
    for (const std::string name : {"release", "release.zip"}) {
        const runner::Image next = runner::open_image(scratch.path() / name);
        CHECK(next.format == runner::ImageFormat::next);
        CHECK(next.folder.filename() == "vForth");
        CHECK(next.is_foreign());
        const runner::Image dot = runner::open_image(scratch.path() / name, "dot");
        CHECK(dot.start.filename() == "vforth");
        CHECK(dot.folder.filename() == "vForth");
    }
    CHECK(contains(error_of([&] { runner::open_image(scratch.path() / "release", "disciple"); }),
                   "holds no image for 'disciple', only next, dot"));
}

TEST_CASE("a path without an image says what was looked for") {
    const ScratchFolder scratch;
    CHECK(contains(error_of([&] { runner::open_image(scratch.path()); }), "holds no vForth image"));
    CHECK(
        contains(error_of([&] { runner::open_image(scratch.path() / "absent"); }), "no such folder or zip"));
}

}  // namespace vft::test
