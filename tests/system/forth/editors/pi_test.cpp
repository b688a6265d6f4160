// The Raspberry Pi's words, with a real shell on a pseudo-terminal at the other end of the UART.
#include <fmt/core.h>

#include <chrono>
#include <deque>

#include "runner/console/console.hpp"
#include "system/forth/editors/typist.hpp"

namespace vft::test {
namespace {

const std::vector<std::string> bash_on_a_terminal{
    "script", "-qc", "exec env PS1='SUP> ' TERM=xterm HISTFILE= INPUTRC=/dev/null bash --norc", "/dev/null"};

// A tap on BREAK can end just the wait for a slow reply, so these tests hold it as a user would.
const std::string hold_break = "{press break}";

// Reads the screen, and types each step's keys once its cue has been shown, however long the far end takes.
class PatientReader final : public runner::Console {
public:
    struct Step {
        std::string cue;
        std::string keys;
    };

    void follow(std::deque<Step> steps) {
        steps_ = std::move(steps);
        screen_ = {};
        read_to_ = 0;
    }
    std::string shown() const { return runner::PlainText(screen_).take_all(); }

    void show(const machine::ConsoleEvent& event) override { screen_.add(event); }

    bool attend(machine::Machine& machine) override {
        if (steps_.empty() || machine.frames() == last_frame_) return true;
        last_frame_ = machine.frames();
        const std::size_t cue = shown().find(steps_.front().cue, read_to_);
        if (cue == std::string::npos) return std::chrono::steady_clock::now() < gives_up_at_;
        read_to_ = cue + steps_.front().cue.size();
        machine.input().play(machine::parse_input_script(steps_.front().keys));
        steps_.pop_front();
        return true;
    }

private:
    std::deque<Step> steps_;
    runner::PlainText screen_;
    std::size_t read_to_ = 0;
    std::uint64_t last_frame_ = 0;
    // Only a test that has failed waits this long.
    std::chrono::steady_clock::time_point gives_up_at_ =
        std::chrono::steady_clock::now() + std::chrono::minutes(1);
};

// A busy host must not pass for a silent Pi, so the wait for a first byte is far longer than the Pi needs.
class PiUser : public Typist {
public:
    explicit PiUser(const std::vector<std::string>& far_end = bash_on_a_terminal,
                    runner::Console* console = nullptr)
        : Typist("next", "RPi0", far_end, console) {
        run("RPi0-INIT  65535 UART-1ST-TIMEOUT !  25000 UART-2ND-TIMEOUT !");
        if (far_end == bash_on_a_terminal) run("UART-WAIT-PROMPT");
    }

