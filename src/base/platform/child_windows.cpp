#include "base/platform/child.hpp"

#include <algorithm>
#include <cstring>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

namespace vft::platform {

constexpr std::size_t child_read_bytes = 4096;
constexpr int child_farewell_milliseconds = 200;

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

}  // namespace vft::platform
