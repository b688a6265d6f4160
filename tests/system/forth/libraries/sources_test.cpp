// Rules that hold for the text of every library, because any of them may be loaded after any other.
#include <algorithm>
#include <map>

#include "base/text/text.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

struct LibraryLine {
    std::string place;
    std::vector<std::string> words;  // up to a backslash comment
    bool is_commented = false;
};

std::vector<LibraryLine> library_lines(std::string_view layers) {
    std::vector<LibraryLine> lines;
    for (const std::string_view layer : split_words(layers)) {
        for (const auto& entry : fs::recursive_directory_iterator(project_root() / "targets" / layer)) {
            const fs::path folder = entry.path().parent_path().filename();
            if (folder != "inc" && folder != "lib") continue;
            const std::string text = read_text(entry.path());
            for (const std::string_view source : split(text, '\n')) {
                LibraryLine& line = lines.emplace_back();
                line.place = entry.path().filename().string() + ": " + std::string(source);
                for (const std::string_view word : split_words(source)) {
                    line.is_commented = word == "\\";
                    if (line.is_commented) break;
                    line.words.emplace_back(word);
                }
            }
        }
    }
    return lines;
}

// The name in parentheses that the line defines, which a stack comment follows; else nothing.
std::string inner_name_of(const LibraryLine& line) {
    const auto comment = std::find(line.words.begin(), line.words.end(), "(");
    if (comment == line.words.begin() || comment == line.words.end()) return "";
    return comment[-1].starts_with('(') ? comment[-1] : "";
}

}  // namespace

// NEEDS would take the one for the other. Only a word with a header replaces another on purpose.
TEST_CASE("no two libraries of a target give one name to their inner words") {
    for (const char* layers : {"common next", "common zx48 microdrive", "common zx48 disciple"}) {
        std::map<std::string, LibraryLine> first_uses;
        for (const LibraryLine& line : library_lines(layers)) {
            const std::string name = inner_name_of(line);
            if (name.empty()) continue;
            const auto [first, is_new] = first_uses.emplace(name, line);
            const bool replaces = line.is_commented && first->second.is_commented;
            CHECK_MESSAGE((is_new || replaces), line.place);
        }
        CHECK(first_uses.size() > 100);
    }
}

TEST_CASE("no library writes a double with a point, which FLOATING would read as floating point") {
    for (const LibraryLine& line : library_lines("common next zx48 microdrive disciple")) {
        for (const std::string& word : line.words) {
            const bool has_point = word.find('.') != std::string::npos;
            const bool is_number = word.find_first_not_of("-0123456789.") == std::string::npos &&
                                   word.find_first_of("0123456789") != std::string::npos;
            if (has_point && is_number) FAIL_CHECK(line.place);
        }
    }
}

}  // namespace vft::test
