// Trees that know nothing of manifests. Their kernels are ours, stripped of the maps that say so.
#include <map>

#include "support/small_kernel.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

class Tree {
public:
    fs::path path(const std::string& name) const { return scratch_.path() / name; }
    void write(const std::string& name, const std::string& text) const { write_file(path(name), text); }
    void copy(const std::string& image_file, const std::string& name) const {
        fs::create_directories(path(name).parent_path());
        fs::copy(project_root() / "images" / image_file, path(name), fs::copy_options::recursive);
    }
    Outcome vft(std::vector<std::string> arguments) const {
        return run_vft(std::move(arguments), scratch_.path());
    }
    std::string succeeds(std::vector<std::string> arguments) const {
        const Outcome outcome = vft(std::move(arguments));
        REQUIRE_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
        return outcome.out;
    }
    void fails(std::vector<std::string> arguments, const std::string& message) const {
        const Outcome outcome = vft(std::move(arguments));
        CHECK(outcome.status != 0);
        CHECK_MESSAGE(contains(outcome.err, message), outcome.err);
    }
    std::map<fs::path, Bytes> files() const {
        std::map<fs::path, Bytes> all;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(scratch_.path())) {
            if (entry.is_regular_file()) all[entry.path()] = read_file(entry.path());
        }
        return all;
    }

private:
    ScratchFolder scratch_;
};

void add_next_release(const Tree& tree) {
    for (const std::string name : {"Forth18.bas", "Forth18_loader.bas", "!Blocks-64.bin", "inc", "lib"})
        tree.copy("next/" + name, name);
    tree.write("LICENSE.md", "Mine.\n");
    tree.write("test/sum.f", "NEEDS TESTING\nT{ 1 2 + -> 3 }T\n");
}

void add_next_assembly(const Tree& tree) {
    tree.copy("next/forth18e.bin", "asm/code.inc");
    tree.copy("next/ram8.bin", "asm/heap.inc");
    tree.write("asm/parts.asm",
               " org $6366\n incbin \"code.inc\"\nend_of_code:\n org $E000\n incbin \"heap.inc\"\n");
    tree.write("asm/main.asm",
               " device zxspectrum48\n include \"parts.asm\"\n savebin \"out/forth18e.bin\", $6366, 9999\n"
               " savebin \"out/ram8.bin\", $E000, $2000\n");
}

// Its passes leave the running kernel in place, but for a count in the origin table.
const std::string counting_source = "KEY DROP\n1 4 +ORIGIN 6 + +!\n0 +ORIGIN BASIC\n";

std::string self_compiled(const std::string& settings, const std::string& more = "") {
    return R"({"extends": "next", "kernel": {"self_compiled": {"source": "../../k.f", "on": "next")" +
           settings + "}}" + more + "}";
}

}  // namespace

TEST_CASE("an assembly source is adopted, built to its own bytes, verified and packaged") {
    const Tree tree;
    add_next_release(tree);
    add_next_assembly(tree);
    tree.write("old/small.asm", small_kernel(""));
    const std::map<fs::path, Bytes> before = tree.files();
    const std::string said = tree.succeeds({"init", "--adopt", "."});
    CHECK(contains(said, "found    next: asm/main.asm assembles to a kernel of"));
    CHECK(contains(said, "left out old/small.asm, another kernel, of 4 words at $8000"));
    tree.fails({"init", "--adopt", "."}, "there is already a project here");

    CHECK(contains(tree.succeeds({"verify", "--update"}), "suite    ok: 1 test"));
    for (const auto& file : before) CHECK((read_file(file.first) == file.second));
    CHECK_FALSE(fs::exists(tree.path("asm/out")));
    CHECK(fs::file_size(tree.path("images/next/forth18e.bin")) == 9999);
    for (const std::string name : {"!Blocks-64.bin", "Forth18.bas", "LICENSE.md"})
        CHECK((read_file(tree.path("images/next/" + name)) == read_file(tree.path(name))));
    CHECK(contains(read_text(tree.path("images/next/memory.map")), "  SWAP\n"));
    CHECK(contains(tree.succeeds({"profile", "-e", ": SPIN 99 0 DO LOOP ; SPIN"}), "SPIN"));

    tree.succeeds({"package"});
    const std::string zip = read_text(tree.path("dist/next.zip"));
    CHECK(contains(zip, "tools/vForth/LICENSE.md"));
    CHECK_FALSE(contains(zip, "vForth-LICENSE"));
    CHECK(contains(tree.succeeds({"diff", "dist/next.zip", "next"}), "are the same"));
    fs::create_directory(tree.path("card"));
    tree.succeeds({"deploy", "card"});
    CHECK(tree.succeeds({"run", "--image", "card", "-e", "6 7 * ."}) == "42 ");

    tree.write("asm/parts.asm", " oops\n");
    tree.fails({"build"}, "parts.asm:1");
}

