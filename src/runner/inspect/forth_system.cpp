#include "runner/inspect/forth_system.hpp"

namespace vft::runner {

using language::longest_name;

ForthSystem::ForthSystem(machine::Machine& machine, Address origin) : machine_(&machine), origin_(origin) {
    user_area_ = (*this)[Origin::user_area];
    stack_top_ = (*this)[Origin::s0];
    return_top_ = (*this)[Origin::r0];
    input_buffer_ = (*this)[Origin::tib];
    buffers_ = (*this)[Origin::first];
    buffers_size_ = (*this)[Origin::limit] - buffers_;
}

bool ForthSystem::is_plausible() const {
    const int buffers = (*this)[Origin::limit] - (*this)[Origin::first];
    return (*this)[Origin::width] == longest_name && buffers > 0 && buffers % block_buffer_bytes == 0 &&
           stack_top_ > origin_ && return_top_ > origin_ && (*this)[User::s0] == stack_top_;
}

// Kernels may share their stacks and user variables. The oldest return address is in the running one's QUIT.
bool ForthSystem::is_running() const {
    const Address oldest = cell(return_top_ - 2);
    return oldest > origin_ && oldest < (*this)[Origin::kernel_end];
}

// It counts only if the origin table's two entries agree, which an accident would hardly bring about.
Address ForthSystem::lowering() const {
    const Address top = (*this)[Origin::s0];
    const bool is_lowered = top < stack_top_ && top > origin_ && top == (*this)[Origin::tib];
    return is_lowered ? stack_top_ - top : 0;
}

std::optional<ForthSystem> ForthSystem::at(machine::Machine& machine, Address origin) {
    const ForthSystem system(machine, origin);
    return system.is_plausible() ? std::optional(system) : std::nullopt;
}

std::optional<ForthSystem> ForthSystem::find(machine::Machine& machine,
                                             std::optional<Address> likely_origin) {
    std::optional<ForthSystem> found = at(machine, likely_origin.value_or(0));
    if (found && found->is_running()) return found;
    for (int origin = language::lowest_origin; origin < heap_window; ++origin) {
        if (machine.peek(static_cast<Address>(origin + static_cast<int>(Origin::width))) != longest_name)
            continue;
        const auto system = at(machine, static_cast<Address>(origin));
        if (system && (!found || system->is_running())) found = system;
    }
    return found;
}

std::uint8_t ForthSystem::heap_byte(int pointer) const {
    const std::size_t offset = static_cast<Address>(pointer);
    const int page = language::first_heap_page + static_cast<int>(offset / machine::page_bytes);
    return machine_->page(page)[offset % machine::page_bytes];
}

Address ForthSystem::action_of(Address xt) const {
    if (threading_ == Threading::indirect) return cell(xt);
    return byte(xt) == call_opcode ? cell(xt + 1) : 0;
}

void ForthSystem::read_rp_fetch(Address xt) {
    constexpr std::uint8_t load_hl_from_memory = 0x2A;
    const Address code = code_of(xt);
    rp_in_memory_ = byte(code) == load_hl_from_memory &&
                    cell(code + 1) == origin_ + static_cast<int>(Origin::return_pointer);
}

Address ForthSystem::rp() const {
    // Native code has it in IX, except on its way to or from a thread.
    if (const Address ix = machine_->registers().ix; is_in_native_code() && ix > native_code_->end) return ix;
    return keeps_rp_in_memory() ? (*this)[Origin::return_pointer] : machine_->registers().de;
}

void ForthSystem::set_rp(Address value) const {
    if (!keeps_rp_in_memory()) {
        machine_->registers().de = value;
    } else {
        machine_->poke_word(origin_ + static_cast<int>(Origin::return_pointer), value);
    }
}

std::optional<Address> ForthSystem::arriving_xt() const {
    const z80::Registers& registers = machine_->registers();
    if (threading_ == Threading::direct) return registers.pc;
    const auto xt = static_cast<Address>(registers.de - 1);  // NEXT has just read the code field's high byte
    return cell(xt) == registers.pc ? std::optional(xt) : std::nullopt;
}

}  // namespace vft::runner
