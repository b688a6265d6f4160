// A project is a folder with a manifest.json, or with targets/NAME/manifest.json as vft's own has.
#pragma once

#include "project/manifest/manifest.hpp"

namespace vft::project {

// The folder with vft's own asm/, targets/ and images/: a checkout, or an installation's share/vft.
fs::path home_folder();
inline fs::path native_runtime_folder() { return home_folder() / "asm" / "native"; }

// Whether a file or folder is a project's own, and not one of vft's targets.
bool is_users_source(const fs::path& path);

class Project {
public:
    explicit Project(fs::path root);
    // The project that holds `folder`, if any does.
    static std::optional<Project> around(const fs::path& folder);
    // The same, but it is an Error if none does.
    static Project require(const fs::path& folder);
    // The same, but vft's own if no folder is given and the current one is in no project.
    static Project around_or_home(const fs::path& folder);

    const fs::path& root() const { return root_; }
    fs::path images() const { return (root_ / "images").lexically_normal(); }
    fs::path sums_file() const { return images() / "SHA256SUMS"; }
    // What the build remembers. It holds times and paths, so it stays out of images/.
    fs::path state_folder() const { return (root_ / ".vft").lexically_normal(); }

    const std::vector<Manifest>& targets() const { return targets_; }
    const Manifest* find(std::string_view name) const;
    // It is an Error if there is no such target.
    const Manifest& target(std::string_view name) const;
    // "next" if there is one, or else the first.
    const Manifest& default_target() const;
    // The named targets, each once; for no names, all but those on request.
    std::vector<Manifest> select(const std::vector<std::string>& names) const;
    // The same, and the targets that they run with.
    std::vector<Manifest> select_with_companions(const std::vector<std::string>& names) const;

private:
    fs::path root_;
    std::vector<Manifest> targets_;
};

}  // namespace vft::project
