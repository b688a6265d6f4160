#include "runner/testing/harness.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/needs_names.hpp"

namespace vft::runner {
namespace {

// It only tidies the stack, since the results are compared from outside. VARIABLE differs between kernels.
constexpr std::string_view stand_in_harness = R"forth(DECIMAL
HERE 0 , CONSTANT (TEST-SP)
HERE 0 , CONSTANT (TEST-UNDERFLOW)
: T{ SP@ (TEST-SP) ! ;
: -> SP@ (TEST-SP) @ SWAP U< (TEST-UNDERFLOW) ! (TEST-SP) @ SP! ;
: }T (TEST-SP) @ SP! (TEST-UNDERFLOW) @ IF 51 MESSAGE THEN ;
: TESTING [COMPILE] \ ;
)forth";

bool has_own_harness(Session& session, const Image& image) {
    const std::vector<LibraryFile> files = library_files(image);
    return session.inspector().dictionary.kernel_word("NEEDS") != nullptr &&
           (image.format == ImageFormat::microdrive || image.format == ImageFormat::disciple ||
            std::any_of(files.begin(), files.end(),
                        [](const LibraryFile& file) { return equal_ignoring_case(file.word, "TESTING"); }));
}

}  // namespace

void load_harness(Session& session, const Image& image) {
    if (!image.is_foreign() || has_own_harness(session, image)) return session.need("TESTING");
    session.evaluate(stand_in_harness, "the test harness");
}

}  // namespace vft::runner
