// The map that a build leaves beside an image: what the image's own dictionary cannot tell.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/source.hpp"

namespace vft::language {

inline constexpr std::string_view symbol_map_name = "vforth.map";

struct MappedWord {
    std::string name;
    std::uint16_t xt = 0;
    int size = 0;               // bytes from the xt on
    bool hidden = false;        // has no header
    std::string stack_comment;  // such as "( x -- x x )", or empty

    bool operator==(const MappedWord&) const = default;
};

struct SymbolMap {
    std::vector<MappedWord> words;
    std::map<std::string, int> labels;

    std::optional<std::uint16_t> label(const std::string& name) const;
    bool operator==(const SymbolMap&) const = default;
};

// One line a symbol: "word|hidden XT SIZE NAME STACK-COMMENT" or "label VALUE NAME".
std::string write_symbol_map(const SymbolMap& map);
SymbolMap read_symbol_map(const SourceFile& text);

}  // namespace vft::language