TEST_CASE("a ready kernel is adopted, and another can compile itself on it") {
    const Tree tree;
    add_next_release(tree);
    for (const std::string name : {"forth18e.bin", "ram8.bin"}) tree.copy("next/" + name, name);
    CHECK(contains(tree.succeeds({"init", "--adopt", "."}), "no source saves forth18e.bin"));
    tree.write("k.f", counting_source);
    const auto manifest = [&](const std::string& text) { tree.write("targets/forth/manifest.json", text); };

    manifest(self_compiled(""));
    tree.fails({"build", "forth"}, "the program waits for a key");
    manifest(self_compiled(R"(, "keys": "x", "passes": 3)", R"(, "agrees_with": "next")"));
    tree.succeeds({"build", "forth"});
    CHECK(read_file(tree.path("images/forth/forth18e.bin")).at(10) ==
          read_file(tree.path("forth18e.bin")).at(10) + 3);
    tree.fails({"verify", "forth", "--update"}, "forth does not agree with next: changed ORIGIN");

    tree.write("k.f", "\n  1 OOPS\n");
    tree.fails({"build", "forth"}, "k.f:2:5: error: 'OOPS' is undefined");
    tree.write("k.f", "HERE\n");
    tree.fails({"build", "forth"}, "there is no whole kernel there");
    manifest(self_compiled("", R"(, "build": "on_request")"));
    tree.succeeds({"build"});
}

TEST_CASE("the 48K's cartridge and disk are adopted, with screens as numbered text") {
    for (const auto& medium : {std::pair("microdrive", "M1.MDR"), std::pair("disciple", "Forth1.IMG")}) {
        const std::string target = medium.first;
        CAPTURE(target);
        const Tree tree;
        tree.copy(target + "/" + medium.second, medium.second);
        tree.succeeds({"media", "get", medium.second, "forth18.by", "-o", "code.inc"});
        tree.write(
            "main.asm",
            " device zxspectrum48\n org $6400\n incbin \"code.inc\"\n savebin \"k.bin\", $6400, $ - $6400\n");
        tree.write("screens.txt", "Scr# 20\n  0 6 7 * .\n");
        tree.succeeds({"init", "--adopt", "."});
        tree.succeeds({"verify", "--update"});
        CHECK(tree.succeeds({"run", "-t", target, "-e", "20 LOAD"}) == "42 ");
    }
}

TEST_CASE("two kernels agree but for the cells that are listed") {
    const Tree tree;
    const auto variable = [](int value) {
        return " header \"MODE\"\n call dupe\n dw " + std::to_string(value) + "\n";
    };
    tree.write("a.asm", small_kernel(variable(1)));
    tree.write("manifest.json",
               R"({"name": "a", "kernel": {"assembled": {"source": "a.asm", "code": "small.bin"}}})");
    const auto verdict = [&](const std::string& kernel, const std::string& except) {
        tree.write("targets/b/manifest.json", R"({"extends": "a", "kernel": )" + kernel +
                                                  R"(, "agrees_with": {"target": "a", "except": )" + except +
                                                  "}}");
        const Outcome outcome = tree.vft({"verify", "b"});
        return outcome.out + outcome.err;
    };
    CHECK(contains(verdict("{}", "[]"), "b: agrees   ok"));
    CHECK(contains(verdict(R"({"set": {"mode": 2}})", R"("MODE+0")"),
                   "b does not agree with a: changed MODE+3"));
    CHECK(contains(verdict(R"({"set": {"MODE": 258}})", R"("mode+3")"), "b: agrees   ok"));
    CHECK(contains(verdict(R"({"set": {"MODE": 2}})", R"("MODE")"), "b: agrees   ok"));
    CHECK(contains(verdict(R"({"set": {"DUP": 2}})", "[]"), "DUP is not a variable or a constant"));
    CHECK(contains(verdict(R"({"assembled": {"source": "../../a.asm", "code": "x"}})", "[]"),
                   "saves no file 'x'; it saves small.bin"));
}

TEST_CASE("a tree without a vForth is left as it is") {
    const Tree tree;
    tree.write("small.asm", small_kernel(""));
    tree.fails({"init", "--adopt", "."}, "this makes a kernel, but nothing loads it");
    CHECK(tree.files().size() == 1);
}

}  // namespace vft::test
