// The "assets" and the "apps" of a manifest. Paths are from `folder`.
#pragma once

#include "project/manifest/json.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// An asset replaces an inherited one of the same name.
void read_assets_section(const Json& section, const fs::path& folder, std::vector<AssetRule>& assets);
std::vector<AppRule> read_apps_section(const Json& section, const fs::path& folder);

}  // namespace vft::project
