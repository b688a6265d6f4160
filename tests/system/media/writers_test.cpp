// Several commands at one store, and ends that come without warning. No write that was reported is lost.
#include <csignal>
#include <future>
#include <random>

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

struct Store {
    std::string target;
    std::string path;
    int blocks_per_screen = 1;
};

const std::vector<Store> stores{{"next", "work.bin", 2}, {"microdrive", "work"}, {"disciple", "work.img"}};

// Prints the mark once it is flushed.
const std::string define_mark =
    ": MARK ( n -- ) DUP BLOCK DUP 512 BLANK OVER 0 <# #S 109 HOLD #> ROT SWAP CMOVE UPDATE FLUSH . CR ;";

std::string mark_of(int block) { return fmt::format("m{}", block); }

bool has_line(const std::string& text, const std::string& line) { return contains(text, "\n" + line + "\n"); }

std::string exported(const User& user, const std::string& store) {
    return run_vft({"blocks", "export", store}, user.folder()).out;
}

// A shell line in which "$@" is the run.
Outcome run_in_shell(const User& user, const std::string& line, const std::vector<std::string>& words) {
    return user.vft_under({"bash", "-c", line, "bash"}, "run", words);
}

// Sends the signal when the run has printed that many lines, and passes on all that it prints.
std::string with_signal_after(int lines, int signal) {
    return fmt::format(
        R"(set -m; coproc stdbuf -oL "$@"; run=$COPROC_PID; exec 3<&"${{COPROC[0]}}"; )"
        R"(for n in $(seq {}); do read -r line <&3; echo "$line"; done; kill -{} $run; cat <&3; wait $run)",
        lines, signal);
}

}  // namespace

TEST_CASE("six puts at once keep six files, on every kind of medium") {
    for (const std::string medium : {"m.img", "m.mdr", "m.tap"}) {
        const User user;
        for (const char* name : {"a", "b", "c", "d", "e", "f"}) user.save(name, "text\n");
        run_vft({"media", "new", medium}, user.folder());
        run_program({"bash", "-c", R"(for f in a b c d e f; do "$0" media put "$1" $f & done; wait)",
                     vft_program().string(), medium},
                    user.folder());
        CHECK(contains(run_vft({"media", "ls", medium}, user.folder()).out, "6 files"));
    }
}

TEST_CASE("a flushed block is in the store, however the run ends") {
    for (const Store& store : stores) {
        CAPTURE(store.target);
        const User user(store.target);
        int block = 400;
        for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGKILL, SIGPIPE}) {
            const std::string text = fmt::format("{} MARK : ON BEGIN 0 . CR AGAIN ; ON", block += 2);
            run_in_shell(user, signal == SIGPIPE ? R"("$@" | head -1)" : with_signal_after(1, signal),
                         {"--blocks", store.path, "-e", define_mark, "-e", text});
            CHECK_MESSAGE(has_line(exported(user, store.path), mark_of(block)), signal);
        }
    }
}

TEST_CASE("an open run keeps what others store meanwhile, and both versions of a block that both change") {
    for (const Store& store : stores) {
        CAPTURE(store.target);
        const User user(store.target);
        user.run({"--blocks", store.path, "-e", define_mark, "-e", "200 MARK"});
        user.save("s.txt", fmt::format("--- screen {}\ntheirs\n--- screen {}\napart\n",
                                       210 / store.blocks_per_screen, 220 / store.blocks_per_screen));
        const Outcome outcome = run_in_shell(
            user,
            fmt::format(R"(coproc "$@"; read -r <&"${{COPROC[0]}}"; "$1" blocks import s.txt {}; )"
                        R"(echo >&"${{COPROC[1]}}"; wait)",
                        store.path),
            {"--blocks", store.path, "-e", define_mark, "-e", "CR KEY DROP 210 MARK 230 MARK"});
        const std::string text = exported(user, store.path);
        for (const char* line : {"m200", "theirs", "apart", "m230"}) CHECK(has_line(text, line));
        const std::string lead = "this run's in ";
        REQUIRE(contains(outcome.err, lead));
        const std::string copy(trim(outcome.err.substr(outcome.err.find(lead) + lead.size())));
        CHECK(has_line(exported(user, copy), "m210"));
    }
}

