// Directives that stream bytes to a file, or save memory as it is at their line.
#include <fmt/core.h>

#include <numeric>

#include "assembler/directives/directives.hpp"
#include "assembler/output/intel_hex.hpp"
#include "base/text/text.hpp"
#include "media/containers/plus3.hpp"

namespace vft::assembler {
namespace {

void close_output(Pass& pass) {
    if (pass.outputs.stream.file == nullptr) return;
    flush_stream(pass);
    const Outputs::Stream stream = std::exchange(pass.outputs.stream, {});
    if (!stream.size) return;
    if (stream.file->size() > *stream.size) {
        pass.reporter.error(fmt::format("the output has {} bytes, but 'size' allows only {}",
                                        stream.file->size(), *stream.size));
    }
    stream.file->resize(*stream.size);
}

void open_output(Pass& pass, Arguments& arguments) {
    enum Mode : std::size_t { truncate, rewind, append_to };
    const bool is_named = !arguments.at_end() && arguments.peek() != ',';
    const fs::path source = path_from_utf8(pass.at.frame->source_piece().file->name());
    const FileName file =
        is_named ? arguments.file_name() : FileName{path_to_utf8(fs::path(source).replace_extension(".out"))};
    const std::size_t mode = arguments.comma() ? arguments.choice("t r a") : truncate;
    close_output(pass);
    Outputs::Stream& stream = pass.outputs.stream;
    stream.file = mode == truncate ? &create_output(pass, file) : &reopen_output(pass, file);
    stream.start = pass.code.raw.size();
    stream.position = mode == append_to ? stream.file->size() : 0;
}

void end_output(Pass& pass, Arguments& /*arguments*/) { close_output(pass); }

void seek_output(Pass& pass, Arguments& arguments) {
    Outputs::Stream& stream = pass.outputs.stream;
    if (stream.file == nullptr) throw Fault{"this needs an 'output' before it"};
    flush_stream(pass);
    const auto from =
        static_cast<std::int32_t>(arguments.peek() == '+' || arguments.peek() == '-' ? stream.position : 0);
    const std::int32_t room = std::max(static_cast<std::int32_t>(limits::binary_bytes) - from, 0);
    stream.position = from + arguments.number(-from, room, from == 0 ? "the position" : "the distance");
}

void set_output_size(Pass& pass, Arguments& arguments) {
    if (pass.outputs.stream.size) throw Fault{"this output has a size already"};
    pass.outputs.stream.size = arguments.number(0, limits::binary_bytes, "the size");
    pass.spend(*pass.outputs.stream.size / 8);
}

void close_hex(Pass& pass, std::optional<std::int32_t> start) {
    const Outputs::Hex hex = std::exchange(pass.outputs.hex, {});
    if (hex.file == nullptr) return;
    pass.spend(pass.code.raw.size() - hex.start);
    *hex.file = to_bytes(hex_of_stream(pass.code, hex.start) + hex_ending(start));
}

void open_hex(Pass& pass, Arguments& arguments) {
    close_hex(pass, pass.outputs.start_address);
    pass.outputs.hex = {&create_output(pass, arguments.file_name()), pass.code.raw.size()};
}

void end_hex(Pass& pass, Arguments& arguments) {
    close_hex(pass, arguments.at_end() ? pass.outputs.start_address
                                       : arguments.number(-1, 0xFFFF, "the start address"));
}

void save_hex(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    const MemoryBlock block = read_memory_block(pass, arguments);
    const auto start = arguments.further(-1, 0xFFFF, "the start address");
    pass.spend(block.bytes.size());
    create_output(pass, file) = to_bytes(hex_records(block.bytes, block.start) + hex_ending(start));
}

void save_binary(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    arguments.expect(',');
    const int start = arguments.address();
    const int length = arguments.further(0, address_space, "the length").value_or(0);
    pass.spend(length == 0 ? address_space / 8 : length / 8);
    // Zero, like too much, means up to the end of memory.
    const int room = address_space - start;
    create_output(pass, file) =
        pass.code.required_device().read(start, length == 0 ? room : std::min(length, room));
}

void save_pages(Pass& pass, Arguments& arguments) {
    Device& device = pass.code.required_device();
    const FileName file = arguments.file_name();
    arguments.expect(',');
    int start = device.model.page_size * arguments.number(0, device.model.page_count - 1, "the page");
    arguments.expect(',');
    start += arguments.number(-start, device.total_size() - 1 - start, "the offset");
    arguments.expect(',');
    const int length = arguments.number(0, device.total_size() - start, "the length");
    pass.spend(length / 8);
    create_output(pass, file) = device.read_pages(start, length);
}

// The source may put any values in the header's fields, so they are written over a plain file's.
void save_plus3(Pass& pass, Arguments& arguments) {
    constexpr std::size_t fields = 15;
    const FileName file = arguments.file_name();
    const MemoryBlock block = read_memory_block(pass, arguments);
    const int type = arguments.further(0, 3, "the type").value_or(3);
    const int usual = type == 3 ? block.start : type == 0 ? 0x8000 : 0xFFFF;
    Bytes bytes = media::with_plus3_header({"", media::FileType::code, block.bytes});
    bytes[fields] = low_byte(type);
    put_word(bytes, fields + 3, arguments.further(0, 0xFFFF, "the second word").value_or(usual));
    put_word(bytes, fields + 5, arguments.further(0, 0xFFFF, "the third word").value_or(block.bytes.size()));
    const auto checksum = bytes.begin() + media::plus3_header_size - 1;
    *checksum = low_byte(std::accumulate(bytes.begin(), checksum, 0U));
    create_output(pass, file) = std::move(bytes);
}

// The registers as BASIC leaves them for USR, but with interrupts off.
Bytes snapshot_header(int start, int stack) {
    constexpr unsigned i = 0x3F, other_hl = 0x2758, other_de = 0x369B, other_bc = 0, other_af = 0x44;
    constexpr unsigned hl = 0x2D2B, de = 0x5CDC, iy = 0x5C3A, ix = 0xFF3C, iff_and_r = 0, af = 0x54;
    constexpr unsigned interrupt_mode = 1, white_border = 7;
    Bytes header{i};
    for (const unsigned word : {other_hl, other_de, other_bc, other_af, hl, de, static_cast<unsigned>(start),
                                iy, ix, iff_and_r, af, static_cast<unsigned>(stack)}) {
        append_word(header, word);
    }
    append(header, Bytes{interrupt_mode, white_border});
    return header;
}

// Without BASIC's stack it is sjasmplus's $6000, or else the top of the nearest stretch of zeros.
int stack_for_128k(Pass& pass) {
    constexpr int usual = 0x6000;
    constexpr int room = 32;  // for an interrupt and a few calls
    Device& device = pass.code.required_device();
    if (const int stack = device.basic_stack;
        stack != 0 && device.read(stack, 4) == Bytes{0x03, 0x13, 0, 0x3E})
        return stack;
    for (int top = usual; top <= address_space; top += room) {
        if (device.read(top - room, room) == Bytes(room)) return top & 0xFFFF;
    }
    pass.reporter.warn("sna128", "there is no free memory for the stack, so the program must set SP first");
    return usual;
}

void save_snapshot(Pass& pass, Arguments& arguments) {
    constexpr int ram = 0x4000;
    Device& device = pass.code.required_device();
    if (!device.model.starts_in_basic)
        throw Fault{"a snapshot needs the device zxspectrum48 or zxspectrum128"};
    const FileName file = arguments.file_name();
    const int start = start_address(pass, arguments);
    pass.spend(0x20000 / 8);
    const bool is_48k = device.model.page_count == 4;
    const int stack = device.basic_stack;
    const bool stack_is_whole = stack != 0 && device.read(stack - 2, 6) == Bytes{0, 0, 0x03, 0x13, 0, 0x3E};
    Bytes bytes;
    if (is_48k) {
        // This format keeps PC on the stack.
        const int top = stack_is_whole ? stack - 2 : ram;
        if (!stack_is_whole)
            pass.reporter.warn("sna48", "BASIC's stack is in use, so the start address goes into the screen");
        Bytes memory = device.read_pages(ram, 3 * ram);
        put_word(memory, top - ram, start);
        append(bytes = snapshot_header(start, top), memory);
    } else {
        constexpr int basic_rom = 0x10;
        if (device.model.page_count > 8) pass.reporter.warn("sna128", "a snapshot holds only the first 128K");
        const int paged = device.slots[3].page % 8;
        bytes = snapshot_header(start, stack_for_128k(pass));
        for (const int page : {5, 2, paged}) append(bytes, device.page(page));
        append_word(bytes, start);
        append_word(bytes, basic_rom + paged);
        for (const int page : {0, 1, 3, 4, 6, 7}) {
            if (page != paged) append(bytes, device.page(page));
        }
    }
    create_output(pass, file) = std::move(bytes);
}

constexpr Directive file_table[]{
    {"output", open_output}, {"outend", end_output},   {"fpos", seek_output},      {"size", set_output_size},
    {"hexout", open_hex},    {"hexend", end_hex},      {"savehex", save_hex},      {"savebin", save_binary},
    {"savedev", save_pages}, {"save3dos", save_plus3}, {"savesna", save_snapshot},
};

}  // namespace

std::span<const Directive> file_directives() { return file_table; }

void flush_stream(Pass& pass) {
    Outputs::Stream& stream = pass.outputs.stream;
    if (stream.file == nullptr) return;
    const ByteView fresh = ByteView(pass.code.raw).subspan(std::exchange(stream.start, pass.code.raw.size()));
    if (fresh.empty()) return;
    const std::size_t size = std::max(stream.file->size(), stream.position + fresh.size());
    pass.spend((size - stream.file->size()) / 8);
    stream.file->resize(size);
    std::copy(fresh.begin(), fresh.end(), &(*stream.file)[stream.position]);
    stream.position += fresh.size();
}

void close_streams(Pass& pass) {
    close_output(pass);
    close_hex(pass, pass.outputs.start_address);
}

}  // namespace vft::assembler
