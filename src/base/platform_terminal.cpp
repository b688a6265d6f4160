#include "base/platform_terminal.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "base/text.hpp"

#ifdef _WIN32
#include <windows.h>

#include <deque>

#include "base/charset.hpp"
#else
#include <histedit.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <clocale>
#endif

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

#ifdef _WIN32

namespace {

BOOL WINAPI note_control_event(DWORD event) {
    if (event == CTRL_C_EVENT) interrupted = 1;
    return event == CTRL_C_EVENT;
}

}  // namespace

// The console edits lines and keeps a history by itself.
struct Terminal::State {
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
    DWORD input_mode = 0;
    DWORD output_mode = 0;
    UINT code_page = GetConsoleOutputCP();
    std::deque<unsigned char> bytes;

    void set_raw() const { SetConsoleMode(input, ENABLE_PROCESSED_INPUT | ENABLE_VIRTUAL_TERMINAL_INPUT); }
};

bool Terminal::is_in_foreground() { return true; }

Terminal::Terminal() : state_(std::make_unique<State>()) {
    GetConsoleMode(state_->input, &state_->input_mode);
    GetConsoleMode(state_->output, &state_->output_mode);
    SetConsoleMode(state_->output, state_->output_mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    SetConsoleOutputCP(CP_UTF8);
    SetConsoleCtrlHandler(note_control_event, TRUE);
    state_->set_raw();
}

Terminal::~Terminal() {
    std::fflush(stdout);
    SetConsoleCtrlHandler(note_control_event, FALSE);
    SetConsoleOutputCP(state_->code_page);
    SetConsoleMode(state_->input, state_->input_mode);
    SetConsoleMode(state_->output, state_->output_mode);
}

int Terminal::read_byte(int milliseconds) {
    while (state_->bytes.empty()) {
        if (WaitForSingleObject(state_->input, static_cast<DWORD>(milliseconds)) != WAIT_OBJECT_0)
            return no_byte;
        INPUT_RECORD record{};
        DWORD count = 0;
        if (!ReadConsoleInputW(state_->input, &record, 1, &count)) return end_of_input;
        const KEY_EVENT_RECORD& key = record.Event.KeyEvent;
        if (record.EventType != KEY_EVENT || !key.bKeyDown || key.uChar.UnicodeChar == 0) continue;
        std::string text;
        append_utf8(text, key.uChar.UnicodeChar);
        state_->bytes.assign(text.begin(), text.end());
    }
    const int byte = state_->bytes.front();
    state_->bytes.pop_front();
    return byte;
}

int Terminal::columns() const {
    CONSOLE_SCREEN_BUFFER_INFO info{};
    return GetConsoleScreenBufferInfo(state_->output, &info) ? info.dwSize.X : usual_columns;
}

std::optional<std::string> Terminal::read_line(const std::function<std::vector<std::string>()>& /*words*/) {
    SetConsoleMode(state_->input, ENABLE_PROCESSED_INPUT | ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT);
    std::wstring wide(4096, L'\0');
    DWORD count = 0;
    BOOL ok = TRUE;
    while (ok && count == 0) {  // Ctrl-C ends the read with nothing
        ok = ReadConsoleW(state_->input, wide.data(), static_cast<DWORD>(wide.size()), &count, nullptr);
    }
    interrupted = 0;
    state_->set_raw();
    constexpr wchar_t control_z = 0x1A;
    if (!ok || wide.front() == control_z) return std::nullopt;
    std::string line;
    for (const wchar_t unit : wide.substr(0, count)) {
        if (unit != L'\r' && unit != L'\n') append_utf8(line, unit);
    }
    return line;
}

#else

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

#endif

}  // namespace vft::platform
