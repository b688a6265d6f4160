// Another program, talked to over its standard input and output. It ends when this does.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace vft::platform {

class Child {
public:
    // No shell reads the words. Throws an Error if the program cannot be started.
    explicit Child(const std::vector<std::string>& words);
    ~Child();
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    // As on a serial line, a byte that the program has no room for is lost.
    void send(std::uint8_t byte);
    // What it has written to its standard output and error. Waits only if there is nothing.
    Bytes receive(int milliseconds);
    bool has_ended() const { return ended_; }

private:
    struct Handles;
    std::unique_ptr<Handles> handles_;
    bool ended_ = false;
    bool stalled_ = false;
};

}  // namespace vft::platform
