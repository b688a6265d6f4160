#include "base/files/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <random>

#include "base/diagnostic.hpp"
#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "base/platform/process.hpp"

namespace vft {
namespace {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail_to_read(const fs::path& path, std::string_view cause) {
    throw Error(ExitStatus::usage, Location{path_to_utf8(path)}, fmt::format("cannot read: {}", cause));
}

std::string unique_name_part() {
    std::random_device entropy;
    return fmt::format("{:08x}{:08x}", entropy(), entropy());
}

// The exact name wins; among names with the same key, the first in byte order.
std::optional<fs::path> find_entry(const fs::path& folder, const fs::path& name) {
    std::error_code error;
    if (fs::exists(folder / name, error)) return folder / name;
    const std::string wanted = file_name_key(path_to_utf8(name));
    std::optional<fs::path> found;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder.empty() ? "." : folder, error)) {
        const fs::path candidate = folder / entry.path().filename();
        if (file_name_key(path_to_utf8(candidate.filename())) != wanted) continue;
        if (!found || candidate < *found) found = candidate;
    }
    return found;
}

}  // namespace

fs::path path_from_utf8(std::string_view text) { return std::u8string(text.begin(), text.end()); }

std::string path_to_utf8(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

Bytes read_file(const fs::path& path, std::size_t limit) {
    std::error_code unknown_size;
    const std::uintmax_t size = fs::file_size(path, unknown_size);
    const auto refuse = [&] { fail_to_read(path, fmt::format("it is over {} bytes", limit)); };
    if (!unknown_size && size > limit) refuse();
    const OpenFile file(platform::open_file(path, "rb"), std::fclose);
    if (!file) fail_to_read(path, std::strerror(errno));

    // One byte more than expected meets the end of the file in the same read. Pipes have no size.
    Bytes content(unknown_size ? 4096 : size + 1);
    std::size_t used = 0;
    while ((used += std::fread(&content[used], 1, content.size() - used, file.get())) == content.size()) {
        if (used > limit) refuse();
        content.resize(std::min(used * 2, limit + 1));
    }
    if (std::ferror(file.get()) != 0) fail_to_read(path, std::strerror(errno));
    content.resize(used);
    return content;
}

Bytes read_file_part(const fs::path& path, std::size_t offset, std::size_t count) {
    const OpenFile file(platform::open_file(path, "rb"), std::fclose);
    if (!file || std::fseek(file.get(), static_cast<long>(offset), SEEK_SET) != 0)
        fail_to_read(path, std::strerror(errno));
    Bytes part(count);
    part.resize(std::fread(part.data(), 1, count, file.get()));
    if (std::ferror(file.get()) != 0) fail_to_read(path, std::strerror(errno));
    return part;
}

void write_file(const fs::path& path, ByteView content) {
    FileSet one;
    one.add(path, content);
    one.commit();
}

void write_file(const fs::path& path, std::string_view content) { write_file(path, as_bytes(content)); }

std::optional<fs::path> find_file(const fs::path& folder, std::string_view name) {
    std::string portable(name);
    std::replace(portable.begin(), portable.end(), '\\', '/');
    const fs::path wanted = path_from_utf8(portable);
    if (std::error_code error; wanted.has_filename() && fs::exists(folder / wanted, error))
        return folder / wanted;
    std::optional<fs::path> found = wanted.has_root_path() ? wanted.root_path() : folder;
    for (const fs::path& step : wanted.relative_path()) {
        if (found && !step.empty()) found = find_entry(*found, step);
    }
    return found;
}

bool is_within(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

fs::path backup_name(const fs::path& path) {
    for (int number = 1;; ++number) {
        fs::path name = path;
        name += fmt::format(".~{}~", number);
        if (std::error_code absent; !fs::exists(fs::symlink_status(name, absent))) return name;
    }
}

ScratchFolder::ScratchFolder() : path_(fs::temp_directory_path() / ("vft-" + unique_name_part())) {
    fs::create_directories(path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

}  // namespace vft
