// The names of the files that NEEDS looks for.
#pragma once

#include <string>

namespace vft::forth {

// Without the ".f": the characters that no file name may have are replaced.
std::string file_of_word(std::string word);
// The likeliest word, since some stand-ins are also ordinary characters.
std::string word_of_file(std::string stem);

}  // namespace vft::forth
