#include "machine/run_loop.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

// A program that clears the key flag before it waits would lose a key given at its first look.
constexpr unsigned looks_before_key = 3;
// One that reads only LAST_K never says that it has taken a key, so it gets them at typing speed.
constexpr unsigned frames_between_keys = 5;
// Frames that a loop must stay idle. One that reads the clock may have a time-out.
constexpr unsigned usual_patience = 3;
constexpr unsigned patience_with_clock = 3000;

// Elsewhere the ROM reads FLAGS for its other bits.
bool is_rom_key_wait(std::uint16_t pc) {
    return (pc >= 0x10A8 && pc < 0x10B8) || (pc >= 0x1F3D && pc < 0x1F54);
}

}  // namespace

RunLoop::RunLoop(Hardware& hardware)
    : HardwareAccess(hardware),
      cpu_(hardware.cpu),
      bus_(hardware.bus),
      memory_(hardware.memory),
      input_(hardware.input) {}

void RunLoop::begin() {
    ended_.reset();
    breakpoint_to_pass_.reset();
    idle_watch_.reset();
}

Stop RunLoop::run(std::uint64_t limit) {
    Stop stop = run_until_stopped(limit);
    last_stop_ = stop.reason;
    return stop;
}

Stop RunLoop::run_until_stopped(std::uint64_t limit) {
    bool passing = std::exchange(breakpoint_to_pass_, std::nullopt) == cpu_.pc;
    while (!ended_) {
        if (std::exchange(waiting_, false)) return {StopReason::waits_for_key};
        attend_to_handler();
        if (!passing) {
            attend_to_devices(limit);
            if (ended_) break;
            if (std::exchange(paused_, false)) return {StopReason::limit};
            if (hardware_.dma_wants_bus()) {
                if (hardware_.tstates >= limit) return {StopReason::limit};
                continue;
            }
            if (attend_to_interrupt()) continue;
            if (!cpu_.halted && (bus_.traps[cpu_.pc] & Bus::breakpoint) != 0) {
                breakpoint_to_pass_ = cpu_.pc;
                return {StopReason::breakpoint};
            }
        }
        if (hardware_.tstates >= limit) {
            if (passing) breakpoint_to_pass_ = cpu_.pc;
            return {StopReason::limit};
        }
        passing = false;
        if (!serve_trap()) advance(limit);
    }
    return *ended_;
}

Stop RunLoop::step() {
    breakpoint_to_pass_.reset();
    const std::uint16_t before = cpu_.pc;
    attend_to_handler();
    if (!ended_) attend_to_devices(no_limit);
    if (!ended_ && !hardware_.dma_wants_bus()) {
        attend_to_interrupt();
        if (!ended_ && cpu_.pc == before && !serve_trap()) {
            advance(cpu_.halted ? no_limit : hardware_.tstates + 1);
            if (!ended_ && !hardware_.dma_wants_bus()) serve_trap();
        }
    }
    if (ended_) return *ended_;
    return {std::exchange(waiting_, false) ? StopReason::waits_for_key : StopReason::limit};
}

void RunLoop::attend_to_devices(std::uint64_t limit) {
    hardware_.catch_up();
    if (hardware_.dma_wants_bus() && hardware_.frames == frames_seen_) {
        const std::uint64_t start = hardware_.tstates;
        hardware_.run_dma(limit);
        if (observer_) dma_tstates_ += hardware_.tstates - start;
    }
    if (std::exchange(frames_seen_, hardware_.frames) == hardware_.frames) return;
    if (!frame_interrupt_) cpu_.halted = false;
    if (on_frame_) on_frame_();
}

// True if one was taken.
bool RunLoop::attend_to_interrupt() {
    const bool is_taken = frame_interrupt_ && cpu_.iff1 && !cpu_.after_ei &&
                          hardware_.interrupts.is_requested(hardware_.tstates);
    if (is_taken) take_interrupt();
    return is_taken;
}

void RunLoop::take_interrupt() {
    const std::uint8_t from_device = hardware_.interrupts.acknowledge();
    cpu_.halted = false;
    if (cpu_.im != 2 && (bus_.live_traps & (Bus::low_rom | Bus::dos_rom)) != 0) {
        firmware_->serve_frame();
        return count_firmware_call();
    }
    const std::uint16_t interrupted = cpu_.pc;
    const auto vector = cpu_.im == 2 ? std::optional(make_word(cpu_.i, from_device)) : std::nullopt;
    const unsigned cost = (vector ? 19 : 13) + bus_.waits.interrupt(hardware_.tstates, cpu_.sp, vector);
    enter_handler();
    push(interrupted);
    cpu_.memptr = cpu_.pc = vector ? peek_word(*vector) : std::uint16_t{rom::frame};
    cpu_.iff1 = cpu_.iff2 = false;
    cpu_.r = low_byte((cpu_.r & 0x80) | ((cpu_.r + 1) & 0x7F));
    hardware_.tstates += cost;
    report(interrupted, cost);
}

