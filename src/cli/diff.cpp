#include <fmt/core.h>

#include "cli/command.hpp"
#include "project/verify/agreement.hpp"

namespace vft::cli {
namespace {

ExitStatus run_diff(const Arguments& arguments) {
    const auto contents = [&](std::string_view parameter) {
        std::vector<Diagnostic> notices;
        report::ImageContents image =
            project::contents_named(arguments.value(parameter).value_or(""), notices);
        for (const Diagnostic& notice : notices) tell(notice);
        if (arguments.has("--words")) {
            image.screens.reset();
            image.files.reset();
        }
        return image;
    };
    const report::ImageContents first = contents("A");
    const report::ImageDiff diff = report::compare_images(first, contents("B"));
    fmt::print("{}", arguments.has("--json") ? report::diff_as_json(diff) : report::diff_as_text(diff));
    return diff.is_empty() ? ExitStatus::success : ExitStatus::fault;
}

const Registration diff_command{{
    "diff",
    "Compare two targets or images word by word, then their screens and files",
    {
        {"A", "", "A target, or else an image's folder or zip, or a kernel's file", Arity::required},
        {"B", "", "Likewise", Arity::required},
        {"--words", "", "Compare the kernels alone"},
        {"--json", "", "Print JSON"},
    },
    {"vft diff next forth", "vft diff release.zip next --words"},
    run_diff,
}};

}  // namespace
}  // namespace vft::cli
