// `run`, `build` and `test` read Forth text alike.
#include "system/build/new_project.hpp"

namespace vft::test {

TEST_CASE("a name after a parsing word starts no CODE word in a library") {
    const NewProject project;
    write_file(project.path("src/mine.f"),
               "CODE NOTHING NEXT C;\nNEEDS [DEFINED]\n: NOP 42 ;  [DEFINED] CODE DROP  NOP CONSTANT GOT\n");
    CHECK(project.succeeds({"run", "-e", "NEEDS MINE GOT ."}).out == "42 ");
}

TEST_CASE("what runs also builds: a long comment, a full line, an accent in a file name") {
    const NewProject project;
    const std::string full_line = std::string(510, ' ') + "1";
    write_file(project.path("src/wide.f"),
               "\\ " + std::string(600, 'x') + "\n" + full_line + "\nINCLUDE été.f\n");
    write_file(project.path("") / path_from_utf8("été.f"), "2\n");
    CHECK(project.succeeds({"run", "src/wide.f", "-e", ". ."}).out == "2 1 ");
    CHECK(project.succeeds({"run", "-e", "NEEDS WIDE . ."}).out == "2 1 ");
}

TEST_CASE("a no-break space is a blank in the kernel's sources too") {
    const NewProject project;
    write_file(project.path("core.f"), ":\u00A0CUBE (\u00A0n -- n ) DUP\u00A0DUP * * ;\n");
    project.add_to_manifest(R"("kernel": {"words": ["core.f"]})");
    CHECK(project.succeeds({"run", "-e", "3\u00A0CUBE ."}).out == "27 ");
}

TEST_CASE("a comment that speaks of T{ defines no tester") {
    const NewProject project;
    write_file(project.path("noted.f"), "\\ Note: T{ starts a test\nT{ 1 1+ -> 2 }T\n");
    CHECK(contains(project.succeeds({"test", "noted.f"}).out, "1 test"));
}

}  // namespace vft::test
