// What a BASIC loader for the Next shows without being run.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files/files.hpp"

namespace vft::runner {

struct Loader {
    std::vector<fs::path> programs;     // itself, and the BASIC programs beside it that it leads to
    std::vector<std::string> names;     // every string in them, in order
    std::optional<std::string> folder;  // the first that they change to, from the top of the card
    bool loads_code = false;            // the first program does
};

// Nothing unless the file is a BASIC program with a +3DOS header, which starts by itself.
std::optional<Loader> read_loader(const fs::path& file);

// Whether the file is a loader of a kernel that lies beside it.
bool is_kernel_loader(const fs::path& file);

}  // namespace vft::runner
