#include "forth/guard/jump_watch.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "machine/rom_addresses.hpp"

namespace vft::forth {
namespace {

// Zero bytes are NOPs, so a jump into empty memory slides on until it meets one of these.
constexpr int tripwire_spacing = 128;
constexpr int empty_run = 32;

}  // namespace

JumpWatch::JumpWatch(Probe& probe, Alarm alarm, std::function<void()> before_stray)
    : probe_(probe),
      alarm_(std::move(alarm)),
      before_stray_(std::move(before_stray)),
      execute_(probe.require("EXECUTE").xt) {
    arm();
}

// A jump into nowhere lands where the processor has not been before.
void JumpWatch::arm() {
    probe_.watches.at_first_visits([this] {
        if (const auto target = stray_ ? std::nullopt : unknown_target()) note_stray(*target);
        const Address pc = probe_.system.machine().registers().pc;
        if (pc % tripwire_spacing == 0 && pc > machine::rom::end && is_empty_memory(pc))
            alarm_({Hazard::Kind::crash, fmt::format("a jump led into empty memory, near ${:04X}", pc)});
    });
}

// The xt that NEXT or EXECUTE has just followed, if it is no word's.
std::optional<Address> JumpWatch::unknown_target() {
    const System& system = probe_.system;
    const std::optional<Address> xt = system.arriving_xt();
    if (!xt || probe_.dictionary.at(*xt) != nullptr) return std::nullopt;
    const z80::Registers& registers = system.machine().registers();
    const Address cell = system.cell(system.ip() - 2);
    const bool by_next = cell == *xt && registers.hl == registers.pc;
    const bool by_execute = cell == execute_ && system.cell(system.sp() - 2) == *xt;
    if ((!by_next && !by_execute) || probe_.dictionary.has_code_field(*xt)) return std::nullopt;
    probe_.sources.take_new_words();
    return probe_.dictionary.at(*xt) == nullptr ? xt : std::nullopt;
}

void JumpWatch::note_stray(Address target) {
    before_stray_();
    const System& system = probe_.system;
    const bool has_thread = probe_.dictionary.containing(system.ip() - 1) != nullptr;
    Diagnostic moment = probe_.describe_running(ThreadState{system.ip(), system.rp()});
    std::string running = std::move(moment.message);
    moment.message =
        has_thread || system.cell(system.ip() - 2) == execute_
            ? fmt::format("a jump into nowhere: there is no word at ${:04X}", target)
            : fmt::format("a jump into nowhere: a return led to ${:04X} (is the return stack unbalanced?)",
                          static_cast<Address>(system.ip() - 2));
    stray_ = {std::move(moment), std::move(running), system.block_buffers()};
    if (has_thread) probe_.watches.at_return([this] { forget_stray(); });
}

bool JumpWatch::is_empty_memory(Address address) const {
    const Bytes before = probe_.system.machine().read(address - empty_run, empty_run + 1);
    const Word* word = probe_.dictionary.containing(address);
    return std::count(before.begin(), before.end(), 0) == empty_run + 1 &&
           (word == nullptr || !probe_.dictionary.is_primitive(*word));
}

}  // namespace vft::forth
