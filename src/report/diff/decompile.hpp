// A part of a kernel as text in which no address of the kernel appears as a number.
#pragma once

#include "report/diff/kernel_parts.hpp"

namespace vft::report {

// A cell of a thread with its operand, an instruction, or a cell of data.
struct Phrase {
    int offset = 0;
    std::string text;
    bool is_call = false;  // it starts with the xt of a word
};

std::vector<Phrase> decompile(const KernelParts& kernel, const KernelPart& part);

}  // namespace vft::report
