#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>
#include <thread>

#include "base/platform/file_system.hpp"
#include "base/text/text.hpp"
#include "project/incremental/clean.hpp"
#include "project/incremental/fresh_image.hpp"
#include "toy_project.hpp"

namespace vft::test {
namespace {

using Names = std::vector<std::string>;

std::map<std::string, std::string> clean_build_of(const ToyProject& toy) {
    std::map<std::string, std::string> contents;
    const project::FreshImage fresh(project::Project(toy.root()).target("toy"));
    for (const project::Output& output : fresh.outputs) contents[output.name] = as_text(output.content);
    return contents;
}

std::map<fs::path, std::int64_t> change_times(const fs::path& folder) {
    std::map<fs::path, std::int64_t> times;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (const auto stamp = platform::stamp_of(entry.path())) times[entry.path()] = stamp->changed;
    }
    return times;
}

std::string steps_run(const project::BuildReport& report) {
    Names names;
    for (const project::StaleStep& step : report.stale) names.push_back(step.name);
    return join(names, " ");
}

void scribble_on(const fs::path& medium) {
    Bytes content = read_file(medium);
    content.at(5000) = '!';
    write_file(medium, content);
}

// Twins have one size and, being made together, most likely the same times.
void point_link_at_twin(const ToyProject& toy, unsigned twin) {
    const auto path_of = [&](unsigned number) { return toy.root() / fmt::format("twin{}", number); };
    if (!fs::exists(path_of(0))) {
        for (const unsigned number : {0, 1})
            write_file(path_of(number), fmt::format(": TWIN {} ;\n", number));
        const fs::file_time_type time = fs::last_write_time(path_of(0));
        for (const unsigned number : {0, 1}) fs::last_write_time(path_of(number), time);
        std::this_thread::sleep_for(std::chrono::milliseconds(30));  // until their stamps are trusted
    }
    fs::remove(toy.root() / "lib/TWIN.f");
    fs::create_symlink(path_of(twin), toy.root() / "lib/TWIN.f");
}

// Edits of every kind that the build must notice. Many keep the file's size, and all come within a clock
// tick.
void make_random_edit(const ToyProject& toy, std::mt19937& random) {
    const unsigned digit = random() % 10;
    const std::string word = fmt::format(": W{} ( -- ) \\ A word.\n  DUP 1{} ;\n", digit % 3, digit);
    const auto toggle = [&](const std::string& name, std::string_view text) {
        if (!fs::remove(toy.root() / name)) toy.write(name, text);
    };
    switch (random() % 12) {
        case 9: return toggle("asm/words.f", ": THRICE ( x -- ) \\ Nearer.\n  ;\n");
        case 10: return point_link_at_twin(toy, digit % 2);
        case 11:
            fs::remove_all(toy.root() / ".vft");
            fs::remove(toy.image("!Blocks-64.bin"));  // without a record, a medium counts as the user's
            fs::remove(toy.image("!Other.bin"));
            return toggle("demo/gone.f", word);
        case 0: return toy.write("asm/shared/words.f", ": THRICE ( x -- ) \\ Copy.\n  DUP ;\n" + word);
        case 1: return toggle("asm/own/words.f", word);
        case 2: return toggle("inc/more.f", word);
        case 3: return toy.write("lib/GAME.f", word);
        case 4: return toy.write("screens/start.txt", fmt::format("--- screen 1{}\n( start )\n", digit));
        case 5: return toggle(fmt::format("demo/deep/{}.f", digit % 2), word);
        case 6:
            return toy.set_manifest(digit % 2 == 0 ? "" : R"("block_file": "!Other.bin",)",
                                    digit < 5 ? "" : R"("file": "k.bin",)");
        case 7: return void(fs::remove(toy.image("ram8.bin")));
        default: return toy.write("images/toy/memory.map", word);
    }
}

}  // namespace

