#include "base/text/source.hpp"
#include "base/text/text.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

// Does what the page tells its reader to do.
class TutorialReader {
public:
    void save(std::string_view name, const std::vector<std::string>& lines) const {
        write_file(folder_ / name, join(lines, "\n") + "\n");
    }

    // A line that ends in "..." stands for any that begins so.
    void follow(const std::vector<std::string>& lines) {
        for (const std::string& line : lines) {
            if (line.starts_with("$ cd ")) {
                folder_ /= line.substr(5);
            } else if (line.starts_with("$ ")) {
                run(line.substr(2));
            } else {
                const std::string wanted =
                    "\n" + (line.ends_with("...") ? line.substr(0, line.size() - 3) : line + "\n");
                CHECK_MESSAGE(contains(printed_, wanted), printed_, " lacks ", line);
            }
        }
    }

    void read_page(std::string_view name) {
        const SourceFile page = SourceFile::load(project_root() / "docs/guide" / name);
        std::string_view file_to_save;
        for (int number = 1; number <= page.line_count(); ++number) {
            const std::string_view line = page.line(number);
            if (line.starts_with("Save this as `")) file_to_save = split(line, '`').at(1);
            if (!line.starts_with("```")) continue;
            std::vector<std::string> block;
            while (page.line(++number) != "```") block.emplace_back(page.line(number));
            if (line == "```console") {
                follow(block);
            } else {
                save(file_to_save, block);
            }
        }
    }

    const fs::path& folder() const { return folder_; }
    int commands_run = 0;

private:
    void run(const std::string& command) {
        const Outcome outcome = run_program(
            {"sh", "-c", "PATH=\"$0:$PATH\"; " + command, vft_program().parent_path().string()}, folder_);
        REQUIRE_MESSAGE(outcome.status == 0, command, ": ", outcome.out, outcome.err);
        printed_ = "\n";
        for (const std::string_view line : split(outcome.out, '\n'))
            printed_.append(trim_end(line)).push_back('\n');
        ++commands_run;
    }

    ScratchFolder scratch_;
    fs::path folder_ = scratch_.path();
    std::string printed_;
};

}  // namespace

TEST_CASE("the tutorial's commands do what it says") {
    TutorialReader reader;
    reader.read_page("tutorial.md");
    CHECK(reader.commands_run >= 12);
    CHECK(run_vft({"run", "--image", "card", "-e", "3 SQUARE ."}, reader.folder()).out == "9 ");
}

TEST_CASE("the commands of the guide to a game do what it says") {
    TutorialReader reader;
    reader.read_page("game.md");
    CHECK(reader.commands_run >= 12);
}

}  // namespace vft::test
