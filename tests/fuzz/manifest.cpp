// Any text as a manifest, and as the record of an earlier build.
#include "project/manifest/manifest.hpp"

#include "fuzz/support/fuzzing.hpp"
#include "project/incremental/record.hpp"

void vft::fuzz::try_input(ByteView input) {
    static const ScratchFolder folder;
    // The paths that the project's own manifests name, so that a seed is read to its end.
    static const fs::path target = folder.path() / "targets/fuzz";
    static const project::BaseManifests bases = [] {
        for (const char* name : {"basic", "kernel", "../common/kernel", "../next/kernel", "../zx48/kernel",
                                 "../zx48/basic", "../../asm/next", "../../asm/next15", "../../asm/zx48"}) {
            fs::create_directories((target / name).lexically_normal());
        }
        for (const char* name : {"../../asm/kernel.asm", "../common/bench/digits.f",
                                 "../common/bench/hanoi.f", "../common/bench/life.f", "src/main.f"}) {
            write_file((target / name).lexically_normal(), "");
        }
        write_file(target / "base.json", R"({"kernel": {"source": "base.json", "memory": {"ORIGIN": 1}}})");
        return project::BaseManifests{{"next", target / "base.json"}};
    }();
    attempt([&] { project::parse_record(as_text(input), target); });
    project::parse_manifest(SourceFile("fuzz", as_text(input)), target / "manifest.json", bases);
}
