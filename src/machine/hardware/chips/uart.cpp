#include "machine/hardware/chips/uart.hpp"

#include <utility>

#include "base/platform/child.hpp"

namespace vft::machine {
namespace {

enum UartPort : std::uint16_t {
    uart_send = 0x133B,
    uart_receive = 0x143B,
    uart_choice = 0x153B,
    uart_framing = 0x163B
};

constexpr std::uint8_t has_received = 0x01;
constexpr std::uint8_t has_sent_all = 0x10;
constexpr int frame_milliseconds = 20;

}  // namespace

Uart::Uart(const std::vector<std::string>& command) {
    if (!command.empty()) far_end_ = std::make_unique<platform::Child>(command);
}

Uart::~Uart() = default;

bool Uart::is_live() const { return !received_.empty() || (far_end_ && !far_end_->has_ended()); }

// The simulator outruns the far end, so a frame in which the program finds nothing lasts a real frame.
void Uart::listen(std::uint64_t frame) {
    if (!far_end_ || !received_.empty() || std::exchange(listened_in_, frame) == frame) return;
    for (const std::uint8_t byte : far_end_->receive(frame_milliseconds)) received_.push_back(byte);
}

std::uint8_t Uart::read(std::uint16_t port, std::uint64_t frame) {
    if (port == uart_choice) return choice_;
    if (port == uart_framing) return framing_;
    listen(frame);
    if (port == uart_send) return has_sent_all | (received_.empty() ? 0 : has_received);
    if (received_.empty()) return 0;
    const std::uint8_t byte = received_.front();
    received_.pop_front();
    return byte;
}

void Uart::write(std::uint16_t port, std::uint8_t value) {
    if (port == uart_send && far_end_) far_end_->send(value);
    if (port == uart_choice) choice_ = value & 0x47;
    if (port == uart_framing) framing_ = value;
}

}  // namespace vft::machine
