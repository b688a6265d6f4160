#include "base/platform_child.hpp"

#include <algorithm>
#include <cstring>

#include "base/diagnostic.hpp"
#include "base/files.hpp"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;
#endif

namespace vft::platform {

constexpr std::size_t child_read_bytes = 4096;
constexpr int child_farewell_milliseconds = 200;

#ifdef _WIN32

struct Child::Handles {
    HANDLE process = nullptr;
    HANDLE input = nullptr;
    HANDLE output = nullptr;
};

Child::Child(const std::vector<std::string>& words) : handles_(std::make_unique<Handles>()) {
    std::wstring line;
    for (const std::string& word : words) {
        line += L'"';
        const std::wstring wide = path_from_utf8(word).native();
        for (const wchar_t c : wide) line += c == L'"' ? std::wstring(L"\\\"") : std::wstring(1, c);
        line += L"\" ";
    }
    SECURITY_ATTRIBUTES inherited{sizeof(SECURITY_ATTRIBUTES), nullptr, TRUE};
    STARTUPINFOW start{sizeof(STARTUPINFOW)};
    start.dwFlags = STARTF_USESTDHANDLES;
    CreatePipe(&start.hStdInput, &handles_->input, &inherited, 0x10000);
    CreatePipe(&handles_->output, &start.hStdOutput, &inherited, 0x10000);
    start.hStdError = start.hStdOutput;
    SetHandleInformation(handles_->input, HANDLE_FLAG_INHERIT, 0);
    SetHandleInformation(handles_->output, HANDLE_FLAG_INHERIT, 0);
    DWORD mode = PIPE_NOWAIT;
    SetNamedPipeHandleState(handles_->input, &mode, nullptr, nullptr);
    PROCESS_INFORMATION started{};
    const bool runs = CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, CREATE_NEW_PROCESS_GROUP,
                                     nullptr, nullptr, &start, &started) != 0;
    CloseHandle(start.hStdInput);
    CloseHandle(start.hStdOutput);
    if (!runs) throw Error(ExitStatus::usage, "cannot start '" + words[0] + "'");
    CloseHandle(started.hThread);
    handles_->process = started.hProcess;
}

Child::~Child() {
    CloseHandle(handles_->input);
    if (WaitForSingleObject(handles_->process, child_farewell_milliseconds) != WAIT_OBJECT_0)
        TerminateProcess(handles_->process, 1);
    CloseHandle(handles_->output);
    CloseHandle(handles_->process);
}

void Child::send(std::uint8_t byte) {
    DWORD written = 0;
    WriteFile(handles_->input, &byte, 1, &written, nullptr);
}

Bytes Child::receive(int milliseconds) {
    DWORD ready = 0;
    for (const ULONGLONG until = GetTickCount64() + milliseconds; !ended_; Sleep(1)) {
        ended_ = PeekNamedPipe(handles_->output, nullptr, 0, nullptr, &ready, nullptr) == 0;
        if (ready > 0 || GetTickCount64() >= until) break;
    }
    Bytes bytes(std::min<std::size_t>(ready, child_read_bytes));
    if (!bytes.empty()) ReadFile(handles_->output, bytes.data(), bytes.size(), &ready, nullptr);
    bytes.resize(ready);
    return bytes;
}

#else

// One socket pair serves both ways, and unlike a pipe raises no signal when the far end has gone.
struct Child::Handles {
    pid_t process = 0;
    int line = -1;
};

Child::Child(const std::vector<std::string>& words) : handles_(std::make_unique<Handles>()) {
    std::vector<std::string> kept = words;
    std::vector<char*> arguments;
    for (std::string& word : kept) arguments.push_back(word.data());
    arguments.push_back(nullptr);

    int ends[2] = {-1, -1};
    int error = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0 ? 0 : errno;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < 3; ++stream) posix_spawn_file_actions_adddup2(&actions, ends[1], stream);
    // A group of its own, because the terminal's Ctrl-C is BREAK and is not meant for this program.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    if (error == 0)
        error =
            posix_spawnp(&handles_->process, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    handles_->line = ends[0];
    if (error == 0) return;
    close(ends[0]);
    throw Error(ExitStatus::usage, "cannot start '" + words[0] + "': " + std::strerror(error));
}

// The program sees the end of its input, and has a moment to finish with what it was sent.
Child::~Child() {
    shutdown(handles_->line, SHUT_WR);
    bool gone = false;
    for (int waited = 0; waited < child_farewell_milliseconds && !gone; ++waited) {
        gone = waitpid(handles_->process, nullptr, WNOHANG) != 0;
        if (!gone) usleep(1000);
    }
    if (!gone) {
        kill(handles_->process, SIGKILL);
        waitpid(handles_->process, nullptr, 0);
    }
    close(handles_->line);
}

void Child::send(std::uint8_t byte) {
    pollfd room{handles_->line, POLLOUT, 0};
    if (!stalled_) stalled_ = poll(&room, 1, child_farewell_milliseconds) == 0;
    if (::send(handles_->line, &byte, 1, MSG_NOSIGNAL | MSG_DONTWAIT) == 1) stalled_ = false;
}

Bytes Child::receive(int milliseconds) {
    pollfd waiting{handles_->line, POLLIN, 0};
    if (ended_ || poll(&waiting, 1, milliseconds) <= 0) return {};
    Bytes bytes(child_read_bytes);
    const ssize_t count = read(handles_->line, bytes.data(), bytes.size());
    ended_ = count <= 0;
    bytes.resize(ended_ ? 0 : count);
    return bytes;
}

#endif

}  // namespace vft::platform
