// What a CODE word does to Forth's stacks, found by following its instructions.
#pragma once

#include "native/threads/loaded_forth.hpp"
#include "native/threads/steps.hpp"

namespace vft::native {

struct CodeBehaviour {
    std::optional<Effect> effect;  // none if it varies, or if the code looks at SP or cannot be followed
    bool uses_caller = false;      // it reads or moves the instruction pointer or the return stack
};

CodeBehaviour study_machine_code(const LoadedForth& forth, Address xt);

}  // namespace vft::native