// The idle watch has to tell what a handler writes from what the program does.
void RunLoop::enter_handler() {
    if (!idle_watch_.enter_handler(memory_, hardware_.frames)) return;
    if (interrupted_) bus_.traps[interrupted_->first] &= ~Bus::handler_return;
    interrupted_ = {cpu_.pc, cpu_.sp};
    bus_.traps[cpu_.pc] |= Bus::handler_return;
}

void RunLoop::attend_to_handler() {
    if (!interrupted_ || *interrupted_ != std::pair(cpu_.pc, cpu_.sp)) return;
    bus_.traps[cpu_.pc] &= ~Bus::handler_return;
    interrupted_.reset();
    idle_watch_.leave_handler(memory_);
}

void RunLoop::advance(std::uint64_t limit) {
    const std::uint16_t address = cpu_.pc - (cpu_.halted ? 1 : 0);
    const std::uint64_t start = hardware_.tstates;
    if (cpu_.halted) {
        if (!cpu_.iff1 && !bears_endless_halt_)
            return end(StopReason::fault, fmt::format("HALT at ${:04X} with interrupts off", address));
        cpu_.after_ei = false;
        idle(limit);
    } else {
        const bool interrupt_is_next =
            cpu_.iff1 && frame_interrupt_ && hardware_.interrupts.is_requested(start);
        hardware_.run_cpu(observer_ || interrupt_is_next ? 0 : limit);
        if ((bus_.looks & (Bus::key_flag | Bus::last_key | Bus::matrix)) != 0) attend_to_keyboard(limit);
    }
    report(address, hardware_.tstates - start);
}

void RunLoop::idle(std::uint64_t limit) {
    const std::uint64_t start = hardware_.tstates;
    hardware_.idle(limit);
    idle_tstates_ += hardware_.tstates - start;
    idle_until_ = hardware_.tstates;
}

void RunLoop::report(std::uint16_t address, std::uint64_t tstates) {
    if (observer_) observer_(address, tstates + std::exchange(dma_tstates_, 0), cpu_);
}

bool RunLoop::serve_trap() {
    if (cpu_.halted ||
        (bus_.traps[cpu_.pc] & bus_.live_traps & ~(Bus::breakpoint | Bus::handler_return)) == 0)
        return false;
    const bool is_served = firmware_->serve_trap();
    if (is_served) count_firmware_call();
    return is_served;
}

void RunLoop::count_firmware_call() {
    ++hardware_.firmware_calls;
    hardware_.interrupts.end_acknowledged_pulse();
}

void RunLoop::attend_to_keyboard(std::uint64_t limit) {
    const unsigned looks = std::exchange(bus_.looks, 0);
    const bool has_made_output = hardware_.take_output_flag();
    if (cpu_.pc < rom::end && memory_.basic_rom_mapped() && !is_rom_key_wait(cpu_.pc)) return;
    if (offer_typed_key(looks) || (looks & Bus::live_device) != 0) return idle_watch_.reset();

    if ((looks & Bus::clock) != 0) clock_matters_until_ = hardware_.frames + usual_patience;
    const bool may_time_out = hardware_.frames < clock_matters_until_;
    const IdleWatch::Verdict verdict = idle_watch_.look(cpu_, memory_, hardware_.frames,
                                                        may_time_out ? patience_with_clock : usual_patience);

    if (verdict == IdleWatch::Verdict::busy) return;
    const bool key_is_due =
        input_.has_typed_key() && cpu_.iff1 && hardware_.frames <= key_given_in_ + frames_between_keys;
    // To skip the time of a loop that makes a tone or stripes would spoil them.
    const bool may_skip = !has_made_output && hardware_.frames == frames_seen_;
    if (verdict == IdleWatch::Verdict::stuck && !input_.expects_change() && !key_is_due) {
        waiting_ = true;
        idle_watch_.reset();
    } else if (may_skip && !(cpu_.iff1 && hardware_.interrupts.is_requested(hardware_.tstates))) {
        idle(limit);
    }
}

// True while the program is on its way to a key. On a real machine they come from the interrupt.
bool RunLoop::offer_typed_key(unsigned looks) {
    if (!cpu_.iff1 || !input_.has_typed_key()) return false;
    const bool wanted =
        (looks & Bus::key_flag) != 0
            ? (memory_.variable(sysvar::flags) & sysvar::new_key_bit) == 0
            : (looks & Bus::last_key) != 0 && hardware_.frames >= key_given_in_ + frames_between_keys;
    if (wanted && ++looks_for_key_ >= looks_before_key) give_key(input_.take_typed_key());
    return wanted;
}

void RunLoop::give_key(std::uint8_t code) {
    memory_.variable(sysvar::last_k) = code;
    memory_.variable(sysvar::flags) |= sysvar::new_key_bit;
    looks_for_key_ = 0;
    key_given_in_ = hardware_.frames;
}

void RunLoop::end(StopReason reason, std::string message) {
    if (!ended_) ended_ = Stop{reason, std::move(message)};
    bus_.halt();
}

}  // namespace vft::machine
