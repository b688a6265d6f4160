#include "media/host_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <random>

#include "base/diagnostic.hpp"
#include "base/platform.hpp"
#include "base/text.hpp"

namespace vft::media {
namespace {

constexpr std::string_view draft_prefix = ".vft-";
constexpr std::string_view draft_suffix = ".tmp";

// Windows ignores the extension, and blanks before it.
bool is_device_name(std::string_view name) {
    const std::string stem = to_upper(trim_end(name.substr(0, name.find('.'))));
    if (stem.starts_with("COM") || stem.starts_with("LPT")) {
        const std::string_view port = std::string_view(stem).substr(3);
        return (port.size() == 1 && port >= "1" && port <= "9") || port == "¹" || port == "²" || port == "³";
    }
    return stem == "CON" || stem == "PRN" || stem == "AUX" || stem == "NUL" || stem == "CONIN$" ||
           stem == "CONOUT$";
}

fs::path draft_beside(const fs::path& path) {
    thread_local std::mt19937_64 random{std::random_device()()};
    return path.parent_path() / fmt::format("{}{:016x}{}", draft_prefix, random(), draft_suffix);
}

}  // namespace

bool is_windows_device(std::string_view path) {
    const std::vector<std::string_view> steps = split(path, '/');
    return std::any_of(steps.begin(), steps.end(), is_device_name);
}

void fail_to_write(const fs::path& path, const std::error_code& cause) {
    throw Error(ExitStatus::usage, Location{path_to_utf8(path)}, "cannot write: " + cause.message());
}

void write_draft(const fs::path& draft, ByteView content, const fs::path& destination) {
    std::FILE* file = platform::open_file(draft, "wb");
    if (file == nullptr) fail_to_write(destination, {errno, std::generic_category()});
    const bool written = content.empty() || std::fwrite(content.data(), content.size(), 1, file) == 1;
    const int write_error = errno;
    const bool closed = std::fclose(file) == 0;
    if (!written || !closed)
        fail_to_write(destination, {written ? errno : write_error, std::generic_category()});
}

void remove_drafts(const fs::path& folder) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        const std::string name = path_to_utf8(entry.path().filename());
        if (name.starts_with(draft_prefix) && name.ends_with(draft_suffix)) fs::remove(entry.path(), ignored);
    }
}

FileSet::~FileSet() {
    std::error_code ignored;
    for (const platform::Rename& rename : renames_) fs::remove(rename.first, ignored);
    for (auto folder = new_folders_.rbegin(); folder != new_folders_.rend(); ++folder)
        fs::remove(*folder, ignored);
}

void FileSet::make_folders(const fs::path& folder) {
    std::error_code error;
    if (!folder.has_relative_path() || fs::exists(folder, error)) return;
    make_folders(folder.parent_path());
    if (fs::create_directory(folder, error)) new_folders_.push_back(folder);
    if (error) fail_to_write(folder, error);
}

void FileSet::add(const fs::path& path, ByteView content) {
    std::error_code ignored;
    const fs::file_status earlier = fs::status(path, ignored);
    const bool exists = fs::exists(earlier);
    const bool is_read_only = (earlier.permissions() & fs::perms::owner_write) == fs::perms::none;
    // write_file writes to a device in place, and refuses the others in its own words.
    if (exists && (!fs::is_regular_file(earlier) || is_read_only)) return write_file(path, content);

    const fs::path place = exists ? fs::canonical(path) : path;
    make_folders(place.parent_path());
    const fs::path& draft = renames_.emplace_back(draft_beside(place), place).first;
    write_draft(draft, content, path);
    if (exists) fs::permissions(draft, earlier.permissions(), ignored);
}

void FileSet::commit() {
    platform::rename_together(renames_);
    // A draft that is still here could not be renamed, and another try tells why.
    for (const auto& [draft, place] : renames_) {
        std::error_code error;
        if (fs::exists(draft, error)) fs::rename(draft, place, error);
        if (error) fail_to_write(place, error);
    }
    renames_.clear();
    new_folders_.clear();
}

}  // namespace vft::media
