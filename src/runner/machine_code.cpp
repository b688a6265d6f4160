#include "runner/machine_code.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "machine/firmware/faults.hpp"
#include "machine/models/snapshot.hpp"
#include "machine/models/zx48.hpp"
#include "media/containers/medium.hpp"
#include "runner/boot/target_machine.hpp"
#include "runner/console/transcript.hpp"
#include "runner/guard/allowance.hpp"
#include "runner/guard/app_watch.hpp"
#include "runner/run_then.hpp"

namespace vft::runner {
namespace {

constexpr std::uint64_t program_slice = 50'000;
// An app's Forth is set up early, and then takes longer than this slice to reach the main word.
constexpr std::uint64_t app_slice = 25'000;
constexpr std::uint64_t longest_app_start = 6'000'000;

enum class FileKind { source, nex, snapshot, tape, dot_command, raw_code };

FileKind kind_of_file(const std::string& name, bool has_org) {
    const fs::path path = find_users_file(name).value_or(path_from_utf8(name));
    const std::string extension = to_lower(path_to_utf8(path.extension()));
    if (language::is_forth_source(path)) return FileKind::source;
    if (has_org) return FileKind::raw_code;
    if (extension == ".nex") return FileKind::nex;
    if (extension == ".sna" || extension == ".snx") return FileKind::snapshot;
    if (media::format_of(path) == media::MediumFormat::tap) return FileKind::tape;
    if (extension == ".dot" || extension.empty()) return FileKind::dot_command;
    if (media::format_of(path)) {
        throw Error(ExitStatus::usage, Location{name},
                    "is a medium: 'vft media ls' lists its files, and --blocks uses its blocks");
    }
    throw Error(ExitStatus::usage, Location{name},
                "is not Forth source (.f, .fs, .fr, .fth, .4th), a .nex, a .sna, a .tap or a dot command; "
                "raw code needs --org");
}

// For a program that does not say which machine it needs.
std::unique_ptr<machine::Machine> machine_of_target(const RunRequest& request) {
    if (request.target == "microdrive" || request.target == "disciple")
        return machine::make_zx48(request.options.for_machine());
    return make_users_next({}, request.options);
}

std::unique_ptr<machine::Machine> load_snapshot(const RunRequest& request, ByteView file,
                                                const std::string& name) {
    const media::Snapshot snapshot = media::read_sna(file, name);
    std::unique_ptr<machine::Machine> machine = machine_of_target(request);
    if (snapshot.paging && !machine->is_next()) {
        throw Error(ExitStatus::usage, Location{name},
                    fmt::format("is of a 128K, and the target {} is a 48K", request.target));
    }
    machine::start_snapshot(*machine, snapshot);
    return machine;
}

// What cuts the program short, if anything does.
std::optional<std::string> trouble_at(const machine::Stop& stop, machine::Machine& machine, Console& console,
                                      const Allowance& allowance, const FrameClock& frames) {
    if (stop.reason == machine::StopReason::fault) return "the machine crashed: " + stop.message;
    if (stop.reason == machine::StopReason::waits_for_key && !console.supply_key(machine) &&
        !frames.frames_left() && !frames.is_live())
        return "the program waits for a key that will never come";
    if (auto overrun = allowance.overrun(machine)) return overrun;
    return console.attend(machine) ? std::nullopt : std::optional<std::string>("interrupted");
}

void run_to_basic(machine::Machine& machine, const std::string& name, Console& console,
                  const SessionOptions& options, const FrameClock& frames) {
    Allowance allowance(options);
    allowance.start(machine);
    const std::uint64_t start = machine.tstates();
    std::unique_ptr<AppWatch> app;
    for (;;) {
        const bool may_be_app = !app && machine.tstates() - start < longest_app_start;
        if (may_be_app) app = AppWatch::attach(machine);
        const std::uint64_t slice_end = machine.tstates() + (may_be_app ? app_slice : program_slice);
        const machine::Stop stop = machine.run(std::min(slice_end, allowance.deadline()));
        if (stop.reason == machine::StopReason::returned_to_basic) {
            if (!stop.message.empty() && stop.message != machine::BasicReport().text())
                throw Error(ExitStatus::fault, Location{name},
                            fmt::format("BASIC reports \"{}\"", stop.message));
            if (!app || !app->failure()) return;
            Diagnostic failure = *app->failure();
            failure.where = {name};
            throw Error(ExitStatus::fault, {failure});
        }
        if (frames.has_run_out()) return;
        if (stop.reason == machine::StopReason::breakpoint && app) app->pass_breakpoint();
        if (const auto trouble = trouble_at(stop, machine, console, allowance, frames)) {
            Diagnostic diagnostic{
                Severity::error, {name}, fmt::format("{}, at ${:04X}", *trouble, machine.registers().pc), {}};
            if (app) app->add_backtrace(diagnostic);
            throw Error(ExitStatus::machine, {diagnostic});
        }
    }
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
    if (!find_users_file(program->value) && !path_from_utf8(program->value).has_extension()) {
        throw Error(ExitStatus::usage, Location{program->value},
                    "there is no such file; to run a word, put -e before it");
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
    if (kind == FileKind::tape) return machine::start_tape(request.options.for_machine(), bytes, name);
    if (kind == FileKind::snapshot) return load_snapshot(request, bytes, name);
    if (kind == FileKind::raw_code) {
        if (bytes.empty() || *request.org + bytes.size() > 0x10000) {
            throw Error(ExitStatus::usage, Location{name},
                        fmt::format("{} bytes cannot be run at ${:04X}", bytes.size(), *request.org));
        }
        std::unique_ptr<machine::Machine> machine = machine_of_target(request);
        machine->firmware().start_code(*request.org, bytes);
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
                 const SessionOptions& options, const FrameClock& frames) {
    Transcript transcript(console);
    transcript.set_open(true);
    machine.firmware().set_console(&transcript);
    run_then([&] { run_to_basic(machine, name, console, options, frames); },
             [&] { machine.firmware().set_console(nullptr); });
}

}  // namespace vft::runner
