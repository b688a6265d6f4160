// What a BASIC loader shows without being run.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files/files.hpp"
#include "media/containers/medium.hpp"

namespace vft::runner {

enum class LoaderDrive { card, microdrive, disk };

struct Loader {
    std::vector<fs::path> programs;         // itself, and the BASIC programs beside it that it leads to
    std::vector<std::string> names;         // every string in them, in order
    std::optional<std::string> folder;      // the first that they change to, from the top of the card
    bool loads_code = false;                // the first program does
    LoaderDrive drive = LoaderDrive::card;  // from which it does
};

// Nothing unless the file is a BASIC program with a +3DOS header, which starts by itself.
std::optional<Loader> read_loader(const fs::path& file);

// The small files beside a loader whose names it holds, or the programs that it leads to do.
std::vector<fs::path> files_named_by(const fs::path& loader);
// The kernel that a cartridge or disk starts: the first to which its BASIC programs lead.
std::optional<media::File> kernel_on(const media::Medium& medium);

// Whether the file is a loader of a kernel that lies beside it.
bool is_kernel_loader(const fs::path& file);

}  // namespace vft::runner
