// Assembly and Forth sources in; a threaded kernel, its headers and its symbol map out.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "base/diagnostic.hpp"
#include "base/files/files.hpp"
#include "base/text/source.hpp"

namespace vft::metacompiler {

struct Request {
    fs::path kernel;                        // the assembly file that includes everything else
    std::vector<fs::path> include_folders;  // searched by `include` and `forth`, in order
    // Z80N, HEAP_HEADERS, INDIRECT (0 or 1 each), ORIGIN and the rest of the memory map.
    std::map<std::string, int> symbols;
    std::vector<fs::path> extensions;  // a user's own Forth sources, compiled at `extensions`
    // The text that NEEDS loads for a word, if the library has it.
    std::function<std::optional<SourceFile>(std::string_view word)> library;
    std::int64_t max_steps = 30'000'000;  // of Forth run on the host, over all passes
};

enum class WordKind {
    code,
    colon,
    constant,
    variable,  // VARIABLE and plain CREATE
    user,
    child,  // of a DOES> or ;CODE defining word
};

std::string_view kind_name(WordKind kind);

struct Word {
    std::string name;
    std::uint16_t xt = 0;
    int size = 0;  // bytes from the xt to the start of the next word, or to the end of the kernel
    WordKind kind = WordKind::code;
    bool hidden = false;  // has no header: only the metacompiler and the map know it
    bool immediate = false;
    Location where;
    std::string stack_comment;  // with its brackets, such as "( x -- x x )"; empty if it has none
    std::string purpose;        // the sentence after the stack comment; empty for a helper
};

struct Kernel {
    std::uint16_t origin = 0;
    Bytes code;               // from ORIGIN to kernel_end
    Bytes heap;               // $E000 to $FFFF; empty when the headers are inline
    std::vector<Word> words;  // in order of definition
    std::map<std::string, int> labels;
    std::vector<fs::path> dependencies;  // every file that was read
    std::vector<Diagnostic> warnings;
    std::string printed;  // by Forth that ran during the build
};

// Throws an Error with every fault that it found.
Kernel metacompile(const Request& request);

}  // namespace vft::metacompiler
