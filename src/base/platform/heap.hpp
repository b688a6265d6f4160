#pragma once

namespace vft::platform {

// Asks that the heap grow in huge pages, where the system has them. In a run of milliseconds, and
// above all in a virtual machine, faulting in small pages can cost more than the work.
void prefer_huge_pages();

}  // namespace vft::platform
