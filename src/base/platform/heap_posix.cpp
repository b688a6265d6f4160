#include "base/platform/heap.hpp"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__) && __GLIBC_MINOR__ >= 33
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace vft::platform {

#if defined(__GLIBC__) && __GLIBC_MINOR__ >= 33

void prefer_huge_pages() {
    constexpr std::uintptr_t huge_page = 2 << 20;
    constexpr int reserve = 192 << 20;  // address space only, until it is touched
    constexpr int largest_in_heap = 32 << 20;

    char* const old_end = static_cast<char*>(sbrk(0));
    mallopt(M_MMAP_THRESHOLD, largest_in_heap);
    mallopt(M_TOP_PAD, reserve);
    static void* volatile held = std::malloc(mallinfo2().keepcost + 1);  // makes the heap grow
    mallopt(M_TOP_PAD, static_cast<int>(huge_page));
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    char* const new_end = static_cast<char*>(sbrk(0));
    if (held == nullptr || new_end - old_end < reserve) return;

    // What lies before the first whole huge page is taken up, and never touched.
    const std::uintptr_t gap = huge_page - reinterpret_cast<std::uintptr_t>(old_end) % huge_page;
    madvise(old_end + gap, new_end - old_end - gap, MADV_HUGEPAGE);
    [[maybe_unused]] static void* volatile const filler = std::malloc(gap);
}

#else

void prefer_huge_pages() {}

#endif

void claim_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t size) {
#ifdef MADV_POPULATE_WRITE
    const std::size_t lead =
        reinterpret_cast<std::uintptr_t>(start) % static_cast<std::size_t>(getpagesize());
    madvise(static_cast<char*>(start) - lead, size + lead, MADV_POPULATE_WRITE);
#endif
}

}  // namespace vft::platform
