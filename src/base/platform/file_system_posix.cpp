#include "base/platform/file_system.hpp"

#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

namespace vft::platform {

namespace {

std::optional<FileStamp> stamp_of_kind(const std::filesystem::path& path, mode_t kind) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || (status.st_mode & S_IFMT) != kind) return std::nullopt;
    const auto nanoseconds = [](timespec time) {
        return time.tv_sec * std::int64_t{1'000'000'000} + time.tv_nsec;
    };
    return FileStamp{static_cast<std::uint64_t>(status.st_size), nanoseconds(status.st_mtim),
                     nanoseconds(status.st_ctim), status.st_ino};
}

}  // namespace

std::optional<FileStamp> stamp_of(const std::filesystem::path& path) { return stamp_of_kind(path, S_IFREG); }

std::optional<FileStamp> stamp_of_folder(const std::filesystem::path& path) {
    return stamp_of_kind(path, S_IFDIR);
}

FileLock::FileLock(const std::filesystem::path& path)
    : handle_(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
    if (handle_ < 0) throw std::system_error(errno, std::generic_category());
    while (flock(static_cast<int>(handle_), LOCK_EX) != 0 && errno == EINTR) {
    }
}

FileLock::~FileLock() { close(static_cast<int>(handle_)); }

FolderLock::FolderLock(const std::filesystem::path& folder)
    : handle_(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
    while (handle_ >= 0 && flock(static_cast<int>(handle_), LOCK_EX) != 0 && errno == EINTR) {
    }
}

FolderLock::~FolderLock() {
    if (handle_ >= 0) close(static_cast<int>(handle_));
}

// A child in a session of its own does the work. It shares our locks, so the next build waits for it.
void rename_together(const std::vector<Rename>& renames) {
    const pid_t child = renames.size() > 1 ? fork() : -1;
    if (child == 0) setsid();
    if (child <= 0) {
        for (const Rename& rename : renames) std::rename(rename.first.c_str(), rename.second.c_str());
    }
    if (child == 0) _exit(0);
    while (child > 0 && waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
}

}  // namespace vft::platform
