// What a program can reach on the host, and what becomes of the files that it writes.
#include <csignal>

#include "support/stopped_writes.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

const std::vector<std::string> writing_targets{"next", "microdrive", "disciple"};
const std::string save_a_file =
    "NEEDS SAVE-BYTES HERE 4000 65 FILL PAD\" out.bin\" HERE 300 + 2000 SAVE-BYTES";
const std::string begin_anew =
    "CREATE N ,\" out.bin\" 0 C,  N 1+ PAD 14 F_OPEN DROP  N 1+ 3 2 PICK F_WRITE 2DROP ";

void check_stopped_writes(const User& user, const std::string& file, const std::vector<std::string>& words,
                          const std::string& command = "run") {
    CAPTURE(file);
    const std::string before = user.read(file);
    const auto check_refused = [&](const Launcher& launcher) {
        const Outcome refused = user.vft_under(launcher, command, words);
        CHECK(refused.status != 0);
        CHECK_MESSAGE(contains(refused.err, file + ": error: cannot write"), refused.err);
    };
    check_refused(with_full_disk(1));
    CHECK(user.vft_under(with_kill_in_write(1), command, words).status == 128 + SIGXFSZ);
    if (const ReadOnlyFolder locked(user.folder()); locked.launcher) check_refused(*locked.launcher);
    CHECK((user.read(file) == before));
}

}  // namespace

TEST_CASE("a program cannot include a file outside its folders") {
    for (const std::string& target : writing_targets) {
        const User user(target);
        user.save("../secret.f", "666 .");
        user.save("keep.f", "");
        fs::create_symlink(user.folder() / "../secret.f", user.folder() / "link.f");
        for (const std::string& name :
             {std::string("../secret.f"), std::string("C:../secret.f"), std::string("link.f"),
              path_to_utf8(user.folder().parent_path() / "secret.f")}) {
            const Outcome outcome = user.run({"-e", "INCLUDE " + name});
            CHECK(outcome.out == "");
            CHECK(outcome.status == 1);
        }
    }
}

TEST_CASE("a file that Forth writes is kept, and is what Forth then reads") {
    for (const std::string& target : writing_targets) {
        CAPTURE(target);
        const User user(target);
        const Outcome outcome = user.run({"-e", save_a_file});
        CHECK(outcome.err == "");
        CHECK((user.read("out.bin") == std::string(2000, 'A')));
    }
    for (const std::string target : {"microdrive", "disciple"}) {
        const User user(target);
        user.save("new.f", "1 .");
        CHECK(user.run({"-e",
                        "NEEDS SAVE-BYTES CREATE T ,\" 2 .\" PAD\" new.f\" T COUNT SAVE-BYTES INCLUDE new.f"})
                  .out == "2 ");
        CHECK(user.read("new.f") == "1 .");
    }
}

TEST_CASE("the 48K replaces no file of the user's, and says so unless there is no difference") {
    const User user("microdrive");
    REQUIRE(user.run({"-e", save_a_file}).err == "");
    CHECK(user.run({"-e", save_a_file}).err == "");
    user.save("out.bin", "mine");
    CHECK(user.run({"-e", save_a_file}).err ==
          "vft: warning: the file 'out.bin' of drive 1 is not kept: a file of yours has its name\n");
    CHECK(user.read("out.bin") == "mine");
}

TEST_CASE("a file that the 48K writes cannot leave the folder by a link") {
    const User user("disciple");
    user.save("../secret", "secret");
    user.save("keep", "");
    fs::create_symlink("../secret", user.folder() / "out.bin");
    const Outcome outcome = user.run({"-e", save_a_file});
    CHECK(contains(outcome.err, "'out.bin' of drive 1 is not kept: its name cannot be used here"));
    CHECK(user.read("../secret") == "secret");
}

TEST_CASE("a program that fails does not replace a file by half of one") {
    const User user;
    user.save("out.bin", "earlier");
    for (const std::string ending : {"OOPS", "0 EXECUTE"}) {
        CHECK(contains(user.run({"-e", begin_anew + ending}).err,
                       "out.bin: warning: the program failed before it had closed this file"));
        CHECK(user.read("out.bin") == "earlier");
    }
    CHECK(user.run({"-e", begin_anew}).status == 0);
    CHECK(user.read("out.bin") == "out");
}

TEST_CASE("a full disk, a kill or a read-only folder leaves a file that Forth writes as it was") {
    const User user;
    user.save("out.bin", "earlier");
    check_stopped_writes(user, "out.bin", {"-e", save_a_file + "-FORCE"});
}

TEST_CASE("a full disk, a kill or a read-only folder leaves the block store as it was") {
    for (const auto& each : std::vector<std::pair<std::string, std::string>>{
             {"next", "mine.bin"}, {"microdrive", "mine.mdr"}, {"disciple", "mine.img"}}) {
        const User user(each.first);
        REQUIRE(user.run({"--blocks", each.second, "-e", "200 BLOCK DROP UPDATE"}).status == 0);
        check_stopped_writes(user, each.second,
                             {"--blocks", each.second, "-e", "200 BLOCK 1 SWAP C! UPDATE"});
    }
}

TEST_CASE("a full disk, a kill or a read-only folder leaves an earlier report as it was") {
    const User user;
    user.save("old", "earlier");
    check_stopped_writes(user, "old", {"--html", "old"}, "timing");
    for (const std::string flag : {"--flame", "--callgrind"})
        check_stopped_writes(user, "old", {"--all", "--top", "0", "-e", "1", flag, "old"}, "profile");
}

TEST_CASE("a program's own error is not hidden by a write that fails after it") {
    const User user;
    user.save("file", "");
    const Outcome outcome = user.run({"-e", "OOPS", "--screenshot", "file/a.png"});
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, "'OOPS' is undefined"));
    CHECK(contains(outcome.err, "a.png: error: cannot write"));
}

TEST_CASE("--blocks refuses a file that is no block file") {
    const User user;
    for (const std::string name : {"M2.MDR", "game.f"}) {
        user.save(name, std::string(2000, ' '));
        CHECK(user.run({"--blocks", name, "-e", "2 BLOCK 65 SWAP C! UPDATE"}).status == 2);
        CHECK((user.read(name) == std::string(2000, ' ')));
    }
}

TEST_CASE("flushed blocks are on the host whenever the prompt waits") {
    for (const auto& each :
         std::vector<std::pair<std::string, std::string>>{{"next", "mine.bin"}, {"disciple", "mine.img"}}) {
        const User user(each.first);
        // The second line is typed only once the store is there.
        const std::string typist = R"((echo '200 BLOCK DROP UPDATE FLUSH'
            for turn in $(seq 600); do test -e "$0" && echo '7 .' && break; sleep 0.05; done) | "$@")";
        CHECK(user.vft_under({"sh", "-c", typist, each.second}, "run", {"--blocks", each.second}).out ==
              "ok\n7 ok\n");
    }
}

}  // namespace vft::test
