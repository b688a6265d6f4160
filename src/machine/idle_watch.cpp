#include "machine/idle_watch.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace vft::machine {
namespace {

constexpr unsigned longest_idle_loop = 1024;  // looks
// An IM 2 handler may change memory for ever, so there a change between frames is forgiven, with more
// patience. A change on the stack is the loop's own work, such as a count.
constexpr unsigned im2_patience = 250;
constexpr int live_stack_bytes = 256;  // reaches Forth's return stack
constexpr int first_ram_slot = 2;
constexpr std::size_t longest_cursor = 8;  // bytes
constexpr int dead_stack_bytes = 32;

z80::Registers without_traces(z80::Registers registers) {
    registers.r = 0;
    registers.memptr = 0;
    return registers;
}

const std::uint8_t* slot_bytes(Memory& memory, int slot) {
    return memory.page(std::min(memory.page_in_slot(slot), Memory::page_count - 1));
}

}  // namespace

void IdleWatch::reset() {
    interval_ = looks_left_ = 0;
    cursor_looks_ = 0;
}

void IdleWatch::note_printed(std::uint8_t byte) {
    if (printed_.size() <= longest_cursor) printed_ += static_cast<char>(byte);
}

// A glyph and a step back, with nothing else printed. Such a loop may count columns, and so never repeat.
bool IdleWatch::shows_cursor() {
    const bool again =
        printed_.size() <= longest_cursor && printed_.ends_with('\b') && printed_ == printed_before_;
    cursor_looks_ = again ? cursor_looks_ + 1 : 0;
    printed_before_ = std::exchange(printed_, "");
    return cursor_looks_ >= 3;
}

// Brent's cycle detection: compare with one remembered state, and replace it at doubling intervals.
IdleWatch::Verdict IdleWatch::look(const z80::Registers& registers, Memory& memory, std::uint64_t frame,
                                   unsigned patience) {
    if (shows_cursor()) return Verdict::stuck;
    const bool same_registers = interval_ != 0 && without_traces(registers) == registers_;
    const bool same_frame = same_registers && std::exchange(last_return_in_, frame) == frame;
    if (same_registers && registers.im == 2 && !same_frame)
        remember(registers, memory, same_stack(memory, registers.sp) ? remembered_in_ : frame);
    if (same_registers && same_memory(memory, registers.sp)) {
        looks_left_ = interval_;
        if (frame >= remembered_in_ + (registers.im == 2 ? std::max(patience, im2_patience) : patience)) {
            return Verdict::stuck;
        }
        // Twice in one frame proves that the loop does not wait for the interrupt by itself.
        return same_frame ? Verdict::spinning : Verdict::busy;
    }
    if (same_registers) remembered_in_ = frame;
    if (looks_left_-- == 0) {
        interval_ = std::clamp(interval_ * 2, 1U, longest_idle_loop);
        remember(registers, memory, frame);
    }
    return Verdict::busy;
}

bool IdleWatch::same_stack(Memory& memory, std::uint16_t stack) const {
    const int end = std::min(stack + live_stack_bytes, 0x10000);
    for (int address = std::max<int>(stack, 0x4000); address < end; ++address) {
        if (memory_[address - 0x4000] != memory.read(address)) return false;
    }
    return true;
}

bool IdleWatch::same_memory(Memory& memory, std::uint16_t stack) {
    std::memcpy(&memory_[sysvar::frames - 0x4000], &memory.variable(sysvar::frames), 3);
    // Neither the clock nor what lies dead below the stack is part of the program's state.
    for (unsigned address = std::max(stack - dead_stack_bytes, 0x4000); address < stack; ++address)
        memory_[address - 0x4000] = memory.read(address);
    const auto same_slot = [&](int slot) {
        return std::memcmp(&memory_[(slot - first_ram_slot) * page_bytes], slot_bytes(memory, slot),
                           page_bytes) == 0;
    };
    // The stack is where a difference is most likely.
    if (!same_slot(std::max(stack >> 13, first_ram_slot))) return false;
    for (int slot = first_ram_slot; slot < 8; ++slot) {
        if (!same_slot(slot)) return false;
    }
    return true;
}

void IdleWatch::remember(const z80::Registers& registers, Memory& memory, std::uint64_t frame) {
    registers_ = without_traces(registers);
    memory_.clear();
    for (int slot = first_ram_slot; slot < 8; ++slot) append(memory_, {slot_bytes(memory, slot), page_bytes});
    remembered_in_ = frame;
    looks_left_ = interval_;
}

}  // namespace vft::machine
