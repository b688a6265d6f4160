#include "base/files/file_set.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <random>

#include "base/diagnostic.hpp"
#include "base/platform/process.hpp"

namespace vft {
namespace {

constexpr std::string_view draft_prefix = ".vft-";
constexpr std::string_view draft_suffix = ".tmp";

fs::path draft_beside(const fs::path& path) {
    thread_local std::random_device entropy;
    return path.parent_path() /
           fmt::format("{}{:08x}{:08x}{}", draft_prefix, entropy(), entropy(), draft_suffix);
}

}  // namespace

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

std::error_code FileSet::make_folders(const fs::path& folder) {
    std::error_code error;
    if (!folder.has_relative_path() || fs::exists(folder, error)) return {};
    error = make_folders(folder.parent_path());
    if (!error && fs::create_directory(folder, error)) new_folders_.push_back(folder);
    return error;
}

void FileSet::add(const fs::path& path, ByteView content) {
    std::error_code ignored;
    const fs::file_status earlier = fs::status(path, ignored);
    if (fs::is_other(earlier))
        return write_draft(path, content, path);  // a device or a pipe cannot be replaced
    if (fs::is_directory(earlier)) fail_to_write(path, std::make_error_code(std::errc::is_a_directory));
    const bool exists = fs::exists(earlier);
    // A rename would pay the protection no heed.
    if (exists && (earlier.permissions() & fs::perms::owner_write) == fs::perms::none)
        throw Error(ExitStatus::usage, Location{path_to_utf8(path)}, "cannot write: it is read-only");

    const fs::path behind_links = exists ? fs::canonical(path, ignored) : fs::path();
    const fs::path& place = behind_links.empty() ? path : behind_links;
    if (const std::error_code error = make_folders(place.parent_path())) fail_to_write(path, error);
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

}  // namespace vft
