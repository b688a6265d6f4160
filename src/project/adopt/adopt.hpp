// `vft init --adopt`: manifests for a vForth that someone already keeps.
#pragma once

#include "project/adopt/source_tree.hpp"

namespace vft::project {

struct Adoption {
    std::vector<Remark> remarks;
    std::vector<fs::path> written;
};

// Goes by what the files hold, and changes none of them.
Adoption adopt_tree(const fs::path& folder);

}  // namespace vft::project
