#include "base/platform/heap.hpp"

namespace vft::platform {

void prefer_huge_pages() {}

}  // namespace vft::platform
