// The prompt on a pseudo-terminal.
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <utility>

#include "run/users.hpp"

namespace vft::test {
namespace {

class TerminalUser {
public:
    TerminalUser() {
        const std::string program = vft_program().string();
        const std::string image = built_folder("next").string();
        const winsize size{30, 90, 0, 0};
        child_ = forkpty(&terminal_, nullptr, nullptr, &size);
        if (child_ == 0) {
            setenv("TERM", "xterm", 1);
            execl(program.c_str(), "vft", "run", "--image", image.c_str(), "--uart", "cat", nullptr);
            _exit(127);
        }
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
    REQUIRE(user.sees("ok"));
    user.type_line("6 7 * .\r");
    REQUIRE(user.sees("42 ok"));
    user.type_line(
        "\x1b[A\x01"
        "1\r");  // the last line again, with a 1 before it
    REQUIRE(user.sees("112 ok"));

    user.type_line(": X 60 . BEGIN ?TERMIN\tUNTIL 70 . ; 1 . X\r");
    REQUIRE(user.sees("1 60 "));
    user.type("\x03");
    REQUIRE(user.sees("70 ok"));

    user.type_line("22 EMITC 2 EMITC 4 EMITC 20 EMITC 1 EMITC KEY . KEY .\r");
    REQUIRE(user.sees("\x1b[3;5H\x1b[7m"));
    user.type("\x1b[Bz");
    REQUIRE(user.sees("10 122 ok"));

    user.type_line("\x04");
    CHECK(user.status() == 0);
}

TEST_CASE("EDIT can be used on a terminal") {
    TerminalUser user;
    REQUIRE(user.sees("ok"));
    user.type_line("NEEDS EDIT 900 SCR ! EDIT\r");
    REQUIRE(user.sees("Screen # 900"));
    user.type("67 * .\x1b[D\x1b[D\x1b[D\x1b[D\x1b[D");
    REQUIRE(user.sees("col:  1  hex: 37"));
    user.type("\x1b[2~");  // Insert
    REQUIRE(user.sees("6 7 * ."));
    user.type("\x1bq");
    REQUIRE(user.sees("ok"));
    user.type_line("900 LOAD\r");
    CHECK(user.sees("42 ok"));
}

TEST_CASE("Ctrl-C leaves TERM without ending the program on the UART") {
    TerminalUser user;
    REQUIRE(user.sees("ok"));
    user.type_line("NEEDS RPi0 65 UART-TX-BYTE 66 UART-TX-BYTE 67 UART-TX-BYTE TERM\r");
    REQUIRE(user.sees("ABC"));
    user.type("\x03");
    REQUIRE(user.sees("ok"));
    user.type_line("99 UART-TX-BYTE 500 UART-RX-TIMEOUT 1+ .\r");
    CHECK(user.sees("100 ok"));
}

}  // namespace vft::test
