// Assets and apps in a manifest, from the picture to the running program.
#include "media/containers/nex.hpp"
#include "media/containers/tap.hpp"
#include "support/painting.hpp"
#include "system/build/new_project.hpp"

namespace vft::test {
namespace {

void paint_file(const fs::path& file, int width, int height, unsigned colour) {
    write_file(file, media::encode_png(painted(width, height,
                                               [&](int x, int) { return next_paint(x == 1 ? colour : 0); })));
}

std::string output_alone(const fs::path& app) {
    const ScratchFolder elsewhere;
    fs::copy(app, elsewhere.path());
    const Outcome outcome = run_vft({"run", app.filename().string()}, elsewhere.path());
    return outcome.out + outcome.err;
}

}  // namespace

TEST_CASE("Forth gets an asset by name, and a changed picture is converted again") {
    const NewProject project;
    paint_file(project.path("My Ship.png"), 32, 16, 0700);
    project.add_to_manifest(R"("assets": {"from": "my ship.png", "as": "sprites"})");
    const std::string look =
        "NEEDS ASSETS  : PEEK SWAP MMU7! $E000 + C@ . ;  MY-SHIP-COUNT .  MY-SHIP-DATA . 1 PEEK  "
        "MY-SHIP-PALETTE . 2 PEEK";
    CHECK(project.succeeds({"run", "-e", look}).out == "2 512 1 4 224 ");
    paint_file(project.path("My Ship.png"), 16, 16, 0070);
    CHECK(project.succeeds({"run", "-e", look}).out == "1 256 1 4 28 ");

    paint_file(project.path("My Ship.png"), 17, 16, 0070);
    const Outcome refusal = project.vft({"build"});
    CHECK(refusal.status == 1);
    CHECK(contains(refusal.err, "My Ship.png: error: this is 17 by 16 pixels"));
    CHECK(contains(refusal.err, "manifest.json:1:12: note: for the asset MY-SHIP"));
}

TEST_CASE("a mistake in an asset or an app is pointed at") {
    const std::pair<std::string, std::string> mistakes[] = {
        {R"("assets": {"from": "a.png"})", R"(this needs an "as")"},
        {R"("assets": {"from": "a.png", "as": "tiles", "bits": 4})", R"(only "sprites" have)"},
        {R"("assets": {"from": "a.png", "as": "tiles", "palette": "defalt"})", "did you mean 'DEFAULT'"},
        {R"("assets": {"from": "a.png", "as": "data", "name": "a b"})", R"(needs a "name")"},
        {R"("assets": [{"from": "a.png", "as": "data"}, {"from": "a.png", "as": "tiles"}])",
         "already an asset A"},
        {R"("assets": {"from": "a.png", "as": "sprites", "name": "sprite"})", "would define SPRITE-PALETTE"},
        {R"("assets": {"from": "README.md", "as": "tiles"})", "neither a PNG nor a BMP"},
        {R"("apps": {"file": "src/main.f", "main": "MAIN", "output": "a.exe"})", "end it in .nex"},
        {R"("apps": {"file": "src/main.f", "main": "MAIN", "output": "a.tap"})", R"(extends "microdrive")"},
        {R"("apps": {"file": "src/main.f", "main": "MIAN", "output": "a.nex"})", "does not define 'MIAN'"},
    };
    const NewProject project;
    paint_file(project.path("a.png"), 16, 16, 1);
    for (const auto& mistake : mistakes) {
        write_file(project.path("manifest.json"), R"({"extends": "next", )" + mistake.first + "}");
        const Outcome outcome = project.vft({"build"});
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err, mistake.second), outcome.err);
        CHECK_MESSAGE(contains(outcome.err, "manifest.json:1:"), outcome.err);
    }
}

