// Any text as a library package and as a topic of words.
#include "project/library/library.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    const SourceFile source("fuzz", as_text(input));
    attempt([&] { project::Library({{project::read_package(source, "P", true)}}).files(); });
    project::Library({project::read_topic(source, "topic", false)}).files();
}
