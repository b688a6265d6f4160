#include "project/verify/difference.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/symbol_map.hpp"
#include "media/basic/basic.hpp"
#include "media/blocks/block_store.hpp"
#include "media/containers/plus3.hpp"
#include "project/kernel/memory_map.hpp"

namespace vft::project {
namespace {

// A part of an output, and the source that gave it if that is known.
struct Part {
    std::string name;
    Location source;
    bool is_kernel = false;
};

std::size_t first_difference(ByteView left, ByteView right) {
    return static_cast<std::size_t>(
        std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first - left.begin());
}

Part within(Part inner, const std::string& outer) {
    inner.name = inner.name.empty() ? outer : inner.name + " in " + outer;
    return inner;
}

// The offset within `part`, if `whole` holds a copy of it at `offset`.
std::optional<int> offset_in(ByteView whole, std::size_t offset, ByteView part) {
    const std::size_t start = part.empty() ? std::string_view::npos : as_text(whole).find(as_text(part));
    if (start == std::string_view::npos || offset < start || offset >= start + part.size())
        return std::nullopt;
    return static_cast<int>(offset - start);
}

// Follows the links from the newest header, since the map has no addresses for them.
std::optional<std::string> header_at(const metacompiler::Kernel& kernel, int address) {
    const auto latest = kernel.labels.find("latest_name");
    const bool in_heap = !kernel.heap.empty();
    const ByteView memory = in_heap ? kernel.heap : kernel.code;
    const int base = in_heap ? 0 : kernel.origin;
    const int wanted = address - (in_heap ? heap_window : kernel.origin);
    int name = latest == kernel.labels.end() ? 0 : latest->second - base;
    for (std::size_t left = kernel.words.size(); left > 0 && name > 0 && name < std::ssize(memory); --left) {
        const int link = name + 1 + (memory[name] & 0x1F);
        if (link + 2 > std::ssize(memory)) break;
        if (wanted >= name && wanted < link + (in_heap ? 4 : 2)) {
            std::string text(as_text(memory.subspan(name + 1, link - name - 1)));
            if (!text.empty()) text.back() &= 0x7F;
            return text;
        }
        name = word_at(memory, link) - base;
    }
    return std::nullopt;
}

Part kernel_part(const metacompiler::Kernel& kernel, int address) {
    if (const std::optional<std::string> name = header_at(kernel, address)) {
        return {fmt::format("the header of {} (${:04X})", *name, address), {}, true};
    }
    const auto heap_end = kernel.labels.find("heap_end");
    if (!kernel.heap.empty() && heap_end != kernel.labels.end() &&
        address >= heap_window + heap_end->second) {
        return {fmt::format("the free part of the heap (${:04X})", address)};
    }
    const int start = address >= heap_window && !kernel.heap.empty() ? heap_window : kernel.origin;
    std::pair<std::string, int> label{"", start - 1};
    for (const auto& candidate : kernel.labels) {
        if (candidate.second > label.second && candidate.second <= address) label = candidate;
    }
    const std::string place =
        label.first.empty() ? fmt::format("${:04X}", address)
                            : fmt::format("${:04X}, {}+{}", address, label.first, address - label.second);
    for (const metacompiler::Word& word : kernel.words) {
        if (address < word.xt || address >= word.xt + word.size) continue;
        const std::string at = label.second >= word.xt ? place : fmt::format("${:04X}", address);
        return {fmt::format("the word {} ({})", word.name, at), word.where, true};
    }
    return {fmt::format("the {} ({})", start == heap_window ? "heap" : "kernel", place), {}, true};
}

Part block_part(Recipe& recipe, int block, std::size_t offset) {
    const media::Screens& screens = recipe.screens();
    const int per_screen = screens.blocks_per_screen();
    const int line = (block % per_screen * media::block_size + static_cast<int>(offset)) / screens.columns;
    const auto place = screens.places.find(block);
    return {fmt::format("block {} (screen {}, line {})", block, block / per_screen, line),
            place == screens.places.end() ? Location() : place->second};
}

Part basic_part(const media::File& program, std::size_t offset) {
    for (const media::BasicLine& line : media::basic_lines(program)) {
        const auto end =
            static_cast<std::size_t>(line.content.data() - program.data.data()) + line.content.size();
        if (offset <= end) return {fmt::format("BASIC line {}", line.number)};
    }
    return {};
}

Part plain_part(Recipe& recipe, ByteView content, std::size_t offset) {
    const metacompiler::Kernel& kernel = recipe.kernel();
    if (const auto inside = offset_in(content, offset, kernel.code))
        return kernel_part(kernel, kernel.origin + *inside);
    if (const auto inside = offset_in(content, offset, kernel.heap))
        return kernel_part(kernel, heap_window + *inside);
    if (const std::optional<media::File> file = media::read_plus3_file(content)) {
        if (offset < media::plus3_header_size) return {"the +3DOS header"};
        return file->type == media::FileType::basic ? basic_part(*file, offset - media::plus3_header_size)
                                                    : Part();
    }
    if (as_text(content).find('\0') != std::string_view::npos) return {};
    const ByteView before = content.first(std::min(offset, content.size()));
    return {fmt::format("line {}", 1 + std::count(before.begin(), before.end(), '\n'))};
}

Part stored_file_part(Recipe& recipe, const media::File& file, std::size_t offset) {
    const Part inner = file.type == media::FileType::basic  ? basic_part(file, offset)
                       : file.type == media::FileType::code ? plain_part(recipe, file.data, offset)
                                                            : Part();
    return within(inner, fmt::format("the file \"{}\"", media::shown_name(file.name)));
}

Part cartridge_part(Recipe& recipe, const Output& built, std::size_t offset) {
    using Sector = media::CartridgeSector;
    const media::Cartridge cartridge(built.content, built.name);
    if (offset / Sector::size >= cartridge.sectors().size()) return {"the write-protect byte"};
    const Sector& sector = cartridge.sectors()[offset / Sector::size];
    const std::string place = fmt::format("sector {}", sector.number());
    const std::optional<media::Entry> entry =
        sector.holds_record() ? cartridge.find(sector.name()) : std::nullopt;
    if (!entry) return {"the free " + place};

    const std::size_t in_data =
        std::clamp(offset % Sector::size, Sector::data_offset, Sector::size - 2) - Sector::data_offset;
    if (sector.name() == media::blocks_file_name) {
        const int drive = path_to_utf8(path_from_utf8(built.name).stem()).back() - '0';
        return within(
            block_part(recipe, (drive - 2) * media::blocks_per_cartridge + sector.record() + 1, in_data),
            place);
    }
    const std::size_t in_file = sector.record() * Sector::data_size + in_data;
    const std::size_t header = sector.is_saved_file() ? media::drive_header_size : 0;
    return within(stored_file_part(recipe, entry->file, in_file - std::min(in_file, header)), place);
}

Part changed_file_part(Recipe& recipe, const media::Medium& built, const media::Medium& found) {
    for (const media::Entry& entry : built.entries()) {
        const std::optional<media::Entry> other = found.find(entry.file.name);
        if (other && other->file == entry.file) continue;
        return stored_file_part(recipe, entry.file,
                                other ? first_difference(entry.file.data, other->file.data) : 0);
    }
    for (const media::Entry& entry : found.entries()) {
        if (!built.find(entry.file.name))
            return {fmt::format("the new file \"{}\"", media::shown_name(entry.file.name))};
    }
    return {};
}

Part medium_part(Recipe& recipe, media::MediumFormat format, const Output& built, ByteView found,
                 std::size_t offset) {
    if (format == media::MediumFormat::mdr) return cartridge_part(recipe, built, offset);
    const std::unique_ptr<media::Medium> medium = media::parse_medium(format, built.content, built.name);
    const auto* disk = dynamic_cast<const media::Disk*>(medium.get());
    const int sector = static_cast<int>(offset / media::Disk::sector_size);
    if (disk != nullptr && disk->holds_blocks() && sector >= media::Disk::directory_sectors) {
        return block_part(recipe, sector - media::Disk::directory_sectors + 1, offset % media::block_size);
    }
    Part part;
    try {
        part = changed_file_part(recipe, *medium, *media::parse_medium(format, found, built.name));
    } catch (const Error&) {
        // Too damaged to list: the place on the medium is all that can be told.
    }
    if (disk == nullptr) return part;
    const media::DiskAddress address = media::DiskAddress::from_index(sector);
    return within(part, fmt::format("{}track {} sector {}",
                                    sector < media::Disk::directory_sectors ? "the directory, " : "",
                                    address.track, address.sector));
}

// One word that grows moves all that follow it, so the sizes tell more than the first changed byte.
void note_changed_words(const metacompiler::Kernel& kernel, const fs::path& old_map, Diagnostic& difference) {
    constexpr std::size_t most_notes = 8;
    std::multimap<std::string, int> old_sizes;
    try {
        for (const language::MappedWord& word : language::read_symbol_map(SourceFile::load(old_map)).words) {
            old_sizes.emplace(word.name, word.size);
        }
    } catch (const Error&) {
        return;  // the map has a check of its own
    }
    const auto note = [&](const Location& where, std::string text) {
        if (difference.notes.size() < most_notes) difference.note(where, std::move(text));
    };
    for (const metacompiler::Word& word : kernel.words) {
        const auto old = old_sizes.lower_bound(word.name);
        if (old == old_sizes.end() || old->first != word.name) {
            note(word.where, fmt::format("the word {} is new", word.name));
            continue;
        }
        if (old->second != word.size) {
            note(word.where,
                 fmt::format("the word {} now has {} bytes, and had {}", word.name, word.size, old->second));
        }
        old_sizes.erase(old);
    }
    for (const auto& gone : old_sizes)
        note({}, fmt::format("the word {} is no longer in the sources", gone.first));
}

}  // namespace

Diagnostic describe_difference(Recipe& recipe, const Output& built, ByteView found, const fs::path& file) {
    const std::size_t offset = first_difference(built.content, found);
    const std::optional<media::MediumFormat> format = media::format_of(file);
    const bool both_have_it = offset < built.content.size() && offset < found.size();
    const Part part = offset >= built.content.size() ? Part()
                      : format && built.is_medium    ? medium_part(recipe, *format, built, found, offset)
                      : built.is_medium ? block_part(recipe, static_cast<int>(offset / media::block_size) + 1,
                                                     offset % media::block_size)
                                        : plain_part(recipe, built.content, offset);

    std::string message = "this differs from what the sources build";
    if (!part.name.empty()) message += ", first in " + part.name;
    if (both_have_it) {
        message += fmt::format(": byte {} is ${:02X} and should be ${:02X}", offset, found[offset],
                               built.content[offset]);
    }
    if (found.size() != built.content.size()) {
        message += fmt::format("{} it has {} bytes and should have {}", both_have_it ? ";" : ":",
                               found.size(), built.content.size());
    }
    Diagnostic difference{Severity::error, {path_to_utf8(file)}, message};
    if (part.is_kernel)
        note_changed_words(recipe.kernel(), file.parent_path() / language::symbol_map_name, difference);
    if (difference.notes.empty() && !part.source.file.empty())
        difference.note(part.source, "its source is here");
    return difference;
}

}  // namespace vft::project
