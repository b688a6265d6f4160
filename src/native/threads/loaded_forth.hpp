// A running Forth's dictionary, as the compiler reads it.
#pragma once

#include <string>
#include <string_view>

#include "native/operations.hpp"
#include "runner/inspect/inspector.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::native {

enum class WordKind { colon, constant, variable, user_variable, does_child, deferred, machine_code };

class LoadedForth {
public:
    // `memory_at_start` is from note_free_memory, before the program was loaded.
    explicit LoadedForth(const runner::Inspector& inspector, ByteView memory_at_start = {});

    const runner::ForthSystem& system() const { return inspector_.system; }
    const runner::Dictionary& dictionary() const { return inspector_.dictionary; }
    bool has_z80n() const { return system().machine().is_next(); }
    Address next_routine() const { return inspector_.next_routine(); }

    // The kernel's words in the heap's first page are seen whether or not that is in the window.
    std::uint8_t byte(int address) const;
    Cell cell(int address) const { return make_word(byte(address + 1), byte(address)); }
    z80::Decoded instruction_at(Address address) const;
    Address body_of(Address xt) const { return system().body_of(xt); }
    // What the code field leads to. For a child of DOES>, that can be run as an xt.
    Address action_of(Address xt) const;
    WordKind kind_of(Address xt) const;
    // Whether a thread may hold this.
    bool is_xt(Address xt) const { return dictionary().at(xt) != nullptr || action_of(xt) == do_colon_; }
    bool is_kernel(Address address) const;
    // A cell that ALLOT has taken over as it was. The words of the autoexec lay there, and left pointers.
    bool is_leftover(int address) const;
    // From the kernel's end to HERE.
    bool is_users(Address address) const;

    // ALLOCATE takes memory downward from under the stack.
    bool has_allocator() const { return dictionary().newest_named("(ARENA)") != nullptr; }
    // Under the stack, and under what ALLOCATE has taken.
    Address end_of_free_memory() const;

    // The name of a word of the kernel or of a library, whose meaning the compiler may know. Else empty.
    std::string_view known_name(Address xt) const;
    // 0 if the kernel has no such word.
    Address kernel_xt(std::string_view name) const;
    // For messages.
    std::string name_of(Address xt) const;

private:
    const runner::Inspector& inspector_;
    ByteView memory_at_start_;
    Address do_colon_;
    Address do_constant_;
    Address do_user_;
};

// All 64K, with what lies under HERE made unlike itself: the words that are there will still be in use.
Bytes note_free_memory(const runner::ForthSystem& system);

}  // namespace vft::native