TEST_CASE("a manifest's apps are built, kept up to date, verified and shipped") {
    const NewProject project;
    write_file(project.path("tune.bin"), "AY");
    write_file(project.path("parts/greeting.f"), R"(: GREET ." one " ;)");
    write_file(
        project.path("app.f"),
        "NEEDS TUNE-DATA  INCLUDE parts/greeting.f\n: GO GREET TUNE-DATA SWAP MMU7! $E000 SWAP TYPE ;");
    write_file(project.path("start.f"), "NEEDS ASSETS");
    paint_file(project.path("title.png"), 256, 192, 0707 - 3);
    project.add_to_manifest(R"("autoexec": "start.f", "assets": {"from": "tune.bin", "as": "data"}, "apps": [
        {"file": "app.f", "main": "GO", "output": "go.nex", "screen": "title.png"},
        {"file": "src/main.f", "main": "MAIN", "output": "squares.dot", "native": true}])");
    const fs::path nex = project.path("images/game/go.nex");
    project.succeeds({"build"});
    CHECK(output_alone(nex) == "one AY");
    const media::Nex parts = media::read_nex(read_file(nex), "go.nex");
    CHECK(parts.screens.at(media::Nex::layer2)[257] == 1);
    CHECK(parts.palette[2] == 0xE2);
    CHECK_FALSE(parts.needs_2mb);

    CHECK(contains(project.succeeds({"build"}).out, "up to date"));
    write_file(project.path("parts/greeting.f"), R"(: GREET ." two " ;)");
    project.succeeds({"run", "-e", "1 DROP"});
    CHECK(contains(project.succeeds({"build"}).out, "wrote go.nex\n"));

    fs::create_directory(project.path("card"));
    project.succeeds({"deploy", "card"});
    CHECK(output_alone(project.path("card/tools/vForth/go.nex")) == "two AY");
    CHECK(output_alone(project.path("card/dot/squares")).starts_with("Squares: 1 4 9"));

    write_file(project.path("parts/greeting.f"), ": GREET 3 ERROR ;  : LEAKY ( -- ) 1 ;");
    const Outcome verdict = project.vft({"verify", "--update", "--check"});
    CHECK(verdict.status == 1);
    CHECK_MESSAGE(contains(verdict.err, "images/game/go.nex: error:"), verdict.err);
    CHECK_MESSAGE(contains(verdict.out, "stacks   FAILED"), verdict.out);
}

TEST_CASE("a .nex carries the pages that its source has filled, and a dot command says that it cannot") {
    const ScratchFolder folder;
    write_file(folder.path() / "p.f", R"(
        NEEDS PAGES
        1 PAGES-ALLOC CONSTANT TAKEN
        : PUT MMU7! $FFFF C! ;  : GET MMU7! $FFFF C@ . ;
        11 TAKEN PUT  22 18 PUT  33 $27 PUT  44 101 PUT
        : GO  TAKEN GET 18 GET $27 GET 101 GET  1 PAGES-ALLOC TAKEN = . ;)");
    for (const bool is_native : {false, true}) {
        std::vector<std::string> command{"app", "p.f", "--main", "GO", "-o", "p.nex"};
        if (is_native) command.emplace_back("--native");
        CHECK(contains(run_vft(command, folder.path()).err, "2 MB"));
        CHECK(output_alone(folder.path() / "p.nex") == "11 22 33 44 0 ");
    }
    CHECK(contains(run_vft({"app", "p.f", "--main", "GO", "-o", "p"}, folder.path()).err,
                   "a dot command cannot carry"));
}

TEST_CASE("the 48K has its assets in the dictionary, and a loading screen on its tape") {
    const NewProject project("microdrive");
    paint_file(project.path("logo.png"), 256, 192, 0777);
    write_file(project.path("app.f"), "NEEDS ASSETS\n: GO LOGO-DATA . DUP C@ . 6144 + C@ . ;");
    project.add_to_manifest(R"("assets": {"from": "logo.png", "as": "screen"},
        "apps": {"file": "app.f", "main": "GO", "output": "go.tap", "screen": "logo.png"})");
    project.succeeds({"build"});
    const fs::path tape = project.path("images/game/go.tap");
    CHECK(output_alone(tape) == "6912 64 71 ");
    const media::File screen = media::Tape(read_file(tape)).entries().at(1).file;
    CHECK(screen.address == 0x4000);
    CHECK(screen.data.at(6144) == 71);
}

}  // namespace vft::test
