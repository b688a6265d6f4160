#include "runner/guard/jump_watch.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "machine/firmware/rom_addresses.hpp"

namespace vft::runner {
namespace {

// Zero bytes are NOPs, so a jump into empty memory slides on until it meets one of these.
constexpr int tripwire_spacing = 128;
constexpr int empty_run = 32;

}  // namespace

JumpWatch::JumpWatch(Inspector& inspector, Alarm alarm, std::function<void()> before_stray)
    : inspector_(inspector),
      alarm_(std::move(alarm)),
      before_stray_(std::move(before_stray)),
      execute_(inspector.require("EXECUTE").xt) {
    arm();
}

// A jump into nowhere lands where the processor has not been before.
void JumpWatch::arm() {
    inspector_.watches.at_first_visits([this] {
        if (const auto target = stray_ ? std::nullopt : unknown_target()) note_stray(*target);
        const Address pc = inspector_.system.machine().registers().pc;
        if (pc % tripwire_spacing == 0 && pc > machine::rom::end && is_empty_memory(pc))
            alarm_({Hazard::Kind::crash, fmt::format("a jump led into empty memory, near ${:04X}", pc)});
    });
}

// The xt that NEXT or EXECUTE has just followed, if it is no word's.
std::optional<Address> JumpWatch::unknown_target() {
    const ForthSystem& system = inspector_.system;
    const std::optional<Address> xt = system.arriving_xt();
    if (!xt || inspector_.dictionary.at(*xt) != nullptr) return std::nullopt;
    if (const NativeCode* native = inspector_.system.native_code(); native && native->contains(*xt))
        return std::nullopt;
    const z80::Registers& registers = system.machine().registers();
    const Address cell = system.cell(system.ip() - 2);
    const bool by_next = cell == *xt && registers.hl == registers.pc;
    const bool by_execute = cell == execute_ && system.cell(system.sp() - 2) == *xt;
    if ((!by_next && !by_execute) || inspector_.dictionary.has_code_field(*xt)) return std::nullopt;
    inspector_.sources.take_new_words();
    return inspector_.dictionary.at(*xt) == nullptr ? xt : std::nullopt;
}

void JumpWatch::note_stray(Address target) {
    before_stray_();
    const ForthSystem& system = inspector_.system;
    const bool has_thread = inspector_.dictionary.containing(system.ip() - 1) != nullptr;
    Diagnostic moment = inspector_.describe_running(ThreadState{system.ip(), system.rp()});
    std::string running = std::move(moment.message);
    moment.message =
        has_thread || system.cell(system.ip() - 2) == execute_
            ? fmt::format("a jump into nowhere: there is no word at ${:04X}", target)
            : fmt::format("a jump into nowhere: a return led to ${:04X} (is the return stack unbalanced?)",
                          static_cast<Address>(system.ip() - 2));
    stray_ = {std::move(moment), std::move(running), system.block_buffers()};
    if (has_thread) inspector_.watches.at_return([this] { forget_stray(); });
}

bool JumpWatch::is_empty_memory(Address address) const {
    const Bytes before = inspector_.system.machine().read(address - empty_run, empty_run + 1);
    const Word* word = inspector_.dictionary.containing(address);
    return std::count(before.begin(), before.end(), 0) == empty_run + 1 &&
           (word == nullptr || !inspector_.dictionary.is_primitive(*word));
}

}  // namespace vft::runner
