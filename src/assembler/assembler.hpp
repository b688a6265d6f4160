// The Z80 and Z80N macro-assembler, in sjasmplus's dialect. It reads files, and writes none unless
// the source is trusted to run programs.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/bytes.hpp"
#include "base/diagnostic.hpp"

namespace vft::assembler {

class Extension;

struct Input {
    std::filesystem::path path;
    std::optional<std::string> text;  // stands in for the file's content
};

struct Options {
    std::vector<Input> inputs;                                  // assembled in order, as one source
    std::vector<std::filesystem::path> include_folders;         // searched in order
    std::filesystem::path working_folder;                       // searched last; empty for the current one
    std::vector<std::pair<std::string, std::string>> defines;   // text, as -D gives
    std::vector<std::pair<std::string, std::int32_t>> symbols;  // constants, as equ gives
    bool z80n = false;
    std::vector<std::string> flags;  // any that the opt directive takes, such as "--syntax=ab"
    Extension* extension = nullptr;

    // Side files to add to Result::files; an empty path for none.
    std::filesystem::path raw_file, hex_file, listing_file, symbol_file, export_file, sld_file;
    bool list_labels = false;   // at the end of the listing
    std::string output_prefix;  // before each file name that the source gives
    enum class ShownPaths { name_only, relative, absolute } shown_paths = ShownPaths::relative;  // in SLD
    bool want_symbols = true;

    std::int64_t max_steps = 20'000'000;             // in one pass; all passes may take 2.5 times as many
    std::size_t max_bytes = std::size_t{600} << 20;  // of files read, of their parsed form and of Lua's data

    bool is_trusted = false;  // to run programs, and with scripts that reach any file
    std::int64_t time = 0;    // that scripts are told, in seconds since 1970
    bool time_is_local = false;
};

struct Symbol {
    std::string name;  // in full, such as "module.label.local"
    std::int32_t value = 0;
};

struct OutputFile {
    std::filesystem::path path;
    Bytes content;
};

struct Result {
    std::vector<Diagnostic> diagnostics;               // errors and warnings, in source order
    std::string display;                               // what the display directive printed
    std::string printed;                               // by scripts, for standard output
    Bytes memory;                                      // the 64K as it is mapped at the end
    Bytes raw;                                         // every byte, in the order emitted
    std::vector<Symbol> symbols;                       // sorted by name
    std::vector<OutputFile> files;                     // none after an error
    std::vector<std::filesystem::path> removed_files;  // by scripts; for the caller to remove
    std::vector<std::filesystem::path> written_files;  // already, by a trusted source
    std::vector<std::filesystem::path> dependencies;   // every file read, in order of first use

    bool ok() const;  // no errors
    std::optional<std::int32_t> symbol(std::string_view name) const;
};

// Faults in the source come back as diagnostics. An input that cannot be read is an Error.
Result assemble(const Options& options);

// The bytes of a small source, with Z80N on. Any fault is an Error.
Bytes assemble_text(std::string text);

}  // namespace vft::assembler
