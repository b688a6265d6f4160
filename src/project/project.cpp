#include "project/project.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "base/platform/process.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::project {
namespace {

BaseManifests manifests_under(const fs::path& root) {
    BaseManifests found;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(root / "targets", error)) {
        if (const std::optional<fs::path> path = find_file(entry.path(), manifest_file_name))
            found.emplace_back(path_to_utf8(entry.path().filename()), path->lexically_normal());
    }
    std::sort(found.begin(), found.end());
    return found;
}

// Other tools call their files manifest.json too.
bool is_our_manifest(const fs::path& path) {
    std::error_code error;
    // One that is over the limit is still ours, to be refused by name.
    if (!fs::is_regular_file(path, error) || fs::file_size(path, error) > max_source_bytes) return false;
    const std::string text = normalise_text(read_file(path));
    const auto has = [&](std::string_view key) { return text.find(key) != std::string::npos; };
    return has("\"extends\"") || has("\"kernel\"") || has(".manifest.schema.json");
}

bool is_project_root(const fs::path& folder) {
    const BaseManifests inside = manifests_under(folder);
    if (std::any_of(inside.begin(), inside.end(),
                    [](const auto& one) { return is_our_manifest(one.second); })) {
        return true;
    }
    const std::optional<fs::path> own = find_file(folder, manifest_file_name);
    return own && folder.parent_path().filename() != "targets" && is_our_manifest(*own);
}

}  // namespace

fs::path home_folder() {
    if (const char* chosen = std::getenv("VFT_HOME"); chosen != nullptr && *chosen != '\0') {
        return fs::absolute(path_from_utf8(chosen));
    }
    const fs::path programs = platform::own_executable().parent_path();
    std::error_code ignored;
    for (fs::path folder = programs; folder.has_relative_path(); folder = folder.parent_path()) {
        for (const fs::path& candidate : {folder, folder.parent_path() / "share" / "vft"}) {
            if (fs::exists(candidate / "targets" / "manifest.schema.json", ignored)) return candidate;
        }
    }
    return programs.parent_path() / "share" / "vft";
}

bool is_users_source(const fs::path& path) {
    static const fs::path ours = fs::weakly_canonical(home_folder() / "targets");
    return !is_within(fs::weakly_canonical(fs::absolute(path)), ours);
}

Project::Project(fs::path root) : root_(std::move(root)) {
    const BaseManifests own = manifests_under(root_);
    BaseManifests bases = own;
    for (auto& base : manifests_under(home_folder())) bases.push_back(std::move(base));

    if (const std::optional<fs::path> path = find_file(root_, manifest_file_name)) {
        targets_.push_back(load_manifest(path->lexically_normal(), bases));
        // A root that is named after the vft target that it extends leaves that name to vft's.
        const Manifest& root_target = targets_.front();
        bases.emplace(root_target.kernel.is_metacompiled() ? bases.end() : bases.begin(), root_target.name,
                      path->lexically_normal());
    }
    for (const auto& entry : own) {
        Manifest manifest = load_manifest(entry.second, bases);
        if (const Manifest* twin = find(manifest.name)) {
            Diagnostic twice{Severity::error, manifest.where(),
                             fmt::format("two targets are called '{}'", twin->name)};
            throw Error(ExitStatus::fault, {twice.note(twin->where(), "this is the other")});
        }
        targets_.push_back(std::move(manifest));
    }
    if (targets_.empty()) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(fs::absolute(root_).lexically_normal())},
                    fmt::format("there is no {} here; 'vft init DIR' makes a project", manifest_file_name));
    }
}

std::optional<Project> Project::around(const fs::path& folder) {
    std::error_code error;
    const fs::path start = fs::canonical(folder.empty() ? "." : folder, error);
    for (fs::path root = start; !error && root.has_relative_path(); root = root.parent_path()) {
        // Relative paths make for shorter messages.
        if (is_project_root(root)) return Project(folder.is_absolute() ? root : fs::proximate(root));
    }
    return std::nullopt;
}

Project Project::require(const fs::path& folder) {
    if (std::error_code ignored; !folder.empty() && !fs::is_directory(folder, ignored)) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(folder)}, "there is no such folder");
    }
    std::optional<Project> found = around(folder);
    return found ? std::move(*found) : Project(folder.empty() ? "." : folder);
}

Project Project::around_or_home(const fs::path& folder) {
    if (!folder.empty()) return require(folder);
    std::optional<Project> found = around(folder);
    return found ? std::move(*found) : Project(home_folder());
}

const Manifest* Project::find(std::string_view name) const {
    const auto found = std::find_if(targets_.begin(), targets_.end(), [&](const Manifest& target) {
        return equal_ignoring_case(target.name, name);
    });
    return found == targets_.end() ? nullptr : &*found;
}

const Manifest& Project::target(std::string_view name) const {
    if (const Manifest* found = find(name)) return *found;
    std::vector<std::string> names;
    for (const Manifest& target : targets_) names.push_back(target.name);
    throw Error(ExitStatus::usage, no_such_target(name, names));
}

const Manifest& Project::default_target() const {
    const Manifest* next = find("next");
    return next != nullptr ? *next : targets_.front();
}

std::vector<Manifest> Project::select(const std::vector<std::string>& names) const {
    std::vector<Manifest> chosen;
    if (names.empty()) {
        std::copy_if(targets_.begin(), targets_.end(), std::back_inserter(chosen),
                     [](const Manifest& target) { return !target.is_on_request; });
    }
    for (const std::string& name : names) {
        const Manifest& wanted = target(name);
        const auto is_wanted = [&](const Manifest& other) { return other.name == wanted.name; };
        if (std::none_of(chosen.begin(), chosen.end(), is_wanted)) chosen.push_back(wanted);
    }
    return chosen;
}

std::vector<Manifest> Project::select_with_companions(const std::vector<std::string>& names) const {
    std::vector<std::string> all = names;
    for (const std::string& name : names) {
        if (const std::string& companion = target(name).runs_with; !companion.empty())
            all.push_back(companion);
    }
    return select(all);
}

}  // namespace vft::project
