#include "base/platform/child.hpp"

#include <algorithm>
#include <cstring>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"

#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;

namespace vft::platform {

constexpr std::size_t child_read_bytes = 4096;
constexpr int child_farewell_milliseconds = 200;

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

}  // namespace vft::platform
