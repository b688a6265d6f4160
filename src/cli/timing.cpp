#include "report/timing/timing.hpp"

#include <fmt/core.h>

#include "cli/forth_options.hpp"

namespace vft::cli {
namespace {

ExitStatus run_timing(const Arguments& arguments) {
    const ChosenImage chosen = chosen_image(arguments);
    const bool waits = arguments.has("--waits");
    const report::Timing timing = report::measure_timing(chosen.image, {waits});
    std::optional<report::Timing> other;
    if (const auto name = arguments.value("--against"))
        other = report::measure_timing(image_or_target(*name), {waits, &timing});
    const report::Timing* against = other ? &*other : nullptr;

    const auto html = arguments.value("--html");
    if (html) write_file(path_from_utf8(*html), report::timing_as_html(timing, against));
    if (arguments.has("--json")) {
        fmt::print("{}", report::timing_as_json(timing, against));
    } else if (!html) {
        fmt::print("{}", report::timing_as_text(timing, against));
    }
    std::vector<Diagnostic> faults = report::check_timing(timing, chosen.budgets, chosen.true_budgets);
    if (other) faults.insert(faults.end(), other->differences.begin(), other->differences.end());
    if (!faults.empty()) throw Error(ExitStatus::fault, std::move(faults));
    return ExitStatus::success;
}

const Registration timing_command{{
    "timing",
    "Measure the T-states of NEXT, ENTER, EXIT and every primitive",
    with_image_parameters({
        {"--against", "PATH", "Set another image, or another target, beside this one"},
        {"--waits", "", "Show true T-states too, with contention and wait states"},
        {"--json", "", "Print JSON"},
        output_file("--html", "Write a page with charts"),
    }),
    {"vft timing", "vft timing -t microdrive --waits --json",
     "vft timing --against vForth_18_NextZXOS.zip --html timing.html"},
    run_timing,
}};

}  // namespace
}  // namespace vft::cli
