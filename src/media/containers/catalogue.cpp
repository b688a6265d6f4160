#include "media/containers/catalogue.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "base/text/text.hpp"

namespace vft::media {
namespace {

std::string array_name(const File& file) {
    const char letter = file.variable >= 'a' && file.variable <= 'z' ? file.variable : '?';
    return file.type == FileType::string_array ? std::string{letter, '$'} : std::string{letter};
}

std::string details_of(const File& file) {
    if (file.type == FileType::basic) return file.start_line ? fmt::format("line {}", *file.start_line) : "";
    if (file.type == FileType::code) return fmt::format("at {}", file.address);
    return has_header(file.type) ? array_name(file) + "()" : "";
}

}  // namespace

std::string text_listing(const Medium& medium) {
    if (!medium.is_formatted()) return fmt::format("{}: not formatted\n", medium.kind());
    const std::vector<Entry> entries = medium.entries();
    std::string text;
    for (const Entry& entry : entries) {
        const File& file = entry.file;
        text += trim_end(fmt::format("{:3}  {:10}  {:7} {:6}  {:10} {}", entry.position,
                                     shown_name(file.name), type_name(file.type), file.data.size(),
                                     details_of(file), entry.faults.empty() ? "" : "damaged"));
        text += '\n';
    }
    text += medium.kind();
    if (!medium.label().empty()) text += fmt::format(" '{}'", shown_name(medium.label()));
    text += fmt::format(": {} file{}", entries.size(), entries.size() == 1 ? "" : "s");
    if (const auto free = medium.free_sectors()) text += fmt::format(", {} sectors free", *free);
    return text + (medium.write_protected() ? ", write-protected\n" : "\n");
}

std::string json_listing(const Medium& medium) {
    using Json = nlohmann::ordered_json;
    Json listing{{"kind", medium.kind()},
                 {"label", shown_name(medium.label())},
                 {"write_protected", medium.write_protected()}};
    if (const auto free = medium.free_sectors()) listing["free_sectors"] = *free;
    Json& files = listing["files"] = Json::array();
    for (const Entry& entry : medium.entries()) {
        const File& file = entry.file;
        Json item{{"position", entry.position},
                  {"name", shown_name(file.name)},
                  {"type", type_name(file.type)},
                  {"bytes", file.data.size()}};
        if (entry.sectors > 0) item["sectors"] = entry.sectors;
        if (file.start_line) item["line"] = *file.start_line;
        if (file.type == FileType::code) item["address"] = file.address;
        if (file.type == FileType::number_array || file.type == FileType::string_array)
            item["variable"] = array_name(file);
        item["damaged"] = !entry.faults.empty();
        files.push_back(std::move(item));
    }
    return listing.dump(2) + '\n';
}

}  // namespace vft::media
