#include "base/platform/terminal.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "base/text/text.hpp"

#include <histedit.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <clocale>

namespace vft::platform {
namespace {

volatile std::sig_atomic_t interrupted = 0;
constexpr int usual_columns = 80;

}  // namespace

bool Terminal::take_interrupt() {
    const bool was_interrupted = interrupted != 0;
    if (was_interrupted) interrupted = 0;
    return was_interrupted;
}

namespace {

termios saved_modes;

void note_interrupt(int /*signal*/) { interrupted = 1; }

// A kill must not leave the user's shell without echo.
void restore_and_end(int signal) {
    tcsetattr(STDIN_FILENO, TCSANOW, &saved_modes);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void handle(int signal, void (*handler)(int)) {
    struct sigaction action {};  // without SA_RESTART, so that a read comes back
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
}

void set_raw(int /*signal*/ = 0) {
    termios modes = saved_modes;
    modes.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

char* empty_prompt(EditLine* /*editor*/) {
    static char nothing = '\0';
    return &nothing;
}

unsigned char complete_word(EditLine* editor, int /*key*/) {
    const std::function<std::vector<std::string>()>* words = nullptr;
    el_get(editor, EL_CLIENTDATA, &words);
    const LineInfo* line = el_line(editor);
    std::string_view start(line->buffer, line->cursor);
    start.remove_prefix(start.rfind(' ') + 1);
    if (start.empty()) return el_insertstr(editor, " ") == 0 ? CC_REFRESH : CC_ERROR;
    std::optional<std::string> common;
    int matches = 0;
    for (const std::string& word : (*words)()) {
        if (!equal_ignoring_case(std::string_view(word).substr(0, start.size()), start)) continue;
        if (common != word) ++matches;
        if (!common) common = word;
        common->erase(std::mismatch(common->begin(), common->end(), word.begin(), word.end()).first,
                      common->end());
    }
    if (!common || common->size() < start.size()) return CC_REFRESH_BEEP;
    el_deletestr(editor, static_cast<int>(start.size()));
    el_insertstr(editor, (*common + (matches == 1 ? " " : "")).c_str());
    return CC_REFRESH;
}

}  // namespace

struct Terminal::State {
    EditLine* editor = nullptr;
    History* lines = nullptr;
    bool is_taken = false;

    // Not before it is needed, since several short runs may share one terminal.
    void take() {
        if (is_taken) return;
        is_taken = true;
        tcgetattr(STDIN_FILENO, &saved_modes);
        handle(SIGCONT, set_raw);
        for (const int signal : {SIGTERM, SIGHUP, SIGQUIT}) handle(signal, restore_and_end);
        set_raw();
    }
};

bool Terminal::is_in_foreground() {
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    return owner <= 0 || owner == getpgrp();
}

Terminal::Terminal() : state_(std::make_unique<State>()) { handle(SIGINT, note_interrupt); }

Terminal::~Terminal() {
    std::fflush(stdout);
    if (state_->editor != nullptr) {
        el_end(state_->editor);
        history_end(state_->lines);
    }
    if (state_->is_taken) tcsetattr(STDIN_FILENO, TCSANOW, &saved_modes);
    for (const int signal : {SIGINT, SIGCONT, SIGTERM, SIGHUP, SIGQUIT}) handle(signal, SIG_DFL);
}

int Terminal::read_byte(int milliseconds) {
    state_->take();
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (poll(&input, 1, milliseconds) <= 0) return no_byte;
    unsigned char byte = 0;
    return read(STDIN_FILENO, &byte, 1) == 1 ? byte : end_of_input;
}

int Terminal::columns() const {
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_columns;
}

std::optional<std::string> Terminal::read_line(const std::function<std::vector<std::string>()>& words) {
    constexpr int history_lines = 500;
    HistEvent event{};
    state_->take();
    tcsetattr(STDIN_FILENO, TCSANOW, &saved_modes);  // libedit edits only where it finds echo on
    if (state_->editor == nullptr) {
        if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
        state_->lines = history_init();
        history(state_->lines, &event, H_SETSIZE, history_lines);
        history(state_->lines, &event, H_SETUNIQUE, 1);
        state_->editor = el_init("vft", stdin, stdout, stderr);
        el_set(state_->editor, EL_PROMPT, empty_prompt);
        el_set(state_->editor, EL_EDITOR, "emacs");
        el_set(state_->editor, EL_HIST, history, state_->lines);
        el_set(state_->editor, EL_ADDFN, "complete", "Complete a Forth word", complete_word);
        el_set(state_->editor, EL_BIND, "^I", "complete", nullptr);
    }
    el_set(state_->editor, EL_CLIENTDATA, &words);
    el_resize(state_->editor);
    int count = 0;
    const char* text = el_gets(state_->editor, &count);
    while (text == nullptr && take_interrupt()) {
        std::fputs("^C\n", stdout);
        text = el_gets(state_->editor, &count);
    }
    set_raw();
    if (text == nullptr) return std::nullopt;
    std::string line(text);
    line.erase(line.find_last_not_of("\r\n") + 1);
    if (!trim(line).empty()) history(state_->lines, &event, H_ENTER, line.c_str());
    return line;
}

}  // namespace vft::platform
