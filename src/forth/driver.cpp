#include "forth/driver.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"

namespace vft::forth {
namespace {

using machine::StopReason;

constexpr std::uint8_t enter_key = 13;
constexpr std::uint64_t longest_start = 4'000'000'000;
constexpr std::uint64_t longest_way_to_prompt = 500'000'000;
constexpr std::uint64_t starting_slice = 1'000'000;
constexpr int most_questions = 8;
constexpr int most_steps_to_a_word = 4000;

std::uint64_t later(std::uint64_t now, std::uint64_t span) {
    return now + std::min(span, machine::no_limit - now);
}

}  // namespace

Driver::Driver(const Image& image, const SessionOptions& options, Console& console)
    : image_(image),
      options_(options),
      console_(console),
      transcript_(console),
      computer_(switch_on(image, options)),
      machine_(computer_->machine()),
      allowance_(options.max_tstates) {
    machine_.set_console(&transcript_);
    boot(options.show_start);
    guard_.emplace(probe_->system, probe_->dictionary, probe_->watches);
    probe_->sources.take_new_words();
    computer_->follow(*probe_);
    watch_interpreter();
    watch_errors();
    watch_notices();
    transcript_.divert_when([this] {
        return manner_ != Manner::conversation &&
               (probe_->sources.in_library() || probe_->sources.is_seeking_library());
    });
}

Driver::~Driver() { machine_.set_console(nullptr); }

bool Driver::attach() {
    if (probe_) return true;
    const auto label = image_.map.labels.find("ORIGIN");
    const auto origin =
        label == image_.map.labels.end() ? std::nullopt : std::optional<Address>(label->second);
    if (const auto system = System::find(machine_, origin))
        probe_.emplace(*system, image_, options_.verbatim);
    return probe_.has_value();
}

// The oldest return address is QUIT's, and says which word it has called.
bool Driver::waits_at_prompt() const {
    const System& system = probe_->system;
    const Address oldest = system.cell(system.return_top() - 2);
    return system.cell(oldest - 2) == probe_->require("QUERY").xt &&
           probe_->dictionary.containing(oldest) == &probe_->require("QUIT");
}

void Driver::boot(bool show) {
    const auto give_up = [&](std::string_view cause) {
        Diagnostic diagnostic{Severity::error, {image_.name}, fmt::format("does not start: {}", cause), {}};
        std::vector<std::string> rows = machine_.screen_text();
        std::erase(rows, "");
        if (!rows.empty()) diagnostic.note({}, "the screen shows:\n" + join(rows, "\n"));
        throw Error(ExitStatus::machine, {diagnostic});
    };
    transcript_.set_open(show);
    for (int questions = 0;;) {
        const machine::Stop stop = machine_.run(machine_.tstates() + starting_slice);
        if (stop.reason == StopReason::fault) give_up(stop.message);
        if (stop.reason == StopReason::returned_to_basic) {
            give_up(stop.message.empty() ? "it went back to BASIC" : stop.message);
        }
        if (stop.reason == StopReason::waits_for_key) {
            if (!attach()) give_up("it waits for a key, and there is no vForth in memory");
            if (waits_at_prompt()) break;
            if (show && console_.supply_key(machine_)) continue;
            if (++questions > most_questions) give_up("it keeps waiting for keys, and N is no answer");
            machine_.type(as_bytes("n"));
        }
        if (show ? !console_.attend(machine_) : machine_.tstates() > longest_start) {
            give_up("it never comes to the prompt");
        }
    }
    if (!show) machine_.clear_screen();
    transcript_.set_open(false);
}

void Driver::watch_interpreter() {
    probe_->watches.at_word(probe_->require("INTERPRET").xt, [this] {
        if (phase_ == Phase::typing) start_interpreting();
        forget_caught_error();
    });
    probe_->watch("INCLUDE", [this] {
        if (probe_->sources.awaits_offered_file())
            started_at_ = machine_.tstates();  // finding the word is our cost
    });
    probe_->watch("QUIT", [this] { meet_quit(); });
    probe_->watch("?STACK", [this] {
        check_return_stack();
        forget_caught_error();
    });
    probe_->watch("QUERY", [this] {
        if (phase_ == Phase::prompting) phase_ = Phase::resting;
    });
    for (const std::string_view name : {"COLD", "WARM"})
        probe_->watch(name, [this] { is_restarting_ = true; });
    for (const std::string_view name : {"BASIC", "(BASIC)", "BYE"}) {
        probe_->watch(name, [this] { is_leaving_ = true; });
    }
    for (const std::string_view name : {"KEY", "CURS"}) {
        probe_->watch(name, [this] { key_reader_ = {probe_->system.ip(), probe_->system.rp()}; });
    }
}

// A program may catch an error by patching (ABORT), so one counts only if it gets as far as QUIT.
void Driver::watch_errors() {
    const auto argument = [this] {
        return static_cast<std::int16_t>(probe_->system.cell(probe_->system.sp()));
    };
    probe_->watch("ERROR", [this, argument] {
        if (phase_ != Phase::interpreting) return;
        check_return_stack();
        error_.emplace(*probe_, argument());
        transcript_.hold();
        message_start_ = std::string::npos;
    });
    probe_->watch("MESSAGE", [this] { message_start_ = transcript_.held_text().size(); });
    probe_->watch("ABORT", [this] {
        if (phase_ != Phase::interpreting || is_restarting_) return;
        abort_ = describe_moment(*probe_, "the program aborted",
                                 ThreadState{probe_->system.ip(), probe_->system.rp()});
    });
}

// For when the interpreter is at work again.
void Driver::forget_caught_error() {
    abort_.reset();
    if (std::exchange(error_, std::nullopt)) transcript_.release();
}

// Whatever the word that holds "4 MESSAGE" prints is the notice of a redefinition.
void Driver::watch_notices() {
    const System& system = probe_->system;
    const Address message = probe_->require("MESSAGE").xt;
    for (const auto& [xt, word] : probe_->dictionary.words()) {
        if (word.provenance != Provenance::kernel || !probe_->dictionary.is_colon(word)) continue;
        for (int cell = system.body_of(xt), end = probe_->dictionary.end_of(word); cell < end; ++cell) {
            if (system.cell(cell) != message || system.cell(cell - 2) != already_defined) continue;
            probe_->watches.at_word(xt, [this] {
                if (manner_ == Manner::conversation) return;
                transcript_.hold();
                probe_->watches.at_return([this] { finish_notice(); });
            });
            break;
        }
    }
}

void Driver::finish_notice() {
    const std::string text = transcript_.take_held();
    const std::vector<std::string_view> words = split_words(text);
    if (words.empty() || manner_ == Manner::silent || probe_->sources.in_library()) return;
    console_.warn({Severity::warning,
                   probe_->sources.place(),
                   fmt::format("'{}' has already been defined", words.front()),
                   {}});
}

void Driver::start_interpreting() {
    phase_ = Phase::interpreting;
    machine_.mute_console(manner_ == Manner::silent);
    transcript_.set_open(manner_ != Manner::silent);
    guard_->start_line(line_length_);
    next_routine_ = probe_->next_routine();
    started_at_ = machine_.tstates();
    deadline_ = later(started_at_, manner_ == Manner::silent ? default_max_tstates : allowance_);
    probe_->watches.at_return([this] {
        check_return_stack();
        probe_->sources.take_new_words();
        stop_interpreting(Ending::finished);
    });
}

void Driver::stop_interpreting(Ending ending) {
    outcome_.ending = ending;
    outcome_.tstates = machine_.tstates() - started_at_;
    if (manner_ == Manner::batch && allowance_ != machine::no_limit) {
        allowance_ -= std::min(allowance_, outcome_.tstates);
    }
    transcript_.release();
    phase_ = ending == Ending::left ? Phase::left : Phase::resting;
}

void Driver::meet_quit() {
    probe_->watches.forget_returns();
    if (phase_ != Phase::interpreting) return;
    if (error_) {
        const std::string text = transcript_.take_held();
        failure_ = error_->describe(*probe_, image_, text.substr(std::min(message_start_, text.size())));
    } else {
        failure_ = abort_;
    }
    stop_interpreting(Ending::quit);
}

Outcome Driver::enter(Bytes line, Manner manner) {
    if (has_left()) throw Error(ExitStatus::fault, "Forth has gone back to BASIC");
    if (is_stranded_ && !recover()) throw Error(ExitStatus::machine, "Forth has crashed");
    manner_ = manner;
    outcome_ = {};
    error_.reset();
    failure_.reset();
    abort_.reset();
    is_restarting_ = is_leaving_ = false;
    line_length_ = line.size();
    machine_.mute_console(manner != Manner::conversation);
    if (!line.empty()) {
        line.push_back(enter_key);
        machine_.type_first(line);
    }
    try {
        run_while(Phase::typing);
        if (phase_ == Phase::interpreting) run_while(Phase::interpreting);
        if (manner == Manner::conversation && !failure_ && !has_left()) run_while(Phase::prompting);
    } catch (const Error&) {
        is_stranded_ = true;
        transcript_.release();
        transcript_.set_open(false);
        throw;
    }
    transcript_.set_open(false);
    if (failure_) throw Error(ExitStatus::fault, {*failure_});
    return outcome_;
}

Outcome Driver::use_queued_keys() { return enter({}, Manner::conversation); }

void Driver::run_while(Phase phase) {
    if (phase != Phase::interpreting) deadline_ = later(machine_.tstates(), longest_way_to_prompt);
    phase_ = phase;
    while (phase_ == phase) run_slice();
}

void Driver::run_slice() {
    const machine::Stop stop = machine_.run(std::min(next_look_, deadline_));
    if (stop.reason == StopReason::breakpoint) {
        probe_->watches.fire();
        if (const auto jump = guard_->take_wild_jump()) fail(*jump);
        return;
    }
    deal_with(stop);
    if (phase_ != Phase::interpreting) {
        if (machine_.tstates() >= deadline_)
            fail({ExitStatus::machine, "Forth does not come back to its prompt"});
    } else if (machine_.tstates() >= deadline_) {
        reach_next_word();
        if (phase_ != Phase::interpreting) return;
        fail({ExitStatus::machine,
              fmt::format("ran out of T-states (--max-tstates is {})", options_.max_tstates)});
    } else if (!console_.attend(machine_)) {
        reach_next_word();
        fail({ExitStatus::machine, "interrupted"});
    } else if (guard_->is_suspicious() && reach_next_word()) {
        if (const auto hazard = guard_->inspect()) fail(*hazard);
    }
    next_look_ = machine_.tstates() + guard_->safe_tstates();
}

void Driver::deal_with(const machine::Stop& stop) {
    switch (stop.reason) {
        case StopReason::fault:
            fail({ExitStatus::machine, fmt::format("the machine crashed: {}", stop.message)});
        case StopReason::returned_to_basic:
            if (is_leaving_ && stop.message.empty()) return stop_interpreting(Ending::left);
            fail({ExitStatus::machine, stop.message.empty()
                                           ? "the program crashed into BASIC"
                                           : fmt::format("BASIC reports \"{}\"", stop.message)});
        case StopReason::waits_for_key:
            if (phase_ == Phase::typing && line_length_ == 0) {
                phase_ = Phase::resting;  // the queued keys ended without an ENTER
                return;
            }
            transcript_.release();
            transcript_.end_notice();
            if (console_.supply_key(machine_)) return;
            fail({ExitStatus::machine, "the program waits for a key that will never come"});
        case StopReason::breakpoint:
        case StopReason::limit: break;
    }
}

// Steps to where the registers mean what Forth says they do. False if the line ends first, or if machine
// code keeps the processor to itself.
bool Driver::reach_next_word() {
    probe_->sources.take_new_words();
    const System& system = probe_->system;
    for (int steps = 0; steps < most_steps_to_a_word && phase_ == Phase::interpreting; ++steps) {
        const Address pc = machine_.registers().pc;
        const Address xt = system.cell(system.ip() - 2);
        if (system.code_of(xt) == pc && probe_->dictionary.at(xt) != nullptr) return true;
        const machine::Stop stop = machine_.step();
        if (stop.reason != StopReason::limit) return false;
        probe_->watches.fire();
    }
    return false;
}

void Driver::check_return_stack() {
    if (phase_ != Phase::interpreting || !guard_->line_is_overwritten()) return;
    probe_->sources.take_new_words();
    if (const auto overflow = guard_->return_stack_overflow()) fail(*overflow);
}

void Driver::fail(Hazard hazard) {
    probe_->sources.take_new_words();
    if (phase_ == Phase::interpreting) {
        if (const auto overflow = guard_->return_stack_overflow()) hazard = *overflow;
    }
    if (const auto file = probe_->sources.file_including_itself(); file && guard_->return_stack_overflow()) {
        throw Error(ExitStatus::fault, probe_->sources.place(), fmt::format("{} includes itself", *file));
    }
    const bool is_reading_key = hazard.message.find("waits for a key") != std::string::npos;
    auto thread = hazard.thread ? hazard.thread : find_thread(probe_->system, probe_->dictionary);
    if (!thread && is_reading_key) thread = key_reader_;
    throw Error(hazard.status, {describe_moment(*probe_, std::move(hazard.message), thread)});
}

// As a debugger would: sends the processor to ABORT, which empties both stacks.
bool Driver::recover() {
    if (!is_stranded_) return !has_left();
    if (machine_.step().reason == StopReason::fault) return false;
    const System& system = probe_->system;
    const Address thread = system.stack_top() - 8;
    const Word* newest = probe_->dictionary.newest_named("ABORT");  // a dialect's own stays in the dialect
    const bool is_dialects = newest != nullptr && newest->provenance == Provenance::library;
    machine_.poke_word(thread, is_dialects ? newest->xt : probe_->require("ABORT").xt);
    z80::Registers& registers = machine_.registers();
    registers.bc = thread;
    registers.sp = system.stack_top() - 16;
    registers.pc = registers.ix = next_routine_;
    registers.halted = false;
    registers.iff1 = registers.iff2 = true;
    system.set_rp(system.return_top());
    machine_.mute_console(true);
    transcript_.take_held();
    try {
        run_while(Phase::prompting);
    } catch (const Error&) {
        return false;
    }
    is_stranded_ = false;
    return true;
}

}  // namespace vft::forth
