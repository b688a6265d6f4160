#include "report/timing/timing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "report/timing/situations.hpp"

namespace vft::report {
namespace {

using Path = std::vector<TimedInstruction>;

Duration duration_of(const Path& path) {
    Duration sum;
    for (const TimedInstruction& instruction : path) {
        sum.tstates += instruction.measured;
        sum.reads += instruction.table.reads;
    }
    return sum;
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

Passage run_specimen(TestBench& bench, std::string_view kind) {
    std::optional<Passage> passage = bench.run(bench.specimen(kind), {}, true);
    if (!passage)
        throw Error(ExitStatus::machine,
                    fmt::format("the {} word that was defined to be timed does not return", kind));
    return *passage;
}

void time_routines(TestBench& bench, Timing& timing) {
    const Passage call = run_specimen(bench, "EMPTY");
    const Duration next = duration_of(call.dispatch);
    const auto routine = [&](std::string name, Path path, bool ends_in_next) {
        compare_routes(name, path, timing);
        Duration duration = duration_of(path);
        if (ends_in_next) duration = {duration.tstates - next.tstates, duration.reads - next.reads};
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
        const Path path = run_specimen(bench, kind).path;
        timing.code_fields.push_back(routine(kind, {path.begin(), find_exit(path)}, true));
    }
}

std::optional<WordTiming> time_word(TestBench& bench, const runner::Word& word, const std::string& signature,
                                    Timing& timing) {
    const runner::Dictionary& dictionary = bench.inspector().dictionary;
    std::optional<WordTiming> result;
    for (const Situation& situation : situations_for(signature, bench)) {
        const std::optional<Passage> passage = bench.run(word.xt, situation);
        if (!passage) {
            bench.reset();
            continue;
        }
        compare_routes(word.name, passage->path, timing);
        const Duration duration = duration_of(passage->path);
        if (!result) result = WordTiming{word.name, duration, duration};
        if (duration.tstates < result->least.tstates) result->least = duration;
        if (duration.tstates > result->most.tstates) result->most = duration;
    }
    bench.reset();
    if (!result) return result;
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

}  // namespace

const WordTiming* Timing::word(std::string_view name) const {
    const auto found =
        std::find_if(words.begin(), words.end(), [name](const auto& one) { return one.name == name; });
    return found == words.end() ? nullptr : &*found;
}

const Routine* Timing::routine(std::string_view name) const {
    for (const std::vector<Routine>* list : {&inner, &code_fields}) {
        for (const Routine& one : *list) {
            if (one.name == name) return &one;
        }
    }
    return nullptr;
}

Timing measure_timing(const runner::Image& image, const Timing* like) {
    Timing timing{image.name};
    auto bench = std::make_unique<TestBench>(image);
    time_routines(*bench, timing);
    const std::map<Address, runner::Word> words = bench->inspector().dictionary.words();
    for (const auto& entry : words) {
        const runner::Word& word = entry.second;
        const auto signature = signature_to_time(bench->inspector().dictionary, word, like);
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

std::vector<Diagnostic> check_timing(const Timing& timing, const std::map<std::string, int>& budgets) {
    std::vector<Diagnostic> faults = timing.differences;
    std::vector<std::string> names;
    for (const WordTiming& word : timing.words) names.push_back(word.name);
    for (const auto& [name, budget] : budgets) {
        const Routine* routine = timing.routine(name);
        const WordTiming* word = timing.word(name);
        std::string message;
        if (routine == nullptr && word == nullptr) {
            message = fmt::format("there is a budget for '{}', which is not a timed word{}", name,
                                  did_you_mean(name, names));
        } else if (const int cost = routine ? routine->duration.tstates : word->most.tstates; cost > budget) {
            message = fmt::format("{} takes {} T-states, {} over its budget of {}", name, cost, cost - budget,
                                  budget);
        }
        if (!message.empty()) faults.push_back({Severity::error, {timing.image}, message, {}});
    }
    return faults;
}

}  // namespace vft::report
