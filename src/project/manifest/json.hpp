// JSON in which every key and value remembers its place, so that a mistake can be pointed at.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/text/source.hpp"

namespace vft::project {

inline constexpr std::size_t max_json_depth = 32;

struct Json {
    enum class Kind { null, boolean, whole_number, other_number, string, list, object };

    Kind kind = Kind::null;
    Span span;
    std::string text;
    std::int64_t number = 0;
    std::vector<Json> items;  // of a list or an object, in the order written
    std::string key;          // if this is a member of an object
    Span key_span;
};

// Comments are allowed; a key that comes twice is not. The spans point into `source`.
Json parse_json(const SourceFile& source);

}  // namespace vft::project