TEST_CASE("a second build writes nothing, and touching a source does not make it") {
    const ToyProject toy;
    CHECK(steps_run(toy.build()) == "kernel library blocks files");
    const auto before = change_times(toy.root());
    CHECK(toy.build().stale.empty());
    CHECK(change_times(toy.root()) == before);

    toy.write("inc/stack.f", read_text(toy.root() / "inc/stack.f"));
    CHECK(toy.build().stale.empty());
    CHECK(contains(describe(toy.build(), false, false), "toy: up to date\n  kernel "));
}

TEST_CASE("editing one library rebuilds only what holds it, and the reason is given") {
    const ToyProject toy;
    toy.build();
    toy.write("lib/GAME.f", ": PLAY ( -- ) \\ Play.\n  DUP ;\n");

    const auto before = change_times(toy.root());
    CHECK(describe(toy.build({.dry_run = true}), true, false) == "toy: would build library\n");
    CHECK(change_times(toy.root()) == before);

    const project::BuildReport report = toy.build();
    CHECK(steps_run(report) == "library");
    CHECK(report.written == Names{"lib/GAME.f"});
    CHECK(contains(describe(report, false, true), "/lib/GAME.f changed\n"));
}

TEST_CASE("a kernel's own words depend on what they include and need") {
    const ToyProject toy;
    toy.write("mine.f", "NEEDS FOURFOLD\n: MINE FOURFOLD ;\n");
    toy.set_manifest("", R"("words": ["mine.f"],)");
    toy.build();
    CHECK(contains(read_text(toy.image("memory.map")), "  TWICE\n"));
    toy.write("inc/stack.f", ": FOURFOLD ( x -- ) \\ Copy.\n  DUP ;\n");
    CHECK(steps_run(toy.build()) == "kernel library");
    CHECK_FALSE(contains(read_text(toy.image("memory.map")), "TWICE"));
    CHECK_FALSE(fs::exists(toy.image("inc/TWICE.f")));
}

TEST_CASE("after any sequence of edits an incremental build equals a clean one") {
    const ToyProject toy;
    std::mt19937 random(1990);
    for (int round = 0; round < 90; ++round) {
        for (unsigned edits = 1 + random() % 2; edits > 0; --edits) make_random_edit(toy, random);
        toy.build();
        CAPTURE(round);
        REQUIRE((contents_of(toy.image()) == clean_build_of(toy)));
    }
}

TEST_CASE("without a record, a file that the sources do not build is set aside and not lost") {
    const ToyProject toy;
    toy.build();
    fs::remove_all(toy.root() / ".vft");
    fs::remove(toy.root() / "demo/hello.f");
    CHECK(
        contains(render(toy.build().diagnostics.at(0)), "hello.f: warning: the sources build no such file"));
    CHECK_FALSE(fs::exists(toy.image("demo")));
    CHECK(read_text(toy.root() / ".vft/toy.strays/demo/hello.f") == ".( Hello)\n");
}

TEST_CASE("a project that is moved is up to date, and one built elsewhere has the same bytes") {
    const ToyProject toy;
    const ToyProject twin;
    toy.build();
    twin.build();
    CHECK((contents_of(toy.root() / "images") == contents_of(twin.root() / "images")));
    const fs::path moved = toy.root().parent_path() / "moved";
    fs::rename(toy.root(), moved);
    CHECK(project::build_project({.folder = moved}).reports.at(0).stale.empty());
}

