// Lists of digests in the form of sha256sum, such as images/SHA256SUMS.
#pragma once

#include <map>
#include <string>

#include "base/files/files.hpp"

namespace vft::project {

using Sums = std::map<std::string, std::string>;  // name to digest

enum class BadLines { refuse, skip };

// A file that does not exist lists nothing.
Sums read_sums(const fs::path& file, BadLines bad_lines = BadLines::refuse);
std::string format_sums(const Sums& sums);
// Those under one folder, named from within it.
Sums sums_under(const Sums& sums, const std::string& folder);

}  // namespace vft::project
