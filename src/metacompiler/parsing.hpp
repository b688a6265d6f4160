// Reading Forth text as the running Forth does: a line at a time, and word by word within it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/bytes.hpp"
#include "base/text/source.hpp"

namespace vft::metacompiler {

// Each of these moves `position` past what it returns and one delimiter. At the end they return nothing.
std::string_view scan_word(std::string_view line, std::size_t& position);
std::string_view scan_until(std::string_view line, std::size_t& position, char delimiter);

// `part` is a view into the file's text.
Span span_of(const SourceFile& file, std::string_view part);

struct Number {
    std::uint32_t value = 0;
    int places = -1;  // digits after the last punctuation mark; -1 for a single cell
    bool has_digits = false;
};

std::optional<Number> read_number(std::string_view word, unsigned base);

// In the Spectrum's character set. A character that it lacks is a Fault.
Bytes to_target_text(std::string_view text);

struct Heading {
    std::string stack_comment;
    std::string purpose;
};

// From what follows a word's name: "( a -- n ) Purpose." in assembly, "( a -- n ) \ Purpose." in Forth.
Heading read_assembly_heading(std::string_view text);
Heading read_forth_heading(std::string_view text);

}  // namespace vft::metacompiler
