// The catalogue of a medium, for people and for programs.
#pragma once

#include "media/containers/medium.hpp"

namespace vft::media {

std::string text_listing(const Medium& medium);
std::string json_listing(const Medium& medium);

}  // namespace vft::media
