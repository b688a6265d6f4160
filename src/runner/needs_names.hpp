// The names of the files that NEEDS looks for.
#pragma once

#include <string>
#include <vector>

#include "runner/boot/image.hpp"

namespace vft::runner {

// Without the ".f": the characters that no file name may have are replaced.
std::string file_of_word(std::string word);

struct LibraryFile {
    std::string word;  // the likeliest, since some stand-ins are also ordinary characters
    std::string path;  // such as "inc/2^.f"
};

// What the image has in inc/ and lib/, in order of their paths.
std::vector<LibraryFile> library_files(const Image& image);
// What NEEDS can load: from those files, or on the 48K from the index in the image's screens.
std::vector<std::string> library_words(const Image& image);

}  // namespace vft::runner
