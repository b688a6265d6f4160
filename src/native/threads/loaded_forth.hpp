// A running Forth's dictionary, as the compiler reads it.
#pragma once

#include <string>
#include <string_view>

#include "native/operations.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::native {

enum class WordKind { colon, constant, variable, user_variable, does_child, deferred, machine_code };

class LoadedForth {
public:
    explicit LoadedForth(const runner::Inspector& inspector);

    const runner::ForthSystem& system() const { return inspector_.system; }
    const runner::Dictionary& dictionary() const { return inspector_.dictionary; }
    bool has_z80n() const { return system().machine().is_next(); }
    Address next_routine() const { return inspector_.next_routine(); }

    // The kernel's words in the heap's first page are seen whether or not that is in the window.
    std::uint8_t byte(int address) const;
    Cell cell(int address) const { return make_word(byte(address + 1), byte(address)); }
    Address body_of(Address xt) const { return system().body_of(xt); }
    // What the code field leads to. For a child of DOES>, that can be run as an xt.
    Address action_of(Address xt) const;
    WordKind kind_of(Address xt) const;
    // Whether a thread may hold this.
    bool is_xt(Address xt) const { return dictionary().at(xt) != nullptr || action_of(xt) == do_colon_; }
    bool is_kernel(Address address) const;
    // From the kernel's end to HERE.
    bool is_users(Address address) const;

    // The name of a word of the kernel or of a library, whose meaning the compiler may know. Else empty.
    std::string_view known_name(Address xt) const;
    // 0 if the kernel has no such word.
    Address kernel_xt(std::string_view name) const;
    // For messages.
    std::string name_of(Address xt) const;

private:
    const runner::Inspector& inspector_;
    Address do_colon_;
    Address do_constant_;
    Address do_user_;
};

}  // namespace vft::native
