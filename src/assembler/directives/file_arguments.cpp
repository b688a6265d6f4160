// The arguments that the directives which read and save files have in common.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"

namespace vft::assembler {

fs::path find_input(Pass& pass, const FileName& file) {
    for (const Piece* from : {&pass.at.frame->source_piece(), &pass.at.frame->own_piece()}) {
        if (const auto& path = pass.work.files.find(file, from->file)) return *path;
    }
    pass.reporter.source_was_lost();
    throw Fault{fmt::format("cannot find the file '{}'", file.name), file.written};
}

// A file that this pass has saved is read as it will be, not as an earlier run left it.
const Bytes& read_input(Pass& pass, const FileName& file) {
    const Bytes* saved = pass.outputs.find(pass.outputs.path_of(file));
    return saved != nullptr ? *saved : pass.work.files.binary(find_input(pass, file));
}

Bytes& create_output(Pass& pass, const FileName& file) {
    return pass.outputs.create(pass.outputs.path_of(file));
}

Bytes& reopen_output(Pass& pass, const FileName& file) {
    return pass.outputs.reopen(pass.outputs.path_of(file));
}

std::int32_t start_address(Pass& pass, Arguments& arguments) {
    if (const auto given = arguments.further(0, 0xFFFF, "the start address")) return *given;
    pass.outputs.uses_start_address = true;
    if (!pass.work.foresight.start_address) throw Fault{"this needs a start address, here or after 'end'"};
    return *pass.work.foresight.start_address;
}

MemoryBlock read_memory_block(Pass& pass, Arguments& arguments) {
    Device& device = pass.code.required_device();
    arguments.expect(',');
    const int start = arguments.address();
    arguments.expect(',');
    // A block stops at the end of memory.
    const int length = std::min(arguments.number(0, 0xFFFF, "the length"), address_space - start);
    pass.spend(length / 8);
    return {static_cast<std::uint16_t>(start), device.read(start, length)};
}

void emit_slice(Pass& pass, Arguments& arguments, ByteView content) {
    auto size = static_cast<std::int32_t>(content.size());
    const std::int32_t offset = arguments.further(-size, size, "the offset").value_or(0);
    content = content.subspan(offset < 0 ? size + offset : offset);
    size = static_cast<std::int32_t>(content.size());
    const std::int32_t length = arguments.further(-size, size, "the length").value_or(size);
    pass.code.emit(content.first(length < 0 ? size + length : length));
}

}  // namespace vft::assembler
