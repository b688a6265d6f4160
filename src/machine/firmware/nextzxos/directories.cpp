// The esxDOS calls that describe files and directories.
#include <algorithm>

#include "base/text/text.hpp"
#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "machine/host/card/names.hpp"

namespace vft::machine {
namespace {

// F_OPENDIR's mode in B
constexpr unsigned with_both_names = 0x08;
constexpr unsigned with_long_names = 0x10;
constexpr unsigned with_wildcards = 0x20;
constexpr unsigned with_headers = 0x40;
constexpr unsigned with_filter = 0x80;
// and its filter in C
constexpr unsigned sorted_by_size = 0x03;
constexpr unsigned sorted_backward = 0x04;
constexpr unsigned sorted = 0x08;
constexpr unsigned without_dots = 0x20;
constexpr unsigned without_directories = 0x40;
constexpr unsigned without_files = 0x80;

std::uint8_t attributes_of(const Node& node) {
    return low_byte((node.directory ? 0x10 : 0x20) | (node.read_only ? 1 : 0));
}

// There is no clock, so time and date are zero.
void append_stamp_and_size(Bytes& bytes, std::uint32_t size) {
    for (const std::uint32_t word : {0U, 0U, size, size >> 16}) append_word(bytes, word);
}

// Null if the host no longer has the file.
std::shared_ptr<FileData> listed_data(Card& card, Node& node) {
    try {
        if (!node.directory && !node.unsynced) return card.open(node);
    } catch (const DosError error) {
        if (error == DosError::no_such_file) return nullptr;
    }
    return std::make_shared<FileData>();
}

}  // namespace

void NextZxos::hook_open_directory() {
    const unsigned mode = high_byte(call_.bc);
    const unsigned filter = (mode & with_filter) != 0 ? low_byte(call_.bc) : 0;
    cpu_.a = low_byte(handles_.open_directory(path_argument(), mode));
    cpu_.bc = 1;  // any sorting is complete
    DirectoryHandle& listing = handles_.directory(cpu_.a);
    listing.dots =
        listing.node->parent != nullptr && (filter & (without_dots | without_directories)) == 0 ? 2 : 0;
    std::erase_if(listing.entries, [&](const Node* node) {
        return (filter & (node->directory ? without_directories : without_files)) != 0;
    });
    if ((filter & sorted) == 0) return;

    std::multimap<std::pair<std::uint32_t, std::string>, Node*> ordered;
    for (Node* const node : listing.entries) {
        const auto data = (filter & sorted_by_size) == sorted_by_size ? listed_data(card_, *node) : nullptr;
        ordered.insert({{data ? data->size() : 0, to_upper(node->name)}, node});
    }
    std::transform(ordered.begin(), ordered.end(), listing.entries.begin(),
                   [](const auto& entry) { return entry.second; });
    if ((filter & sorted_backward) != 0) std::reverse(listing.entries.begin(), listing.entries.end());
}

void NextZxos::hook_read_directory() {
    DirectoryHandle& listing = handles_.directory(call_.a);
    const std::string pattern = (listing.mode & with_wildcards) != 0 ? text_at(call_.de) : "*.*";
    cpu_.a = 0;
    while (cpu_.a == 0 && listing.position < listing.entries.size() + listing.dots) {
        const std::size_t index = listing.position++;
        const bool dots = index < listing.dots;
        Node& node = dots ? *listing.node : *listing.entries[index - listing.dots];
        const auto name = [&](bool in_full) {
            return dots ? std::string(index + 1, '.') : in_full ? node.name : card_.short_name_of(node);
        };
        const std::string first_name = name((listing.mode & with_long_names) != 0);
        if (node.removed || !matches_wildcards(first_name, pattern)) continue;
        const std::shared_ptr<FileData> data = listed_data(card_, node);
        if (!data) continue;

        Bytes entry = to_bytes(static_cast<char>(attributes_of(node)) + first_name + '\0');
        if ((listing.mode & with_both_names) != 0) append(entry, as_bytes(name(false) + '\0'));
        append_stamp_and_size(entry, data->size());
        if ((listing.mode & with_headers) != 0) append(entry, header_fields_of(*data));
        write(pointer(), entry);
        cpu_.a = 1;
    }
}

// With A=$FF, the directory of the file named at DE.
void NextZxos::hook_current_directory() {
    const std::string file = call_.a == 0xFF ? text_at(call_.de) : "";
    const Node& folder = card_.directory(file.substr(0, file.find_last_of("/\\:") + 1));
    write(pointer(), as_bytes(card_.short_path_of(folder) + '\0'));
}

void NextZxos::write_status(std::uint16_t address, const Node& node, std::uint32_t size) {
    Bytes status = {'*', 0x81, attributes_of(node)};
    append_stamp_and_size(status, size);
    write(address, status);
}

}  // namespace vft::machine
