#include "project/app/formats.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/assembler.hpp"
#include "language/spectrum_text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/nex.hpp"
#include "media/containers/tap.hpp"

namespace vft::project {
namespace {

constexpr int first_heap_bank = 16;
// The kernel keeps a stack and some variables just below its origin.
constexpr int tape_room_below_origin = 0x100;

}  // namespace

Bytes make_nex_app(const SavedSystem& system, ByteView launcher) {
    constexpr int low_page = 0x6000;
    constexpr int bank2 = 0x8000;
    constexpr int bank0 = 0xC000;
    constexpr int carrier_page = 0xE000;
    constexpr int launcher_address = 0x6100;
    constexpr int launcher_entry = 4;

    Bytes memory(0x10000);
    const auto at = [&](int address) { return memory.begin() + address; };
    std::ranges::copy(system.dictionary, at(system.origin));
    std::ranges::copy(launcher, at(launcher_address));
    std::copy(at(low_page), at(bank2), at(carrier_page));

    media::Nex nex;
    nex.pc = launcher_address - low_page + carrier_page + launcher_entry;
    nex.sp = launcher_address;
    if (system.origin + std::ssize(system.dictionary) > bank2) nex.banks[2].assign(at(bank2), at(bank0));
    nex.banks[0].assign(at(bank0), memory.end());
    int bank = first_heap_bank;
    for (ByteView rest = system.heap; !rest.empty(); ++bank) {
        const ByteView part = rest.first(std::min(rest.size(), media::Nex::bank_size));
        append(nex.banks[bank], part);
        rest = rest.subspan(part.size());
    }
    return media::write_nex(nex);
}

Bytes make_dot_app(const SavedSystem& system, const fs::path& loader) {
    assembler::Options options;
    options.inputs = {{loader}};
    options.working_folder = loader.parent_path();
    options.defines = {{"APPLICATION", "1"}};
    options.symbols = {{"ORIGIN", system.origin},
                       {"STACK_TOP", system.stack_top},
                       {"KERNEL_BYTES", static_cast<int>(system.dictionary.size())},
                       {"HEAP_BYTES", static_cast<int>(system.heap.size())}};
    assembler::Result result = assembler::assemble(options);
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);
    append(result.raw, system.dictionary);
    append(result.raw, system.heap);
    return result.raw;
}

Bytes make_tape_app(const SavedSystem& system, const std::string& name) {
    const std::string text =
        fmt::format("#autostart 10\n10 CLEAR {}\n20 LOAD \"\"CODE\n30 CLS\n40 RANDOMIZE USR {}\n",
                    system.origin - tape_room_below_origin - 1, system.origin);
    media::File loader = media::tokenise_basic(SourceFile(name, text));
    loader.name = language::plain_name(name).substr(0, media::name_length);

    Bytes tape;
    media::append_tape_file(tape, loader);
    media::append_tape_file(tape, {.name = loader.name, .data = system.dictionary, .address = system.origin});
    return tape;
}

}  // namespace vft::project
