#include <fmt/core.h>

#include "toy_project.hpp"

namespace vft::test {

TEST_CASE("make can drive the build by its dependency file") {
    const ToyProject toy;
    toy.write("lib/$&.f", "");
    const fs::path stamp = toy.root().parent_path() / "stamp";
    const fs::path depfile = toy.root().parent_path() / "stamp.d";
    project::build_project({.folder = toy.root(), .depfile = depfile, .stamp = stamp});
    CHECK(contains(read_text(depfile), "/my\\ café\\ \\#1/lib/$$&.f \\\n"));

    write_file(toy.root().parent_path() / "Makefile",
               fmt::format("{}:\n\ttrue\ninclude stamp.d\n", stamp.string()));
    const auto make_finds_it_stale = [&] {
        return run_program({"make", "-q"}, toy.root().parent_path()).status;
    };
    CHECK(make_finds_it_stale() == 0);
    fs::last_write_time(toy.root() / "lib/$&.f", fs::last_write_time(stamp) + std::chrono::milliseconds(1));
    CHECK(make_finds_it_stale() == 1);
}

TEST_CASE("make follows a source with any Forth name, until it is changed or deleted") {
    const ToyProject toy;
    const fs::path outside = toy.root().parent_path();
    const std::vector<std::string> names{"<#", ".\"", "&",  "|",    "\\#", "*",   "$",
                                         "#",  "0=",  ";S", "[IF]", "%",   "(X)", "2 (copy)/x"};
    for (std::size_t index = 0; index < names.size(); ++index)
        toy.write("inc/a" + names[index] + ".f", fmt::format(": W{} ( -- ) \\ A word.\n;\n", index));
    project::build_project(
        {.folder = toy.root(), .depfile = outside / "stamp.d", .stamp = outside / "stamp"});
    write_file(outside / "Makefile", fmt::format("{}/stamp:\n\ttrue\ninclude stamp.d\n", outside.string()));
    const auto asked_of_make = [&] { return run_program({"make", "-q"}, outside).status; };
    const auto built = fs::last_write_time(outside / "stamp");
    for (const std::string& name : names) {
        CAPTURE(name);
        CHECK(asked_of_make() == 0);
        fs::last_write_time(toy.root() / ("inc/a" + name + ".f"), built + std::chrono::seconds(1));
        CHECK(asked_of_make() == 1);
        fs::last_write_time(toy.root() / ("inc/a" + name + ".f"), built);
    }
    for (const std::string& name : names) {
        if (name != "|" && name != "%") fs::remove(toy.root() / ("inc/a" + name + ".f"));
    }
    CHECK(asked_of_make() == 1);
}

}  // namespace vft::test
