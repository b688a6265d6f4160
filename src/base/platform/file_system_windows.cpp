#include "base/platform/file_system.hpp"

#include <cerrno>
#include <system_error>

#include <windows.h>

namespace vft::platform {

std::optional<FileStamp> stamp_of(const std::filesystem::path& path) {
    // Only a handle follows a link.
    HANDLE file = CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              nullptr, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE) return std::nullopt;
    BY_HANDLE_FILE_INFORMATION data;
    const bool is_known = GetFileInformationByHandle(file, &data) != 0;
    CloseHandle(file);
    if (!is_known || (data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0) return std::nullopt;
    const auto joined = [](DWORD high, DWORD low) { return std::int64_t{high} << 32 | low; };
    constexpr std::int64_t ticks_before_1970 = 116'444'736'000'000'000;
    const FILETIME time = data.ftLastWriteTime;
    const std::int64_t written = (joined(time.dwHighDateTime, time.dwLowDateTime) - ticks_before_1970) * 100;
    return FileStamp{static_cast<std::uint64_t>(joined(data.nFileSizeHigh, data.nFileSizeLow)), written,
                     written, static_cast<std::uint64_t>(joined(data.nFileIndexHigh, data.nFileIndexLow))};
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

// Windows cannot lock a folder, so a mutex is named after it. A holder's death releases that too.
FolderLock::FolderLock(const std::filesystem::path& folder) {
    std::wstring path = folder.generic_wstring();
    CharLowerW(path.data());
    const std::wstring name = L"vft-folder-" + std::to_wstring(std::hash<std::wstring>()(path));
    HANDLE mutex = CreateMutexW(nullptr, FALSE, name.c_str());
    if (mutex != nullptr) WaitForSingleObject(mutex, INFINITE);
    handle_ = reinterpret_cast<std::intptr_t>(mutex);
}

FolderLock::~FolderLock() {
    if (handle_ == 0) return;
    ReleaseMutex(reinterpret_cast<HANDLE>(handle_));
    CloseHandle(reinterpret_cast<HANDLE>(handle_));
}

void rename_together(const std::vector<Rename>& renames) {
    for (const Rename& rename : renames) {
        MoveFileExW(rename.first.c_str(), rename.second.c_str(), MOVEFILE_REPLACE_EXISTING);
    }
}

}  // namespace vft::platform
