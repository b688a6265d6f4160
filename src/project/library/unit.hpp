// A library source, cut into the pieces that NEEDS loads: a topic's paragraphs, or a package as a whole.
#pragma once

#include <string>
#include <vector>

#include "base/text/source.hpp"

namespace vft::project {

// From a defining line such as ": D- ( d1 d2 -- d3 ) \ Subtract d2 from d1."
struct WordHeader {
    std::string name;
    std::string stack_comment;
    std::string purpose;
    std::string vocabulary;  // empty for FORTH
    Location where;
};

// A sealed unit stands between these two words, and the kernel hides the user's words from it.
inline constexpr std::string_view library_opening = "(LIB";
inline constexpr std::string_view library_closing = "LIB)";

enum class Sealing { open, sealed };

struct Unit {
    std::string name;  // what NEEDS loads it by: the package's name, or the paragraph's first headed word
    bool is_package = false;
    Sealing sealing = Sealing::open;
    std::string topic;  // the name of its source file, without the extension
    std::vector<WordHeader> headers;
    std::vector<std::string> needs;  // the names after NEEDS, in order
    // To ship: Spectrum characters, a line feed after each line, CODE words lowered, safe in any BASE.
    std::string text;
    int added_lines = 0;  // at the start of `text`
    std::string written;  // as it stands in the source
    Location where;       // of its first line
};

inline constexpr std::size_t max_library_words = 50000;
// An Error at `where` if that many are too many.
void require_library_size(std::size_t words, const Location& where);

// In the Spectrum's characters, and with CODE words that load without ASSEMBLER.
std::string loadable_source(const SourceFile& source, bool z80n);

std::vector<Unit> read_topic(const SourceFile& source, const std::string& topic, bool z80n,
                             Sealing sealing = Sealing::open);
Unit read_package(const SourceFile& source, const std::string& name, bool z80n,
                  Sealing sealing = Sealing::open);

inline constexpr std::string_view autoexec_name = "autoexec";

}  // namespace vft::project
