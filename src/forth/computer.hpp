// The machine that an image boots on, and the way in which source files reach the Forth on it.
#pragma once

#include <memory>
#include <string>

#include "forth/session.hpp"
#include "machine/next.hpp"

namespace vft::forth {

class Computer {
public:
    virtual ~Computer() = default;

    virtual machine::Machine& machine() = 0;
    // Puts a file where INCLUDE finds it, in place of the last one. Gives the name to type.
    virtual std::string offer(Bytes source) = 0;
    // Forth has reached its prompt for the first time.
    virtual void follow(Probe& /*probe*/) {}
};

// Switched on, with the image loaded and its first instruction about to run.
std::unique_ptr<Computer> switch_on(const Image& image, const SessionOptions& options);

// A Next with the user's folders, block file, ROM, UART and streams, and nothing loaded.
std::unique_ptr<machine::Next> make_users_next(const fs::path& image_folder, const SessionOptions& options);

}  // namespace vft::forth
