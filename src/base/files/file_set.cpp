#include "base/files/file_set.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <memory>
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

// A rename would pay the protection no heed, and nor would root.
void require_unprotected(const fs::path& path, const fs::file_status& status) {
    if ((status.permissions() & fs::perms::owner_write) == fs::perms::none)
        throw Error(ExitStatus::usage, Location{path_to_utf8(path)}, "cannot write: it is read-only");
}

// People protect their media by the folder too.
void require_unprotected_folder(const fs::path& path) {
    const fs::path probe = draft_beside(fs::weakly_canonical(path));
    write_draft(probe, {}, path);
    fs::remove(probe);
}

// A write within one sector of the disk is whole or not at all, and far quicker than a new 16 MB file.
// A second link may be somebody's backup.
bool can_patch_in_place(const fs::path& path, const std::vector<FilePatch>& patches) {
    constexpr std::size_t sector = 512;
    const std::uintmax_t size = fs::file_size(path);
    return fs::hard_link_count(path) == 1 &&
           std::all_of(patches.begin(), patches.end(), [&](const FilePatch& patch) {
               return patch.offset % sector + patch.bytes.size() <= sector &&
                      patch.offset + patch.bytes.size() <= size;
           });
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

std::error_code make_missing_folders(const fs::path& folder, std::vector<fs::path>& made) {
    std::error_code error;
    if (!folder.has_relative_path() || fs::exists(folder, error)) return {};
    error = make_missing_folders(folder.parent_path(), made);
    if (!error && fs::create_directory(folder, error)) made.push_back(folder);
    return error;
}

void remove_if_empty(const std::vector<fs::path>& folders) {
    std::error_code not_empty;
    for (auto folder = folders.rbegin(); folder != folders.rend(); ++folder) fs::remove(*folder, not_empty);
}

void patch_file(const fs::path& path, const std::vector<FilePatch>& patches) {
    if (patches.empty()) return;
    if (!can_patch_in_place(path, patches)) {
        Bytes content = read_file(path);
        for (const FilePatch& patch : patches) {
            content.resize(std::max(content.size(), patch.offset + patch.bytes.size()));
            std::copy(patch.bytes.begin(), patch.bytes.end(), &content[patch.offset]);
        }
        return write_file(path, content);
    }
    require_unprotected(path, fs::status(path));
    require_unprotected_folder(path);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(platform::open_file(path, "r+b"), std::fclose);
    const auto apply = [&file](const FilePatch& patch) {
        return std::fseek(file.get(), static_cast<long>(patch.offset), SEEK_SET) == 0 &&
               std::fwrite(patch.bytes.data(), patch.bytes.size(), 1, file.get()) == 1 &&
               std::fflush(file.get()) == 0;
    };
    if (!file || !std::all_of(patches.begin(), patches.end(), apply))
        fail_to_write(path, {errno, std::generic_category()});
}

FileSet::~FileSet() {
    std::error_code ignored;
    for (const platform::Rename& rename : renames_) fs::remove(rename.first, ignored);
    remove_if_empty(new_folders_);
}

void FileSet::add(const fs::path& path, ByteView content) {
    std::error_code ignored;
    const fs::file_status earlier = fs::status(path, ignored);
    if (fs::is_other(earlier))
        return write_draft(path, content, path);  // a device or a pipe cannot be replaced
    if (fs::is_directory(earlier)) fail_to_write(path, std::make_error_code(std::errc::is_a_directory));
    const bool exists = fs::exists(earlier);
    if (exists) require_unprotected(path, earlier);

    const fs::path behind_links = exists ? fs::canonical(path, ignored) : fs::path();
    const fs::path& place = behind_links.empty() ? path : behind_links;
    if (const std::error_code error = make_missing_folders(place.parent_path(), new_folders_))
        fail_to_write(path, error);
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
