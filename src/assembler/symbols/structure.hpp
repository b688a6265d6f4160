// Structs: layouts with default values, which emit bytes and name their fields.
#pragma once

#include <string>
#include <vector>

#include "assembler/output/relocator.hpp"

namespace vft::assembler {

struct Pass;

struct Field {
    enum class Kind : std::uint8_t {
        number,
        text,
        filled,  // takes no value
        gap,     // takes no value, and leaves memory as it is
        begin_inner,
        end_inner,
    };

    Kind kind = Kind::number;
    std::size_t offset = 0;
    std::size_t size = 0;
    Movement moves = Movement::none;
};

struct Structure {
    Name* name = nullptr;
    const Piece* where = nullptr;
    std::vector<Field> fields;                                // those of inner structs too
    std::vector<std::pair<std::string, std::size_t>> labels;  // such as ".colour.red", and its offset
    Bytes defaults;
};

// The struct that a statement's first word names, if any.
const Structure* find_structure(Pass& pass, Name& word);
// Runs a statement that stands between struct and ends.
void add_field(Pass& pass, Statement& statement);
void instantiate(Pass& pass, const Structure& structure, Statement& statement);

}  // namespace vft::assembler
