#include "project/verify/difference.hpp"

#include "media/blocks/block_store.hpp"
#include "project/incremental/fresh_image.hpp"
#include "toy_project.hpp"

namespace vft::test {
namespace {

std::string told_of_byte(project::FreshImage& fresh, const project::Output& output, std::size_t offset) {
    Bytes found = output.content;
    found.at(offset) ^= 0x40;
    return render(describe_difference(fresh.recipe, output, found, output.name));
}

const project::Output& output_named(const project::FreshImage& fresh, std::string_view name) {
    return *std::find_if(fresh.outputs.begin(), fresh.outputs.end(),
                         [&](const project::Output& one) { return one.name == name; });
}

}  // namespace

TEST_CASE("a changed byte is told by word, label, file or block") {
    const ToyProject toy;
    toy.write("run.bas", "10 CLS\n20 PRINT \"x\"\n");
    toy.set_manifest(R"("files": ["run.bas"],)");
    project::FreshImage fresh(project::Project(toy.root()).target("toy"));
    const auto check_told = [&](const project::Output& output, std::size_t offset,
                                std::string_view expected) {
        const std::string told = told_of_byte(fresh, output, offset);
        CHECK_MESSAGE(contains(told, expected), told);
    };
    const project::Output& kernel = output_named(fresh, "forth18e.bin");
    const int twice = fresh.recipe.kernel().labels.at("twice") - 0x8000;
    check_told(kernel, twice + 1, "first in the word DUP ($800B, twice+1): byte 11 is $A5 and should be $E5");
    check_told(kernel, 1, "the kernel ($8001, do_constant+0)");
    check_told(output_named(fresh, "ram8.bin"), 3, "the header of DUP");
    check_told(output_named(fresh, "!Blocks-64.bin"), 22 * 512 + 70, "block 23 (screen 11, line 9)");
    check_told(output_named(fresh, "run.bas"), 128 + 11, "BASIC line 20");
    check_told(output_named(fresh, "lib/GAME.f"), 25, "line 2");

    const media::File code{.name = "forth", .data = kernel.content};
    media::Cartridge cartridge = media::Cartridge::formatted("toy", 10);
    cartridge.add(code);
    const project::Output mdr{"M1.MDR", cartridge.bytes(), true};
    check_told(mdr, as_text(mdr.content).find(as_text(code.data)) + twice,
               "the word DUP ($800A, twice+0) in the file \"forth\" in sector");

    media::Disk disk;
    disk.add(code);
    const project::Output img{"Forth1.IMG", disk.bytes(), true};
    check_told(img, as_text(img.content).find(as_text(code.data)) + twice,
               "in the file \"forth\" in track 4 sector 1");
    check_told({"Forth2.IMG", media::make_block_disk({.columns = 32}).bytes(), true}, (7 + 39) * 512,
               "block 7 ");
    check_told({"M3.MDR", media::make_block_cartridge({.columns = 32}, 1).bytes(), true}, 40, "block 255 ");
}

TEST_CASE("an image from older sources is told by the words that have changed") {
    const ToyProject toy;
    toy.build();
    toy.write("asm/shared/words.f", ": NEW ( -- ) \\ New.\n;\n: THRICE ( -- ) \\ Longer.\n  DUP DUP DUP ;\n");
    project::FreshImage fresh(project::Project(toy.root()).target("toy"));
    const fs::path old = toy.image("forth18e.bin");
    const std::string told =
        render(describe_difference(fresh.recipe, output_named(fresh, "forth18e.bin"), read_file(old), old));
    CHECK(contains(told, "words.f:1:3: note: the word NEW is new"));
    CHECK(contains(told, "words.f:3:3: note: the word THRICE now has"));
}

}  // namespace vft::test