TEST_CASE("a medium that was changed after the build is not overwritten without force") {
    const ToyProject toy;
    const fs::path blocks = toy.image("!Blocks-64.bin");
    toy.build();
    scribble_on(blocks);
    const std::string with_work = read_text(blocks);

    SUBCASE("while the build has nothing new for it, there is only a warning") {
        toy.write("asm/shared/words.f", "");
        CHECK(contains(render(toy.build().diagnostics.at(0)), "is kept; --force would overwrite it"));
    }
    SUBCASE("when it has, the build fails and writes nothing") {
        const auto before = contents_of(toy.image());
        toy.write("screens/start.txt", "--- screen 11\n( new )\n");
        toy.write("lib/GAME.f", "");
        CHECK(contains(toy.errors_of_build(), "!Blocks-64.bin: error: this was changed after it was built"));
        CHECK((contents_of(toy.image()) == before));
    }
    SUBCASE("not even when the build has lost its record") {
        fs::remove_all(toy.root() / ".vft");
        CHECK(contains(toy.errors_of_build(), "--force"));
    }
    SUBCASE("nor is it removed when the manifest no longer names it") {
        toy.set_manifest(R"("block_file": "!Other.bin",)");
        toy.build();
        toy.set_manifest();
    }
    SUBCASE("nor by clean") {
        CHECK(clean_targets(project::Project(toy.root()), {}, false).kept.size() == 1);
        CHECK(contents_of(toy.image()).size() == 1);
    }
    CHECK((read_text(blocks) == with_work));
    toy.build({.force = true});
    CHECK((contents_of(toy.image()) == clean_build_of(toy)));
}

TEST_CASE("clean removes what the build wrote and nothing else") {
    const ToyProject toy;
    toy.build();
    toy.write("images/SHA256SUMS", "");
    toy.write("images/toy/inc/mine.f", "");
    clean_targets(project::Project(toy.root()), {}, false);
    CHECK((contents_of(toy.root() / "images") ==
           std::map<std::string, std::string>{{"SHA256SUMS", ""}, {"toy/inc/mine.f", ""}}));
}

TEST_CASE("a build that fails changes nothing") {
    const ToyProject toy;
    toy.build();
    const auto before = contents_of(toy.image());
    toy.write("lib/GAME.f", "\\ another\n");

    SUBCASE("for a fault in a later step") {
        toy.write("demo/hello.f", ".( Héllo)\n");
        CHECK(contains(toy.errors_of_build(), "hello.f:1:5: error: 'é' (U+00E9) has no Spectrum code"));
    }
    SUBCASE("for a kernel that outgrows its room") {
        toy.write("asm/shared/words.f", "CREATE BIG ( -- a ) \\ A table.\n600 ALLOT\n");
        const std::string errors = toy.errors_of_build();
        CHECK(contains(errors, "the kernel of toy is 113 bytes too big"));
        CHECK(contains(errors, "BIG is the first word that does not fit"));
    }
    SUBCASE("for a kernel word without a header") {
        toy.write("asm/shared/words.f", "| : HELPER ;\n: BARE DUP ;\n");
        CHECK(contains(toy.errors_of_build(), "words.f:2:3: error: BARE has no header"));
    }
    SUBCASE("for two files of one name") {
        toy.set_manifest(R"("files": [{"from": "demo/hello.f", "to": "LIB/game.f"}],)");
        CHECK(contains(toy.errors_of_build(), "it has another file of that name"));
    }
    SUBCASE("for a full disk") {
        toy.write("screens/start.txt", "--- screen 12\n( moved )\n");
        const pid_t child = fork();
        if (child == 0) {
            const rlimit small{20000, 20000};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &small);
            _exit(contains(toy.errors_of_build(), "!Blocks-64.bin: error: cannot write") ? 0 : 1);
        }
        int status = 1;
        waitpid(child, &status, 0);
        CHECK(status == 0);
    }
    CHECK((contents_of(toy.image()) == before));
}

