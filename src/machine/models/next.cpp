#include "machine/models/next.hpp"

#include "machine/firmware/nextzxos/nextzxos.hpp"

namespace vft::machine {

Next::Next(const NextOptions& options)
    : Machine(std::make_unique<Hardware>(Model::next, options, options.uart_command)),
      os_(install(std::make_unique<NextZxos>(loop(), options))) {}

void Next::start_basic(std::string_view name) { os_.start_basic(name); }

void Next::start_dot(ByteView command, std::string_view name, std::string_view arguments) {
    os_.start_dot(command, name, arguments);
}

void Next::start_nex(ByteView file, std::string_view name) { os_.start_nex(file, name); }

void Next::open_stream(int stream, std::string_view channel) { os_.open_stream(stream, channel); }

void Next::add_file(std::string_view name, Bytes content) { os_.add_file(name, std::move(content)); }

std::uint8_t Next::next_register(std::uint8_t number) const { return hardware_.next_register(number); }

void Next::set_next_register(std::uint8_t number, std::uint8_t value) {
    hardware_.set_next_register(number, value);
}

std::array<std::uint8_t, 16> Next::ay_registers(int chip) const {
    return hardware_.sound().ay.registers(chip);
}

int Next::layer() const { return os_.layer(); }

std::string Next::current_directory() const { return os_.current_directory(); }

std::vector<int> Next::reserved_pages() const { return os_.reserved_pages(); }

std::unique_ptr<Next> make_next(const NextOptions& options) { return std::make_unique<Next>(options); }

}  // namespace vft::machine
