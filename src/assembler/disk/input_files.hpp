// Finding and reading the files that a source names, and the list of them for a dependency file.
#pragma once

#include <deque>
#include <set>
#include <tuple>

#include "assembler/disk/overlay.hpp"

namespace vft::assembler {

struct FileName {
    std::string name;
    bool own_folder_last = false;  // written as <name>
    std::string_view written;      // in the statement
};

// A name as a source may write it, with either slash.
fs::path path_with_slashes(std::string name);

class InputFiles {
public:
    InputFiles(const Options& options, const Overlay& overlay, Budget& budget)
        : options_(options), overlay_(overlay), budget_(budget) {}

    // Searches beside `from`, in the include folders and in the working folder.
    const std::optional<fs::path>& find(const FileName& file, const SourceFile* from);
    // These read a file once, unless a script or a program may have changed it. They throw an Error if they
    // cannot.
    const SourceFile& source(const fs::path& path, const std::optional<std::string>& text = {});
    const Bytes& binary(const fs::path& path);

    bool is_source(const fs::path& path) const;
    void depend_on(const fs::path& path);
    // Without the files that the run itself has made.
    std::vector<fs::path> dependencies() const;

private:
    std::optional<fs::path> find_in(const fs::path& folder, const FileName& file) const;

    const Options& options_;
    const Overlay& overlay_;
    Budget& budget_;
    std::map<std::tuple<const SourceFile*, std::string, bool>, std::optional<fs::path>> found_;
    std::deque<SourceFile> texts_;  // an earlier text of a file stays, for the statements that came from it
    std::map<fs::path, const SourceFile*> sources_;
    std::multimap<std::uintmax_t, fs::path> sources_by_size_;
    std::map<fs::path, Bytes> binaries_;
    std::vector<fs::path> dependencies_;
    std::set<fs::path> depended_on_;
};

}  // namespace vft::assembler
