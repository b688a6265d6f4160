#include "report/timing/timing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/text/text.hpp"
#include "report/figures.hpp"
#include "report/timing/situations.hpp"

namespace vft::report {
namespace {

using Path = std::vector<TimedInstruction>;

Duration duration_of(const Path& path) {
    Duration sum;
    double waits = 0;
    for (const TimedInstruction& instruction : path) {
        sum.tstates += instruction.measured;
        sum.reads += instruction.table.reads;
        waits += instruction.waits;
    }
    sum.true_tstates = sum.tstates + static_cast<int>(std::lround(waits));
    return sum;
}

// A routine's own instructions, if they can be told from those of its NEXT, and otherwise the difference.
Duration without_next(Path path, const Duration& next) {
    const Duration whole = duration_of(path);
    const int own = whole.tstates - next.tstates;
    while (!path.empty() && duration_of(path).tstates > own) path.pop_back();
    const Duration start = duration_of(path);
    return {own, whole.reads - next.reads,
            start.tstates == own ? start.true_tstates : whole.true_tstates - next.true_tstates};
}

void add_waits(Path& path, const std::vector<double>& waits) {
    for (std::size_t index = 0; index < std::min(path.size(), waits.size()); ++index)
        path[index].waits = waits[index];
}

// One for each word is enough to fail.
void compare_routes(const std::string& name, const Path& path, Timing& timing) {
    const auto wrong = std::find_if(path.begin(), path.end(), [](const TimedInstruction& instruction) {
        return instruction.measured != instruction.table.tstates;
    });
    const std::string subject = fmt::format("in {} ", name);
    if (wrong == path.end()) return;
    if (!timing.differences.empty() && timing.differences.back().message.starts_with(subject)) return;
    timing.differences.push_back(
        {Severity::error,
         {timing.image},
         fmt::format("{}the instruction at ${:04X} took {} T-states in the simulator, and the table says {}",
                     subject, wrong->address, wrong->measured, wrong->table.tstates),
         {}});
}

Passage run_specimen(TestBench& bench, std::string_view kind, const Timing& timing) {
    std::optional<Passage> passage = bench.run(bench.specimen(kind), {}, true);
    if (!passage)
        throw Error(ExitStatus::machine,
                    fmt::format("the {} word that was defined to be timed does not return", kind));
    if (timing.true_speed) {
        const Waiting waiting = bench.mean_waits(bench.specimen(kind), {});
        add_waits(passage->dispatch, waiting.dispatch);
        add_waits(passage->path, waiting.path);
    }
    return *passage;
}

void time_routines(TestBench& bench, Timing& timing) {
    const Passage call = run_specimen(bench, "EMPTY", timing);
    const Duration next = duration_of(call.dispatch);
    const auto routine = [&](std::string name, Path path, bool ends_in_next) {
        compare_routes(name, path, timing);
        const Duration duration = ends_in_next ? without_next(path, next) : duration_of(path);
        return Routine{std::move(name), duration, std::move(path)};
    };
    const Address exit = bench.inspector().system.code_of(bench.inspector().require("EXIT").xt);
    const auto find_exit = [exit](const Path& path) {
        return std::find_if(path.begin(), path.end(),
                            [exit](const auto& step) { return step.address == exit; });
    };
    timing.inner = {routine("NEXT", call.dispatch, false),
                    routine("ENTER", {call.path.begin(), find_exit(call.path)}, true),
                    routine("EXIT", {find_exit(call.path), call.path.end()}, true),
                    routine("call", call.path, false)};
    for (const std::string kind : {"CONSTANT", "VARIABLE", "USER", "DOES>"}) {
        const Path path = run_specimen(bench, kind, timing).path;
        timing.code_fields.push_back(routine(kind, {path.begin(), find_exit(path)}, true));
    }
}

int true_tstates_of(TestBench& bench, Address xt, const Situation& situation, int nominal) {
    const std::vector<double> waits = bench.mean_waits(xt, situation).path;
    bench.reset();
    return nominal + static_cast<int>(std::lround(std::accumulate(waits.begin(), waits.end(), 0.0)));
}

std::optional<WordTiming> time_word(TestBench& bench, const runner::Word& word, const std::string& signature,
                                    Timing& timing) {
    const runner::Dictionary& dictionary = bench.inspector().dictionary;
    std::optional<WordTiming> result;
    Situation fastest;
    Situation slowest;
    for (const Situation& situation : situations_for(signature, bench)) {
        const std::optional<Passage> passage = bench.run(word.xt, situation);
        if (!passage) {
            bench.reset();
            continue;
        }
        compare_routes(word.name, passage->path, timing);
        const Duration duration = duration_of(passage->path);
        if (!result) {
            result = WordTiming{word.name, duration, duration};
            fastest = slowest = situation;
        } else if (duration.tstates < result->least.tstates) {
            result->least = duration;
            fastest = situation;
        } else if (duration.tstates > result->most.tstates) {
            result->most = duration;
            slowest = situation;
        }
        result->firmware_calls = std::max(result->firmware_calls, passage->firmware_calls);
    }
    bench.reset();
    if (!result) return result;
    if (timing.true_speed) {
        Duration& least = result->least;
        Duration& most = result->most;
        most.true_tstates = true_tstates_of(bench, word.xt, slowest, most.tstates);
        least.true_tstates = least.tstates == most.tstates
                                 ? most.true_tstates
                                 : true_tstates_of(bench, word.xt, fastest, least.tstates);
        if (least.true_tstates > most.true_tstates) std::swap(least.true_tstates, most.true_tstates);
    }
    result->bytes = dictionary.end_of(word) - word.xt;
    result->primitive = dictionary.is_primitive(word);
    result->hidden = word.hidden;
    result->remark =
        word.fused_from.empty() ? remark_on(signature) : "fused from " + dictionary.spelling(word);
    return result;
}

std::optional<std::string> signature_to_time(const runner::Dictionary& dictionary, const runner::Word& word,
                                             const Timing* like) {
    if (word.provenance != runner::Provenance::kernel) return std::nullopt;
    if (like != nullptr && !word.hidden && like->signatures.contains(word.name))
        return like->signatures.at(word.name);
    if (dictionary.is_primitive(word)) return signature_of(dictionary, word);
    return standard_signature(word.name);
}

void hold_to_budgets(const Timing& timing, const TimingBudgets& budgets, Clock clock,
                     std::vector<Diagnostic>& faults) {
    std::vector<std::string> names;
    for (const WordTiming& word : timing.words) names.push_back(word.name);
    for (const auto& [name, budget] : budgets) {
        std::string message;
        if (const Duration* most = timing.most_of(name); most == nullptr) {
            message = fmt::format("there is a budget for '{}', which is not a timed word{}", name,
                                  did_you_mean(name, names));
        } else if (const int cost = most->*clock; cost > budget) {
            message = fmt::format("{} takes {} {}, {} over its budget of {}", name, cost, unit_of(clock),
                                  cost - budget, budget);
        }
        if (!message.empty()) faults.push_back({Severity::error, {timing.image}, message, {}});
    }
}

}  // namespace

const WordTiming* Timing::word(std::string_view name) const {
    const auto found =
        std::find_if(words.begin(), words.end(), [name](const auto& one) { return one.name == name; });
    return found == words.end() ? nullptr : &*found;
}

std::vector<const Routine*> Timing::routines() const {
    std::vector<const Routine*> all;
    for (const std::vector<Routine>* list : {&inner, &code_fields}) {
        for (const Routine& one : *list) all.push_back(&one);
    }
    return all;
}

const Routine* Timing::routine(std::string_view name) const {
    for (const Routine* one : routines()) {
        if (one->name == name) return one;
    }
    return nullptr;
}

const Duration* Timing::most_of(std::string_view name) const {
    if (const Routine* found = routine(name)) return &found->duration;
    const auto found = std::find_if(words.begin(), words.end(),
                                    [name](const auto& one) { return equal_ignoring_case(one.name, name); });
    return found == words.end() ? nullptr : &found->most;
}

Timing measure_timing(const runner::Image& image, const TimingRequest& request) {
    Timing timing{image.name};
    auto bench = std::make_unique<TestBench>(image);
    if (request.waits) timing.true_speed = bench->speed();
    time_routines(*bench, timing);
    const std::map<Address, runner::Word> words = bench->inspector().dictionary.words();
    for (const auto& entry : words) {
        const runner::Word& word = entry.second;
        const auto signature = signature_to_time(bench->inspector().dictionary, word, request.like);
        if (!signature || timing.word(word.name) != nullptr) continue;
        const bool leaves_forth = word.name == "BASIC" || word.name == "(BASIC)";
        const auto timed = leaves_forth ? std::nullopt : time_word(*bench, word, *signature, timing);
        if (timed) {
            timing.words.push_back(*timed);
            timing.signatures[word.name] = *signature;
        } else {
            timing.not_timed.push_back(word.name);
        }
        if (bench->is_broken()) bench = std::make_unique<TestBench>(image);
    }
    return timing;
}

std::vector<Diagnostic> check_timing(const Timing& timing, const TimingBudgets& budgets,
                                     const TimingBudgets& true_budgets) {
    std::vector<Diagnostic> faults = timing.differences;
    hold_to_budgets(timing, budgets, nominal_clock, faults);
    if (timing.true_speed) hold_to_budgets(timing, true_budgets, true_clock, faults);
    return faults;
}

}  // namespace vft::report
