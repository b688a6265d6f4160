#include "media/containers/transfer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "base/files/write_turn.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/containers/mdr.hpp"
#include "media/containers/mgt.hpp"
#include "media/containers/plus3.hpp"
#include "media/containers/tzx.hpp"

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

// Forth gets its accents out of its comments. Any other file that is not the Spectrum's text is not text.
std::optional<Bytes> stored_text(const fs::path& source, ByteView saved) {
    if (std::optional<Bytes> stored = as_spectrum_text(saved)) return stored;
    if (!language::is_forth_source(source)) return std::nullopt;
    std::string text = language::spectrum_source({path_to_utf8(source), as_text(saved)});
    std::replace(text.begin(), text.end(), '\n', '\r');
    return to_bytes(text);
}

// Says which character keeps a .txt file from being converted.
void warn_of_unconverted(const fs::path& source, ByteView saved, std::vector<Diagnostic>& notices) {
    try {
        language::spectrum_text({path_to_utf8(source), as_text(saved)});
    } catch (const Error& error) {
        const Diagnostic& cause = error.diagnostics().front();
        notices.push_back({Severity::warning, cause.where,
                           cause.message + ", so the file is stored as it is, not as text"});
    }
}

File converted_file(const fs::path& source, const PutOptions& options, bool keeps_text,
                    std::vector<Diagnostic>& notices) {
    const Bytes saved = read_file(source, max_medium_bytes);
    const std::string extension = to_lower(path_to_utf8(source.extension()));
    const std::optional<FileType> type = options.address && !options.type ? FileType::code : options.type;
    const auto wanted = [&](FileType one, bool by_default) { return type ? type == one : by_default; };
    const bool is_basic = wanted(FileType::basic, has_basic_ending(path_to_utf8(source)));
    if (!options.raw) {
        if (auto file = read_plus3_file(saved); file && wanted(file->type, true)) return *file;
        if (is_basic) return tokenise_basic({path_to_utf8(source), as_text(saved)});
        if (keeps_text && wanted(FileType::text, extension != ".bin" && extension != ".scr")) {
            if (auto stored = stored_text(source, saved))
                return {.type = FileType::text, .data = std::move(*stored)};
            if (extension == ".txt") warn_of_unconverted(source, saved, notices);
        }
    }
    const FileType plain = is_basic                         ? FileType::basic
                           : saved.size() > max_saved_bytes ? FileType::text
                                                            : FileType::code;
    return {"", type.value_or(plain), saved, extension == ".scr" ? screen_address : usual_code_address};
}

std::string default_name(const fs::path& source, const File& file) {
    if (!file.name.empty()) return file.name;
    const std::string name = path_to_utf8(source.filename());
    try {
        return name_from_text(file.type == FileType::basic ? without_basic_ending(name) : name);
    } catch (const Error& error) {
        throw Error(error.status(), error.diagnostics().front().message + "; --name gives it another");
    }
}

void require_writable(const Medium& medium, const fs::path& path) {
    if (!medium.write_protected()) return;
    throw Error(ExitStatus::fault, {path_to_utf8(path)},
                medium.kind() == "tape" ? "a TZX tape is only read; 'vft media get --plus3' copies its files"
                                        : fmt::format("the {} is write-protected", medium.kind()));
}

// A name is also found as `put` would have stored it.
const Entry& named_entry(const Medium& medium, const std::vector<Entry>& entries, const fs::path& path,
                         const std::string& shown) {
    const std::string name = name_from_text(shown);
    const auto is_named = [&](const Entry& entry, const std::string& form) {
        return medium.same_name(entry.file.name, stored_name(as_bytes(form)));
    };
    for (const std::string& form : {name, name.substr(0, name_length)}) {
        for (const Entry& entry : entries) {
            if (is_named(entry, form)) return entry;
        }
    }
    const std::string bare = without_basic_ending(name).substr(0, name_length);
    for (const Entry& entry : entries) {
        if (has_basic_ending(name) && entry.file.type == FileType::basic && is_named(entry, bare))
            return entry;
    }
    std::vector<std::string> names;
    for (const Entry& entry : entries) {
        if (shown == fmt::format("#{}", entry.position)) return entry;
        names.push_back(shown_name(entry.file.name));
    }
    throw Error(ExitStatus::fault, {path_to_utf8(path)},
                fmt::format("the {} has no file '{}'{}", medium.kind(), shown, did_you_mean(shown, names)));
}

