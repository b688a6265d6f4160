#include "build/library/library.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    const SourceFile source("fuzz", as_text({data, size}));
    try {
        build::Library({{build::read_package(source, "P", true)}, build::read_topic(source, "topic", false)})
            .files();
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
