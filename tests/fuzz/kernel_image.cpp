// Each half of the input as a kernel's file, and the two compared.
#include "language/kernel_image.hpp"

#include "fuzz/support/fuzzing.hpp"
#include "report/diff/image_diff.hpp"

void vft::fuzz::try_input(ByteView input) {
    const auto first = language::read_kernel_image(input.first(input.size() / 2));
    const auto second = language::read_kernel_image(input.subspan(input.size() / 2));
    if (!first || !second) return;
    const report::ImageDiff diff = report::compare_images({"first", *first}, {"second", *second});
    report::diff_as_text(diff);
    report::diff_as_json(diff);
    require(report::compare_images({"first", *first}, {"first", *first}).is_empty(),
            "a kernel equals itself");
}
