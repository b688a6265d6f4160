// The machine that an image boots on, and the way in which source files reach the Forth on it.
#pragma once

#include <memory>
#include <string>

#include "machine/models/next.hpp"
#include "runner/boot/image.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

struct Inspector;

// Short, since the return stack may need the rest of the input buffer.
inline constexpr std::string_view offered_name = "VFT$";

class TargetMachine {
public:
    virtual ~TargetMachine() = default;

    virtual machine::Machine& machine() = 0;
    // Puts a file where INCLUDE finds it under the offered name, in place of the last one.
    virtual void offer(Bytes source) = 0;
    // Forth has reached its prompt for the first time.
    virtual void follow(Inspector& /*inspector*/) {}
};

// Switched on, with the image loaded and its first instruction about to run.
std::unique_ptr<TargetMachine> switch_on(const Image& image, const SessionOptions& options);

// A Next with the user's folders, block file, ROM, UART and streams, and nothing loaded.
std::unique_ptr<machine::Next> make_users_next(const fs::path& image_folder, const SessionOptions& options,
                                               const std::optional<std::string>& card_folder = {});

// For when the user is about to be waited for, who may close the window instead. A refusal is kept for the
// end.
void save_blocks_while_idle(machine::Machine& machine);
// After a failure: see Machine::abandon_open_files. Warns of each.
void abandon_open_files(machine::Machine& machine, Console& console);

}  // namespace vft::runner
