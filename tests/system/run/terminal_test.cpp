// The prompt on a pseudo-terminal.
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <utility>

#include "system/run/users.hpp"

namespace vft::test {
namespace {

class TerminalUser {
public:
    TerminalUser() {
        const std::string program = vft_program().string();
        const std::string image = built_folder("next").string();
        const winsize size{30, 90, 0, 0};
        child_ = forkpty(&terminal_, nullptr, nullptr, &size);
        REQUIRE_MESSAGE(child_ >= 0, "no pseudo-terminal could be opened; in a chroot, mount /dev/pts");
        if (child_ == 0) {
            setenv("TERM", "xterm", 1);
            execl(program.c_str(), "vft", "run", "--image", image.c_str(), "--uart", "cat", nullptr);
            _exit(127);
        }
        CHECK(sees("ok"));
    }
    ~TerminalUser() {
        if (child_ > 0) {
            kill(child_, SIGKILL);
            waitpid(child_, nullptr, 0);
        }
        close(terminal_);
    }
    TerminalUser(const TerminalUser&) = delete;
    TerminalUser& operator=(const TerminalUser&) = delete;

    void type(std::string_view keys) const {
        REQUIRE(write(terminal_, keys.data(), keys.size()) == std::ssize(keys));
    }

    // Keys that come before the line editor has the terminal would be edited by the system.
    void type_line(std::string_view keys) const {
        termios modes{};
        for (int tries = 0; tries < patience_ms; ++tries, usleep(1000)) {
            if (tcgetattr(terminal_, &modes) == 0 && (modes.c_lflag & (ICANON | IEXTEN)) == 0) break;
        }
        type(keys);
    }

    // Reads on until `text` has been shown.
    bool sees(std::string_view text) {
        std::array<char, 256> buffer{};
        while (!contains(shown_, text)) {
            pollfd output{terminal_, POLLIN, 0};
            const ssize_t count =
                poll(&output, 1, patience_ms) > 0 ? read(terminal_, buffer.data(), buffer.size()) : 0;
            if (count <= 0) {
                MESSAGE("the terminal shows: ", shown_);
                return false;
            }
            shown_.append(buffer.data(), static_cast<std::size_t>(count));
        }
        shown_.erase(0, shown_.find(text) + text.size());
        return true;
    }

    // Each step goes on only if the terminal has shown the answer.
    void enter(std::string_view line, std::string_view answer) {
        type_line(std::string(line) + '\r');
        REQUIRE(sees(answer));
    }
    void press(std::string_view keys, std::string_view answer) {
        type(keys);
        REQUIRE(sees(answer));
    }

    int status() {
        int status = 0;
        waitpid(std::exchange(child_, 0), &status, 0);
        return status;
    }

private:
    static constexpr int patience_ms = 20'000;
    int terminal_ = -1;
    pid_t child_ = 0;
    std::string shown_;
};

}  // namespace

TEST_CASE("the terminal prompt edits lines, passes keys, and takes Ctrl-C as BREAK") {
    TerminalUser user;
    user.enter("6 7 * .", "42 ok");
    user.enter("\x1b[A\0011", "112 ok");  // the last line again, with a 1 before it

    user.enter(": X 60 . BEGIN ?TERMIN\tUNTIL 70 . ; 1 . X", "1 60 ");
    user.press("\x03", "70 ok");

    user.enter("22 EMITC 2 EMITC 4 EMITC 20 EMITC 1 EMITC KEY . KEY .", "\x1b[3;5H\x1b[7m");
    user.press("\x1b[Bz", "10 122 ok");

    user.type_line("\x04");
    CHECK(user.status() == 0);
}

TEST_CASE("EDIT can be used on a terminal") {
    TerminalUser user;
    user.enter("NEEDS EDIT 900 SCR ! EDIT", "Screen # 900");
    user.press("67 * .\x1b[D\x1b[D\x1b[D\x1b[D\x1b[D", "col:  1  hex: 37");
    user.press("\x1b[2~", "6 7 * .");  // Insert
    user.press("\x1bq", "ok");
    user.enter("900 LOAD", "42 ok");
}

TEST_CASE("Ctrl-C leaves TERM without ending the program on the UART") {
    TerminalUser user;
    user.enter("NEEDS RPi0 65 UART-TX-BYTE 66 UART-TX-BYTE 67 UART-TX-BYTE TERM", "ABC");
    user.press("\x03", "ok");
    user.enter("99 UART-TX-BYTE 20000 UART-RX-TIMEOUT 1+ .", "100 ok");
}

}  // namespace vft::test
