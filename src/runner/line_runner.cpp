#include "runner/line_runner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "runner/boot/start_up.hpp"
#include "runner/frames/program_time.hpp"

namespace vft::runner {
namespace {

using machine::StopReason;

constexpr std::uint8_t enter_key = 13;
constexpr std::uint64_t longest_way_to_prompt = 500'000'000;
constexpr int most_steps_to_a_word = 4000;
constexpr std::uint64_t longest_report = 1'000'000;  // from ERROR to QUIT

// The number may be a literal or, to save memory, a constant that is named after it.
bool prints_message(const Inspector& inspector, const Word& word, int number) {
    if (!inspector.dictionary.is_colon(word)) return false;
    const ForthSystem& system = inspector.system;
    const Address message = inspector.require("MESSAGE").xt;
    const Word* constant = inspector.dictionary.kernel_word(std::to_string(number));
    for (int cell = system.body_of(word.xt), end = inspector.dictionary.end_of(word); cell < end; ++cell) {
        if (system.cell(cell) != message) continue;
        const Address before = system.cell(cell - 2);
        if (before == number || (constant != nullptr && before == constant->xt)) return true;
    }
    return false;
}

}  // namespace

LineRunner::LineRunner(const Image& image, SessionOptions& options, Console& console)
    : image_(image),
      console_(console),
      transcript_(console),
      target_(switch_on(image, options)),
      machine_(target_->machine()),
      allowance_(options) {
    start(options, false);
}

LineRunner::LineRunner(const Image& image, SessionOptions& options, Console& console,
                       std::unique_ptr<TargetMachine> target)
    : image_(image),
      console_(console),
      transcript_(console),
      target_(std::move(target)),
      machine_(target_->machine()),
      allowance_(options) {
    machine_.firmware().call_usr(language::read_layout(image.map).value_or(language::Layout()).origin);
    start(options, true);
}

void LineRunner::start(SessionOptions& options, bool skips_autoexec) {
    machine_.firmware().set_console(&transcript_);
    transcript_.set_open(options.show_start);
    owned_inspector_ = start_up(machine_, image_, options, console_, [&](Inspector& inspector) {
        inspector_ = &inspector;
        watch_errors();
        if (skips_autoexec) skip_autoexec();
    });
    phase_ = Phase::resting;
    start_error_ = std::exchange(failure_, std::nullopt);
    transcript_.set_open(false);
    if (!options.show_start) machine_.firmware().clear_screen();
    inspector_->frames.set_in_line(false);
    guard_.emplace(*inspector_);
    inspector_->sources.take_new_words();
    target_->follow(*inspector_);
    watch_interpreter();
    watch_notices();
    if (!options.keys.empty()) stop_key_clock_while_compiling(*inspector_);
    transcript_.divert_when([this] {
        return manner_ != Manner::conversation &&
               (inspector_->sources.in_library() || inspector_->sources.is_seeking_library());
    });
}

LineRunner::~LineRunner() { machine_.firmware().set_console(nullptr); }

std::unique_ptr<TargetMachine> LineRunner::give_up_machine() {
    for (unsigned address = 0; address <= 0xFFFF; ++address)
        machine_.set_breakpoint(static_cast<Address>(address), false);
    return std::move(target_);
}

// As a debugger would: sends the processor to QUIT, by a thread of one cell in the idle input buffer.
void LineRunner::skip_autoexec() {
    for (const std::string_view name : {"LOAD", "INCLUDE", "NEEDS"}) {
        inspector_->watch(name, [this] {
            if (phase_ != Phase::starting) return;
            const ForthSystem& system = inspector_->system;
            machine_.poke_word(system.input_buffer(), inspector_->require("QUIT").xt);
            z80::Registers& registers = machine_.registers();
            registers.bc = system.input_buffer();
            registers.sp = system.stack_top();
            registers.pc = registers.ix;
        });
    }
}

void LineRunner::watch_interpreter() {
    inspector_->watches.at_word(inspector_->require("INTERPRET").xt, [this] {
        if (phase_ == Phase::typing) start_interpreting();
    });
    inspector_->watch("INCLUDE", [this] {
        if (inspector_->sources.awaits_offered_file()) start_measuring();  // finding the word is our cost
    });
    inspector_->watch("?STACK", [this] {
        guard_->pass_interpreter();
        // A screen has no line ends at which to look for new words.
        if (inspector_->system[User::blk] != 0) inspector_->sources.take_new_words();
    });
    inspector_->watch("QUERY", [this] {
        if (phase_ == Phase::prompting) phase_ = Phase::resting;
    });
    for (const std::string_view name : {"COLD", "WARM"})
        inspector_->watch(name, [this] { is_restarting_ = true; });
    for (const std::string_view name : {"KEY", "CURS"}) {
        inspector_->watch(name, [this] { key_reader_ = {inspector_->system.ip(), inspector_->system.rp()}; });
    }
}

// A program may catch an error by patching (ABORT), so one counts only if it gets as far as QUIT.
void LineRunner::watch_errors() {
    const auto argument = [this] {
        return static_cast<std::int16_t>(inspector_->system.cell(inspector_->system.sp()));
    };
    inspector_->watch("ERROR", [this, argument] {
        if (phase_ != Phase::interpreting && phase_ != Phase::starting) return;
        if (guard_) guard_->check_return_stack();
        error_.emplace(*inspector_, argument());
        error_raised_at_ = machine_.tstates();
        transcript_.hold();
        message_start_ = std::string::npos;
    });
    inspector_->watch("MESSAGE", [this] { message_start_ = transcript_.held_text().size(); });
    inspector_->watch("ABORT", [this] {
        // Every start passes through ABORT, but not from inside a file or a screen. Some official
        // autoexecs end by it, though.
        const ForthSystem& system = inspector_->system;
        const bool is_in_autoexec = phase_ == Phase::starting && !image_.is_foreign() &&
                                    (system[User::source_id] != 0 || system[User::blk] != 0);
        if ((phase_ != Phase::interpreting || is_restarting_) && !is_in_autoexec) return;
        inspector_->sources.take_new_words();
        auto callers = backtrace(system, inspector_->dictionary, {system.ip(), system.rp()});
        const auto users = std::ranges::find(callers, Provenance::user, &Word::provenance);
        if (users != callers.end()) callers.erase(callers.begin(), users);  // ABORT" and THROW are no news
        abort_ = inspector_->describe(callers);
        abort_->message.insert(0, "the program aborted");
    });
    inspector_->watch("QUIT", [this] { meet_quit(); });
    for (const std::string_view name : {"INTERPRET", "?STACK"})
        inspector_->watch(name, [this] { forget_caught_error(); });
}

// For when the interpreter is at work again. A handler of errors may load a file before it reports.
void LineRunner::forget_caught_error() {
    if (error_ && error_->is_being_handled(inspector_->system)) return;
    abort_.reset();
    if (std::exchange(error_, std::nullopt)) transcript_.release();
}

// Whatever the word that holds "4 MESSAGE" prints is the notice of a redefinition.
void LineRunner::watch_notices() {
    for (const auto& [xt, word] : inspector_->dictionary.words()) {
        if (word.provenance != Provenance::kernel || !prints_message(*inspector_, word, already_defined))
            continue;
        inspector_->watches.at_word(xt, [this] {
            if (manner_ == Manner::conversation) return;
            transcript_.hold();
            inspector_->watches.at_return([this] { finish_notice(); });
        });
    }
}

void LineRunner::finish_notice() {
    const std::string text = transcript_.take_held();
    const std::vector<std::string_view> words = split_words(text);
    if (words.empty() || manner_ == Manner::silent || inspector_->sources.in_library()) return;
    console_.warn({Severity::warning,
                   inspector_->sources.place(),
                   fmt::format("'{}' has already been defined", words.front()),
                   {}});
}

void LineRunner::start_interpreting() {
    phase_ = Phase::interpreting;
    machine_.firmware().mute_console(manner_ == Manner::silent);
    transcript_.set_open(manner_ != Manner::silent);
    guard_->start_line(line_length_);
    inspector_->find_next_routine();
    start_measuring();
    inspector_->frames.set_in_line(manner_ != Manner::silent);
    allowance_.start(machine_);
    deadline_ = manner_ == Manner::silent ? started_at_ + default_max_tstates : allowance_.deadline();
    next_look_ = started_at_;
    inspector_->watches.at_return([this] {
        guard_->check_return_stack();
        inspector_->sources.take_new_words();
        stop_interpreting(Ending::finished);
    });
}

void LineRunner::start_measuring() {
    started_at_ = machine_.tstates();
    earlier_firmware_calls_ = machine_.firmware_calls();
}

void LineRunner::stop_interpreting(Ending ending) {
    outcome_.ending = ending;
    outcome_.tstates = machine_.tstates() - started_at_;
    outcome_.firmware_calls = machine_.firmware_calls() - earlier_firmware_calls_;
    inspector_->frames.set_in_line(false);
    if (manner_ == Manner::batch) allowance_.charge(outcome_.tstates);
    guard_->end_line();
    transcript_.release();
    phase_ = ending == Ending::left ? Phase::left : Phase::resting;
}

void LineRunner::meet_quit() {
    inspector_->watches.forget_returns();
    if (phase_ != Phase::interpreting && phase_ != Phase::starting) return;
    if (error_) {
        const std::string text = transcript_.take_held();
        failure_ = error_->describe(*inspector_, image_, text.substr(std::min(message_start_, text.size())));
        if (guard_) guard_->add_damage(*failure_);
    } else if (abort_) {
        failure_ = abort_;
    } else if (phase_ == Phase::starting && !image_.is_foreign() && inspector_->system[User::state] != 0) {
        inspector_->sources.take_new_words();
        const Word& open = *inspector_->dictionary.newest();
        failure_ = {Severity::error, open.where,
                    fmt::format("the definition of '{}' has no ; before the end of the autoexec", open.name)};
    }
    if (phase_ == Phase::interpreting) stop_interpreting(Ending::quit);
}

Outcome LineRunner::enter(Bytes line, Manner manner) {
    if (has_left()) throw Error(ExitStatus::fault, "Forth has gone back to BASIC");
    if (is_stranded_ && !recover()) throw Error(ExitStatus::machine, "Forth has crashed");
    manner_ = manner;
    has_failed_ = true;
    outcome_ = {};
    error_.reset();
    failure_.reset();
    abort_.reset();
    is_restarting_ = false;
    line_length_ = line.size();
    machine_.firmware().mute_console(manner != Manner::conversation);
    if (!line.empty()) {
        line.push_back(enter_key);
        machine_.input().type_first(line);
    }
    try {
        run_while(Phase::typing);
        if (phase_ == Phase::interpreting) run_while(Phase::interpreting);
        if (manner == Manner::conversation && !failure_ && !outcome_.ends_session())
            run_while(Phase::prompting);
    } catch (const Error&) {
        is_stranded_ = true;
        transcript_.release();
        transcript_.set_open(false);
        throw;
    }
    transcript_.set_open(false);
    if (failure_) throw Error(ExitStatus::fault, {*failure_});
    has_failed_ = false;
    return outcome_;
}

void LineRunner::run_while(Phase phase) {
    if (phase != Phase::interpreting) deadline_ = machine_.tstates() + longest_way_to_prompt;
    phase_ = phase;
    while (phase_ == phase) run_slice();
}

void LineRunner::run_slice() {
    const machine::Stop stop = machine_.run(std::min(next_look_, deadline_));
    if (stop.reason == StopReason::breakpoint) return inspector_->watches.fire();
    deal_with(stop);
    if (phase_ == Phase::interpreting) {
        look_at_program();
    } else if (awaits_typist()) {
        deadline_ = machine::no_limit;
        inspector_->frames.set_in_line(true);
        if (inspector_->frames.has_run_out()) stop_interpreting(Ending::out_of_frames);
    } else if (machine_.tstates() >= deadline_) {
        guard_->fail({Hazard::Kind::stopped, "Forth does not come back to its prompt"});
    }
    next_look_ = machine_.tstates() + guard_->safe_tstates();
}

void LineRunner::look_at_program() {
    if (manner_ != Manner::silent && inspector_->frames.has_run_out()) {
        is_stranded_ = true;
        return stop_interpreting(Ending::out_of_frames);
    }
    std::optional<std::string> reason =
        manner_ == Manner::silent ? std::nullopt : allowance_.overrun(machine_);
    if (!reason && machine_.tstates() >= deadline_) reason = "Forth does not come back to its prompt";
    if (!reason && !console_.attend(machine_)) reason = "interrupted";
    if (reason) {
        reach_next_word();
        if (phase_ == Phase::interpreting) guard_->fail({Hazard::Kind::stopped, *reason});
        return;
    }
    const bool is_reporting = error_ && machine_.tstates() < error_raised_at_ + longest_report;
    if (!is_reporting && guard_->is_suspicious() && reach_next_word()) guard_->check_stacks();
}

void LineRunner::deal_with(const machine::Stop& stop) {
    switch (stop.reason) {
        case StopReason::fault: guard_->fail({Hazard::Kind::crash, "the machine crashed: " + stop.message});
        case StopReason::returned_to_basic:
            // Without a report it is a proper return from USR, by whichever word.
            if (stop.message.empty()) return stop_interpreting(Ending::left);
            guard_->fail({Hazard::Kind::crash, fmt::format("BASIC reports \"{}\"", stop.message)});
        case StopReason::waits_for_key: return wait_for_key();
        case StopReason::breakpoint:
        case StopReason::limit: break;
    }
}

bool LineRunner::awaits_typist() const {
    return phase_ == Phase::typing && line_length_ == 0 && inspector_->frames.is_live();
}

void LineRunner::wait_for_key() {
    if (phase_ == Phase::typing && line_length_ == 0 && !awaits_typist()) {
        phase_ = Phase::resting;  // the queued keys ended without an ENTER
        return;
    }
    transcript_.release();
    transcript_.end_notice();
    save_blocks_while_idle(machine_);
    if (inspector_->frames.is_live() || console_.supply_key(machine_)) return;
    if (phase_ == Phase::interpreting && inspector_->frames.frames_left()) {
        return inspector_->frames.set_compiling(false);  // the frames will end it
    }
    const std::optional<ThreadState> thread = find_thread(inspector_->system, inspector_->dictionary);
    guard_->fail({Hazard::Kind::stopped, "the program waits for a key that will never come",
                  thread ? thread : key_reader_});
}

// Steps to where the registers mean what Forth says they do. False if the line ends first, or if machine
// code keeps the processor to itself.
bool LineRunner::reach_next_word() {
    inspector_->sources.take_new_words();
    const ForthSystem& system = inspector_->system;
    for (int steps = 0; steps < most_steps_to_a_word && phase_ == Phase::interpreting; ++steps) {
        if (system.is_in_native_code()) return true;
        const Address pc = machine_.registers().pc;
        const Address xt = system.cell(system.ip() - 2);
        if (system.code_of(xt) == pc && inspector_->dictionary.at(xt) != nullptr) return true;
        const machine::Stop stop = machine_.step();
        if (stop.reason != StopReason::limit) return false;
        inspector_->watches.fire();
    }
    return false;
}

// As a debugger would: sends the processor to ABORT, which empties both stacks.
bool LineRunner::recover() {
    if (!is_stranded_) return !has_left();
    if (machine_.step().reason == StopReason::fault) return false;
    const ForthSystem& system = inspector_->system;
    const Address thread = system.stack_top() - 8;
    const bool keeps_buffers = guard_->start_afresh();
    const Word* newest =
        inspector_->dictionary.newest_named("ABORT");  // a dialect's own stays in the dialect
    const bool is_dialects = newest != nullptr && newest->provenance == Provenance::library;
    machine_.poke_word(thread, inspector_->require(keeps_buffers ? "NOOP" : "EMPTY-BUFFERS").xt);
    machine_.poke_word(thread + 2, is_dialects ? newest->xt : inspector_->require("ABORT").xt);
    z80::Registers& registers = machine_.registers();
    registers.bc = thread;
    registers.sp = system.stack_top() - 16;
    registers.pc = registers.ix = inspector_->next_routine();
    registers.halted = false;
    registers.iff1 = registers.iff2 = true;
    system.set_rp(system.return_top());
    machine_.firmware().mute_console(true);
    transcript_.take_held();
    try {
        run_while(Phase::prompting);
    } catch (const Error&) {
        return false;
    }
    is_stranded_ = false;
    return true;
}

}  // namespace vft::runner
