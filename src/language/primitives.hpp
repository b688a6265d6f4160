// What the kernel's machine-code words do to the stacks and to the thread. It holds for every vForth.
#pragma once

#include <span>
#include <string_view>

namespace vft::language {

// What follows the word in a thread.
enum class Operand {
    none,
    value,
    branch,  // a distance from the operand's own address
    string,  // a count byte, then the text
};

struct CellCounts {
    int takes = 0;
    int gives = 0;

    bool operator==(const CellCounts&) const = default;
};

struct Primitive {
    std::string_view name;
    CellCounts data;
    CellCounts returns = {};  // for a word that may leave a loop, while it stays in
    Operand operand = Operand::none;
};

// Words whose effect depends on a value, such as ?DUP and EXECUTE, are left out.
std::span<const Primitive> primitives();
const Primitive* find_primitive(std::string_view name);
Operand operand_of(std::string_view name);

}  // namespace vft::language
