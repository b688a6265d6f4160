#include "project/library/library.hpp"

#include "project/library/glossary.hpp"
#include "runner/needs_names.hpp"
#include "toy_project.hpp"

namespace vft::test {
namespace {

using LibraryFiles = std::map<std::string, std::string>;

std::vector<project::Unit> topic(std::string_view text) {
    return project::read_topic(SourceFile("topic.f", text), "topic", false);
}

project::Unit package(const std::string& name, std::string_view text) {
    return project::read_package(SourceFile(name + ".f", text), name, false);
}

LibraryFiles files_of(std::vector<std::vector<project::Unit>> layers) {
    LibraryFiles texts;
    for (const auto& [name, file] : project::Library(std::move(layers)).files()) texts[name] = file.text;
    return texts;
}

}  // namespace

TEST_CASE("each paragraph of a topic becomes the file of its first headed word") {
    const LibraryFiles files =
        files_of({topic("\\ The topic.\n\n"
                        ": (HELP) ( -- )\n  SWAP ( a b -- b a ) \\ Not a header.\n  ;\n"
                        ": A/B ( -- ) \\ First.\n  ;\n"
                        "2 CONSTANT C? ( -- n ) \\ Second.\n")});
    CHECK(files.size() == 2);
    CHECK(files.at("inc/A%B.f").starts_with(": (HELP)"));
    CHECK(files.at("inc/C^.f") == "NEEDS A/B\n");
    CHECK(contains(error_of([] { topic("\\ Topic.\n\n: LOST ;\n"); }),
                   "topic.f:3:1: error: NEEDS cannot reach this paragraph"));
}

TEST_CASE("only a unit with numbers that depend on BASE is wrapped, and its lines keep their numbers") {
    CHECK(topic(": X ( -- ) \\ 10.\n  $10 2 -1 .\" 99\" ;\n").at(0).text.starts_with(": X"));
    CHECK(topic(": X ( -- ) \\ Ten.\n  10 ;\n").at(0).text ==
          "BASE @ DECIMAL : X ( -- ) \\ Ten.\n  10 ;\nBASE !\n");
    CHECK(package("P", "HEX FF CONSTANT P\n").text == "BASE @ DECIMAL HEX FF CONSTANT P\nBASE !\n");
    CHECK(package("autoexec", "10 LOAD\n").text == "10 LOAD\n");
}

TEST_CASE("a package is loaded by its name or by any headed word in FORTH") {
    const LibraryFiles files = files_of({{package("TOOLS",
                                                  ": SHOW ( -- ) \\ Show.\n;\nEDITOR DEFINITIONS\n"
                                                  ": L ( -- ) \\ List.\n;\nFORTH DEFINITIONS\n")}});
    CHECK(files.size() == 2);
    CHECK(files.at("lib/TOOLS.f").ends_with(": TOOLS ;\n"));
    CHECK(files.at("inc/SHOW.f") == "NEEDS TOOLS\n");
    CHECK(package("TOOLS", "MARKER tools\n").text == "MARKER tools\n");
}

TEST_CASE("a later layer replaces words and packages") {
    const LibraryFiles files =
        files_of({topic(": A ( -- ) \\ Old.\n;\n: B ( -- ) \\ Old.\n;\n\n: C ( -- ) \\ Old.\n;\n"),
                  {package("c", "CREATE C\n")},
                  topic(": a ( -- ) \\ New.\n;\n")});
    CHECK(files.size() == 3);
    CHECK(contains(files.at("inc/a.f"), "New"));
    CHECK(contains(files.at("inc/B.f"), ": B"));
    CHECK(files.at("lib/c.f") == "CREATE C\n");
}

TEST_CASE("words whose names map to one file share it") {
    const LibraryFiles files =
        files_of({topic("NEEDS t<\n: T{ ( -- ) \\ One.\n;\n\n: t< ( -- ) \\ Two.\n;\n")});
    CHECK(files == LibraryFiles{{"inc/t{.f", ": t< ( -- ) \\ Two.\n;\nNEEDS t<\n: T{ ( -- ) \\ One.\n;\n"}});
    CHECK(runner::file_of_word(":?/*|\\<>\"") == "_^%&$_{}~");
}

TEST_CASE("libraries that NEEDS could not load are refused") {
    CHECK(contains(error_of([] { files_of({topic(": A ( -- ) \\ One.\n;\n\n: a ( -- ) \\ Two.\n;\n")}); }),
                   "topic.f:4:3: error: NEEDS has two sources for a"));
    CHECK(contains(error_of([] {
                       files_of(
                           {topic("NEEDS B\n: A ( -- ) \\ One.\n;\n\nNEEDS A\n: B ( -- ) \\ Two.\n;\n")});
                   }),
                   "B needs A, which cannot load without it"));
    CHECK(contains(error_of([] { package("P", std::string(512, 'x')); }),
                   "P.f:1:512: error: the line is too long"));
    const ToyProject toy;
    toy.write("inc/device.f", ": AUX ( -- ) \\ A port.\n;\n");
    CHECK(contains(toy.errors_of_build(), "'inc/AUX.f': Windows keeps that name"));
}

TEST_CASE("the closure puts each unit after those that it needs") {
    const project::Library library(
        {topic("NEEDS C NEEDS DUP \\ NEEDS D\n: A ( -- ) \\ One.\n  .\" NEEDS D\" ;\n\n"
               ": B ( -- ) \\ Two.\n;\n: C ( -- ) \\ Three.\n;\n\n: D ( -- ) \\ Four.\n;\n")});
    CHECK(library.closure({"a", "B"}) == std::vector{library.find("B"), library.find("A")});
}

TEST_CASE("libraries are shipped in the Spectrum's characters, with CODE words lowered") {
    CHECK(package("P", ": P\t.\" £©\" ; \\ café\n").text == ": P .\" `\x7F\" ; \\ cafe\n");
    CHECK(contains(error_of([] { package("P", ": P .\" 5€\" ;\n"); }),
                   "P.f:1:9: error: '€' (U+20AC) has no Spectrum code"));
    const std::string lowered = package("P", "CODE P ( x -- ) \\ Drop.\n  POP HL|\n  NEXT C;\n").text;
    CHECK(contains(lowered, "C,"));
    CHECK_FALSE(contains(lowered, "POP"));
}

TEST_CASE("names stay text in the glossary") {
    const ToyProject toy;
    toy.write("inc/odd.f", ": <#|` ( a|b -- ) \\ Use *x* & <y>.\n;\n");
    const std::vector<project::Manifest> targets = project::Project(toy.root()).targets();
    const std::string page = glossary_as_markdown(read_glossary(targets), targets);
    CHECK(contains(page, "| `` <#\\|` `` | `( a\\|b -- )` | Use \\*x\\* \\& \\<y\\>. |"));
    CHECK(contains(page, "| `DUP` | `( x -- x x )` | Copy the top cell. |"));
    CHECK(contains(page, "## Package GAME\n"));
}

TEST_CASE("every awkward name comes out right in the glossary") {
    const ToyProject toy;
    std::string words;
    for (const std::string name : {"<#", ".\"", "&", "|", "\\", "*", "$", "#"})
        words += ": " + name + " ( -- ) \\ Like " + name + " \xE9.\n;\n";
    toy.write("lib/#.f", words);
    const std::vector<project::Manifest> targets = project::Project(toy.root()).targets();
    CHECK(contains(glossary_as_markdown(read_glossary(targets), targets), R"(## Package \#

| Word | Stack | Purpose | Targets |
|---|---|---|---|
| `#` | `( -- )` | Like # é. |  |
| `$` | `( -- )` | Like \$ é. |  |
| `&` | `( -- )` | Like \& é. |  |
| `*` | `( -- )` | Like \* é. |  |
| `."` | `( -- )` | Like ." é. |  |
| `<#` | `( -- )` | Like \<# é. |  |
| `\` | `( -- )` | Like \\ é. |  |
| `\|` | `( -- )` | Like \| é. |  |
)"));
}

TEST_CASE("a package whose file has blanks or accents in its name can still be needed") {
    const ToyProject toy;
    toy.write("lib/mon été.f", ": SUN ( -- ) \\ Shine.\n;\n");
    toy.build();
    CHECK(read_text(toy.image("inc/SUN.f")) == "NEEDS mon-ete\n");
    CHECK(read_text(toy.image("lib/mon-ete.f")).ends_with(": mon-ete ;\n"));
}

TEST_CASE("what the build adds to a source never makes a line that INCLUDE would refuse") {
    const std::string line = "10" + std::string(507, ' ') + ".\n";
    CHECK(package("P", line).text.starts_with("BASE @ DECIMAL\n" + line));
}

}  // namespace vft::test
