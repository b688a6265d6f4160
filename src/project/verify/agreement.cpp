#include "project/verify/agreement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/number.hpp"
#include "base/text/text.hpp"
#include "project/incremental/ready_image.hpp"

namespace vft::project {
namespace {

report::ImageContents kernel_contents(Recipe& recipe) {
    const Kernel& kernel = recipe.kernel();
    std::optional<language::KernelImage> image =
        language::read_kernel_image(kernel.files.code, kernel.files.heap);
    if (!image)
        throw Error(ExitStatus::fault, recipe.manifest().where(),
                    "the names of this kernel cannot be followed");
    report::ImageContents contents{recipe.manifest().name, std::move(*image)};
    for (const metacompiler::Word& word : kernel.words) {
        if (word.hidden) contents.hidden_words.push_back({word.name, word.xt, word.size, true});
    }
    return contents;
}

// A name stands for every change to its word, and NAME+OFFSET for the cell there.
// Takes the excused cells out of the change, and tells whether that was all of it.
bool excuse(report::WordChange& change, const Agreement& agreement) {
    for (const std::string& exception : agreement.exceptions) {
        if (equal_ignoring_case(exception, change.name) || equal_ignoring_case(exception, change.new_name))
            return true;
        if (!to_upper(exception).starts_with(to_upper(change.name) + "+")) continue;
        const std::optional<std::uint64_t> cell = parse_number(exception.substr(change.name.size() + 1));
        if (cell)
            std::erase_if(change.offsets,
                          [&](std::uint64_t offset) { return offset == *cell || offset == *cell + 1; });
    }
    return change.change == report::Change::changed && change.remark.empty() && change.offsets.empty();
}

}  // namespace

report::ImageContents contents_named(const std::string& name, std::vector<Diagnostic>& notices) {
    const std::optional<Project> near = Project::around({});
    const fs::path path = path_from_utf8(name);
    if (!(near && near->find(name) != nullptr) &&
        (fs::exists(path) || !is_target_name(name) || path.has_extension()))
        return report::read_contents(path);
    const ReadyImage image = ready_image(name);
    notices.insert(notices.end(), image.notices.begin(), image.notices.end());
    return report::read_contents(image.open());
}

Check check_agreement(Recipe& recipe) {
    const std::optional<Agreement>& agreement = recipe.manifest().agreement;
    if (!agreement) return {};
    Recipe other(*agreement->other);
    report::ImageDiff diff = report::compare_images(kernel_contents(other), kernel_contents(recipe));
    Check check{.finding = fmt::format("{} words as in {}", diff.same_words, diff.first)};
    for (report::WordChange& change : diff.words) {
        if (excuse(change, *agreement) || check.faults.size() == most_faults_told) continue;
        check.faults.push_back(
            {Severity::error, agreement->span.location(),
             fmt::format("{} does not agree with {}: {} {}", diff.second, diff.first,
                         report::change_name(change.change), join(report::changed_cells(change), ", "))});
    }
    if (!check.faults.empty())
        check.faults.back().note({}, fmt::format(R"('vft diff {} {}' shows both; "except" takes these names)",
                                                 diff.first, diff.second));
    return check;
}

}  // namespace vft::project
