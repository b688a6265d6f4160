#include "project/incremental/build_report.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::project {
namespace {

std::string counted_files(const std::vector<std::string>& names) {
    constexpr std::size_t most_named = 4;
    return names.size() <= most_named ? join(names, ", ") : fmt::format("{} files", names.size());
}

std::string explanation(const std::string& target, const StaleStep& step) {
    constexpr std::size_t most_reasons = 10;
    std::vector<std::string> reasons = step.reasons;
    if (reasons.size() > most_reasons) {
        reasons.resize(most_reasons);
        reasons.push_back(fmt::format("{} more reasons", step.reasons.size() - most_reasons));
    }
    std::string text;
    for (const std::string& reason : reasons)
        text += fmt::format("{}: {} is out of date: {}\n", target, step.name, reason);
    return text;
}

std::string deeds_of(const BuildReport& report) {
    std::vector<std::string> deeds;
    if (!report.written.empty()) deeds.push_back("wrote " + counted_files(report.written));
    if (!report.removed.empty()) deeds.push_back("removed " + counted_files(report.removed));
    if (!deeds.empty()) return join(deeds, "; ");
    return report.stale.empty() ? "up to date" : "rebuilt, with the same bytes as before";
}

}  // namespace

std::string describe(const BuildReport& report, bool dry_run, bool explain) {
    std::string text;
    std::vector<std::string> steps;
    for (const StaleStep& step : report.stale) {
        steps.push_back(step.name);
        if (explain) text += explanation(report.target, step);
    }
    if (report.status != ExitStatus::success) return text + report.target + ": failed\n";
    if (dry_run && !steps.empty())
        return text + fmt::format("{}: would build {}\n", report.target, join(steps, ", "));
    text += fmt::format("{}: {}\n", report.target, deeds_of(report));
    for (const std::string& line : report.summary) text += fmt::format("  {}\n", line);
    return text;
}

}  // namespace vft::project
