// A colon word's thread, reduced to a dozen kinds of step on the two stacks.
#pragma once

#include <optional>
#include <vector>

#include "native/operations.hpp"

namespace vft::native {

// Where a step came from.
struct Origin {
    Address cell = 0;  // in a thread
    int inlining = 0;  // the chain of inlined calls that led there; see Inlinings
    bool operator==(const Origin&) const = default;
};

struct Step {
    enum Kind : std::uint8_t {
        literal,  // `number`
        pick,     // copies the cell that lies `number` deep
        roll,     // brings it to the top
        drop,
        to_return,
        from_return,
        pick_return,  // copies the cell that lies `number` deep in the return stack
        operate,      // `op`
        call,         // the word whose xt is `number`
        label,        // `number`
        jump,         // to the label `number`
        jump_if_zero,
        loop,  // as +LOOP
        exit,
    };

    Kind kind = literal;
    int number = 0;
    Op op = Op::add;
    bool is_rare = false;  // of a label or a jump: speed does not matter on this path
    Origin origin;

    bool has_label() const { return kind >= label && kind <= loop; }
    bool falls_through() const { return kind != jump && kind != exit; }
    bool is(Op wanted) const { return kind == operate && op == wanted; }
};

struct Steps {
    std::vector<Step> list;
    int labels = 0;

    int new_label() { return labels++; }
    // Appends the steps of `other` from `first` on, with labels of their own. Its exits lead to the end.
    void splice(const Steps& other, std::size_t first = 0);
    // For each label, its place in the list.
    std::vector<std::size_t> label_places() const;
    // For each step, how many loops lie round it.
    std::vector<int> loop_depths() const;
    bool has_loop() const;
    // Roughly in proportion to the code that they make.
    int weight() const;
};

// What a word does to the data stack, where that is the same on every path.
struct Effect {
    int takes = 0;
    int gives = 0;
    bool returns = true;

    bool operator==(const Effect&) const = default;
};

}  // namespace vft::native
