// Every command that writes a user's file, stopped in each way that a write can be stopped.
#include <csignal>
#include <map>

#include "support/stopped_writes.hpp"

namespace vft::test {
namespace {

struct Writer {
    std::string file;
    std::vector<std::string> arguments;
};

// Each writes more than the 512 bytes that `ulimit -f 1` allows.
const std::vector<Writer> writers{
    {"old.bin", {"asm", "--raw=old.bin", "code.asm"}},
    {"m.mdr", {"media", "put", "m.mdr", "tests.f", "--name", "again"}},
    {"m.img", {"media", "put", "m.img", "tests.f"}},
    {"m.tap", {"media", "put", "m.tap", "tests.f"}},
    {"old.bin", {"media", "get", "m.mdr", "-o", "old.bin", "tests.f"}},
    {"m.mdr", {"media", "rm", "m.mdr", "tests.f"}},
    {"m.img", {"media", "new", "m.img", "--force"}},
    {"old.bin", {"blocks", "export", "old.blk", "-o", "old.bin"}},
    {"m.img", {"blocks", "import", "screens.txt", "m.img"}},
    {"old.nex", {"app", "main.f", "--main", "MAIN", "-o", "old.nex"}},
    {"old.png", {"run", "main.f", "--screenshot", "old.png"}},
    {"old.blk", {"run", "--blocks", "old.blk", "-e", "400 BLOCK 1 SWAP C! UPDATE"}},
    {"old.xml", {"test", "tests.f", "--junit", "old.xml"}},
};

class EarlierWork {
public:
    EarlierWork() {
        std::string tests;
        for (int count = 0; count < 60; ++count) tests += "T{ 1 -> 1 }T\n";
        write_file(folder() / "tests.f", tests);
        write_file(folder() / "code.asm", " ds 5000, 1\n");
        write_file(folder() / "main.f", ": MAIN ;\n");
        write_file(folder() / "screens.txt", "columns 32\n--- screen 20\n1 .\n");
        for (const char* name : {"old.bin", "old.nex", "old.png", "old.xml"})
            write_file(folder() / name, "old");
        for (const char* name : {"m.mdr", "m.img", "m.tap"}) run_vft({"media", "new", name}, folder());
        write_file(folder() / "old.blk", std::string(2000, 'x') + std::string(0x40000 - 2000, ' '));
        REQUIRE(run_vft({"media", "put", "m.mdr", "tests.f"}, folder()).status == 0);
    }

    fs::path folder() const { return scratch_.path() / path_from_utf8("mes fichiers é"); }

    std::map<fs::path, std::string> files() const {
        std::map<fs::path, std::string> found;
        for (const auto& entry : fs::directory_iterator(folder()))
            found[entry.path()] = read_text(entry.path());
        return found;
    }

    Outcome run(std::vector<std::string> launcher, const Writer& writer) const {
        launcher.push_back(vft_program().string());
        launcher.insert(launcher.end(), writer.arguments.begin(), writer.arguments.end());
        return run_program(launcher, folder());
    }

    void check_every_writer_is_refused(const std::vector<std::string>& launcher,
                                       const std::string& cause) const {
        const auto before = files();
        for (const Writer& writer : writers) {
            const Outcome outcome = run(launcher, writer);
            CHECK(outcome.status == 2);
            CHECK_MESSAGE(contains(outcome.err, writer.file + ": error: cannot write: " + cause),
                          outcome.err);
            CHECK_MESSAGE((files() == before), writer.file);
        }
    }

private:
    ScratchFolder scratch_;
};

}  // namespace

TEST_CASE("a disk that fills during a write leaves the earlier file whole, and no other") {
    EarlierWork().check_every_writer_is_refused(with_full_disk(1), "File too large");
}

TEST_CASE("a kill in the middle of a write leaves the earlier file whole") {
    const EarlierWork work;
    for (const Writer& writer : writers) {
        CAPTURE(writer.file);
        const std::string before = read_text(work.folder() / writer.file);
        const Outcome outcome = work.run(with_kill_in_write(1), writer);
        CHECK(outcome.status == 128 + SIGXFSZ);
        CHECK((read_text(work.folder() / writer.file) == before));
    }
}

TEST_CASE("a read-only file is not replaced, nor one in a read-only folder") {
    const EarlierWork work;
    for (const Writer& writer : writers) fs::permissions(work.folder() / writer.file, fs::perms::owner_read);
    work.check_every_writer_is_refused({}, "it is read-only");
    for (const Writer& writer : writers) fs::permissions(work.folder() / writer.file, fs::perms::owner_all);
    const ReadOnlyFolder locked(work.folder());
    if (locked.launcher) work.check_every_writer_is_refused(*locked.launcher, "Permission denied");
}

TEST_CASE("updated blocks are saved even if the screenshot cannot be") {
    const EarlierWork work;
    const Outcome outcome = run_vft(
        {"run", "--blocks", "old.blk", "--screenshot", "main.f/a.png", "-e", "400 BLOCK 65 SWAP C! UPDATE"},
        work.folder());
    CHECK(outcome.status == 2);
    CHECK(read_file(work.folder() / "old.blk").at(std::size_t{399} * 512) == 'A');
}

TEST_CASE("make reads the dependency file of a project whose folder has a colon in its name") {
    const ScratchFolder scratch;
    const fs::path root = scratch.path() / "copy 12:30";
    REQUIRE(run_vft({"init", root.string()}).status == 0);
    REQUIRE(run_vft({"build", "--depfile", "stamp.d", "--stamp", "stamp"}, root).status == 0);
    write_file(root / "Makefile", "stamp:\n\ttrue\ninclude stamp.d\n");
    CHECK(run_program({"make", "-q"}, root).status == 0);
    fs::last_write_time(root / "src/main.f", fs::last_write_time(root / "stamp") + std::chrono::seconds(1));
    CHECK(run_program({"make", "-q"}, root).status == 1);
}

TEST_CASE("the kernel refuses a line that is too long, and the error names no empty word") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "long.f", std::string(600, ' ') + "1 .\n");
    const Outcome outcome = run_vft({"run", "--verbatim", "long.f"}, scratch.path());
    CHECK(outcome.out == "");
    CHECK(outcome.err.starts_with("long.f:1:1: error: Line too long"));
}

}  // namespace vft::test
