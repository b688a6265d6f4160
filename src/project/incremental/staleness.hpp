// What a step of the build read, found by reading it, and whether any of it has changed since.
#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <unordered_map>

#include "base/files/files.hpp"
#include "base/platform/file_system.hpp"
#include "base/text/source.hpp"

namespace vft::project {

// Content decides. The stamp only saves reading a file that nothing has touched.
struct Fingerprint {
    std::string digest;  // empty if there is no such file
    platform::FileStamp stamp;

    bool operator==(const Fingerprint&) const = default;
};

// `known` is an earlier fingerprint of the same file.
Fingerprint fingerprint_of(const fs::path& file, const Fingerprint& known = {});
// For a file that we wrote and whose digest we know. Waits until a further change would alter the stamp.
Fingerprint fingerprint_of_written(const fs::path& file, std::string digest);

// The files under `folder` whose names have one of the endings (".f .txt"; any if empty), in byte order.
// Editors' backups, hidden files and a project's outputs are left out. A missing folder has none.
std::vector<fs::path> files_under(const fs::path& folder, std::string_view endings = "");

// A folder that `parent` may have, spelt as it is there.
fs::path subfolder(const fs::path& parent, std::string_view name);

// For a folder that is missing, `folders` has its parent.
struct Listing {
    std::string digest;                                  // of the names; empty if there is no such folder
    std::map<std::string, platform::FileStamp> folders;  // while none changes, no name has
};

// Steps and targets have most of their inputs in common, so one build asks the disk about each only once.
class SeenStamps {
public:
    bool file_has(const std::string& path, const platform::FileStamp& stamp) {
        return has(path, stamp, platform::stamp_of);
    }
    bool folder_has(const std::string& path, const platform::FileStamp& stamp) {
        return has(path, stamp, platform::stamp_of_folder);
    }
    // After a write, since one target's output may be another's input.
    void forget();

private:
    using Look = std::optional<platform::FileStamp> (*)(const fs::path&);
    bool has(const std::string& path, const platform::FileStamp& stamp, Look look);

    std::mutex guard_;
    std::unordered_map<std::string, std::optional<platform::FileStamp>> stamps_;
};

class Inputs {
public:
    Bytes read(const fs::path& file, std::size_t limit = max_file_bytes);
    SourceFile source(const fs::path& file);
    // A file stands for itself, and a folder for files_under() it.
    std::vector<fs::path> list(const fs::path& path, std::string_view endings = "");
    // For a tool that reads files by itself and returns their paths. It runs again if one changed meanwhile.
    void follow(const std::function<std::vector<fs::path>()>& tool);
    // A new file with the name of one that was read may come before it in the search: in one of the
    // folders, or beside a file that includes it.
    void watch_for_shadows(const std::vector<fs::path>& folders, const std::vector<fs::path>& read);
    void merge(const Inputs& other);

    // Why these are no longer the inputs, a line each. Fresh stamps are kept for files that were only
    // touched.
    std::vector<std::string> changes(SeenStamps& seen);

    // Paths are kept as text, which is several times cheaper: a build with nothing to do handles thousands.
    std::map<std::string, Fingerprint> files;
    std::map<std::pair<std::string, std::string>, Listing> listings;  // by folder and endings
};

}  // namespace vft::project
