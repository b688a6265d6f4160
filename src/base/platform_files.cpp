#include "base/platform_files.hpp"

#include <cerrno>
#include <system_error>

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#endif

namespace vft::platform {

#ifdef _WIN32

std::optional<FileStamp> stamp_of(const std::filesystem::path& path) {
    WIN32_FILE_ATTRIBUTE_DATA data;
    if (!GetFileAttributesExW(path.c_str(), GetFileExInfoStandard, &data)) return std::nullopt;
    if ((data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0) return std::nullopt;
    const auto joined = [](DWORD high, DWORD low) { return std::int64_t{high} << 32 | low; };
    constexpr std::int64_t ticks_before_1970 = 116'444'736'000'000'000;
    const FILETIME time = data.ftLastWriteTime;
    const std::int64_t written = (joined(time.dwHighDateTime, time.dwLowDateTime) - ticks_before_1970) * 100;
    return FileStamp{static_cast<std::uint64_t>(joined(data.nFileSizeHigh, data.nFileSizeLow)), written,
                     written};
}

// On FAT, Windows leaves a folder's times alone.
std::optional<FileStamp> stamp_of_folder(const std::filesystem::path&) { return std::nullopt; }

FileLock::FileLock(const std::filesystem::path& path) {
    HANDLE file = CreateFileW(path.c_str(), GENERIC_READ | GENERIC_WRITE,
                              FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_ALWAYS,
                              FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
    }
    OVERLAPPED from_start{};
    LockFileEx(file, LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, &from_start);
    handle_ = reinterpret_cast<std::intptr_t>(file);
}

FileLock::~FileLock() { CloseHandle(reinterpret_cast<HANDLE>(handle_)); }

void rename_together(const std::vector<Rename>& renames) {
    for (const Rename& rename : renames) {
        MoveFileExW(rename.first.c_str(), rename.second.c_str(), MOVEFILE_REPLACE_EXISTING);
    }
}

#else

namespace {

std::optional<FileStamp> stamp_of_kind(const std::filesystem::path& path, mode_t kind) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || (status.st_mode & S_IFMT) != kind) return std::nullopt;
    const auto nanoseconds = [](timespec time) {
        return time.tv_sec * std::int64_t{1'000'000'000} + time.tv_nsec;
    };
    return FileStamp{static_cast<std::uint64_t>(status.st_size), nanoseconds(status.st_mtim),
                     nanoseconds(status.st_ctim)};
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

#endif

}  // namespace vft::platform
