#include "metacompiler/limits.hpp"

#include <fmt/core.h>

#include "metacompiler/target.hpp"

namespace vft::metacompiler {

void Steps::run_out() const {
    throw Fault{fmt::format("the build has run {} steps of Forth: is this an endless loop?", most_)};
}

}  // namespace vft::metacompiler
