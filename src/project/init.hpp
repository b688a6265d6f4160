#pragma once

#include <map>
#include <vector>

#include "base/files/files.hpp"

namespace vft::project {

enum class Template { plain, game };

// Makes a project that extends `base`, from templates/. It overwrites nothing. Returns the new files.
std::vector<fs::path> init_project(const fs::path& folder, const std::string& base,
                                   Template kind = Template::plain);

inline constexpr std::string_view schema_copy_name = ".manifest.schema.json";

// What any project has besides its sources, by file name: the schema, a .gitignore and a CI workflow.
std::map<fs::path, std::string> project_furniture();

// Each is an Error otherwise.
void require_no_project(const fs::path& folder);
void require_absent(const fs::path& file);

}  // namespace vft::project
