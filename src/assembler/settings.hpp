// What the command line and the opt directive can both choose.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace vft::assembler {

// Choices that change what a statement means. A statement is parsed once for each set of them.
enum Syntax : std::uint16_t {
    z80n = 1 << 0,
    cspect = 1 << 1,
    double_comma = 1 << 2,
    round_is_memory = 1 << 3,
    only_square_is_memory = 1 << 4,
    no_fakes = 1 << 5,
    ignore_case = 1 << 6,
    m_is_memory = 1 << 7,
    whole_words = 1 << 8,
    reverse_pop = 1 << 9,
    directives_in_column_1 = 1 << 10,
    strings_as_saved = 1 << 11,
    strings_to_dos = 1 << 12,
    u16_is_a_name = 1 << 13,  // of a symbol, in a source older than the operator
};

enum class Listed : std::uint8_t { all, active, code };

// What opt push saves.
struct Settings {
    std::uint16_t syntax = 0;
    bool warn_of_fakes = false;
    bool warnings_are_errors = false;
    bool listing = true;
    Listed listed = Listed::all;
};

struct Switches {
    Settings settings;
    std::vector<Settings> pushed;
    bool long_addresses = false;
    std::map<std::string, bool, std::less<>> warnings;  // by id, or "all"

    // Such as "--zxnext" or "-Wno-out0". False if there is no such flag.
    bool apply(std::string_view flag);
    bool warns_of(std::string_view id) const;
};

}  // namespace vft::assembler
