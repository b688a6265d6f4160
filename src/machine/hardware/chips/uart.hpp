// The UARTs. Both lead to the one program that the user has named, or to nothing.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <vector>

namespace vft::platform {
class Child;
}

namespace vft::machine {

class Uart {
public:
    // Throws an Error if the program cannot be started.
    explicit Uart(const std::vector<std::string>& command);
    ~Uart();

    bool is_live() const;
    std::uint8_t read(std::uint16_t port, std::uint64_t frame);
    void write(std::uint16_t port, std::uint8_t value);

private:
    void listen(std::uint64_t frame);

    std::unique_ptr<platform::Child> far_end_;
    std::deque<std::uint8_t> received_;
    std::uint64_t listened_in_ = ~std::uint64_t{0};
    std::uint8_t choice_ = 0;
    std::uint8_t framing_ = 0x18;  // 8 bits, no parity, 1 stop bit
};

}  // namespace vft::machine
