// A manifest that is being written for a tree.
#pragma once

#include <nlohmann/json.hpp>

#include "project/adopt/find_kernels.hpp"
#include "project/adopt/find_media.hpp"

namespace vft::project {

class DraftTarget {
public:
    using Members = nlohmann::ordered_json;

    // The first target's manifest lies at the root, and the others under targets/.
    DraftTarget(SourceTree& tree, std::string name, bool is_first);

    const std::string& name() const { return name_; }
    fs::path file() const { return folder_ / manifest_file_name; }
    std::string text() const;

    // Takes the format, the blocks and the files that go with a loader. `not_shipped` are the files whose
    // folders are sources or other releases.
    void start_by(const Starter& starter, const std::vector<fs::path>& not_shipped);
    void assemble(const AssemblyKernel& kernel);
    void take_ready(const fs::path& code, const fs::path& heap);
    // Gives the settings that make `kernel` suit the medium on which `released` was found.
    void copy_settings(const language::KernelImage& released, const language::KernelImage& kernel);

    void be_dot_command_of(const DraftTarget& system);
    void self_compile(const fs::path& source, const DraftTarget& system);

private:
    std::string path_to(const fs::path& file) const;
    void name_kernel_files(const std::string& code, const std::string& heap);
    void ship_what_lies_beside(const Starter& starter, const std::vector<fs::path>& not_shipped);
    void remark(Remark::Kind kind, const std::string& text);

    SourceTree* tree_;
    std::string name_;
    fs::path folder_;
    Members members_;
    bool is_dot_command_ = false;
};

}  // namespace vft::project
