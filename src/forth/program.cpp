#include "forth/program.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "forth/computer.hpp"
#include "forth/transcript.hpp"
#include "machine/zx48.hpp"

namespace vft::forth {
namespace {

constexpr std::uint64_t program_slice = 50'000;

enum class FileKind { source, nex, tape, dot_command, raw_code };

FileKind kind_of_file(const std::string& name, bool has_org) {
    const fs::path path = find_users_file(name).value_or(path_from_utf8(name));
    const std::string extension = to_lower(path_to_utf8(path.extension()));
    if (is_forth_source(path)) return FileKind::source;
    if (has_org) return FileKind::raw_code;
    if (extension == ".nex") return FileKind::nex;
    if (extension == ".tap") return FileKind::tape;
    if (extension == ".dot" || extension.empty()) return FileKind::dot_command;
    throw Error(
        ExitStatus::usage, Location{name},
        "is not Forth source (.f, .fs, .fth, .4th), a .nex, a .tap or a dot command; raw code needs --org");
}

}  // namespace

bool is_program(const RunRequest& request) {
    const auto program = std::find_if(request.inputs.begin(), request.inputs.end(), [&](const Input& input) {
        return input.is_file && kind_of_file(input.value, request.org.has_value()) != FileKind::source;
    });
    if (program == request.inputs.end()) {
        if (request.org) throw Error(ExitStatus::usage, "--org needs a file of raw code");
        return false;
    }
    if (request.inputs.size() > 1) {
        throw Error(ExitStatus::usage, Location{program->value},
                    "is a whole program, so it must be run alone");
    }
    return true;
}

std::unique_ptr<machine::Machine> load_program(const RunRequest& request) {
    const std::string& name = request.inputs.front().value;
    const fs::path path = find_users_file(name).value_or(path_from_utf8(name));
    const Bytes bytes = read_file(path);
    const FileKind kind = kind_of_file(name, request.org.has_value());
    const machine::Options options{.rom = request.options.rom, .pedantic = request.options.pedantic};
    if (kind == FileKind::tape) return machine::start_tape(options, bytes, name);
    if (kind == FileKind::raw_code) {
        if (bytes.empty() || *request.org + bytes.size() > 0x10000) {
            throw Error(ExitStatus::usage, Location{name},
                        fmt::format("{} bytes cannot be run at ${:04X}", bytes.size(), *request.org));
        }
        std::unique_ptr<machine::Machine> machine =
            request.target == "microdrive" || request.target == "disciple"
                ? machine::make_zx48(options)
                : make_users_next({}, request.options);
        machine->start_code(*request.org, bytes);
        return machine;
    }
    const auto is_text = [](std::uint8_t byte) {
        return byte == '\n' || byte == '\r' || byte == '\t' || (byte >= ' ' && byte < 0x7F);
    };
    if (kind == FileKind::dot_command && std::all_of(bytes.begin(), bytes.end(), is_text)) {
        throw Error(ExitStatus::usage, Location{name},
                    "is text and not a dot command; if it is Forth, give it the extension .f");
    }
    std::unique_ptr<machine::Next> next = make_users_next({}, request.options);
    if (kind == FileKind::nex) {
        next->start_nex(bytes, name);
    } else {
        next->start_dot(bytes, path_to_utf8(path.stem()), request.arguments);
    }
    return next;
}

void run_program(machine::Machine& machine, const std::string& name, Console& console,
                 std::uint64_t max_tstates) {
    Transcript transcript(console);
    transcript.set_open(true);
    machine.set_console(&transcript);
    const std::uint64_t start = machine.tstates();
    std::string trouble;
    while (trouble.empty()) {
        const std::uint64_t left = max_tstates - std::min(max_tstates, machine.tstates() - start);
        const machine::Stop stop = machine.run(machine.tstates() + std::min(left, program_slice));
        if (stop.reason == machine::StopReason::returned_to_basic) {
            if (stop.message.empty()) break;
            machine.set_console(nullptr);
            throw Error(ExitStatus::fault, Location{name}, fmt::format("BASIC reports \"{}\"", stop.message));
        }
        if (stop.reason == machine::StopReason::fault) {
            trouble = "the machine crashed: " + stop.message;
        } else if (stop.reason == machine::StopReason::waits_for_key && !console.supply_key(machine)) {
            trouble = "the program waits for a key that will never come";
        } else if (machine.tstates() - start >= max_tstates) {
            trouble = fmt::format("ran out of T-states (--max-tstates is {})", max_tstates);
        } else if (!console.attend(machine)) {
            trouble = "interrupted";
        }
    }
    machine.set_console(nullptr);
    if (trouble.empty()) return;
    throw Error(ExitStatus::machine, Location{name},
                fmt::format("{}, at ${:04X}", trouble, machine.registers().pc));
}

}  // namespace vft::forth
