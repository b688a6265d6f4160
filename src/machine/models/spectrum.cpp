// The run loop: frames, interrupts, traps and the keyboard, around the core's fast loop.
#include "machine/models/spectrum.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "machine/firmware/rom_addresses.hpp"
#include "machine/hardware/video.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::machine {
namespace {

constexpr std::uint64_t frame_of_48k = 69888;
constexpr unsigned interrupt_pulse = 32;
constexpr std::size_t max_lapses = 100;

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

Spectrum::Spectrum(const Options& options, bool next)
    : memory_(bus_, find_rom(options)),
      console_(memory_, [this](const std::string& message) { lapse(message); }),
      basic_(*this),
      pedantic_(options.pedantic),
      frame_length_(frame_of_48k),
      frame_end_(frame_of_48k) {
    bus_.devices = this;
    bus_.z80n = console_.steps_right = next;
    set_rom_traps();
    set_system_variables();
    end(StopReason::returned_to_basic);
}

Stop Spectrum::run(std::uint64_t limit) {
    bool passing = std::exchange(breakpoint_to_pass_, std::nullopt) == cpu_.pc;
    while (!ended_) {
        if (std::exchange(waiting_, false)) return {StopReason::waits_for_key};
        attend_to_handler();
        if (!passing) {
            if (attend_to_frame()) continue;
            if (!cpu_.halted && (bus_.traps[cpu_.pc] & Bus::breakpoint) != 0) {
                breakpoint_to_pass_ = cpu_.pc;
                return {StopReason::breakpoint};
            }
        }
        if (tstates_ >= limit) {
            if (passing) breakpoint_to_pass_ = cpu_.pc;
            return {StopReason::limit};
        }
        passing = false;
        if (!serve_trap()) advance(limit);
    }
    return *ended_;
}

Stop Spectrum::step() {
    breakpoint_to_pass_.reset();
    const std::uint16_t before = cpu_.pc;
    attend_to_handler();
    if (!ended_) attend_to_frame();
    if (!ended_ && cpu_.pc == before && !serve_trap()) {
        advance(cpu_.halted ? no_limit : tstates_ + 1);
        if (!ended_) serve_trap();
    }
    if (ended_) return *ended_;
    return {std::exchange(waiting_, false) ? StopReason::waits_for_key : StopReason::limit};
}

// True if an interrupt was taken.
bool Spectrum::attend_to_frame() {
    if (tstates_ >= frame_end_) {
        ++frames_;
        input_.begin_frame();
        const bool interrupting = frame_interrupt_ && interrupt_source_on();
        interrupt_until_ = interrupting ? frame_end_ + interrupt_pulse : 0;
        frame_end_ += frame_length_;
        if (!frame_interrupt_) cpu_.halted = false;
    }
    return tstates_ < interrupt_until_ && cpu_.iff1 && !cpu_.after_ei && take_interrupt();
}

bool Spectrum::take_interrupt() {
    interrupt_until_ = 0;
    cpu_.halted = false;
    if (cpu_.im != 2 && (bus_.live_traps & (Bus::low_rom | Bus::dos_rom)) != 0) {
        serve_frame();
        return true;
    }
    const std::uint16_t interrupted = cpu_.pc;
    const unsigned cost = cpu_.im == 2 ? 19 : 13;
    enter_handler();
    push(interrupted);
    cpu_.memptr = cpu_.pc = cpu_.im == 2 ? peek_word(make_word(cpu_.i, 0xFF)) : std::uint16_t{rom::frame};
    cpu_.iff1 = cpu_.iff2 = false;
    cpu_.r = low_byte((cpu_.r & 0x80) | ((cpu_.r + 1) & 0x7F));
    tstates_ += cost;
    if (observer_) observer_(interrupted, cost, cpu_);
    return true;
}

// The idle watch has to tell what a handler writes from what the program does.
void Spectrum::enter_handler() {
    if (!idle_watch_.enter_handler(memory_, frames_)) return;
    if (interrupted_) bus_.traps[interrupted_->first] &= ~Bus::handler_return;
    interrupted_ = {cpu_.pc, cpu_.sp};
    bus_.traps[cpu_.pc] |= Bus::handler_return;
}

void Spectrum::attend_to_handler() {
    if (!interrupted_ || *interrupted_ != std::pair(cpu_.pc, cpu_.sp)) return;
    bus_.traps[cpu_.pc] &= ~Bus::handler_return;
    interrupted_.reset();
    idle_watch_.leave_handler(memory_);
}

void Spectrum::advance(std::uint64_t limit) {
    const std::uint16_t address = cpu_.pc;
    const std::uint64_t start = tstates_;
    if (cpu_.halted) {
        if (!cpu_.iff1) {
            return end(StopReason::fault,
                       fmt::format("HALT at ${:04X} with interrupts off", (address - 1) & 0xFFFF));
        }
        cpu_.after_ei = false;
        tstates_ = std::min(frame_end_, limit);
        if (observer_) observer_(static_cast<std::uint16_t>(address - 1), tstates_ - start, cpu_);
        return;
    }
    const bool one_at_a_time = observer_ || tstates_ < interrupt_until_;
    bus_.limit = one_at_a_time ? 0 : std::min(frame_end_, limit);
    tstates_ = bus_.run(cpu_, tstates_);
    if ((bus_.looks & (Bus::key_flag | Bus::last_key | Bus::matrix)) != 0) attend_to_keyboard(limit);
    if (observer_) observer_(address, tstates_ - start, cpu_);
}

bool Spectrum::serve_trap() {
    if (cpu_.halted ||
        (bus_.traps[cpu_.pc] & bus_.live_traps & ~(Bus::breakpoint | Bus::handler_return)) == 0)
        return false;
    try {
        return call_firmware();
    } catch (const Crash& crash) {
        end(StopReason::fault, crash.message);
    } catch (const BasicReport& error) {
        report(error);
    }
    return true;
}

void Spectrum::attend_to_keyboard(std::uint64_t limit) {
    const unsigned looks = std::exchange(bus_.looks, 0);
    if (cpu_.pc < rom::end && memory_.basic_rom_mapped() && !is_rom_key_wait(cpu_.pc)) return;
    if (offer_typed_key(looks) || (looks & Bus::live_device) != 0) return idle_watch_.reset();

    if ((looks & Bus::clock) != 0) clock_matters_until_ = frames_ + usual_patience;
    const bool may_time_out = frames_ < clock_matters_until_;
    const IdleWatch::Verdict verdict =
        idle_watch_.look(cpu_, memory_, frames_, may_time_out ? patience_with_clock : usual_patience);

    if (verdict == IdleWatch::Verdict::busy) return;
    const bool key_is_due =
        input_.has_typed_key() && cpu_.iff1 && frames_ <= key_given_in_ + frames_between_keys;
    if (verdict == IdleWatch::Verdict::stuck && !input_.expects_change() && !key_is_due) {
        waiting_ = true;
        idle_watch_.reset();
    } else {
        tstates_ = std::max(tstates_, std::min(frame_end_, limit));
    }
}

// True while the program is on its way to a key. On a real machine they come from the interrupt.
bool Spectrum::offer_typed_key(unsigned looks) {
    if (!cpu_.iff1 || !input_.has_typed_key()) return false;
    const bool wanted = (looks & Bus::key_flag) != 0
                            ? (memory_.variable(sysvar::flags) & sysvar::new_key_bit) == 0
                            : (looks & Bus::last_key) != 0 && frames_ >= key_given_in_ + frames_between_keys;
    if (wanted && ++looks_for_key_ >= looks_before_key) give_key(input_.take_typed_key());
    return wanted;
}

void Spectrum::give_key(std::uint8_t code) {
    memory_.variable(sysvar::last_k) = code;
    memory_.variable(sysvar::flags) |= sysvar::new_key_bit;
    looks_for_key_ = 0;
    key_given_in_ = frames_;
}

void Spectrum::type(ByteView keys) {
    for (const std::uint8_t code : keys) input_.add({InputStep::Kind::type, code});
}

void Spectrum::type_first(ByteView keys) {
    for (auto code = keys.rbegin(); code != keys.rend(); ++code) input_.add_first(*code);
}

void Spectrum::play(const InputScript& script) {
    input_.start_script();
    for (const InputStep& step : script) input_.add(step);
}

void Spectrum::set_breakpoint(std::uint16_t address, bool on) {
    bus_.traps[address] = low_byte((bus_.traps[address] & ~Bus::breakpoint) | (on ? Bus::breakpoint : 0));
}

void Spectrum::set_frame_length(std::uint64_t tstates) {
    // A change of speed leaves the same share of the frame to run.
    if (frame_end_ > tstates_) frame_end_ = tstates_ + (frame_end_ - tstates_) * tstates / frame_length_;
    frame_length_ = tstates;
    bus_.halt();
}

void Spectrum::end(StopReason reason, std::string message) {
    if (!ended_) ended_ = Stop{reason, std::move(message)};
    bus_.halt();
}

void Spectrum::lapse(const std::string& message) {
    if (lapses_.size() < max_lapses && std::find(lapses_.begin(), lapses_.end(), message) == lapses_.end()) {
        lapses_.push_back(message);
    }
    if (pedantic_) end(StopReason::fault, message);
}

void Spectrum::refuse_z80n(std::uint16_t address) {
    end(StopReason::fault,
        fmt::format("'{}' at ${:04X} is a Z80N instruction, which a 48K Spectrum does not have",
                    z80::to_text(z80::decode(read(address, 4), address)), address));
}

std::span<std::uint8_t> Spectrum::page(int number) {
    if (number < 0 || number >= Memory::page_count) throw std::out_of_range("no such page");
    return {memory_.page(number), page_bytes};
}

std::uint8_t Spectrum::port_in(std::uint16_t port, std::uint64_t /*now*/) {
    if ((port & 1) == 0) {
        bus_.looks |= Bus::matrix;
        bus_.halt();
        return 0xA0 | input_.read_matrix(high_byte(port));
    }
    const Input::Mouse& mouse = input_.mouse();
    switch (port & 0x0FFF) {
        case 0x0BDF: return mouse.x;
        case 0x0FDF: return mouse.y;
        case 0x0ADF: return low_byte(mouse.wheel << 4 | (~mouse.buttons & 15));
        default: return low_byte(port) == 0x1F ? input_.joystick() : 0xFF;
    }
}

void Spectrum::port_out(std::uint16_t port, std::uint8_t value) {
    if ((port & 1) == 0) border_ = value & 7;
}

media::Picture Spectrum::picture() const { return render(memory_, VideoState(), border_, frames_); }

}  // namespace vft::machine
