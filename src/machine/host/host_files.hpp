// What a program's files and blocks are on the host. A machine without storage has none.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace vft::machine {

// A file that the program has open.
struct OpenFile {
    std::string name;            // as the program would spell it in full
    std::filesystem::path host;  // empty if the file exists only in memory
    bool from_image = false;
    std::uint32_t position = 0;
    std::uint32_t size = 0;
    std::function<Bytes()> content;
};

class HostFiles {
public:
    virtual ~HostFiles() = default;

    virtual std::optional<OpenFile> open_file(int /*handle*/) const { return std::nullopt; }
    // From now on a handle that is open for reading gives these bytes, from the first. The file is untouched.
    virtual void replace_content(int /*handle*/, Bytes /*content*/) {}
    // For after a failure: a host's file that the program has begun anew, and not closed, stays as it was.
    // Gives those files.
    virtual std::vector<std::filesystem::path> abandon_open_files() { return {}; }
    // These write to the host the block store alone, and whatever is still unsaved. Each throws an Error if
    // the host refuses.
    virtual void save_blocks() {}
    virtual void flush() {}
};

}  // namespace vft::machine
