// What a newcomer needs to hear besides Forth's own message. Each gives "; ...", or nothing.
#pragma once

#include <string>

#include "runner/boot/image.hpp"
#include "runner/inspect/dictionary.hpp"

namespace vft::runner {

std::string advice_on_undefined(const Dictionary& dictionary, const Image& image, const std::string& word);
// For a name that NEEDS has not found.
std::string advice_on_library(const Image& image, const std::string& name);
std::string advice_on_error(int number);

}  // namespace vft::runner
