// Appends instructions to a thread, merging neighbours by the kernel's own table of rules.
#pragma once

#include <optional>
#include <unordered_map>
#include <utility>

#include "metacompiler/dictionary.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {

class Fuser {
public:
    Fuser(Target& target, const Dictionary& dictionary) : target_(target), dictionary_(dictionary) {}

    // Reads the triples at the label fusion_rules, if the kernel has one.
    void load_rules();
    std::optional<std::pair<Cell, Cell>> parts_of(Cell fused) const;

    void begin_definition();
    void end_definition();
    void allow(bool allowed) { allowed_ = allowed; }
    bool allowed() const { return allowed_; }

    void append(Cell xt);
    void append_literal(Cell lit, Cell value);
    // The caller lays the offset.
    void append_branch(Cell xt);

    // Nothing merges across this point.
    void fence();
    // The cells that follow may be data, so nothing merges until the next literal or branch.
    void hold();
    void release() { held_ = false; }

private:
    void lay(Cell xt, std::optional<Cell> literal);
    bool merge(Cell first, Cell second);
    std::optional<Cell> rule_for(Cell first, Cell second) const;
    std::optional<Cell> literal_value_of(Cell xt) const;

    Target& target_;
    const Dictionary& dictionary_;
    std::unordered_map<Cell, std::unordered_map<Cell, Cell>> rules_;
    std::unordered_map<Cell, std::pair<Cell, Cell>> parts_;
    bool allowed_ = true;
    bool held_ = false;
    std::optional<Cell> first_cell_;  // of the open definition
    // The addresses of the last two instructions, if they may still merge, and where they end.
    std::optional<Cell> last_;
    std::optional<Cell> before_last_;
    Cell end_ = 0;
};

}  // namespace vft::metacompiler
