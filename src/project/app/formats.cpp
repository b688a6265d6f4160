#include "project/app/formats.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/assembler.hpp"
#include "language/spectrum_text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/nex.hpp"
#include "media/containers/tap.hpp"
#include "project/project.hpp"

namespace vft::project {
namespace {

constexpr int first_heap_bank = 16;
// The kernel keeps a stack and some variables just below its origin.
constexpr int tape_room_below_origin = 0x100;

constexpr std::uint16_t screen_start = 0x4000;
constexpr std::uint8_t frames_of_loading_screen = 50;

Bytes assemble_starter(const fs::path& source, assembler::Options options) {
    options.inputs = {{source}};
    options.working_folder = source.parent_path();
    assembler::Result result = assembler::assemble(options);
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);
    return std::move(result.raw);
}

// It has the 256 bytes before the launcher, which is room for every page that NextZXOS gives out.
Bytes make_nex_prelude(int start, int launcher, const FilledPages& pages, bool has_screen) {
    assembler::Options options;
    options.z80n = true;
    options.symbols = {{"START", start}, {"LAUNCHER", launcher}, {"HAS_SCREEN", has_screen ? 1 : 0}};
    Bytes prelude = assemble_starter(home_folder() / "asm/nex/prelude.asm", options);
    for (const int page : pages.reserved) prelude.push_back(low_byte(page));
    prelude.push_back(0);
    return prelude;
}

void add_pages(media::Nex& nex, const FilledPages& pages) {
    for (const auto& [page, content] : pages.content) {
        Bytes& bank = nex.banks[page / 2];
        bank.resize(media::Nex::bank_size);
        std::ranges::copy(content, bank.begin() + page % 2 * std::ssize(content));
    }
}

void add_loading_screen(media::Nex& nex, const Artwork& screen) {
    Graphics layer = make_layer2(screen, nullptr);
    nex.screens[media::Nex::layer2] = std::move(layer.data);
    nex.palette = std::move(layer.palette);
    nex.start_delay = frames_of_loading_screen;
}

}  // namespace

Bytes make_nex_app(const SavedSystem& system, ByteView launcher, const FilledPages& pages,
                   const std::optional<Artwork>& screen) {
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
    if (screen || !pages.reserved.empty()) {
        std::ranges::copy(make_nex_prelude(carrier_page, nex.pc, pages, screen.has_value()),
                          at(carrier_page));
        nex.pc = carrier_page;
    }
    if (system.origin + std::ssize(system.dictionary) > bank2) nex.banks[2].assign(at(bank2), at(bank0));
    nex.banks[0].assign(at(bank0), memory.end());
    int bank = first_heap_bank;
    for (ByteView rest = system.heap; !rest.empty(); ++bank) {
        const ByteView part = rest.first(std::min(rest.size(), media::Nex::bank_size));
        append(nex.banks[bank], part);
        rest = rest.subspan(part.size());
    }
    add_pages(nex, pages);
    if (screen) add_loading_screen(nex, *screen);
    return media::write_nex(nex);
}

Bytes make_dot_app(const SavedSystem& system, const fs::path& loader) {
    assembler::Options options;
    options.defines = {{"APPLICATION", "1"}};
    options.symbols = {{"ORIGIN", system.origin},
                       {"STACK_TOP", system.stack_top},
                       {"KERNEL_BYTES", static_cast<int>(system.dictionary.size())},
                       {"HEAP_BYTES", static_cast<int>(system.heap.size())}};
    Bytes command = assemble_starter(loader, options);
    append(command, system.dictionary);
    append(command, system.heap);
    return command;
}

Bytes make_tape_app(const SavedSystem& system, const std::string& name,
                    const std::optional<Artwork>& screen) {
    const std::string text = fmt::format(
        "#autostart 10\n10 CLEAR {}\n{}20 LOAD \"\"CODE\n30 CLS\n40 RANDOMIZE USR {}\n",
        system.origin - tape_room_below_origin - 1, screen ? "15 LOAD \"\"CODE\n" : "", system.origin);
    media::File loader = media::tokenise_basic(SourceFile(name, text));
    loader.name = language::plain_name(name).substr(0, media::name_length);

    Bytes tape;
    media::append_tape_file(tape, loader);
    if (screen)
        media::append_tape_file(tape,
                                {.name = loader.name, .data = make_screen(*screen), .address = screen_start});
    media::append_tape_file(tape, {.name = loader.name, .data = system.dictionary, .address = system.origin});
    return tape;
}

}  // namespace vft::project
