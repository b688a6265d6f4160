// JSON values as the types that a manifest wants. Each mistake is an Error that points at it.
#pragma once

#include <functional>

#include "base/files/files.hpp"
#include "project/manifest/json.hpp"

namespace vft::project {

[[noreturn]] void reject(const Json& value, std::string message);
// "; did you mean ...?", or else "; the choices are ...".
std::string suggestion_or_list(std::string_view word, const std::vector<std::string>& known,
                               std::string_view what = "choices");

struct Field {
    std::string key;
    std::function<void(const Json&)> read;
};

// Reads the members in the order of `fields`. Any other key is a mistake.
void read_fields(const Json& object, const std::vector<Field>& fields);

const std::vector<Json>& members_of(const Json& object);
// A lone value counts as a list of one.
std::span<const Json> items_of(const Json& list);
const std::string& prose_of(const Json& value);
// Prose without control characters.
const std::string& text_of(const Json& value);
bool truth_of(const Json& value);
// A whole number, or hexadecimal text such as "$6366".
std::int64_t number_of(const Json& value, std::int64_t most = INT64_MAX);
// The position of the value among `choices`.
std::size_t choice_of(const Json& value, const std::vector<std::string>& choices);

enum class PathKind { file, folder, file_or_folder };

// Something that exists, named from `folder` in any letter case and with either slash.
fs::path path_of(const Json& value, const fs::path& folder, PathKind kind);
// A path that stays inside an image's folder, with forward slashes.
std::string image_path_of(const Json& value);
// The same, but not the folder itself.
std::string file_name_of(const Json& value);

// Readers for a Field. A null empties `path`, and `paths` is added to.
std::function<void(const Json&)> file_into(fs::path& path, const fs::path& folder);
std::function<void(const Json&)> paths_into(std::vector<fs::path>& paths, const fs::path& folder,
                                            PathKind kind);

}  // namespace vft::project
