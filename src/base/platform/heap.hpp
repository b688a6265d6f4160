#pragma once

#include <cstddef>

namespace vft::platform {

// Asks that the heap grow in huge pages, where the system has them. In a run of milliseconds, and
// above all in a virtual machine, faulting in small pages can cost more than the work.
void prefer_huge_pages();
// For memory that is about to be filled: its pages come at once, which costs less than a fault for each.
void claim_pages(void* start, std::size_t size);

}  // namespace vft::platform
