#include <fmt/core.h>

#include "project/library/library.hpp"
#include "toy_project.hpp"

namespace vft::test {
namespace {

std::string numbered_copies(std::string_view pattern, int count) {
    std::string text;
    for (int number = 0; number < count; ++number) text += fmt::format(fmt::runtime(pattern), number);
    return text;
}

void write_zeros(const ToyProject& toy, const std::string& name, std::size_t size) {
    toy.write(name, "");
    fs::resize_file(toy.root() / name, size);
}

}  // namespace

TEST_CASE("a manifest past a limit is refused by that limit") {
    const ToyProject toy;
    SUBCASE("its size") {
        toy.set_manifest(std::string(1 << 20, ' '));
        CHECK(contains(toy.errors_of_build(), "manifest.json: error: cannot read: it is over 1048576 bytes"));
        CHECK(contains(error_of([&] { project::Project::around(toy.root()); }), "it is over"));
    }
    SUBCASE("the chain that it extends") {
        for (int link = 0; link < 16; ++link)
            toy.write(fmt::format("{}.json", link), fmt::format(R"({{"extends": "{}.json"}})", link + 1));
        fs::copy(toy.root() / "manifest.json", toy.root() / "16.json");
        CHECK(error_of([&] { project::load_manifest(toy.root() / "1.json", {}); }) == "");
        CHECK(contains(error_of([&] { project::load_manifest(toy.root() / "0.json", {}); }),
                       "at most 16 manifests"));
    }
    SUBCASE("its symbols") {
        toy.write("manifest.json",
                  R"({"kernel": {"memory": {)" + numbered_copies(R"("S{}": 1,)", 1000) + R"("T": 1}}})");
        CHECK(contains(toy.errors_of_build(), "a memory map has at most 1000 symbols"));
    }
    SUBCASE("its blocks") {
        toy.write("targets/big/manifest.json",
                  R"({"extends": "../..", "kernel": {"memory": {"BLOCK_COUNT": 32769}}})");
        CHECK(contains(toy.errors_of_build(), "a block file has at most 32768 blocks"));
    }
}

TEST_CASE("too many files, or too much in them, are refused") {
    const ToyProject toy;
    SUBCASE("by size") {
        for (const char* name : {"demo/1", "demo/2", "demo/3"}) write_zeros(toy, name, 200 << 20);
        CHECK(contains(toy.errors_of_build(), "demo/3: error: this is too much for toy"));
    }
    SUBCASE("by number, however they are named") {
        for (int number = 0; number < 100; ++number) toy.write(fmt::format("many/{}", number), "");
        toy.set_manifest(R"("files": [)" + numbered_copies(R"("many",)", 500) + R"("many"],)");
        CHECK(contains(toy.errors_of_build(), "a target takes at most 50000 files"));
    }
}

TEST_CASE("libraries past a limit are refused") {
    const ToyProject toy;
    SUBCASE("by size") {
        write_zeros(toy, "lib/BIG.f", project::max_library_bytes);
        CHECK(contains(toy.errors_of_build(), "BIG.f: error: a target's libraries have at most 8 MB"));
    }
    SUBCASE("by words") {
        toy.write("lib/BIG.f", numbered_copies("CREATE W{} ( -- ) \\ A.\n", 50001));
        CHECK(contains(toy.errors_of_build(),
                       "BIG.f:50001:8: error: a target's libraries have at most 50000 words"));
    }
}

}  // namespace vft::test
