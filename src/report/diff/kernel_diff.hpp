// Two kernels, compared word by word. Code that has only moved is the same.
#pragma once

#include "report/diff/decompile.hpp"

namespace vft::report {

enum class Change { added, removed, renamed, changed };

std::string_view change_name(Change change);

struct WordChange {
    Change change = Change::changed;
    std::string name;          // in the first kernel, unless it was added
    std::string new_name;      // if it was renamed
    std::vector<int> offsets;  // of the bytes that differ, if the size is the same
    std::string remark;        // on what else differs: the size or the immediate flag
    std::vector<Phrase> before;
    std::vector<Phrase> after;
};

// A word that is renamed and changed comes twice.
std::vector<WordChange> compare_kernels(const KernelParts& first, const KernelParts& second);

// The places that differ, such as "ORIGIN+8", each standing for a cell. Just the name, if the whole word
// does.
std::vector<std::string> changed_cells(const WordChange& change);

}  // namespace vft::report