TEST_CASE("a build killed at any moment leaves the old image or the new, and the next build is right") {
    const ToyProject toy;
    const auto edit = [&](int number) {
        toy.write("asm/shared/words.f", fmt::format(": W{0} ( -- ) \\ A word.\n  {0} ;\n", 100 + number));
        toy.write("screens/start.txt", fmt::format("--- screen 11\n( {} )\n", number));
    };
    const auto began = std::chrono::steady_clock::now();
    toy.build();
    const auto whole_build = std::chrono::steady_clock::now() - began;

    constexpr int rounds = 20;
    for (int round = 0; round < rounds; ++round) {
        const auto old_image = contents_of(toy.image());
        edit(2 * round);
        const pid_t child = fork();
        if (child == 0) _exit(toy.errors_of_build().empty() ? 0 : 1);
        std::this_thread::sleep_for(whole_build * round / rounds);
        kill(child, SIGKILL);
        waitpid(child, nullptr, 0);
        { const platform::FileLock renames_are_over(toy.root() / ".vft/toy.lock"); }
        // A kill can leave the empty file that tests whether a folder is writable. The next build clears it.
        auto left = contents_of(toy.image());
        std::erase_if(left, [](const auto& file) { return file.first.ends_with(".vft-probe.tmp"); });
        CHECK((left == old_image || left == clean_build_of(toy)));

        edit(2 * round + 1);
        toy.build();
        REQUIRE((contents_of(toy.image()) == clean_build_of(toy)));
    }
}

TEST_CASE("of several builds at once, one does the work") {
    const ToyProject toy;
    std::vector<project::BuildResult> results(4);
    project::in_parallel(
        4, 4, [&](std::size_t index) { results[index] = project::build_project({.folder = toy.root()}); });
    int writers = 0;
    for (const project::BuildResult& result : results) {
        CHECK(result.status == ExitStatus::success);
        writers += result.reports.at(0).written.empty() ? 0 : 1;
    }
    CHECK(writers == 1);
    CHECK((contents_of(toy.image()) == clean_build_of(toy)));
}

TEST_CASE("a manifest that names the project's whole folder is not fed its own images") {
    const ToyProject toy;
    toy.set_manifest(R"("files": [{"from": ".", "to": "source"}],)");
    toy.build();
    CHECK(toy.build().stale.empty());
    CHECK(fs::exists(toy.image("source/lib/GAME.f")));
    CHECK_FALSE(fs::exists(toy.image("source/images")));
}

TEST_CASE("a record from another version of vft still tells which media are as built") {
    const ToyProject toy;
    toy.build();
    std::string record = read_text(toy.root() / ".vft/toy.record");
    toy.write(".vft/toy.record", record.insert(record.find("medium\t"), "novelty\t1\n"));
    toy.write("screens/start.txt", "--- screen 11\n( new )\n");
    CHECK(toy.build().written == Names{"!Blocks-64.bin"});
}

TEST_CASE("a damaged record only costs a rebuild") {
    const ToyProject toy;
    toy.build();
    const std::string record = read_text(toy.root() / ".vft/toy.record");
    toy.write(".vft/toy.record", record.substr(0, record.size() / 2));
    CHECK(toy.build().written.empty());
    CHECK(toy.build().stale.empty());
}

TEST_CASE("watching builds after each change, and goes on after an error") {
    const ToyProject toy;
    std::vector<ExitStatus> seen;
    project::watch_project({.folder = toy.root()}, [&](const project::BuildResult& result) {
        seen.push_back(result.status);
        if (seen.size() == 1) toy.write("manifest.json", "{");
        if (seen.size() == 2) toy.set_manifest(R"("files": ["inc"],)");
        return seen.size() < 3;
    });
    CHECK(seen == std::vector{ExitStatus::success, ExitStatus::fault, ExitStatus::success});
    CHECK(fs::exists(toy.image("inc/stack.f")));
}

TEST_CASE("a step that ran and changed nothing is not called up to date") {
    const ToyProject toy;
    toy.build();
    CHECK(
        describe(toy.build({.force = true}), false, false).starts_with("toy: rebuilt, with the same bytes"));
}

TEST_CASE("the folders of a source are found in any letter case, even if they come later") {
    const ToyProject toy;
    toy.build();
    const auto before = contents_of(toy.image());
    for (const std::string name : {"inc", "lib", "screens", "demo"})
        fs::rename(toy.root() / name, toy.root() / to_upper(name));
    toy.build();
    CHECK((contents_of(toy.image()) == before));
    toy.write("Test/new.f", "");
    toy.build();
    CHECK(fs::exists(toy.image("test/new.f")));
}

}  // namespace vft::test
