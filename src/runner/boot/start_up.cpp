#include "runner/boot/start_up.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "runner/console/console.hpp"

namespace vft::runner {
namespace {

constexpr std::uint64_t longest_start = 4'000'000'000;
constexpr std::uint64_t starting_slice = 1'000'000;
constexpr std::uint64_t seeking_slice = 2'000;  // less than any kernel takes to empty its buffers
constexpr std::uint64_t longest_search = 20'000'000;
constexpr int most_questions = 8;

// The oldest return address is QUIT's, and says which word it has called.
bool waits_at_prompt(const Inspector& inspector) {
    const Address oldest = inspector.system.cell(inspector.system.return_top() - 2);
    return inspector.system.cell(oldest - 2) == inspector.require("QUERY").xt &&
           inspector.dictionary.containing(oldest) == &inspector.require("QUIT");
}

// A dot command may set its user variables before it has loaded its names.
std::optional<ForthSystem> when_ready(machine::Machine& machine, Address origin, const Image& image) {
    std::optional<ForthSystem> system = ForthSystem::at(machine, origin);
    try {
        if (system && image.is_foreign() &&
            Dictionary(*system, image.map).words().size() < image.map.words.size())
            return std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
    return system;
}

bool type_first_key(machine::Machine& machine, machine::InputScript& script) {
    if (script.empty() || script.front().kind != machine::InputStep::Kind::type) return false;
    machine.input().type(Bytes{low_byte(script.front().first)});
    script.erase(script.begin());
    return true;
}

}  // namespace

std::unique_ptr<Inspector> start_up(machine::Machine& machine, const Image& image, SessionOptions& options,
                                    Console& console, const std::function<void(Inspector&)>& follow) {
    using machine::StopReason;
    const auto give_up = [&](std::string_view cause) {
        Diagnostic diagnostic{Severity::error, {image.name}, fmt::format("does not start: {}", cause), {}};
        std::vector<std::string> rows = machine.firmware().screen_text();
        std::erase(rows, "");
        if (!rows.empty()) diagnostic.note({}, "the screen shows:\n" + join(rows, "\n"));
        throw Error(ExitStatus::machine, {diagnostic});
    };
    const std::optional<language::Layout> layout = language::read_layout(image.map);
    const std::optional<Address> origin = layout ? std::optional(layout->origin) : std::nullopt;
    std::unique_ptr<Inspector> inspector;
    const auto attach = [&](const std::optional<ForthSystem>& system) {
        if (!system) return;
        inspector = std::make_unique<Inspector>(*system, image, options.verbatim);
        follow(*inspector);
    };
    const std::uint64_t began = machine.tstates();
    const std::uint64_t limit = options.show_start ? options.max_tstates : began + longest_start;
    for (int questions = 0;;) {
        const bool is_seeking = origin && !inspector && machine.tstates() < began + longest_search;
        const machine::Stop stop =
            machine.run(machine.tstates() + (is_seeking ? seeking_slice : starting_slice));
        if (is_seeking) attach(when_ready(machine, *origin, image));
        if (stop.reason == StopReason::breakpoint && inspector) inspector->watches.fire();
        if (stop.reason == StopReason::fault) give_up(stop.message);
        if (stop.reason == StopReason::returned_to_basic)
            give_up(stop.message.empty() ? "it went back to BASIC" : stop.message);
        if (stop.reason == StopReason::waits_for_key) {
            if (!inspector) attach(ForthSystem::find(machine, origin));
            if (!inspector) give_up("it waits for a key, and there is no vForth in memory");
            if (waits_at_prompt(*inspector)) return inspector;
            if (options.show_start && (type_first_key(machine, options.keys) || console.supply_key(machine)))
                continue;
            if (++questions > most_questions) give_up("it keeps waiting for keys, and N is no answer");
            machine.input().type(Bytes{low_byte(options.start_answer)});
        }
        if (options.show_start && machine.tstates() > limit)
            give_up(fmt::format("it ran out of T-states (--max-tstates is {})", limit));
        if (options.show_start ? !console.attend(machine) : machine.tstates() > limit)
            give_up("it never comes to the prompt");
    }
}

}  // namespace vft::runner
