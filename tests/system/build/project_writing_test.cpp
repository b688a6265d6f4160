// Every command that writes for a project, stopped in each way that a write can be stopped.
#include <csignal>
#include <map>

#include "support/stopped_writes.hpp"

namespace vft::test {
namespace {

struct ProjectWriter {
    std::vector<std::string> arguments;
    std::string folder;  // that it writes to
    int sectors;         // room for what it writes first, but not for all
};

// Verify also writes an image to a scratch folder, so its own files are made to be larger than any of those.
const std::vector<ProjectWriter> project_writers{
    {{"build"}, "images/game", 100},
    {{"deploy", "card"}, "card/tools/vForth", 30},
    {{"package"}, "dist", 1},
    {{"init", "new"}, "new", 1},
    {{"verify", "--junit", "reports/results.xml"}, "reports", 1100},
};
const ProjectWriter sums_writer{{"verify", "game", "--update"}, "images", 1100};

class EditedProject {
public:
    EditedProject() {
        std::string tests = "NEEDS TESTING\n";
        for (int count = 0; count < 300; ++count) tests += "T{ -> }T \\ " + std::string(490, '&') + "\n";
        write_file(path("test.f"), tests);
        write_file(path("manifest.json"),
                   R"({"name": "game", "extends": "next", "tests": "test.f", "screens": "s.txt",
            "kernel": {"words": "core.f", "memory": {"BLOCK_COUNT": 1000}}})");
        std::string others;
        for (int count = 0; count < 8000; ++count)
            others += std::string(64, '0') + "  other/" + std::to_string(count) + "\n";
        write_file(path("images/SHA256SUMS"), others);
        write_file(path("reports/results.xml"), "old");
        for (const char* folder : {"card", "new"}) fs::create_directory(path(folder));
        edit("OLD");
        for (const ProjectWriter& writer : {sums_writer, project_writers[1], project_writers[2]})
            succeeds(writer);
        edit("NEWER");
    }

    fs::path path(const std::string& name) const {
        return scratch_.path() / path_from_utf8("mon jeu é") / name;
    }

    std::map<fs::path, std::string> files(const ProjectWriter& writer, bool with_drafts) const {
        std::map<fs::path, std::string> found;
        for (const auto& entry : fs::recursive_directory_iterator(path(writer.folder))) {
            if (entry.is_regular_file() && (with_drafts || entry.path().extension() != ".tmp"))
                found[entry.path()] = read_text(entry.path());
        }
        return found;
    }

    Outcome run(Launcher launcher, const ProjectWriter& writer) const {
        launcher.push_back(vft_program().string());
        launcher.insert(launcher.end(), writer.arguments.begin(), writer.arguments.end());
        return run_program(launcher, path(""));
    }

    void succeeds(const ProjectWriter& writer) const {
        const Outcome outcome = run({}, writer);
        REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    }

    void check_all_stopped(const ProjectWriter& writer) const {
        CAPTURE(writer.folder);
        const auto before = files(writer, true);
        const auto check_refused = [&](const Launcher& launcher, const std::string& cause) {
            const Outcome outcome = run(launcher, writer);
            CHECK(outcome.status == 2);
            CHECK_MESSAGE(contains(outcome.err, "error: cannot write: " + cause), outcome.err);
            CHECK((files(writer, true) == before));
        };
        check_refused(with_full_disk(writer.sectors), "File too large");
        if (const ReadOnlyFolder locked(path(writer.folder)); locked.launcher)
            check_refused(*locked.launcher, "Permission denied");
        CHECK(run(with_kill_in_write(writer.sectors), writer).status == 128 + SIGXFSZ);
        CHECK((files(writer, false) == before));
    }

private:
    void edit(const std::string& word) const {
        write_file(path("core.f"), ": " + word + " ;\n");
        write_file(path("s.txt"), "--- screen 400\n" + word + "\n");
    }

    ScratchFolder scratch_;
};

}  // namespace

TEST_CASE(
    "a full disk, a read-only folder or a kill leaves all of a project's earlier files, and a retry works") {
    const EditedProject project;
    for (const ProjectWriter& writer : project_writers) project.check_all_stopped(writer);
    project.succeeds(project_writers.front());
    project.check_all_stopped(sums_writer);

    project.succeeds(sums_writer);
    for (const ProjectWriter& writer : project_writers) project.succeeds(writer);
    for (const ProjectWriter& cleared : {project_writers[0], project_writers[1]})
        CHECK((project.files(cleared, true) == project.files(cleared, false)));
}

}  // namespace vft::test
