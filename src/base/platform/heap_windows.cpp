#include "base/platform/heap.hpp"

namespace vft::platform {

void prefer_huge_pages() {}
void claim_pages(void* /*start*/, std::size_t /*size*/) {}

}  // namespace vft::platform
