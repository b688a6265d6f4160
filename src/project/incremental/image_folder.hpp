// One target's folder under images/, and what the build remembers about it.
#pragma once

#include <memory>
#include <set>

#include "project/incremental/recipe.hpp"
#include "project/incremental/record.hpp"
#include "project/project.hpp"
#include "project/verify/sums.hpp"

namespace vft::project {

inline constexpr std::string_view source_map_extension = ".sources";

class ImageFolder {
public:
    enum class Access { read, write };

    // For writing, it waits until no other build holds the target, and clears away what a killed one left.
    ImageFolder(const Project& project, const std::string& target, Access access);
    ~ImageFolder();

    const fs::path& path() const { return path_; }
    fs::path path_of(const std::string& output) const { return path_ / path_from_utf8(output); }
    const TargetRecord& record() const { return record_; }

    // Every name that a build has left here or may have, a killed one too.
    std::set<std::string> built_names() const;
    // Whether a file is just as some build left it, so that nothing is lost with it.
    bool is_as_built(const std::string& output, const std::string& digest) const;
    // Whether people may keep work on it.
    bool is_medium(const std::string& output) const;
    Fingerprint fingerprint(const std::string& output) const;
    // What images/SHA256SUMS says of this folder.
    const Sums& sums() const;

    struct NewFile {
        const Output* output;
        std::string digest;
    };
    // Puts the files in place together and removes `obsolete`. A failure beforehand changes nothing.
    void replace(const std::vector<NewFile>& files, const std::vector<std::string>& obsolete);
    // With no record, nothing tells an earlier build's output from a user's file. So what is not among
    // `current`, and is no medium, moves out of the image. Gives the new places.
    std::vector<fs::path> set_strays_aside(const std::vector<std::string>& current) const;
    void remember(const TargetRecord& record, const std::string& make_rules);
    void remember_sources(std::string_view source_map) { write_state(source_map_extension, source_map); }
    void forget();

private:
    const RecordedOutput* recorded(const std::string& output) const;
    fs::path state_file(std::string_view extension) const;
    fs::path new_draft(ByteView content, const fs::path& destination);
    void write_state(std::string_view extension, std::string_view text);
    void note_intentions(const std::vector<NewFile>& files);

    const Project& project_;
    std::string target_;
    fs::path path_;
    std::unique_ptr<platform::FileLock> lock_;
    std::string record_text_;
    TargetRecord record_;
    // What builds were about to write when they last stopped: names and digests.
    std::set<std::pair<std::string, std::string>> unfinished_;
    mutable std::optional<Sums> sums_;
    std::size_t drafts_ = 0;
};

// Names that are safe on an SD card and on Windows, and that differ in more than case. Throws an Error.
void require_portable_names(const std::vector<std::string>& names, const Manifest& manifest);

// Removes a file, and the folders up to `top` that this leaves empty.
void remove_with_empty_folders(const fs::path& file, const fs::path& top);

}  // namespace vft::project
