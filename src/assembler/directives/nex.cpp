// savenex, whose commands build a NEX V1.2 file step by step.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

using media::Nex;

constexpr int next_page_size = 0x2000;
constexpr int palette_size = 512;
constexpr int last_bank = Nex::bank_count - 1;
constexpr std::array first_banks{5, 2, 0, 1, 3, 4};

int bank_in_order(int place) { return place < 6 ? first_banks[place] : place; }

int place_in_order(int bank) {
    return bank < 6 ? static_cast<int>(std::find(first_banks.begin(), first_banks.end(), bank) -
                                       first_banks.begin())
                    : bank;
}

std::uint8_t further_byte(Arguments& arguments, int most, std::string_view what) {
    return low_byte(arguments.further(0, most, what).value_or(0));
}

[[noreturn]] void refuse_version_3() {
    throw Fault{"NEX V1.3, which NextZXOS cannot load, is not supported"};
}

void open_nex(Pass& pass, Arguments& arguments) {
    Outputs::OpenNex& nex = pass.outputs.nex;
    if (nex.file != nullptr) throw Fault{"a NEX file is open already"};
    nex.file = &create_output(pass, arguments.file_name());
    const auto start = arguments.further(0, 0xFFFF, "the start address");
    nex.has_start = start.has_value();
    nex.content.core_version = {2, 0, 28};
    nex.content.pc = static_cast<std::uint16_t>(start.value_or(0));
    nex.content.sp =
        static_cast<std::uint16_t>(arguments.further(0, 0xFFFF, "the stack address").value_or(0xFFFE));
    nex.content.entry_bank = further_byte(arguments, last_bank, "the entry bank");
    if (arguments.further(2, 3, "the version") == 3) refuse_version_3();
}

void set_core(Pass& pass, Arguments& arguments) {
    pass.outputs.nex.content.core_version = {low_byte(arguments.number(0, 15, "the major version")),
                                             further_byte(arguments, 15, "the minor version"),
                                             further_byte(arguments, 255, "the sub-minor version")};
}

void configure(Pass& pass, Arguments& arguments) {
    Nex& nex = pass.outputs.nex.content;
    nex.border = low_byte(arguments.number(0, 7, "the border"));
    nex.file_handle =
        static_cast<std::uint16_t>(arguments.further(0, 0xFFFF, "the file handle's place").value_or(0));
    nex.keep_next_registers = further_byte(arguments, 1, "the flag to keep registers") != 0;
    nex.needs_2mb = further_byte(arguments, 1, "the flag for 2 MB") != 0;
}

void set_bar(Pass& pass, Arguments& arguments) {
    Nex& nex = pass.outputs.nex.content;
    nex.progress_bar = arguments.number(0, 1, "the flag for the bar") != 0;
    nex.progress_colour = further_byte(arguments, 255, "the colour");
    nex.start_delay = further_byte(arguments, 255, "the start delay");
    nex.bank_delay = further_byte(arguments, 255, "the bank delay");
    further_byte(arguments, 255, "the position");
}

// Reads page,offset.
Bytes read_paged(Pass& pass, Arguments& arguments, int size) {
    Device& device = pass.code.required_device();
    const int start = next_page_size * arguments.number(0, device.model.page_count - 1, "the page");
    const int offset = arguments.further(-start, device.total_size(), "the offset").value_or(0);
    if (start + offset + size > device.total_size()) throw Fault{"this reaches past the end of memory"};
    return device.read_pages(start + offset, size);
}

struct Bitmap {
    int width = 0;
    Bytes pixels;
    Bytes palette;
};

Bitmap read_bitmap(Pass& pass, Arguments& arguments) {
    constexpr std::size_t pixels_at = 10, header_size_at = 14, width_at = 18, height_at = 22, depth_at = 28,
                          packing_at = 30;
    const FileName file = arguments.file_name();
    const ByteView bytes = read_input(pass, file);
    const Fault unfit{
        fmt::format("'{}' is not an uncompressed 256-colour BMP of 256x192 or 128x96", file.name),
        file.written};
    if (bytes.size() < 54 || as_text(bytes.first(2)) != "BM" || word_at(bytes, depth_at) != 8 ||
        word_at(bytes, packing_at) != 0)
        throw unfit;
    const int width = word_at(bytes, width_at);
    const int height =
        static_cast<std::int16_t>(word_at(bytes, height_at));  // negative if the top row is first
    const int rows = std::abs(height);
    const std::size_t start = word_at(bytes, pixels_at);
    if ((width != 256 && width != 128) || rows != width * 3 / 4 ||
        start + width * std::size_t(rows) > bytes.size())
        throw unfit;

    Bitmap bitmap{width};
    for (int row = 0; row < rows; ++row) {
        append(bitmap.pixels,
               bytes.subspan(start + std::size_t(height < 0 ? row : rows - 1 - row) * width, width));
    }
    for (std::size_t at = header_size_at + word_at(bytes, header_size_at); at + 4 <= start; at += 4) {
        const unsigned blue = bytes[at] >> 5, green = bytes[at + 1] >> 5, red = bytes[at + 2] >> 5;
        append_word(bitmap.palette, make_word(blue & 1, red << 5 | green << 2 | blue >> 1));
    }
    bitmap.palette.resize(palette_size);
    return bitmap;
}

void set_palette(Pass& pass, Arguments& arguments) {
    enum Source : std::size_t { no_palette, usual, memory, picture };
    Bytes& palette = pass.outputs.nex.content.palette;
    pass.outputs.nex.palette_chosen = true;
    palette.clear();
    const std::size_t source = arguments.choice("none default mem bmp");
    for (unsigned colour = 0; colour < 256 && source == usual; ++colour)
        append_word(palette, make_word((colour & 3) != 0, colour));
    if (source == memory) palette = read_paged(pass, arguments, palette_size);
    if (source == picture) palette = read_bitmap(pass, arguments).palette;
}

