#include "base/platform/terminal.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "base/text/text.hpp"

#include <windows.h>

#include <deque>

#include "base/text/charset.hpp"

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

}  // namespace vft::platform
