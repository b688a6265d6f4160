// Notices a program that has gone wild, and says where it did so.
#pragma once

#include "runner/guard/jump_watch.hpp"
#include "runner/guard/stack_watch.hpp"
#include "runner/guard/store_watch.hpp"

namespace vft::runner {

// Its watches throw an Error from wherever the machine stands, as fail does.
class Guard {
public:
    explicit Guard(Inspector& inspector);
    Guard(const Guard&) = delete;
    Guard& operator=(const Guard&) = delete;

    // The stacks are judged only while a typed line, of this length, is being interpreted.
    void start_line(std::size_t length);
    void end_line();
    // The interpreter has control again.
    void pass_interpreter();
    void check_return_stack();

    // The watch's own looks: see StackWatch.
    std::uint64_t safe_tstates() const { return stacks_.safe_tstates(); }
    bool is_suspicious() { return stacks_.is_suspicious(); }
    void check_stacks();

    // Throws the Error for the first cause that can be found.
    [[noreturn]] void fail(Hazard hazard);
    void add_damage(Diagnostic& forths_error) { stores_.add_overrun(forths_error); }
    // After a failure. False if the program may have written over the block buffers.
    bool start_afresh();

private:
    Diagnostic describe(Hazard& hazard);

    Inspector& inspector_;
    StackWatch stacks_;
    JumpWatch jumps_;
    StoreWatch stores_;
    bool is_in_line_ = false;
    bool has_spoiled_buffers_ = false;
};

}  // namespace vft::runner
