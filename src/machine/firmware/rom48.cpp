#include "machine/firmware/rom48.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "z80/isa/disassembler.hpp"

namespace vft::machine {

constexpr std::size_t max_lapses = 100;

Rom48::Rom48(RunLoop& loop, const Options& options)
    : HardwareAccess(loop.hardware()),
      loop_(loop),
      cpu_(hardware_.cpu),
      bus_(hardware_.bus),
      memory_(hardware_.memory),
      input_(hardware_.input),
      console_(memory_, [this](const std::string& message) { lapse(message); }),
      basic_(*this),
      pedantic_(options.pedantic) {
    hardware_.listener = this;
    console_.steps_right = is_next();
    set_rom_traps();
    set_system_variables();
}

bool Rom48::serve_trap() {
    try {
        return call_firmware();
    } catch (const Crash& crash) {
        end(StopReason::fault, crash.message);
    } catch (const BasicReport& error) {
        report(error);
    }
    return true;
}

void Rom48::lapse(const std::string& message) {
    if (lapses_.size() < max_lapses && std::find(lapses_.begin(), lapses_.end(), message) == lapses_.end()) {
        lapses_.push_back(message);
    }
    if (pedantic_) end(StopReason::fault, message);
}

void Rom48::z80n_refused(std::uint16_t address) {
    end(StopReason::fault,
        fmt::format("'{}' at ${:04X} is a Z80N instruction, which a 48K Spectrum does not have",
                    z80::to_text(z80::decode(read(address, 4), address)), address));
}

void Rom48::guarded_page_written(int page) {
    lapse(fmt::format("page ${:02X} was written without being reserved from NextZXOS", page));
}

}  // namespace vft::machine
