#include "media/containers/medium.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "media/containers/mdr.hpp"
#include "media/containers/mgt.hpp"
#include "media/containers/tap.hpp"
#include "media/escapes.hpp"

namespace vft::media {

Diagnostic describe(const Fault& fault, const fs::path& medium) {
    const std::string file = fault.file.empty() ? "" : fmt::format(", file '{}'", shown_name(fault.file));
    return {
        fault.severity, {path_to_utf8(medium)}, fmt::format("{}{}: {}", fault.place, file, fault.problem)};
}

std::vector<Fault> Medium::faults() const {
    std::vector<Fault> all;
    for (const Entry& entry : entries()) all.insert(all.end(), entry.faults.begin(), entry.faults.end());
    return all;
}

std::optional<Entry> Medium::find(std::string_view name) const {
    for (Entry& entry : entries()) {
        if (same_name(entry.file.name, name)) return std::move(entry);
    }
    return std::nullopt;
}

void Medium::require_storable(const File& file) {
    const std::string name = shown_name(file.name);
    if (trim(file.name).empty() || file.name.size() > name_length || file.name.front() == '\0') {
        throw Error(ExitStatus::usage,
                    fmt::format("a file name has 1 to 10 characters; '{}' will not do", name));
    }
    if (has_header(file.type) && file.data.size() > max_saved_bytes) {
        throw Error(ExitStatus::fault, fmt::format("'{}' has {} bytes, and a {} file can hold {}", name,
                                                   file.data.size(), type_name(file.type), max_saved_bytes));
    }
}

void Medium::require_unused(std::string_view name) const {
    if (!find(stored_name(as_bytes(name)))) return;
    throw Error(ExitStatus::fault, fmt::format("the {} already has a file '{}'", kind(), shown_name(name)));
}

std::optional<MediumFormat> format_of(const fs::path& path) {
    const std::string extension = to_lower(path_to_utf8(path.extension()));
    if (extension == ".mdr") return MediumFormat::mdr;
    if (extension == ".img") return MediumFormat::img;
    if (extension == ".mgt") return MediumFormat::mgt;
    if (extension == ".tap" || extension == ".tzx") return MediumFormat::tap;
    return std::nullopt;
}

MediumFormat required_format(const fs::path& path) {
    if (const auto format = format_of(path)) return *format;
    throw Error(ExitStatus::usage, {path_to_utf8(path)},
                "a medium's name must end in .MDR, .IMG, .MGT, .TAP or .TZX");
}

std::unique_ptr<Medium> open_medium(const fs::path& path) {
    const MediumFormat format = required_format(path);
    return parse_medium(format, read_file(path, max_medium_bytes), path_to_utf8(path));
}

std::unique_ptr<Medium> parse_medium(MediumFormat format, ByteView image, const std::string& origin) {
    if (format == MediumFormat::mdr) return std::make_unique<Cartridge>(image, origin);
    if (format == MediumFormat::tap) return std::make_unique<Tape>(image, origin);
    return std::make_unique<Disk>(image, Disk::order_of(format), origin);
}

void require_sound_structure(const Medium& medium, const fs::path& path) {
    const std::optional<Fault> doubt = medium.doubt();
    if (!doubt) return;
    Diagnostic refusal = describe(*doubt, path);
    if (medium.is_formatted()) {
        refusal.note({},
                     fmt::format("nothing is written to a {} in this state, since that could harm its files; "
                                 "'vft media get' copies them off",
                                 medium.kind()));
    } else {
        refusal.note({}, "'vft media new --force' formats it");
    }
    throw Error(ExitStatus::fault, {refusal});
}

void require_other_output(const fs::path& output, const fs::path& medium) {
    if (std::error_code absent; !fs::equivalent(output, medium, absent)) return;
    throw Error(ExitStatus::usage, {path_to_utf8(medium)}, "the output would overwrite the medium itself");
}

std::string shown_name(std::string_view stored) {
    std::string shown;
    for (const std::uint8_t code : as_bytes(stored)) shown += escaped_character(code);
    return shown;
}

std::string name_from_text(std::string_view shown) {
    Bytes stored;
    for (std::string_view rest = shown; !rest.empty();) {
        if (const auto problem = take_escaped_character(rest, stored)) {
            throw Error(ExitStatus::usage, fmt::format("in the name '{}': {}", shown, *problem));
        }
    }
    return std::string(as_text(stored));
}

}  // namespace vft::media
