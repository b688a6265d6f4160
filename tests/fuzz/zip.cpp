// Any bytes as a zip archive.
#include "media/containers/zip.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    for (const media::ZipEntry& entry : media::read_zip(input, "fuzz")) {
        const std::string path = path_to_utf8(("inside" / path_from_utf8(entry.name)).lexically_normal());
        require(path.starts_with("inside/"), "no name leads outside the archive");
    }
}
