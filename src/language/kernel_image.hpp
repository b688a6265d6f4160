// A kernel at rest, known only by its bytes: the origin table and the headers tell the rest.
#pragma once

#include <vector>

#include "base/bytes.hpp"
#include "language/headers.hpp"

namespace vft::language {

struct KernelImage {
    Layout layout;
    Bytes code;                   // from the origin to the dictionary's end, without a file's padding
    Bytes heap;                   // up to HP; empty when the headers are inline
    std::vector<Header> headers;  // oldest first
    std::size_t code_offset = 0;  // in the file that it was read from
    std::size_t heap_offset = 0;  // likewise

    int end() const { return layout.origin + static_cast<int>(code.size()); }
    bool is_in_code(int address) const { return address >= layout.origin && address < end(); }
    bool is_in_heap(int address) const {
        return address >= heap_window && address - heap_window < std::ssize(heap);
    }
    // The heap's first page shows in its window. Anything else is 0.
    std::uint8_t byte(int address) const;
    std::uint16_t cell(int address) const { return make_word(byte(address + 1), byte(address)); }
    std::uint16_t operator[](Origin field) const { return cell(layout.origin + static_cast<int>(field)); }

    // The newest of this name, in any letter case.
    const Header* find(std::string_view name) const;
    // From the xt to the next word's start.
    int size_of(const Header& word) const;
    // What the code field leads to: a call's target, or the code pointer. 0 if it is no call.
    std::uint16_t action_of(int xt) const;
    int body_of(int xt) const { return xt + (layout.threading == Threading::direct ? 3 : 2); }
};

// The offset of the first origin table in a file.
std::optional<std::size_t> find_origin_table(ByteView file);

// The kernel may lie anywhere in `file`, as behind a header or a loader. Its heap is looked for in
// `heap_file`, or if that is empty, in `file`. Nothing unless a whole chain of headers can be followed.
std::optional<KernelImage> read_kernel_image(ByteView file, ByteView heap_file = {});

}  // namespace vft::language
