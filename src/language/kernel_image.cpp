#include "language/kernel_image.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace vft::language {
namespace {

constexpr std::size_t origin_table_bytes = 0x26;  // what every kernel has of it
constexpr std::size_t most_searched_bytes = 0x20000;
constexpr std::size_t fewest_headers = 3;  // a shorter chain may be chance
constexpr std::uint8_t jump_opcode = 0xC3;

int table_cell(ByteView kernel, Origin field) {
    const auto offset = static_cast<std::size_t>(field);
    return offset + 2 <= kernel.size() ? word_at(kernel, offset) : 0;
}

bool starts_with_table(ByteView kernel) {
    const int buffers = table_cell(kernel, Origin::limit) - table_cell(kernel, Origin::first);
    return table_cell(kernel, Origin::width) == longest_name && buffers > 0 &&
           buffers % block_buffer_bytes == 0 && (kernel[0] == jump_opcode || kernel[1] == jump_opcode);
}

// Newest first. Empty unless the links lead down to a zero. `memory` lies at `base`.
std::vector<Header> follow_links(ByteView memory, int base, int newest, Headers kind) {
    const auto byte = [&](int at) -> std::uint8_t {
        return at >= base && at - base < std::ssize(memory) ? memory[at - base] : 0;
    };
    std::vector<Header> chain;
    for (int name = newest; name != 0; name = chain.back().link) {
        const std::optional<Header> header = read_header(byte, static_cast<std::uint16_t>(name), kind);
        if (!header || header->link >= name) return {};
        chain.push_back(*header);
    }
    return chain;
}

void look_for_inline_headers(ByteView kernel, KernelImage& best) {
    const int newest = table_cell(kernel, Origin::newest_name);
    for (int origin = std::max<int>(lowest_origin, newest - std::ssize(kernel)); origin < newest; ++origin) {
        std::vector<Header> chain = follow_links(kernel, origin, newest, Headers::in_line);
        if (chain.size() <= best.headers.size()) continue;
        best = {.layout = {static_cast<std::uint16_t>(origin)}, .headers = std::move(chain)};
    }
}

// The one at which the cell before each xt mirrors its header.
std::optional<std::uint16_t> origin_by_mirrors(ByteView kernel, const std::vector<Header>& chain) {
    const auto first = std::find_if(chain.begin(), chain.end(),
                                    [](const Header& header) { return header.xt < heap_window; });
    if (first == chain.end()) return std::nullopt;
    for (int origin = std::max<int>(lowest_origin, first->start - std::ssize(kernel)); origin < first->start;
         ++origin) {
        const auto is_mirrored = [&](const Header& header) {
            const int offset = header.start - origin;
            return header.xt >= heap_window || (offset >= 0 && offset + 2 <= std::ssize(kernel) &&
                                                word_at(kernel, offset) == header.xt_field());
        };
        if (std::all_of(first, chain.end(), is_mirrored)) return origin;
    }
    return std::nullopt;
}

void look_for_heap_headers(ByteView kernel, ByteView holder, KernelImage& best) {
    const int newest = table_cell(kernel, Origin::newest_name);
    for (std::size_t offset = 0; offset + newest < std::min(holder.size(), most_searched_bytes); ++offset) {
        std::vector<Header> chain = follow_links(holder.subspan(offset), 0, newest, Headers::heap);
        if (chain.size() < fewest_headers || chain.size() <= best.headers.size()) continue;
        const std::optional<std::uint16_t> origin = origin_by_mirrors(kernel, chain);
        if (!origin) continue;
        const int used = std::max<int>(table_cell(kernel, Origin::heap_end), chain.front().xt_field() + 2);
        const ByteView heap = holder.subspan(offset, std::min<std::size_t>(used, holder.size() - offset));
        best = {.layout = {.origin = *origin, .headers = Headers::heap},
                .heap = {heap.begin(), heap.end()},
                .headers = std::move(chain),
                .heap_offset = offset};
    }
}

// A dot command's dictionary goes on far above its code, so there only the padding shows the end.
std::size_t code_size(ByteView kernel, const KernelImage& image) {
    int last_xt = 0;
    for (const Header& header : image.headers) {
        if (image.heap.empty() || header.xt < heap_window) last_xt = std::max<int>(last_xt, header.xt);
    }
    const int origin = image.layout.origin;
    const int end = table_cell(kernel, Origin::kernel_end);
    if (end > last_xt && end - origin <= std::ssize(kernel)) return end - origin;
    constexpr int variable_bytes = 5;
    auto size = std::min<std::ptrdiff_t>(std::ssize(kernel), 0x10000 - origin);
    while (size > last_xt + variable_bytes - origin && kernel[size - 1] == 0) --size;
    return size;
}

}  // namespace

std::uint8_t KernelImage::byte(int address) const {
    if (is_in_code(address)) return code[address - layout.origin];
    return is_in_heap(address) ? heap[address - heap_window] : 0;
}

const Header* KernelImage::find(std::string_view name) const {
    const auto found = std::find_if(headers.rbegin(), headers.rend(), [name](const Header& header) {
        return equal_ignoring_case(header.name, name);
    });
    return found == headers.rend() ? nullptr : &*found;
}

int KernelImage::size_of(const Header& word) const {
    const bool lies_in_heap = !is_in_code(word.xt);
    int limit = lies_in_heap ? heap_window + static_cast<int>(heap.size()) : end();
    for (const Header& other : headers) {
        for (const int start : {int{other.start}, lies_in_heap ? heap_window + other.name_field : 0}) {
            if (start >= word.xt && &other != &word) limit = std::min(limit, start);
        }
    }
    return std::max(limit - word.xt, 0);
}

std::uint16_t KernelImage::action_of(int xt) const {
    if (layout.threading == Threading::indirect) return cell(xt);
    return byte(xt) == call_opcode ? cell(xt + 1) : 0;
}

std::optional<std::size_t> find_origin_table(ByteView file) {
    for (std::size_t at = 0; at + origin_table_bytes <= std::min(file.size(), most_searched_bytes); ++at) {
        if (starts_with_table(file.subspan(at))) return at;
    }
    return std::nullopt;
}

std::optional<KernelImage> read_kernel_image(ByteView file, ByteView heap_file) {
    const std::optional<std::size_t> table = find_origin_table(file);
    if (!table) return std::nullopt;
    ByteView kernel = file.subspan(*table);
    KernelImage image;
    look_for_inline_headers(kernel, image);
    look_for_heap_headers(kernel, heap_file.empty() ? file : heap_file, image);
    if (image.headers.size() < fewest_headers) return std::nullopt;

    if (heap_file.empty() && !image.heap.empty() && image.heap_offset > *table)
        kernel = kernel.first(image.heap_offset - *table);
    kernel = kernel.first(code_size(kernel, image));
    image.code.assign(kernel.begin(), kernel.end());
    image.code_offset = *table;
    std::reverse(image.headers.begin(), image.headers.end());
    const auto points_at_itself = [&](const Header& word) { return image.cell(word.xt) == word.xt + 2; };
    if (8 * std::count_if(image.headers.begin(), image.headers.end(), points_at_itself) >
        std::ssize(image.headers)) {
        image.layout.threading = Threading::indirect;
    }
    return image;
}

}  // namespace vft::language
