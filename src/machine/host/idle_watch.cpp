#include "machine/host/idle_watch.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

constexpr unsigned longest_idle_loop = 1024;           // looks
constexpr unsigned im2_patience = 250;                 // frames: the program may be waiting for its handler
constexpr unsigned frames_of_interest = im2_patience;  // since the registers last came round
constexpr int first_ram_slot = 2;
constexpr std::size_t longest_cursor = 8;  // bytes
constexpr int dead_stack_bytes = 32;
constexpr std::size_t compared_at_once = 256;

z80::Registers without_traces(z80::Registers registers) {
    registers.r = 0;
    registers.memptr = 0;
    return registers;
}

const std::uint8_t* slot_bytes(Memory& memory, int slot) {
    return memory.page(std::min(memory.page_in_slot(slot), Memory::page_count - 1));
}

void copy_ram(Memory& memory, Bytes& copy) {
    copy.clear();
    for (int slot = first_ram_slot; slot < 8; ++slot) append(copy, {slot_bytes(memory, slot), page_bytes});
}

}  // namespace

void IdleWatch::reset() {
    handlers_bytes_.clear();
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

bool IdleWatch::enter_handler(Memory& memory, std::uint64_t frame) {
    leave_handler(memory);  // one that switches tasks never returns
    if (interval_ == 0 || frame > last_return_in_ + frames_of_interest) return false;
    copy_ram(memory, before_handler_);
    return true;
}

void IdleWatch::leave_handler(Memory& memory) {
    for (std::size_t offset = 0; offset < before_handler_.size(); offset += compared_at_once) {
        const std::uint8_t* const now =
            slot_bytes(memory, first_ram_slot + static_cast<int>(offset / page_bytes)) + offset % page_bytes;
        if (std::memcmp(now, &before_handler_[offset], compared_at_once) == 0) continue;
        for (std::size_t index = 0; index < compared_at_once; ++index) {
            if (now[index] != before_handler_[offset + index])
                handlers_bytes_.insert(static_cast<std::uint16_t>(offset + index));
        }
    }
    before_handler_.clear();
}

bool IdleWatch::same_memory(Memory& memory, std::uint16_t stack) {
    std::memcpy(&memory_[sysvar::frames - rom::end], &memory.variable(sysvar::frames), 3);
    // Neither the clock nor what lies dead below the stack is part of the program's state.
    for (unsigned address = std::max<int>(stack - dead_stack_bytes, rom::end); address < stack; ++address)
        memory_[address - rom::end] = memory.read(address);
    for (const std::uint16_t offset : handlers_bytes_)
        memory_[offset] = slot_bytes(memory, first_ram_slot + offset / page_bytes)[offset % page_bytes];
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
    copy_ram(memory, memory_);
    remembered_in_ = frame;
    looks_left_ = interval_;
}

}  // namespace vft::machine
