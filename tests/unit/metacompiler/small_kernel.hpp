// A kernel that has names but no working code: enough to see what the metacompiler lays and runs.
#pragma once

#include <string>
#include <string_view>

#include "base/text/text.hpp"
#include "metacompiler/metacompiler.hpp"

namespace vft::test {

inline std::string small_kernel_source() {
    std::string text = R"(
        device  noslot64k
        org     ORIGIN
heap_start      equ 2
        dw      latest_name, heap_end
do_colon:       nop
do_constant:    nop
do_variable:    nop
do_user:        nop
        word    LIT ( -- x ) Push the next cell.
lit:    nop
        word    +
plus:   nop
        word    @
fetch:  nop
        word    DUP
dupe:   nop
        word    0BRANCH
zero_branch:    nop
        hidden  (LIT+)
lit_plus:       nop
        hidden  (LIT+@)
lit_plus_fetch: nop
        hidden  (DUP-IF)
dupe_if:        nop
        hidden  (DUP-LIT+)
dupe_lit_plus:  nop
fusion_rules:
        dw      lit, plus, lit_plus, lit_plus, fetch, lit_plus_fetch
        dw      dupe, zero_branch, dupe_if, dupe, lit_plus, dupe_lit_plus, 0
)";
    constexpr std::string_view names =
        R"names(EXIT BRANCH (DO) (?DO) (LOOP) (+LOOP) (LEAVE) I 0 1 2 3 -1 DROP SWAP OVER = < - * 1- ! , C, C@ >R R>
        HERE ALLOT CREATE COMPILE COMPILE, LITERAL _DOES>_ (;CODE) (.") . EMIT TYPE COUNT WORD BL ' >BODY EXECUTE
        STATE CONSTANT CELL+ CONTEXT CURRENT IF THEN PORT@)names";
    for (const auto name : split_words(names)) text += " word " + std::string(name) + "\n nop\n";
    return text + " forth \"words.f\"\n extensions\nkernel_end:\n";
}

class SmallKernel {
public:
    SmallKernel() {
        request.kernel = folder_.path() / "kernel.asm";
        request.symbols = {{"ORIGIN", 0x8000}, {"Z80N", 1}, {"HEAP_HEADERS", 1}, {"INDIRECT", 0}};
        request.max_steps = 300'000;
        write_file(request.kernel, small_kernel_source());
    }

    fs::path write(std::string_view name, std::string_view text) const {
        write_file(folder_.path() / name, text);
        return folder_.path() / name;
    }

    metacompiler::Kernel build(std::string_view forth) const {
        write("words.f", forth);
        return metacompiler::metacompile(request);
    }

    metacompiler::Request request;

private:
    ScratchFolder folder_;
};

}  // namespace vft::test
