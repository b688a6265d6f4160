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

// A column that is there only in a report with true clocks.
std::string true_cell(const Timing& timing, const std::string& text, int width) {
    return timing.true_speed ? fmt::format("{:>{}}", text, width) : "";
}

std::string routine_rows(const Timing& timing, const Timing* against) {
    std::string text = fmt::format("{:<12}{:>9}{}{:>12}{:>11}", "Routine", "T-states",
                                   true_cell(timing, "True", 7), "us 3.5 MHz", "us 28 MHz");
    if (against != nullptr)
        text += fmt::format("{:>10}{}{:>8}", "Against", true_cell(timing, "True", 7), "Speed");
    text += '\n';
    for (const Routine* routine : timing.routines()) {
        const Duration& cost = routine->duration;
        text += fmt::format("  {:<10}{:>9}{}{:>12.2f}{:>11.2f}", routine->name, cost.tstates,
                            true_cell(timing, std::to_string(cost.true_tstates), 7),
                            cost.microseconds_at_3_5(), cost.microseconds_at_28());
        if (const Routine* other = against ? against->routine(routine->name) : nullptr) {
            text += fmt::format("{:>10}{}{:>7.2f}x", other->duration.tstates,
                                true_cell(timing, std::to_string(other->duration.true_tstates), 7),
                                static_cast<double>(other->duration.tstates) / cost.tstates);
        }
        text += '\n';
    }
    return text;
}

// Stops where the closing NEXT begins, if that is the very one that has been listed already.
std::string routine_listing(const Routine& routine, const Timing& timing) {
    const auto row = [&](const std::string& address, std::string_view what, int measured, int table,
                         double true_tstates) {
        return fmt::format("  {:<6}{:<22}{:>9}{:>7}{}\n", address, what, measured, table,
                           true_cell(timing, to_tenths(true_tstates), 7));
    };
    std::string text = fmt::format("\n{}\n", routine.name);
    int measured = 0;
    int table = 0;
    bool ends_in_plain_next = false;
    for (const TimedInstruction& instruction : routine.path) {
        ends_in_plain_next = measured == routine.duration.tstates;
        if (ends_in_plain_next) break;
        text += row(fmt::format("{:04X}", instruction.address), instruction.text, instruction.measured,
                    instruction.table.tstates, instruction.measured + instruction.waits);
        measured += instruction.measured;
        table += instruction.table.tstates;
    }
    if (measured != routine.duration.tstates) {
        const Duration& next = timing.inner.front().duration;
        text += row("", "less one NEXT", -next.tstates, -next.tstates, -next.true_tstates);
        measured -= next.tstates;
        table -= next.tstates;
    }
    return text + row("", ends_in_plain_next ? "total, before NEXT" : "total", measured, table,
                      routine.duration.true_tstates);
}

std::string word_rows(const Timing& timing, const Timing* against) {
    const auto cells = [&](const WordTiming& word, int width) {
        return fmt::format("{:>{}}{}{:>7}", tstate_range(word), width,
                           true_cell(timing, tstate_range(word, true_clock), 12), word.bytes);
    };
    const std::string true_heading = true_cell(timing, "True", 12);
    const std::string other_heading =
        against ? fmt::format("{:>14}{}{:>7}{:>8}", "Against", true_heading, "Bytes", "Speed") : "";
    std::string text = fmt::format("\n{:<14}{:>12}{}{:>7}{:>12}{:>11}{}\n", "Word", "T-states", true_heading,
                                   "Bytes", "us 3.5 MHz", "us 28 MHz", other_heading);
    for (const WordTiming& word : timing.words) {
        const WordTiming* other = counterpart(word, against);
        text += trim_end(
            fmt::format("  {:<12}{}{:>12.1f}{:>11.2f}{:<{}}  {}", word.name, cells(word, 12),
                        word.most.microseconds_at_3_5(), word.most.microseconds_at_28(),
                        other ? fmt::format("{}{:>7.2f}x", cells(*other, 14), speed_ratio(word, *other)) : "",
                        other_heading.size(), remarks_on(word)));
        text += '\n';
    }
    return text;
}

}  // namespace

std::string timing_as_text(const Timing& timing, const Timing* against) {
    std::string text =
        fmt::format("Timing of {}{}\n\n", timing.image, against ? ", against " + against->image : "");
    text += routine_rows(timing, against);
    text += fmt::format("\n{:<30}{:>9}{:>7}{}", "Instruction by instruction", "Simulator", "Table",
                        true_cell(timing, "True", 7));
    for (const Routine* routine : timing.routines()) {
        if (routine->name != "call") text += routine_listing(*routine, timing);
    }
    text += word_rows(timing, against) + '\n';
    if (against != nullptr) {
        const Comparison overall = compare(timing, *against);
        text += fmt::format("Over the {} words that both have: {:.2f} times the speed (geometric mean).\n",
                            overall.words, overall.mean_ratio);
    }
    if (have_like_true_clocks(timing, against))
        text += fmt::format("In true T-states: {:.2f} times.\n",
                            compare(timing, *against, true_clock).mean_ratio);
    if (!timing.not_timed.empty())
        text += wrapped("Not timed, as they do not return: " + join(timing.not_timed, " "));
    return text +
           wrapped(fmt::format("{} A word's microseconds are for its slowest case.", timing_method(timing)));
}

}  // namespace vft::report
