// The words that the host does itself, by topic.
#pragma once

#include <span>

#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {

using Primitives = std::span<const Primitive>;

Primitives arithmetic_words();
Primitives control_words();
Primitives defining_words();
Primitives memory_words();
Primitives stack_words();
Primitives text_words();

}  // namespace vft::metacompiler
