#include "base/version.hpp"

namespace vft {

std::string_view version() { return VFT_VERSION; }

}  // namespace vft
