#include <fmt/core.h>

#include "base/text/text.hpp"
#include "report/figures.hpp"

namespace vft::report {
namespace {

std::string wrapped(std::string_view text) {
    constexpr std::size_t width = 92;
    std::string lines;
    std::size_t column = 0;
    for (const std::string_view word : split_words(text)) {
        if (column > 0) lines += column + 1 + word.size() > width ? '\n' : ' ';
        column = lines.ends_with('\n') || lines.empty() ? word.size() : column + 1 + word.size();
        lines += word;
    }
    return lines + '\n';
}

std::string routine_rows(const std::vector<Routine>& routines, const Timing* against) {
    std::string text;
    for (const Routine& routine : routines) {
        const Duration& cost = routine.duration;
        text += fmt::format("  {:<10}{:>9}{:>12.2f}{:>11.2f}", routine.name, cost.tstates,
                            cost.microseconds_at_3_5(), cost.microseconds_at_28());
        if (const Routine* other = against ? against->routine(routine.name) : nullptr) {
            text += fmt::format("{:>10}{:>7.2f}x", other->duration.tstates,
                                static_cast<double>(other->duration.tstates) / cost.tstates);
        }
        text += '\n';
    }
    return text;
}

// Stops where the closing NEXT begins, if that is the very one that has been listed already.
std::string routine_listing(const Routine& routine, int next_tstates) {
    std::string text = fmt::format("\n{}\n", routine.name);
    int measured = 0;
    int table = 0;
    bool ends_in_plain_next = false;
    for (const TimedInstruction& instruction : routine.path) {
        ends_in_plain_next = measured == routine.duration.tstates;
        if (ends_in_plain_next) break;
        text += fmt::format("  {:04X}  {:<22}{:>9}{:>7}\n", instruction.address, instruction.text,
                            instruction.measured, instruction.table.tstates);
        measured += instruction.measured;
        table += instruction.table.tstates;
    }
    if (measured != routine.duration.tstates) {
        text += fmt::format("        {:<22}{:>9}{:>7}\n", "less one NEXT", -next_tstates, -next_tstates);
        measured -= next_tstates;
        table -= next_tstates;
    }
    return text + fmt::format("        {:<22}{:>9}{:>7}\n",
                              ends_in_plain_next ? "total, before NEXT" : "total", measured, table);
}

std::string word_rows(const Timing& timing, const Timing* against) {
    std::string text = fmt::format("\n{:<14}{:>12}{:>7}{:>12}{:>11}", "Word", "T-states", "Bytes",
                                   "us 3.5 MHz", "us 28 MHz");
    if (against != nullptr) text += fmt::format("{:>14}{:>7}{:>8}", "Against", "Bytes", "Speed");
    text += '\n';
    for (const WordTiming& word : timing.words) {
        std::string row =
            fmt::format("  {:<12}{:>12}{:>7}{:>12.1f}{:>11.2f}", word.name, tstate_range(word), word.bytes,
                        word.most.microseconds_at_3_5(), word.most.microseconds_at_28());
        if (const WordTiming* other = counterpart(word, against)) {
            row += fmt::format("{:>14}{:>7}{:>7.2f}x", tstate_range(*other), other->bytes,
                               speed_ratio(word, *other));
        } else if (against != nullptr) {
            row += std::string(29, ' ');
        }
        row += fmt::format("  {}{}", word.primitive ? "" : "in Forth ", word.remark);
        text.append(trim_end(row)) += '\n';
    }
    return text;
}

}  // namespace

std::string timing_as_text(const Timing& timing, const Timing* against) {
    std::string text =
        fmt::format("Timing of {}{}\n\n", timing.image, against ? ", against " + against->image : "");
    text += fmt::format("{:<12}{:>9}{:>12}{:>11}", "Routine", "T-states", "us 3.5 MHz", "us 28 MHz");
    text += against ? fmt::format("{:>10}{:>8}\n", "Against", "Speed") : "\n";
    text += routine_rows(timing.inner, against) + routine_rows(timing.code_fields, against);
    text += fmt::format("\n{:<30}{:>9}{:>7}", "Instruction by instruction", "Simulator", "Table");
    for (const std::vector<Routine>* routines : {&timing.inner, &timing.code_fields}) {
        for (const Routine& routine : *routines) {
            if (routine.name != "call")
                text += routine_listing(routine, timing.inner.front().duration.tstates);
        }
    }
    text += word_rows(timing, against) + '\n';
    if (against != nullptr) {
        const Comparison overall = compare(timing, *against);
        text += fmt::format("Over the {} words that both have: {:.2f} times the speed (geometric mean).\n",
                            overall.words, overall.mean_ratio);
    }
    if (!timing.not_timed.empty())
        text += wrapped("Not timed, as they do not return: " + join(timing.not_timed, " "));
    return text + wrapped(fmt::format("{} A word's microseconds are for its slowest case.", timing_method));
}

}  // namespace vft::report