TEST_CASE("mixed writers at once, with signals and kills, lose no write that they reported") {
    constexpr int writers = 6;
    constexpr int marks_each = 12;
    std::minstd_rand random(16);
    for (const Store& store : stores) {
        CAPTURE(store.target);
        const User user(store.target);
        user.run({"--blocks", store.path, "-e", define_mark, "-e", "200 MARK"});
        std::vector<std::future<std::string>> reports;
        for (int writer = 0; writer < writers; ++writer) {
            const auto block_of = [writer](int mark) { return 220 + 2 * (mark * writers + writer); };
            if (writer % 3 == 2) {
                reports.push_back(std::async(std::launch::async, [&, block_of, writer] {
                    std::string done;
                    for (int mark = 0; mark < marks_each / 3; ++mark) {
                        const std::string file = fmt::format("s{}.txt", writer);
                        user.save(file,
                                  fmt::format("--- screen {}\n{}\n", block_of(mark) / store.blocks_per_screen,
                                              mark_of(block_of(mark))));
                        if (run_vft({"blocks", "import", file, store.path}, user.folder()).status == 0)
                            done += fmt::format("{}\n", block_of(mark));
                    }
                    return done;
                }));
                continue;
            }
            std::string text;
            for (int mark = 0; mark < marks_each; ++mark) text += fmt::format("{} MARK ", block_of(mark));
            const int lines = 1 + static_cast<int>(random() % marks_each);
            const std::string line =
                with_signal_after(lines, std::array{SIGKILL, SIGTERM, SIGHUP}[random() % 3]);
            reports.push_back(std::async(std::launch::async, [&, line, text] {
                return run_in_shell(user, line, {"--blocks", store.path, "-e", define_mark, "-e", text}).out;
            }));
        }
        std::string done;
        for (std::future<std::string>& report : reports) done += report.get();
        const std::string text = exported(user, store.path);
        CHECK(split_words(done).size() >= 12);
        for (const std::string_view block : split(done, '\n')) {
            if (!trim(block).empty()) CHECK(has_line(text, "m" + std::string(trim(block))));
        }
    }
}

TEST_CASE("a new store for the Microdrive is a whole copy of the image's") {
    const User user("microdrive");
    user.run({"--blocks", "work", "-e", define_mark, "-e", "300 MARK"});
    CHECK(user.read("work/M2.MDR") == read_text(built_folder("microdrive") / "M2.MDR"));
    CHECK(fs::exists(user.folder() / "work/M8.MDR"));
    const Outcome outcome =
        user.run({"--blocks", "work/M2.MDR", "-e", define_mark, "-e", "300 BLOCK DROP UPDATE"});
    CHECK(contains(outcome.err, "drive 3 is not kept"));
}

TEST_CASE("no output replaces an input or a source") {
    const User user;
    const std::map<std::string, std::string> work{{"a.f", "T{ 1 -> 1 }T : MAIN ;\n"},
                                                  {"b.fs", "T{ 1 -> 1 }T\n"},
                                                  {"x.bin", "\xC9"},
                                                  {"x.asm", " ret\n"},
                                                  {"y.asm", " nop\n"},
                                                  {"s.txt", "--- screen 9\n1 .\n"},
                                                  {"w.mdr", "cartridge"},
                                                  {"run.bas", "10 STOP\n"},
                                                  {"manifest.json", "{}"}};
    for (const auto& [name, text] : work) user.save(name, text);
    fs::create_symlink("a.f", user.folder() / "link.png");
    for (const char* line :
         {"test --junit a.f b.fs", "run -e 1 --screenshot a.f", "run -e 1 --screenshot link.png",
          "run -e 1 --screenshot w.mdr", "run -e 1 --screenshot s.txt", "disasm x.bin -o x.bin",
          "disasm x.bin -o x.asm", "profile a.f --flame b.fs", "profile a.f --callgrind run.bas",
          "timing --html a.f", "app a.f --main MAIN -o a.f", "blocks export x.bin -o a.f",
          "asm --raw=y.asm x.asm", "asm --lst=a.f x.asm", "build --stamp a.f",
          "verify --junit manifest.json"}) {
        const std::vector<std::string_view> words = split_words(line);
        const Outcome outcome = run_vft({words.begin(), words.end()}, user.folder());
        CHECK_MESSAGE(contains(outcome.err, "the output would write over"), std::string(line), outcome.err);
        CHECK(outcome.status == 2);
    }
    for (const auto& [name, text] : work) CHECK(user.read(name) == text);

    user.save("x.asm", "start: ret\n");
    for (int time = 0; time < 2; ++time) {
        CHECK(run_vft({"disasm", "x.bin", "-o", "out.asm"}, user.folder()).status == 0);
        CHECK(run_vft({"asm", "--sym=labels.inc", "x.asm"}, user.folder()).status == 0);
        CHECK(run_vft({"blocks", "export", "x.bin", "-o", "s.txt"}, user.folder()).status == 0);
    }
}

TEST_CASE("get keeps the source whose name it takes") {
    const User user;
    user.save("a.f", "1 .\n");
    run_vft({"media", "new", "m.mdr"}, user.folder());
    run_vft({"media", "put", "m.mdr", "a.f"}, user.folder());
    user.save("a.f", "2 .\n");
    CHECK(contains(run_vft({"media", "get", "m.mdr"}, user.folder()).err, "kept as a.f.~1~"));
    CHECK(user.read("a.f") == "1 .\n");
    CHECK(user.read("a.f.~1~") == "2 .\n");
}

TEST_CASE("a standard error that is closed or full changes no result") {
    const User user;
    for (const std::string redirection : {"2>&-", "2>/dev/full"}) {
        const std::string line = R"("$@" )" + redirection;
        CHECK(run_in_shell(user, line, {"-e", "NOSUCHWORD"}).status == 1);
        const Outcome warned = run_in_shell(user, line, {"-e", ": DUP ; 7 .", "--tstates"});
        CHECK(warned.status == 0);
        CHECK(warned.out == "7 ");
    }
}

}  // namespace vft::test
