// Where a running vForth keeps its state: the origin table, user variables and registers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "language/layout.hpp"
#include "machine/machine.hpp"
#include "runner/inspect/native_code.hpp"

namespace vft::runner {

using language::block_buffer_bytes;
using language::call_opcode;
using language::heap_window;
using language::Origin;
using language::Threading;
using language::User;

inline constexpr int block_bytes = 512;
inline constexpr int input_line_characters = 80;

class ForthSystem {
public:
    // Recognises the origin table. There is none until a kernel has been loaded. Of several, it takes the
    // one that is running.
    static std::optional<ForthSystem> find(machine::Machine& machine, std::optional<Address> likely_origin);
    // The same at one address, once the kernel there has set its user variables.
    static std::optional<ForthSystem> at(machine::Machine& machine, Address origin);

    machine::Machine& machine() const { return *machine_; }
    std::uint8_t byte(int address) const { return machine_->peek(static_cast<Address>(address)); }
    Address cell(int address) const { return machine_->peek_word(static_cast<Address>(address)); }
    std::uint8_t heap_byte(int pointer) const;
    Address heap_cell(int pointer) const { return make_word(heap_byte(pointer + 1), heap_byte(pointer)); }

    Address origin() const { return origin_; }
    Address operator[](Origin field) const { return cell(origin_ + static_cast<int>(field)); }
    Address operator[](User variable) const { return cell(user_area_ + static_cast<int>(variable)); }
    // The user variables have been filled with something, so nothing that they say can be believed.
    bool is_wrecked() const { return here() < lowest_here() || here() == (*this)[User::voc_link]; }
    Address here() const { return (*this)[User::dp]; }

    // As they were at the start, whatever a wild program has overwritten since. One that wants a deeper
    // return stack may lower the data stack and the input buffer, as the standard dialect does.
    Address stack_top() const { return stack_top_ - lowering(); }
    Address return_top() const { return return_top_; }
    Address input_buffer() const { return input_buffer_ - lowering(); }
    Address user_area() const { return user_area_; }
    Bytes block_buffers() const { return machine_->read(buffers_, buffers_size_); }
    Address first_buffer() const { return buffers_; }

    Threading threading() const { return threading_; }
    void set_threading(Threading threading) { threading_ = threading; }
    // Indirect threading needs DE for its work, and the earliest direct-threaded kernels left it at that.
    bool keeps_rp_in_memory() const { return rp_in_memory_ || threading_ == Threading::indirect; }
    // Learns that from the machine code of RP@.
    void read_rp_fetch(Address xt);
    // The machine code that NEXT jumps to for this xt.
    Address code_of(Address xt) const { return threading_ == Threading::direct ? xt : cell(xt); }
    // What the code field leads to: a call's target, or the code pointer. 0 if it is no call.
    Address action_of(Address xt) const;
    Address body_of(Address xt) const { return xt + (threading_ == Threading::direct ? 3 : 2); }

    // Null unless compiled code is installed. Its owner says when that ends.
    const NativeCode* native_code() const { return native_code_; }
    void set_native_code(const NativeCode* code) { native_code_ = code; }
    bool is_in_native_code() const {
        return native_code_ != nullptr && native_code_->contains(machine_->registers().pc);
    }

    // These hold between words, and on arrival at one.
    Address ip() const { return machine_->registers().bc; }
    Address sp() const { return machine_->registers().sp; }
    Address rp() const;
    void set_rp(Address value) const;
    // The word whose code is about to run, going by PC and the registers that NEXT leaves.
    std::optional<Address> arriving_xt() const;

private:
    ForthSystem(machine::Machine& machine, Address origin);
    bool is_plausible() const;
    bool is_running() const;
    Address lowering() const;
    // A kernel that compiles another may lay it below itself.
    Address lowest_here() const { return std::min<Address>(origin_, 0x6000); }

    machine::Machine* machine_;
    const NativeCode* native_code_ = nullptr;
    Address origin_;
    Address user_area_ = 0;
    Address stack_top_ = 0;
    Address return_top_ = 0;
    Address input_buffer_ = 0;
    Address buffers_ = 0;
    Address buffers_size_ = 0;
    Threading threading_ = Threading::direct;
    bool rp_in_memory_ = false;
};

}  // namespace vft::runner
