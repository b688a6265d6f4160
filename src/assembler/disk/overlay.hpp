// The files that scripts write, laid over the disk. They are drafts in a scratch folder until the run has
// succeeded. A trusted source may run programs, which must see them, so its files go straight to the disk.
#pragma once

#include <map>

#include "assembler/budget.hpp"
#include "base/files/files.hpp"

namespace vft::assembler {

class Overlay {
public:
    Overlay(const Options& options, Budget& budget) : options_(options), budget_(budget) {}

    // Where the file's bytes are now.
    fs::path place_of(const fs::path& path) const;
    // Where to change or remove it. Throws an Overrun for a source that the command names.
    fs::path place_to_change(const fs::path& path);
    bool covers(const fs::path& path) const { return !changes_.empty() && changes_.contains(key_of(path)); }
    void discard_drafts();

    // Until then, a file that has been read need not be read again.
    bool files_may_have_changed() const { return is_unsure_; }
    void expect_any_change() { is_unsure_ = true; }

    // Adds what has been written and removed, but for the files that the result has already.
    void add_changes(Result& result) const;

private:
    struct Change {
        fs::path path;
        fs::path place;  // where nothing is, once the file has been removed
    };

    static std::string key_of(const fs::path& path);

    const Options& options_;
    Budget& budget_;
    std::optional<ScratchFolder> drafts_;
    std::map<std::string, Change> changes_;
    bool is_unsure_ = false;
};

}  // namespace vft::assembler
