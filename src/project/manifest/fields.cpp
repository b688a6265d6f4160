#include "project/manifest/fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/number.hpp"
#include "base/text/text.hpp"

namespace vft::project {
namespace {

void require_kind(const Json& value, Json::Kind kind, std::string_view wanted) {
    if (value.kind == kind) return;
    reject(value, fmt::format("{} must be {}", value.key.empty() ? "this" : '"' + value.key + '"', wanted));
}

// The path with its first missing step mended, if a name in that folder is near enough.
std::string path_suggestion(const fs::path& folder, std::string name) {
    std::replace(name.begin(), name.end(), '\\', '/');
    std::string known;
    for (const std::string_view step : split(name, '/')) {
        const std::optional<fs::path> parent = find_file(folder, known);
        if (parent && !find_file(*parent, step)) {
            std::vector<std::string> neighbours;
            std::error_code ignored;
            for (const fs::directory_entry& entry : fs::directory_iterator(*parent / ".", ignored)) {
                neighbours.push_back(path_to_utf8(entry.path().filename()));
            }
            std::sort(neighbours.begin(), neighbours.end());
            const std::optional<std::string> match = closest_match(step, neighbours);
            if (!match) break;
            return fmt::format("; did you mean '{}{}{}'?", known, *match,
                               name.substr(known.size() + step.size()));
        }
        known.append(step).push_back('/');
    }
    return "";
}

}  // namespace

void reject(const Json& value, std::string message) {
    throw Error(ExitStatus::fault, value.span.location(), std::move(message));
}

std::string suggestion_or_list(std::string_view word, const std::vector<std::string>& known,
                               std::string_view what) {
    const std::string suggestion = did_you_mean(word, known);
    return suggestion.empty() ? fmt::format("; the {} are {}", what, join(known, ", ")) : suggestion;
}

void read_fields(const Json& object, const std::vector<Field>& fields) {
    std::vector<std::string> keys;
    for (const Field& field : fields) keys.push_back(field.key);
    for (const Json& member : members_of(object)) {
        if (std::find(keys.begin(), keys.end(), member.key) != keys.end()) continue;
        throw Error(ExitStatus::fault, member.key_span.location(),
                    fmt::format("unknown key \"{}\"{}", member.key, suggestion_or_list(member.key, keys)));
    }
    for (const Field& field : fields) {
        for (const Json& member : object.items) {
            if (member.key == field.key) field.read(member);
        }
    }
}

const std::vector<Json>& members_of(const Json& object) {
    require_kind(object, Json::Kind::object, "an object, in { }");
    return object.items;
}

std::span<const Json> items_of(const Json& list) {
    return list.kind == Json::Kind::list ? std::span(list.items) : std::span(&list, 1);
}

const std::string& prose_of(const Json& value) {
    require_kind(value, Json::Kind::string, "text, in double quotes");
    return value.text;
}

const std::string& text_of(const Json& value) {
    prose_of(value);
    if (std::any_of(value.text.begin(), value.text.end(), [](unsigned char c) { return c < ' '; })) {
        reject(value, "a backslash makes a control character here; write / in a path");
    }
    return value.text;
}

bool truth_of(const Json& value) {
    require_kind(value, Json::Kind::boolean, "true or false");
    return value.number != 0;
}

std::int64_t number_of(const Json& value, std::int64_t most) {
    const std::optional<std::uint64_t> hexadecimal = parse_hexadecimal(value.text);
    if (!hexadecimal)
        require_kind(value, Json::Kind::whole_number, "a whole number, or hexadecimal such as \"$6366\"");
    const std::int64_t number =
        hexadecimal ? static_cast<std::int64_t>(std::min<std::uint64_t>(*hexadecimal, INT64_MAX))
                    : value.number;
    if (number < 0) reject(value, "this number cannot be negative");
    if (number > most) reject(value, fmt::format("this number is too big: the most is {}", most));
    return number;
}

std::size_t choice_of(const Json& value, const std::vector<std::string>& choices) {
    const auto found = std::find(choices.begin(), choices.end(), text_of(value));
    if (found == choices.end()) {
        reject(value, fmt::format("\"{}\" is not allowed here{}", value.text,
                                  suggestion_or_list(value.text, choices)));
    }
    return static_cast<std::size_t>(found - choices.begin());
}

fs::path path_of(const Json& value, const fs::path& folder, PathKind kind) {
    const char* const wanted = kind == PathKind::file     ? "file"
                               : kind == PathKind::folder ? "folder"
                                                          : "file or folder";
    if (text_of(value).empty()) reject(value, fmt::format("this must name a {}", wanted));
    const std::optional<fs::path> found = find_file(folder, value.text);
    if (!found) {
        reject(value,
               fmt::format("there is no {} '{}'{}", wanted, value.text, path_suggestion(folder, value.text)));
    }
    std::error_code ignored;
    const fs::file_status status = fs::status(*found, ignored);
    const bool fits = fs::is_directory(status) ? kind != PathKind::file
                                               : fs::is_regular_file(status) && kind != PathKind::folder;
    if (!fits) reject(value, fmt::format("'{}' is not a {}", value.text, wanted));
    const fs::path normal = found->lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

std::string image_path_of(const Json& value) {
    std::string name = text_of(value);
    std::replace(name.begin(), name.end(), '\\', '/');
    std::vector<std::string> steps;
    for (const std::string_view step : split(name, '/')) {
        if (step == ".." || name.starts_with('/') || step.find(':') != std::string_view::npos) {
            reject(value, fmt::format("'{}' leads out of the image", value.text));
        }
        if (!step.empty() && step != ".") steps.emplace_back(step);
    }
    return join(steps, "/");
}

std::string file_name_of(const Json& value) {
    std::string name = image_path_of(value);
    if (name.empty()) reject(value, "this must name a file");
    return name;
}

std::function<void(const Json&)> file_into(fs::path& path, const fs::path& folder) {
    return [&path, folder](const Json& value) {
        path = value.kind == Json::Kind::null ? fs::path() : path_of(value, folder, PathKind::file);
    };
}

std::function<void(const Json&)> paths_into(std::vector<fs::path>& paths, const fs::path& folder,
                                            PathKind kind) {
    return [&paths, folder, kind](const Json& list) {
        std::set<fs::path> given(paths.begin(), paths.end());
        for (const Json& item : items_of(list)) {
            fs::path path = path_of(item, folder, kind);
            if (given.insert(path).second) paths.push_back(std::move(path));
        }
    };
}

}  // namespace vft::project
