// A directive is a function and a row in the table at the end of its file.
#pragma once

#include "assembler/syntax/arguments.hpp"

namespace vft::assembler {

struct Directive {
    static constexpr bool takes_label = true;

    std::string_view spellings;  // in lower case, separated by blanks
    // It must read all of its arguments: any that are left are an error.
    void (*run)(Pass& pass, Arguments& arguments) = nullptr;
    Role role = Role::plain;
    bool uses_label_itself = false;
};

std::span<const Directive> block_directives();
std::span<const Directive> control_directives();
std::span<const Directive> data_directives();
std::span<const Directive> debugger_directives();
std::span<const Directive> file_directives();
std::span<const Directive> memory_directives();
std::span<const Directive> nex_directives();
std::span<const Directive> relocation_directives();
std::span<const Directive> script_directives();  // in lua/
std::span<const Directive> structure_directives();
std::span<const Directive> symbol_directives();
std::span<const Directive> tape_directives();
std::span<const Directive> trdos_directives();

inline auto all_directives() {
    return std::array{block_directives(),    control_directives(),   data_directives(),
                      debugger_directives(), file_directives(),      symbol_directives(),
                      memory_directives(),   nex_directives(),       relocation_directives(),
                      script_directives(),   structure_directives(), tape_directives(),
                      trdos_directives()};
}

// What the end of a pass does for what the source has left open.
void finish_relocation(Pass& pass);
void close_streams(Pass& pass);
void close_tape_block(Pass& pass);
void close_nex(Pass& pass);
// Brings the file of an open `output` up to date.
void flush_stream(Pass& pass);

// Shared by the directives that read and save files. In directives/file_arguments.cpp.
fs::path find_input(Pass& pass, const FileName& file);
const Bytes& read_input(Pass& pass, const FileName& file);
void emit_slice(Pass& pass, Arguments& arguments, ByteView content);  // reads [,offset[,length]]
Bytes& create_output(Pass& pass, const FileName& file);
Bytes& reopen_output(Pass& pass, const FileName& file);
std::int32_t start_address(Pass& pass, Arguments& arguments);  // reads [,start], or takes end's

struct MemoryBlock {
    std::uint16_t start = 0;
    Bytes bytes;
};
MemoryBlock read_memory_block(Pass& pass, Arguments& arguments);  // reads ,start,length

}  // namespace vft::assembler
