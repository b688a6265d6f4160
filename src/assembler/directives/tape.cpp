// Directives that write .TAP files.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/tap.hpp"

namespace vft::assembler {
namespace {

using media::FileType;

void empty_tape(Pass& pass, Arguments& arguments) { create_output(pass, arguments.file_name()); }

void save_tape_file(Pass& pass, Arguments& arguments, Bytes& tape, FileType type) {
    arguments.expect(',');
    const std::string name = arguments.name_on_medium(arguments.raw_text());
    const MemoryBlock block = read_memory_block(pass, arguments);
    const auto size = static_cast<std::int32_t>(block.bytes.size());
    if (block.bytes.size() > media::max_tape_block_bytes) throw Fault{"this is too long for a tape block"};
    int first = 0x8000;
    int second = 0x8000;
    if (type == FileType::basic) {
        first = arguments.further(0, 0xFFFF, "the start line").value_or(first);
        second = arguments.further(0, size, "the length without variables").value_or(size);
    } else if (type == FileType::code) {
        first = arguments.further(0, 0xFFFF, "the load address").value_or(block.start);
        second = arguments.further(0, 0xFFFF, "the third word").value_or(second);
    } else {
        const int letter = arguments.further(1, 'z', "the array's letter").value_or('a') & 0x1F;
        first = ((type == FileType::number_array ? 0x80 : 0xC0) + letter) << 8;
    }
    Bytes header{static_cast<std::uint8_t>(type)};
    append(header, as_bytes(media::padded_name(name.substr(0, media::name_length))));
    for (const int word : {size, first, second}) append_word(header, word);
    media::append_tape_block(tape, media::tape_header_flag, header);
    media::append_tape_block(tape, media::tape_data_flag, block.bytes);
}

// The part of some memory that lies between its first and last bytes that are not zero.
media::File trimmed_code(Bytes bytes, int address) {
    const auto is_set = [](std::uint8_t byte) { return byte != 0; };
    bytes.erase(std::find_if(bytes.rbegin(), bytes.rend(), is_set).base(), bytes.end());
    const auto lead = std::find_if(bytes.begin(), bytes.end(), is_set) - bytes.begin();
    return {"code",
            FileType::code,
            {bytes.begin() + lead, bytes.end()},
            static_cast<std::uint16_t>(address + lead)};
}

// All that the program has put in memory, behind a BASIC loader.
void save_whole_tape(Pass& pass, Arguments& arguments, const FileName& file, int start) {
    constexpr int screen = 0x4000, screen_size = 6912, lowest = 0x5E00, top_page = 0xC000;
    Device& device = pass.code.required_device();
    if (!device.model.starts_in_basic || device.model.page_count > 8) {
        throw Fault{"a tape of all memory needs the device zxspectrum48 or zxspectrum128"};
    }
    arguments.finish();
    pass.spend(0x20000 / 8);
    std::string loader = fmt::format("#autostart 10\n10 CLEAR VAL \"{}\"\n", lowest - 1);
    std::vector<media::File> files;
    auto add_line = [&loader, number = 10](const std::string& line) mutable {
        loader += fmt::format("{} {}\n", ++number, line);
    };
    const auto load = [&](media::File code) {
        if (code.data.empty()) return;
        add_line("LOAD \"\"CODE");
        files.push_back(std::move(code));
    };
    const auto select_page = [&](int page) {
        add_line(fmt::format("POKE VAL \"23388\",VAL \"{0}\":OUT VAL \"32765\",VAL \"{0}\"", 0x10 + page));
    };
    if (Bytes picture = device.read(screen, screen_size);
        picture != Device(device.model).read(screen, screen_size)) {
        load({"screen", FileType::code, std::move(picture), screen});
        add_line(R"(POKE VAL "23739",CODE "o")");  // keeps "Bytes:" off the picture
    }
    const bool is_paged = device.model.page_count == 8;
    for (const int page : {0, 1, 3, 4, 6, 7}) {
        if (!is_paged || page == device.slots[3].page || device.page_is_empty(page)) continue;
        select_page(page);
        load(
            trimmed_code(device.read_pages(page * device.model.page_size, device.model.page_size), top_page));
    }
    if (is_paged && (device.slots[3].page != 0 || loader.find("OUT") != std::string::npos))
        select_page(device.slots[3].page);
    load(trimmed_code(device.read(lowest, address_space - lowest), lowest));
    add_line(fmt::format(R"(POKE VAL "23739",VAL "244":RANDOMIZE USR VAL "{}")", start));

    media::File program = media::tokenise_basic(SourceFile("loader", loader));
    program.name = "loader";
    Bytes& tape = create_output(pass, file);
    media::append_tape_file(tape, program);
    for (const media::File& code : files) media::append_tape_file(tape, code);
}

void save_tape(Pass& pass, Arguments& arguments) {
    constexpr std::string_view types[]{"basic", "numbers", "chars", "code"};
    const FileName file = arguments.file_name();
    if (!arguments.comma()) return save_whole_tape(pass, arguments, file, start_address(pass, arguments));
    // A label such as "code" may also be the start address.
    const bool has_more = arguments.ahead().find(',') != std::string_view::npos;
    for (std::size_t type = 0; type < std::size(types) && has_more; ++type) {
        if (arguments.take_word(types[type]))
            return save_tape_file(pass, arguments, reopen_output(pass, file), static_cast<FileType>(type));
    }
    if (!has_more) return save_whole_tape(pass, arguments, file, arguments.address("the start address"));
    if (!arguments.take_word("headless")) arguments.fail_expecting("BASIC, CODE, NUMBERS, CHARS or HEADLESS");
    const MemoryBlock block = read_memory_block(pass, arguments);
    if (block.bytes.size() > media::max_tape_block_bytes) throw Fault{"this is too long for a tape block"};
    const int flag = arguments.further(0, 255, "the flag").value_or(media::tape_data_flag);
    media::append_tape_block(reopen_output(pass, file), low_byte(flag), block.bytes);
}

void open_tape_block(Pass& pass, Arguments& arguments) {
    close_tape_block(pass);
    Bytes& tape = reopen_output(pass, arguments.file_name());
    pass.outputs.tape_block = {&tape, pass.code.raw.size(),
                               low_byte(arguments.further(0, 255, "the flag").value_or(255))};
}

void end_tape_block(Pass& pass, Arguments& /*arguments*/) {
    if (pass.outputs.tape_block.file == nullptr) throw Fault{"this 'tapend' has no 'tapout'"};
    close_tape_block(pass);
}

constexpr Directive tape_table[]{{"emptytap", empty_tape},
                                 {"savetap", save_tape},
                                 {"tapout", open_tape_block},
                                 {"tapend", end_tape_block}};

}  // namespace

std::span<const Directive> tape_directives() { return tape_table; }

void close_tape_block(Pass& pass) {
    const Outputs::TapeBlock block = std::exchange(pass.outputs.tape_block, {});
    if (block.file == nullptr) return;
    const ByteView bytes = ByteView(pass.code.raw).subspan(block.start);
    if (bytes.size() > media::max_tape_block_bytes)
        throw Fault{fmt::format("{} bytes are too many for a tape block", bytes.size())};
    media::append_tape_block(*block.file, block.flag, bytes);
}

}  // namespace vft::assembler
