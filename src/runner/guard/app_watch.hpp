// A program made by `vft app` goes back to BASIC in the same way whether it has failed or not. This tells.
#pragma once

#include <memory>

#include "runner/inspect/dictionary.hpp"
#include "runner/inspect/watches.hpp"

namespace vft::runner {

class AppWatch {
public:
    // Null unless the machine is running such a program, and it has set up its Forth.
    static std::unique_ptr<AppWatch> attach(machine::Machine& machine);
    explicit AppWatch(const ForthSystem& system);

    void pass_breakpoint() { watches_.fire(); }
    // The error that Forth has raised, or the ABORT.
    const std::optional<Diagnostic>& failure() const { return failure_; }
    // Adds the words that are running.
    void add_backtrace(Diagnostic& diagnostic) const;

private:
    void watch_for_failure();

    ForthSystem system_;
    Dictionary dictionary_;
    Watches watches_;
    std::optional<Diagnostic> failure_;
};

}  // namespace vft::runner
