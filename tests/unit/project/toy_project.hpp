// A project with a kernel of a few words, which builds in a moment and never runs.
#pragma once

#include <map>

#include "project/build_command.hpp"
#include "support/support.hpp"

namespace vft::test {

class ToyProject {
public:
    ToyProject();

    const fs::path& root() const { return root_; }
    fs::path image(const std::string& name = "") const { return root_ / "images" / "toy" / name; }

    void write(const std::string& name, std::string_view text) const {
        write_file(root_ / path_from_utf8(name), text);
    }
    // Members to add to the manifest, each followed by a comma.
    void set_manifest(std::string_view members = "", std::string_view kernel_members = "") const;

    project::BuildReport build(const project::BuildOptions& options = {}) const;
    std::string errors_of_build(const project::BuildOptions& options = {}) const;

private:
    ScratchFolder scratch_;
    fs::path root_;
};

// Every file under a folder, by name.
std::map<std::string, std::string> contents_of(const fs::path& folder);

}  // namespace vft::test
