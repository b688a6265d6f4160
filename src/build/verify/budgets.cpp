#include "build/verify/budgets.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/sha256.hpp"

namespace vft::build {

std::vector<Diagnostic> broken_budgets(const std::vector<Figure>& figures) {
    std::vector<Diagnostic> faults;
    for (const Figure& figure : figures) {
        const std::int64_t excess = (figure.value - figure.budget.limit) * (figure.more_is_better ? -1 : 1);
        if (excess <= 0) continue;
        faults.push_back({Severity::error, figure.budget.where,
                          fmt::format("{} {} {}, {} {} its budget", figure.what, figure.value, figure.unit,
                                      excess, figure.more_is_better ? "short of" : "over")});
    }
    return faults;
}

void pin_budgets(const Manifest& manifest, std::vector<Figure> figures) {
    const Manifest::Origin& origin = manifest.origins.back();
    const SourceFile source = SourceFile::load(origin.path);
    if (sha256(as_bytes(source.text())) != origin.digest) {
        throw Error(ExitStatus::usage, manifest.where(),
                    "this has changed meanwhile, so its budgets are not pinned");
    }
    std::erase_if(figures, [&](const Figure& figure) {
        return figure.budget.where.file != source.name() || figure.value == figure.budget.limit;
    });
    // From the end, so that each change leaves the places before it as they are.
    std::sort(figures.begin(), figures.end(), [](const Figure& left, const Figure& right) {
        return left.budget.offset > right.budget.offset;
    });
    std::string text(source.text());
    for (const Figure& figure : figures) {
        text.replace(figure.budget.offset, figure.budget.where.width, std::to_string(figure.value));
    }
    if (!figures.empty()) write_file(origin.path, text);
}

}  // namespace vft::build
