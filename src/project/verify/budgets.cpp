#include "project/verify/budgets.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace vft::project {
namespace {

// With the mark and the line ends that a Windows editor gave the file, so that only the numbers show in a
// diff.
std::string in_the_manner_of(std::string_view saved, std::string_view text) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    const bool has_returns = saved.find('\r') != std::string_view::npos;
    std::string result(saved.starts_with(byte_order_mark) ? byte_order_mark : "");
    for (const char c : text) {
        if (c == '\n' && has_returns) result += '\r';
        result += c;
    }
    return result;
}

}  // namespace

std::vector<Diagnostic> broken_budgets(const std::vector<Figure>& figures) {
    std::vector<Diagnostic> faults;
    for (const Figure& figure : figures) {
        const std::int64_t excess = (figure.value - figure.budget.limit) * (figure.more_is_better ? -1 : 1);
        if (excess <= 0) continue;
        faults.push_back({Severity::error, figure.budget.span.location(),
                          fmt::format("{} {} {}, {} {} its budget", figure.what, figure.value, figure.unit,
                                      excess, figure.more_is_better ? "short of" : "over")});
    }
    return faults;
}

void pin_budgets(const Manifest& manifest, std::vector<Figure> figures) {
    const Manifest::Origin& origin = manifest.origins.back();
    if (read_manifest_text(origin.path).text() != origin.source->text()) {
        throw Error(ExitStatus::usage, manifest.where(),
                    "this has changed meanwhile, so its budgets are not pinned");
    }
    std::erase_if(figures, [&](const Figure& figure) {
        return figure.budget.span.file != origin.source.get() || figure.value == figure.budget.limit;
    });
    // From the end, so that each change leaves the places before it as they are.
    std::sort(figures.begin(), figures.end(), [](const Figure& left, const Figure& right) {
        return left.budget.span.begin > right.budget.span.begin;
    });
    std::string text(origin.source->text());
    for (const Figure& figure : figures) {
        const Span& number = figure.budget.span;
        text.replace(number.begin, number.end - number.begin, std::to_string(figure.value));
    }
    if (!figures.empty()) write_file(origin.path, in_the_manner_of(as_text(read_file(origin.path)), text));
}

}  // namespace vft::project
