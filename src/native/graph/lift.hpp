// From steps to a graph. The cells of both stacks become values, so shuffles cost nothing.
#pragma once

#include "native/graph/graph.hpp"
#include "native/program/program.hpp"

namespace vft::native {

// Each block takes all that it needs as parameters, so it can be copied freely.
Graph lift(const Program& program, const Definition& word);

}  // namespace vft::native
