#include "media/transfer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include "base/charset.hpp"
#include "base/text.hpp"
#include "media/forth_text.hpp"
#include "media/mdr.hpp"
#include "media/mgt.hpp"
#include "media/plus3.hpp"

namespace vft::media {
namespace {

constexpr std::uint16_t usual_code_address = 32768;
constexpr std::uint16_t screen_address = 16384;

bool is_printable(char32_t character) { return character >= ' ' || character == '\t'; }

// In the Spectrum's character set with CR line ends; nothing unless it is text that a Spectrum can show.
std::optional<Bytes> as_spectrum_text(ByteView saved) {
    const std::string text = normalise_text(saved);
    const std::size_t last = as_text(saved).find_last_not_of(std::string_view("\0\x1A", 2));
    const bool ends_line = last != std::string_view::npos && (saved[last] == '\r' || saved[last] == '\n');
    Bytes stored;
    for (std::string_view rest = text; !rest.empty();) {
        const char32_t character = take_character(rest);
        const auto code = to_spectrum(character);
        if (!code || (character != '\n' && !is_printable(character))) return std::nullopt;
        if (character != '\n' || !rest.empty() || ends_line)
            stored.push_back(character == '\n' ? '\r' : *code);
    }
    return stored;
}

std::optional<Bytes> as_host_text(ByteView stored) {
    std::string text;
    for (const std::uint8_t code : stored) {
        if (code >= 0x80 || (code != '\r' && !is_printable(code))) return std::nullopt;
        append_utf8(text, code == '\r' ? U'\n' : from_spectrum(code).value_or(code));
    }
    return to_bytes(text);
}

File converted_file(const fs::path& source, const PutOptions& options, bool keeps_text) {
    const Bytes saved = read_file(source, max_medium_bytes);
    const std::string extension = to_lower(path_to_utf8(source.extension()));
    const auto wanted = [&](FileType type, bool by_default) {
        return options.type ? options.type == type : by_default;
    };
    const auto text = [&] { return SourceFile(path_to_utf8(source), as_text(saved)); };
    const bool is_basic =
        wanted(FileType::basic, extension == ".bas" || to_lower(path_to_utf8(source)).ends_with(".bas.txt"));
    if (!options.raw) {
        if (auto file = read_plus3_file(saved); file && wanted(file->type, true)) return *file;
        if (is_basic) return tokenise_basic(text());
        if (keeps_text && wanted(FileType::text, extension != ".bin" && extension != ".scr")) {
            if (auto stored = as_spectrum_text(saved))
                return {.type = FileType::text, .data = std::move(*stored)};
            if (is_forth_source(source))
                return {.type = FileType::text, .data = to_bytes(spectrum_source(text()))};
        }
    }
    const FileType plain = is_basic                         ? FileType::basic
                           : saved.size() > max_saved_bytes ? FileType::text
                                                            : FileType::code;
    return {"", options.type.value_or(plain), saved,
            extension == ".scr" ? screen_address : usual_code_address};
}

// BASIC goes by its bare name, so that run.bas is the program that RUN loads.
std::string default_name(const fs::path& source, const File& file) {
    if (!file.name.empty()) return file.name;
    std::string name = path_to_utf8(source.filename());
    if (file.type == FileType::basic) name.resize(std::min(name.size(), to_lower(name).rfind(".bas")));
    return name_from_text(name);
}

void require_writable(const Medium& medium, const fs::path& path) {
    if (!medium.write_protected()) return;
    throw Error(ExitStatus::fault, {path_to_utf8(path)},
                fmt::format("the {} is write-protected", medium.kind()));
}

// A name is also found as `put` would have stored it.
Entry named_entry(const Medium& medium, const fs::path& path, const std::string& shown) {
    const std::string name = name_from_text(shown);
    const std::string bare = name.substr(0, to_lower(name).rfind(".bas"));
    const std::vector<Entry> entries = medium.entries();
    for (const std::string& form : {name, name.substr(0, name_length), bare.substr(0, name_length)}) {
        for (const Entry& entry : entries) {
            if (medium.same_name(entry.file.name, stored_name(as_bytes(form)))) return entry;
        }
    }
    std::vector<std::string> names;
    for (const Entry& entry : entries) {
        if (shown == fmt::format("#{}", entry.position)) return entry;
        names.push_back(shown_name(entry.file.name));
    }
    throw Error(ExitStatus::fault, {path_to_utf8(path)},
                fmt::format("the {} has no file '{}'{}", medium.kind(), shown, did_you_mean(shown, names)));
}

bool is_windows_device(const std::string& name) {
    const std::string stem = to_upper(name.substr(0, name.find('.')));
    const bool is_port =
        stem.size() == 4 && (stem.starts_with("COM") || stem.starts_with("LPT")) && stem[3] <= '9';
    return is_port || stem == "CON" || stem == "PRN" || stem == "AUX" || stem == "NUL";
}

// A name that stays in its folder on any system, and that is not in `taken`.
std::string host_name(const File& file, std::set<std::string>& taken) {
    std::string name = file.name;
    for (char& character : name) {
        const bool is_safe = character >= ' ' && character <= '~' && !std::strchr("/\\:*?\"<>|", character);
        if (!is_safe) character = '_';
    }
    if (name.empty() || name.front() == '.' || is_windows_device(name)) name.insert(0, "_");
    if (name.back() == '.') name += '_';
    const std::string extension =
        file.type == FileType::basic && !to_lower(name).ends_with(".bas") ? ".bas" : "";
    std::string unique = name + extension;
    for (std::size_t copy = taken.size() + 1; !taken.insert(to_lower(unique)).second; ++copy) {
        unique = fmt::format("{}~{}{}", name, copy, extension);
    }
    return unique;
}

Bytes host_content(const File& file, const GetOptions& options) {
    if (options.form == HostForm::plus3 && has_header(file.type)) return with_plus3_header(file);
    if (options.form != HostForm::readable) return file.data;
    if (file.type == FileType::basic) return to_bytes(list_basic(file, options.dialect));
    if (file.type != FileType::text || file.name == blocks_file_name) return file.data;
    return as_host_text(file.data).value_or(file.data);
}

}  // namespace

void create_medium(const fs::path& path, const NewMedium& options) {
    const MediumFormat format = required_format(path);
    if (!options.replace && fs::exists(path)) {
        throw Error(ExitStatus::usage, {path_to_utf8(path)}, "this file exists; --force replaces it");
    }
    if (format == MediumFormat::mdr) {
        const std::string label =
            options.label ? name_from_text(*options.label) : path_to_utf8(path.stem()).substr(0, name_length);
        return write_file(
            path, Cartridge::formatted(label, options.sectors.value_or(Cartridge::max_sectors)).bytes());
    }
    if (options.label || options.sectors)
        throw Error(ExitStatus::usage, "only a cartridge has a name and a length");
    write_file(path, format == MediumFormat::tap ? Bytes() : Disk(Disk::order_of(format)).bytes());
}

FileType file_type_named(std::string_view name) {
    for (int number = 0; number < static_cast<int>(FileType::other); ++number) {
        if (equal_ignoring_case(name, type_name(static_cast<FileType>(number))))
            return static_cast<FileType>(number);
    }
    throw Error(ExitStatus::usage,
                fmt::format("'{}' is not a type: use basic, numbers, strings, code or text", name));
}

char array_letter(std::string_view name) {
    const char letter = name.empty() ? ' ' : to_lower(name.front());
    if (letter >= 'a' && letter <= 'z' && (name.size() == 1 || name.substr(1) == "$")) return letter;
    throw Error(ExitStatus::usage, fmt::format("an array's name is one letter, not '{}'", name));
}

std::vector<Diagnostic> put_files(const fs::path& path, const std::vector<fs::path>& sources,
                                  const PutOptions& options) {
    if (options.name && sources.size() > 1)
        throw Error(ExitStatus::usage, "--name is for one file at a time");
    const std::unique_ptr<Medium> medium = open_medium(path);
    require_writable(*medium, path);
    std::vector<Diagnostic> notices;
    for (const fs::path& source : sources) {
        PutOptions implied = options;
        if (options.address && !options.type) implied.type = FileType::code;
        File file = converted_file(source, implied, format_of(path) != MediumFormat::tap);
        file.name = options.name ? name_from_text(*options.name) : default_name(source, file);
        if (!options.name && file.name.size() > name_length) {
            file.name.resize(name_length);
            notices.push_back({Severity::note,
                               {path_to_utf8(source)},
                               fmt::format("stored as '{}'", shown_name(file.name))});
        }
        file.address = options.address.value_or(file.address);
        file.variable = options.variable.value_or(file.variable);
        if (options.start_line) file.start_line = options.start_line;
        if (const auto old = medium->find(stored_name(as_bytes(file.name)))) {
            if (options.replace) {
                medium->remove(*old);
            } else if (format_of(path) != MediumFormat::tap) {
                throw Error(
                    ExitStatus::fault, {path_to_utf8(path)},
                    fmt::format("there is already a file '{}'; --force replaces it", shown_name(file.name)));
            }
        }
        medium->add(file);
    }
    write_file(path, medium->bytes());
    return notices;
}

void remove_files(const fs::path& path, const std::vector<std::string>& names) {
    const std::unique_ptr<Medium> medium = open_medium(path);
    require_writable(*medium, path);
    // From the last to the first, so that the positions of the others hold.
    std::map<int, Entry, std::greater<>> doomed;
    for (const std::string& name : names) {
        Entry entry = named_entry(*medium, path, name);
        doomed[entry.position] = std::move(entry);
    }
    for (const auto& placed : doomed) medium->remove(placed.second);
    write_file(path, medium->bytes());
}

std::vector<HostFile> get_files(const fs::path& path, const std::vector<std::string>& names,
                                const GetOptions& options) {
    const std::unique_ptr<Medium> medium = open_medium(path);
    std::vector<Entry> entries = names.empty() ? medium->entries() : std::vector<Entry>();
    for (const std::string& name : names) entries.push_back(named_entry(*medium, path, name));
    const bool to_one_file = names.size() == 1 && options.output && !fs::is_directory(*options.output);
    std::set<std::string> taken{to_lower(path_to_utf8(path.filename()))};
    std::vector<HostFile> files;
    for (const Entry& entry : entries) {
        HostFile& file = files.emplace_back();
        file.path = to_one_file ? *options.output
                                : options.output.value_or(fs::path()) / host_name(entry.file, taken);
        if (std::error_code absent; fs::equivalent(file.path, path, absent)) {
            throw Error(ExitStatus::usage, {path_to_utf8(path)},
                        "the output would overwrite the medium itself");
        }
        file.content = host_content(entry.file, options);
        for (const Fault& fault : entry.faults) file.damage.push_back(describe(fault, path));
        if (file.damage.empty()) continue;
        file.damage.back().note({}, fmt::format("{} has what could be read: {} bytes",
                                                path_to_utf8(file.path), entry.file.data.size()));
    }
    return files;
}

}  // namespace vft::media