// With no names, all of them.
std::vector<Entry> named_entries(const Medium& medium, const fs::path& path,
                                 const std::vector<std::string>& names) {
    std::vector<Entry> all = medium.entries();
    if (names.empty()) return all;
    std::vector<Entry> named;
    for (const std::string& name : names) named.push_back(named_entry(medium, all, path, name));
    return named;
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

// The medium chose this name, not the user, so a link that has it is not followed.
fs::path place_in(const fs::path& folder, const File& file, std::set<std::string>& taken) {
    fs::path place = folder / host_name(file, taken);
    if (std::error_code absent; !fs::is_symlink(place, absent)) return place;
    throw Error(
        ExitStatus::usage, {path_to_utf8(place)},
        "this is a link, and a name on a medium may not lead through one; choose another place with -o");
}

void make_way_for(const File& file, Medium& medium, const fs::path& path, bool replace) {
    if (!replace && medium.may_repeat_names()) return;
    const std::optional<Entry> old = medium.find(stored_name(as_bytes(file.name)));
    if (!old) return;
    if (replace) return medium.remove(*old);
    throw Error(ExitStatus::fault, {path_to_utf8(path)},
                fmt::format("there is already a file '{}'; --force replaces it", shown_name(file.name)));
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
    if (is_tzx_name(path))
        throw Error(ExitStatus::usage, {path_to_utf8(path)}, "a TZX tape is only read; make a .TAP");
    const WriteTurn turn({path});
    if (!options.replace && fs::exists(path)) {
        throw Error(ExitStatus::usage, {path_to_utf8(path)}, "this file exists; --force replaces it");
    }
    if (format == MediumFormat::mdr) {
        const std::string label =
            options.label ? name_from_text(*options.label)
                          : language::plain_name(path_to_utf8(path.stem())).substr(0, name_length);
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
    const bool keeps_text = required_format(path) != MediumFormat::tap;
    std::vector<Diagnostic> notices;
    std::vector<File> files;
    for (const fs::path& source : sources) {
        File& file = files.emplace_back(converted_file(source, options, keeps_text, notices));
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
    }
    const WriteTurn turn({path});
    const std::unique_ptr<Medium> medium = open_medium(path);
    require_writable(*medium, path);
    for (const File& file : files) {
        make_way_for(file, *medium, path, options.replace);
        require_sound_structure(*medium, path);
        medium->add(file);
    }
    write_file(path, medium->bytes());
    return notices;
}

void remove_files(const fs::path& path, const std::vector<std::string>& names) {
    if (names.empty()) return;
    const WriteTurn turn({path});
    const std::unique_ptr<Medium> medium = open_medium(path);
    require_writable(*medium, path);
    // From the last to the first, so that the positions of the others hold.
    std::map<int, Entry, std::greater<>> doomed;
    for (const Entry& entry : named_entries(*medium, path, names)) doomed[entry.position] = entry;
    for (const auto& placed : doomed) {
        // To remove a damaged file is the way to mend a medium.
        if (placed.second.faults.empty()) require_sound_structure(*medium, path);
        medium->remove(placed.second);
    }
    write_file(path, medium->bytes());
}

std::vector<HostFile> get_files(const fs::path& path, const std::vector<std::string>& names,
                                const GetOptions& options) {
    const bool to_one_file = names.size() == 1 && options.output && !fs::is_directory(*options.output);
    std::set<std::string> taken{to_lower(path_to_utf8(path.filename()))};
    std::vector<HostFile> files;
    for (const Entry& entry : named_entries(*open_medium(path), path, names)) {
        HostFile& file = files.emplace_back();
        file.path =
            to_one_file ? *options.output : place_in(options.output.value_or(fs::path()), entry.file, taken);
        require_other_output(file.path, path);
        file.content = host_content(entry.file, options);
        for (const Fault& fault : entry.faults) file.damage.push_back(describe(fault, path));
        if (file.damage.empty()) continue;
        file.damage.back().note({}, fmt::format("{} has what could be read: {} bytes",
                                                path_to_utf8(file.path), entry.file.data.size()));
    }
    return files;
}

std::vector<Diagnostic> save_files(const std::vector<HostFile>& files) {
    std::vector<Diagnostic> notices;
    FileSet saved;
    for (const HostFile& file : files) {
        saved.add(file.path, file.content);
        const bool is_source =
            language::is_forth_source(file.path) || has_basic_ending(path_to_utf8(file.path));
        if (std::error_code absent; !is_source || !fs::is_regular_file(file.path, absent)) continue;
        const Bytes earlier = read_file(file.path);
        if (earlier == file.content || earlier.empty()) continue;
        const fs::path backup = backup_name(file.path);
        saved.add(backup, earlier);
        notices.push_back({Severity::warning,
                           {path_to_utf8(file.path)},
                           "the source that had this name is kept as " + path_to_utf8(backup)});
    }
    saved.commit();
    return notices;
}

}  // namespace vft::media