    void let_go_of_break() { run(": LET-GO 9 0 DO 1FRAME LOOP ; LET-GO", "{release break}"); }
};

// What a program writes to the UART's divisor, seen from outside.
int divisor_after(Typist& user, std::string_view text) {
    int divisor = 0;
    std::uint16_t port = 0;
    machine::Machine& machine = user.session().machine();
    machine.observe([&](std::uint16_t address, unsigned /*tstates*/, const z80::Registers& after) {
        const bool out_l = machine.peek_word(address) == 0x69ED;
        port = out_l ? after.bc : 0;
        const int byte = after.hl & 0xFF;
        if (port == 0x153B && (byte & 0x10) != 0) divisor = (divisor & 0x3FFF) | (byte & 7) << 14;
        if (port == 0x143B && byte < 0x80) divisor = (divisor & ~0x7F) | byte;
        if (port == 0x143B && byte >= 0x80) divisor = (divisor & ~0x3F80) | (byte & 0x7F) << 7;
    });
    user.run(text);
    machine.observe({});
    return divisor;
}

}  // namespace

TEST_CASE("ASK and SEND give a shell's reply without its echo and prompt") {
    PiUser user;
    user.run("ASK echo $((6 * 7)); printf 'a\\tb \\033[1;31mred\\033[0m caf\\303\\251\\n'");
    CHECK(user.run("DISPLAY") == "42\na       b red caf?\n");

    const std::string wider_than_the_terminal(150, 'w');
    user.run("ASK echo " + wider_than_the_terminal);
    CHECK(user.run("DISPLAY") == wider_than_the_terminal + "\n");

    user.run("ASK seq 2000");
    CHECK(user.run(".") == "1024 ");

    user.run("NEEDS S\" NEEDS SCRATCH  S\" ASK echo screen\" 1 SCRATCH PUT-LINE");
    CHECK(user.run("S\" DISPLAY\" 2 SCRATCH PUT-LINE  SCRATCH LOAD") == "screen\n");

    CHECK(user.run("PAD 64 CHAR . FILL  PAD 20 S\" seq 100\" SEND .  PAD 20 + 3 TYPE") == "20 ...");
    CHECK(user.session().stack().empty());
}

TEST_CASE("SEND keeps the first line from a far end that does not echo") {
    PiUser user({"bash", "-c", "while read -rd $'\\r' line; do echo \"got $line\"; done"});
    user.run("ASK this");
    CHECK(user.run("DISPLAY") == "got this\n");
}

TEST_CASE("TERM is a terminal for the shell, and runs the lines that are meant for Forth") {
    PatientReader reader;
    PiUser user(bash_on_a_terminal, &reader);
    reader.follow({{"SUP> ", "echo $((6 * 8{delete}7))\n"},
                   {"42\nSUP> ", "# 1 2 + .\n"},
                   {"SUP> ", "seq 900 | tail -200\n"},
                   {"900\nSUP> ", hold_break}});
    user.run("RPi0");
    user.let_go_of_break();
    CHECK(contains(reader.shown(), "SUP> echo $((6 * 7))\n42\n"));
    CHECK(!contains(reader.shown(), "3 \n"));
    CHECK(contains(reader.shown(), "\n701\n702\n"));
    CHECK(contains(reader.shown(), "\n899\n900\nSUP> "));
    user.run("IDE_MODE@ 2DROP DROP 255 AND");

    reader.follow({{"", "# 1 3{delete}2 + .\n"},
                   {"SUP> ", "printf 'a # 1\\n# : W\\n#5 ;\\n#W W +\\n'\n"},
                   {"\n#W W +", ""},
                   {"SUP> ", hold_break}});
    user.run("1 UART-META ! TERM");
    user.let_go_of_break();
    CHECK(contains(reader.shown(), "\n3 \n"));
    CHECK(user.session().stack() == std::vector<std::uint16_t>{64, 10});
}

TEST_CASE("TERM sends the control codes of the manual's table") {
    PatientReader reader;
    PiUser user({"bash", "-c", "head -c 17 | od -An -tx1 -w32; cat"}, &reader);
    reader.follow({{"",
                    "{200}{true-video}{inverse-video}{edit}{delete}{left}{right}{down}{up}{extend}{graph}"
                    "{caps-lock}{201}{199}{172}{195} \n"},
                   {" 0d", hold_break}});
    user.run("TERM");
    CHECK(contains(reader.shown(), "03 04 05 07 08 08 09 0a 0b 0e 0f 18 1a 1b 7c 20 0d"));
}

TEST_CASE("the UART's words send, receive, wait and give up") {
    PiUser user({"cat"});
    user.run("NEEDS S\"");
    CHECK(user.run("?UART-BYTE-READY . ?UART-BUSY-TX . UART-RX-BYTE . 30 UART-RX-TIMEOUT .") == "0 0 0 0 ");
    CHECK(user.run("200 UART-TX-BYTE  5000 UART-RX-TIMEOUT .") == "200 ");
    CHECK(
        user.run("S\" aabaabaacXY\" UART-SEND-TEXT  S\" aabaac\" UART-WAIT-FOR  5000 UART-RX-TIMEOUT EMIT") ==
        "X");
    user.run(
        "UART-SEND-CR UART-SEND-CR UART-SEND-LF UART-SEND-ETX UART-SEND-EOT 0 UART-TX-BYTE 9 UART-TX-BYTE");
    CHECK(user.run("UART-WAIT-CR-LF  3 UART-WAIT-B  PAD 0 UART-RX-BURST .  PAD 2 UART-RX-BURST . PAD ?") ==
          "0 2 4 ");
    CHECK(user.run("PAD 9 UART-RX-BURST .") == "1 ");
    user.run("7 UART-WAIT-B", "{wait 2}{break}");
    user.run("UART-WAIT-PROMPT", "{wait 2}{break}");
    CHECK(user.session().stack().empty());
}

TEST_CASE("the UART's time-outs and baud rates follow the clock") {
    Typist user("next", "RPi0");
    for (const int speed : {0, 3}) {
        const auto tstates =
            user.session().evaluate(fmt::format("{} 7 REG! 500 UART-RX-TIMEOUT DROP", speed)).tstates;
        CHECK(static_cast<double>(tstates) / (3500 << speed) == doctest::Approx(500).epsilon(0.05));
    }
    CHECK(divisor_after(user, "0 7 REG! RPi0-INIT") == 28'000'000 / 115'200);
    CHECK(user.run("7 REG@ 3 AND . $A0 REG@ . UART-CT-PORT P@ $40 AND .") == "3 48 64 ");
    CHECK(divisor_after(user, "600. UART-SET-BAUDRATE") == 28'000'000 / 600);
    // Only the configuration mode may choose the clock.
    CHECK(divisor_after(user, "7 3 REG! 7 $11 REG! 3 3 REG! 2000000. UART-SET-BAUDRATE") ==
          27'000'000 / 2'000'000);
    CHECK(contains(user.failure("300. UART-SET-BAUDRATE"), "error 33"));
}

}  // namespace vft::test
