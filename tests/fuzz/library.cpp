// Any text as a library package and as a topic of words.
#include "build/library/library.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    const SourceFile source("fuzz", as_text(input));
    attempt([&] { build::Library({{build::read_package(source, "P", true)}}).files(); });
    build::Library({build::read_topic(source, "topic", false)}).files();
}