void add_screen(Pass& pass, Arguments& arguments) {
    constexpr Nex::Screen kinds[]{Nex::layer2, Nex::lores, Nex::ula, Nex::hicolour, Nex::hires};
    constexpr int bank_5 = 10 * next_page_size, layer2_bank = 18 * next_page_size, pixel_bytes = 6144;
    Outputs::OpenNex& open = pass.outputs.nex;
    Nex& nex = open.content;
    if (!nex.screens.empty() || open.next_in_order > 0)
        throw Fault{"a NEX file has one screen, which comes before its banks"};
    const std::size_t choice = arguments.choice("l2 lr scr shc shr bmp l2_320 l2_640 tile");
    if (choice > std::size(kinds)) refuse_version_3();
    Bytes palette;
    if (choice == std::size(kinds)) {
        Bitmap bitmap = read_bitmap(pass, arguments);
        nex.screens[bitmap.width == 256 ? Nex::layer2 : Nex::lores] = std::move(bitmap.pixels);
        if (arguments.further(0, 1, "the flag to save the palette") != 0) palette = std::move(bitmap.palette);
        further_byte(arguments, 15, "the palette offset");
    } else {
        const Nex::Screen kind = kinds[choice];
        const auto size = static_cast<int>(Nex::screen_size(kind));
        Bytes& screen = nex.screens[kind];
        if ((kind == Nex::layer2 || kind == Nex::lores) && !arguments.at_end()) {
            screen = read_paged(pass, arguments, size);
            if (arguments.comma()) palette = read_paged(pass, arguments, palette_size);
        } else if (kind == Nex::layer2 || kind == Nex::ula) {
            screen = pass.code.required_device().read_pages(kind == Nex::ula ? bank_5 : layer2_bank, size);
        } else {
            for (const int half : {0, next_page_size})
                append(screen, pass.code.required_device().read_pages(bank_5 + half, pixel_bytes));
        }
        if (kind == Nex::hires && !arguments.at_end())
            nex.hires_colour = low_byte(arguments.number(0, 7, "the colour") << 3);
    }
    if (!open.palette_chosen) nex.palette = std::move(palette);
}

void add_bank(Pass& pass, int bank) {
    pass.spend(Nex::bank_size / 8);
    pass.outputs.nex.content.banks[bank] =
        pass.code.required_device().read_pages(bank * 2 * next_page_size, Nex::bank_size);
}

void check_order(const Outputs::OpenNex& nex, int bank) {
    if (place_in_order(bank) >= nex.next_in_order) return;
    throw Fault{fmt::format("bank {} comes too late: the order is 5, 2, 0, 1, 3, 4, 6, 7 and so on", bank)};
}

void add_listed_banks(Pass& pass, Arguments& arguments) {
    do {
        const int bank = arguments.number(0, last_bank, "the bank");
        check_order(pass.outputs.nex, bank);
        add_bank(pass, bank);
        pass.outputs.nex.next_in_order = place_in_order(bank) + 1;
    } while (arguments.comma());
}

void add_used_banks(Pass& pass, Arguments& arguments) {
    Outputs::OpenNex& nex = pass.outputs.nex;
    int first = nex.next_in_order;
    if (!arguments.at_end()) {
        const int bank = arguments.number(0, last_bank, "the first bank");
        check_order(nex, bank);
        first = place_in_order(bank);
    }
    const int last = place_in_order(arguments.further(0, last_bank, "the last bank").value_or(last_bank));
    for (int place = first; place <= last; ++place) {
        const int bank = bank_in_order(place);
        if (pass.code.required_device().page_is_empty(2 * bank) &&
            pass.code.required_device().page_is_empty(2 * bank + 1))
            continue;
        add_bank(pass, bank);
        nex.next_in_order = place + 1;
    }
}

void end_nex(Pass& pass, Arguments& arguments) {
    for (bool more = !arguments.at_end(); more; more = arguments.comma()) {
        const Bytes& extra = read_input(pass, arguments.file_name());
        pass.spend(extra.size() / 8);
        append(pass.outputs.nex.content.appended, extra);
    }
    close_nex(pass);
}

void run_nex_command(Pass& pass, Arguments& arguments) {
    constexpr std::array commands{open_nex,   set_core,         configure,      set_bar, set_palette,
                                  add_screen, add_listed_banks, add_used_banks, end_nex};
    if (pass.code.device().model.name != "zxspectrumnext") throw Fault{"this needs 'device zxspectrumnext'"};
    pass.spend(10'000);
    const std::size_t choice =
        arguments.choice("open core cfg bar palette screen bank auto close cfg3 copper");
    if (choice >= commands.size()) refuse_version_3();
    if (choice != 0 && pass.outputs.nex.file == nullptr) throw Fault{"this needs 'savenex open' before it"};
    commands[choice](pass, arguments);
}

constexpr Directive nex_table[]{{"savenex", run_nex_command}};

}  // namespace

std::span<const Directive> nex_directives() { return nex_table; }

void close_nex(Pass& pass) {
    Outputs::OpenNex nex = std::exchange(pass.outputs.nex, {});
    if (nex.file == nullptr) return;
    pass.outputs.uses_start_address |= !nex.has_start;
    if (!nex.has_start)
        nex.content.pc = static_cast<std::uint16_t>(pass.work.foresight.start_address.value_or(0));
    const auto& screens = nex.content.screens;
    if (!screens.contains(Nex::layer2) && !screens.contains(Nex::lores)) nex.content.palette.clear();
    *nex.file = media::write_nex(nex.content);
}

}  // namespace vft::assembler
