#include <random>

#include "assembler/assembler.hpp"
#include "base/text/text.hpp"
#include "report/diff/image_diff.hpp"
#include "support/small_kernel.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

report::ImageContents contents_of(const std::string& words, const std::string& origin = "$8000") {
    const assembler::Result result =
        assembler::assemble({.inputs = {{"small.asm", small_kernel(words, origin)}}});
    REQUIRE_MESSAGE(result.ok(), render(result.diagnostics.front()));
    const std::optional<language::KernelImage> kernel =
        language::read_kernel_image(result.files.at(0).content);
    REQUIRE(kernel);
    return {"small", kernel.value_or(language::KernelImage())};
}

std::string changes(const report::ImageContents& first, const report::ImageContents& second) {
    std::vector<std::string> lines;
    for (const report::WordChange& word : report::compare_images(first, second).words)
        lines.push_back(std::string(change_name(word.change)) + " " + join(changed_cells(word), " "));
    return join(lines, "; ");
}

std::string colon(const std::string& name, const std::string& cells) {
    return " header \"" + name + "\"\n" + to_lower(name) + "_: call enter\n dw " + cells + ", exit\n";
}

std::string code(const std::string& name, const std::string& instructions) {
    return " header \"" + name + "\"\n" + to_lower(name) + "_: " + instructions + "\n";
}

}  // namespace

TEST_CASE("a kernel at another origin is the same") {
    const std::string words = code("A", "ld hl,b_+3 : jr dupe") + colon("B", "a_, lit, b_, lit, 7");
    CHECK(changes(contents_of(words), contents_of(words, "$9123")) == "");
}

TEST_CASE("one inserted byte is one changed word, wherever it goes") {
    std::mt19937 random(14);
    for (int round = 0; round < 12; ++round) {
        const unsigned longer = random() % 5;
        const auto kernel = [&](bool inserts) {
            std::string words;
            for (unsigned index = 0; index < 5; ++index) {
                const std::string name = "W" + std::to_string(index);
                const std::string other = "w" + std::to_string((index + 1 + round % 4) % 5);
                words += code(name, std::string(inserts && index == longer ? "nop : " : "") + "ld hl," +
                                        other + "_tail\n" + to_lower(name) + "_tail: jr " + other + "_");
            }
            return contents_of(words + colon("ALL", "w0_, w4_, lit, w3_tail"));
        };
        CHECK(changes(kernel(false), kernel(true)) == "changed W" + std::to_string(longer));
    }
}

TEST_CASE("words are added, removed, renamed and changed") {
    const report::ImageContents first =
        contents_of(colon("GONE", "dupe, dupe") + colon("OLD", "lit, 1") + colon("USER", "old_, lit, 5"));
    const report::ImageContents second =
        contents_of(colon("LONGER", "lit, 1") + colon("USER", "longer_, lit, 6") + code("NEW", "ret"));
    CHECK(changes(first, second) == "removed GONE; renamed OLD; changed USER+7; added NEW");
    const report::ImageDiff diff = report::compare_images(first, second);
    CHECK(contains(diff_as_text(diff),
                   "changed USER at USER+7\n  - :  OLD  LIT 5  EXIT\n  + :  LONGER  LIT 6  EXIT\n"));
    CHECK(contains(diff_as_json(diff), R"("new_name": "LONGER")"));
}

TEST_CASE("the same bytes are a change if they now call another word") {
    CHECK(changes(contents_of(code("A", "nop") + code("B", "ret") + colon("C", "a_")),
                  contents_of(code("B", "ret") + code("A", "nop") + colon("C", "b_"))) == "changed C+3");
}

TEST_CASE("a new flag, screen line or file is a change") {
    report::ImageContents first = contents_of(colon("A", "dupe"));
    first.screens.emplace().set_screen(3, {"same", "old"});
    first.files = {{{"kept", {1}}, {"edited", {1}}, {"gone", {}}}};
    report::ImageContents second = first;
    second.kernel.headers.back().immediate = true;
    second.screens.emplace().set_screen(3, {"same", "new"});
    second.files = {{{"kept", {1}}, {"edited", {2}}, {"fresh", {}}}};
    const std::string text = diff_as_text(report::compare_images(first, second));
    CHECK(contains(text, "changed A: now immediate\n"));
    CHECK(contains(text,
                   "changed screen 3\n  -  1 old\n  +  1 new\nchanged file edited\nremoved file gone\nadded "
                   "file fresh\n"));
}

}  // namespace vft::test
