#include "toy_project.hpp"

#include <fmt/core.h>

namespace vft::test {

ToyProject::ToyProject() : root_(scratch_.path() / path_from_utf8("my café #1")) {
    set_manifest();
    write("asm/kernel.asm", R"(
        device  noslot64k
        org     ORIGIN
do_colon:       nop
do_constant:    nop
do_variable:    nop
do_user:        jp (ix)
fusion_rules:   dw 0
        include "words.asm"
        forth   "words.f"
core_end:
        extensions
kernel_end:
        org     $E000
        db      0, 0
heap_start      equ 2
)");
    write("asm/shared/words.asm", R"(
        word    DUP ( x -- x x ) Copy the top cell.
dup_:   pop     hl
twice:  push    hl
        push    hl
        jp      (ix)
        word    EXIT ( -- ) Leave a definition.
        ret
        word    LIT ( -- n ) Push the next cell.
        ret
)");
    write("asm/shared/words.f", ": THRICE ( x -- x x x ) \\ Copy twice.\n  DUP DUP ;\n");
    write("asm/own/notes.txt", "");
    write("inc/stack.f",
          "\\ Stack words.\n\n"
          ": TWICE ( x -- x x ) \\ Copy.\n  DUP ;\n\n"
          "NEEDS TWICE\n: FOURFOLD ( x -- x x x x ) \\ Copy more.\n  TWICE THRICE ;\n");
    write("lib/GAME.f", ": PLAY ( -- ) \\ Play.\n  ;\n");
    write("screens/start.txt", "--- screen 11\n( start )\n");
    write("demo/hello.f", ".( Hello)\n");
}

void ToyProject::set_manifest(std::string_view members, std::string_view kernel_members) const {
    write("manifest.json", fmt::format(R"({{
  {}
  "name": "toy",
  "kernel": {{
    {}
    "source": "asm/kernel.asm", "include": ["asm/own", "asm/shared"], "cpu": "z80n", "headers": "heap",
    "memory": {{"ORIGIN": "$8000", "STACK_TOP": "$8400", "USER_AREA": "$8500", "FIRST_BUFFER": "$8600",
               "BUFFER_LIMIT": "$9000", "COLUMNS": 64, "BLOCK_COUNT": 63}}
  }},
  "sources": ["."]
}})",
                                       members, kernel_members));
}

project::BuildReport ToyProject::build(const project::BuildOptions& options) const {
    const project::BuildReport report =
        project::build_project({.folder = root_, .options = options}).reports.at(0);
    const std::string first = report.diagnostics.empty() ? "" : render(report.diagnostics.front());
    REQUIRE_MESSAGE(report.status == ExitStatus::success, first);
    return report;
}

std::string ToyProject::errors_of_build(const project::BuildOptions& options) const {
    return error_of([&] {
        const project::BuildResult result = project::build_project({.folder = root_, .options = options});
        if (result.status != ExitStatus::success) throw Error(result.status, result.diagnostics);
    });
}

std::map<std::string, std::string> contents_of(const fs::path& folder) {
    std::map<std::string, std::string> contents;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file())
            contents[path_to_utf8(entry.path().lexically_relative(folder))] = read_text(entry.path());
    }
    return contents;
}

}  // namespace vft::test
