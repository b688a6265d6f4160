#include "media/containers/zip.hpp"
#include "project/ship/deploy.hpp"
#include "project/ship/package.hpp"
#include "toy_project.hpp"

namespace vft::test {

TEST_CASE("deploy never replaces the block file or a file that the user has changed") {
    const ToyProject toy;
    const ScratchFolder card;
    const fs::path folder = card.path() / "TOOLS/VFORTH";
    fs::create_directories(folder);
    const auto deploy = [&](project::DeployOptions options = {}) {
        return deploy_targets(project::Project(toy.root()), {}, card.path(), options).at(0);
    };
    CHECK(deploy({.dry_run = true}).written > 0);
    CHECK(contents_of(card.path()).empty());
    CHECK(deploy().kept.empty());
    CHECK(deploy().written == 0);

    const std::string blocks = read_text(folder / "!Blocks-64.bin");
    const std::string heap = read_text(folder / "ram8.bin");
    write_file(folder / "demo/hello.f", "mine");
    write_file(folder / "forth18e.bin", "patched");
    toy.write("demo/hello.f", "\\ new\n");
    toy.write("lib/GAME.f", "CREATE GAME\n");
    toy.write("screens/start.txt", "--- screen 11\n( new )\n");
    toy.write("asm/shared/words.f", "");
    CHECK(deploy().kept.size() == 4);
    CHECK(read_text(folder / "lib/GAME.f") == "CREATE GAME\n");
    CHECK(read_text(folder / "demo/hello.f") == "mine");
    CHECK((read_text(folder / "ram8.bin") == heap));

    deploy({.force = true});
    CHECK(read_text(folder / "demo/hello.f") == "\\ new\n");
    CHECK((read_text(folder / "!Blocks-64.bin") == blocks));
}

TEST_CASE("a package holds what the sources build, in the card's layout") {
    const ToyProject toy;
    toy.build();
    const std::string blocks = read_text(toy.image("!Blocks-64.bin"));
    write_file(toy.image("!Blocks-64.bin"), "private notes");
    const fs::path zip = package_targets(project::Project(toy.root()), {}, toy.root() / "dist").at(0);
    CHECK(zip.filename() == "toy.zip");
    media::extract_zip(zip, toy.root() / "unzipped");
    CHECK((read_text(toy.root() / "unzipped/tools/vForth/!Blocks-64.bin") == blocks));
}

TEST_CASE("a deploy that cannot write one file writes none") {
    const ToyProject toy;
    const ScratchFolder card;
    const auto deploy = [&] { deploy_targets(project::Project(toy.root()), {}, card.path(), {}); };
    deploy();
    const auto before = contents_of(card.path());
    toy.write("asm/shared/words.f", "");
    fs::permissions(card.path() / "tools/vForth/ram8.bin", fs::perms::owner_read);
    CHECK(contains(error_of(deploy), "ram8.bin: error: cannot write"));
    CHECK((contents_of(card.path()) == before));
}

TEST_CASE("the drafts that a kill leaves are never shipped, and the next build or deploy clears its own") {
    const ToyProject toy;
    const ScratchFolder card;
    const project::Project project(toy.root());
    toy.build();
    deploy_targets(project, {}, card.path(), {});
    const auto image = contents_of(toy.image());
    const auto deployed = contents_of(card.path());
    const std::string zip = read_text(package_targets(project, {}, toy.root() / "dist").at(0));

    for (const char* name : {"demo/.vft-1.tmp", "images/toy/inc/.vft-2.tmp", ".vft/toy.drafts/0"})
        toy.write(name, "half");
    write_file(card.path() / "tools/vForth/inc/.vft-3.tmp", "half");
    CHECK((read_text(package_targets(project, {}, toy.root() / "dist").at(0)) == zip));
    deploy_targets(project, {}, card.path(), {});
    CHECK((contents_of(card.path()) == deployed));
    CHECK(toy.build().stale.empty());
    CHECK((contents_of(toy.image()) == image));
    CHECK_FALSE(fs::exists(toy.root() / ".vft/toy.drafts"));
}

}  // namespace vft::test
