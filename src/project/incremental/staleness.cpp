#include "project/incremental/staleness.hpp"

#include <algorithm>
#include <thread>

#include <set>
#include "base/sha256.hpp"
#include "base/text/text.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {
namespace {

using std::chrono::nanoseconds;
using namespace std::chrono_literals;

nanoseconds time_now() { return std::chrono::system_clock::now().time_since_epoch(); }

// From when on a change is sure to give another stamp. FAT counts in twos of seconds.
nanoseconds settling_time(const platform::FileStamp& stamp) {
    const nanoseconds changed(stamp.changed);
    return changed + (changed % 10ms == 0ns ? 2s : 20ms);
}

platform::FileStamp stamp_if_settled(const std::optional<platform::FileStamp>& stamp, nanoseconds by) {
    return stamp && settling_time(*stamp) <= by ? *stamp : platform::FileStamp{};
}

// Every target reads the same program and much the same sources.
std::string shared_digest(const fs::path& file, const platform::FileStamp& stamp) {
    static std::mutex guard;
    static std::map<fs::path, Fingerprint> seen;
    if (stamp == platform::FileStamp{}) return sha256(read_file(file));
    const std::lock_guard lock(guard);
    Fingerprint& known = seen[file];
    if (known.stamp != stamp) known = {sha256(read_file(file)), stamp};
    return known.digest;
}

bool is_clutter(std::string_view name) {
    const bool is_hidden = name.starts_with('.') && !name.ends_with(".f");  // .S.f is a Forth word's file
    return is_hidden || name.starts_with("._") || name.starts_with(".#") || name.ends_with('~') ||
           (name.starts_with('#') && name.ends_with('#')) || name.ends_with(".bak") || name == "Thumbs.db" ||
           name == "desktop.ini";
}

// A manifest may name its project's whole folder, and must not be fed its own results.
bool is_projects_output(const fs::path& path, std::string_view name) {
    return (name == "images" || name == "dist") &&
           platform::stamp_of(path.parent_path() / manifest_file_name);
}

// Calls `on_folder` before it reads each folder.
std::vector<fs::path> walk_folder(const fs::path& folder, std::string_view endings,
                                  const std::function<void(const fs::path&)>& on_folder) {
    const std::vector<std::string_view> wanted = split_words(endings);
    std::vector<std::pair<std::string, fs::path>> found;
    std::error_code error;
    on_folder(folder);
    for (fs::recursive_directory_iterator entry(folder, error), end; entry != end; ++entry) {
        const std::string name = path_to_utf8(entry->path().filename());
        const auto fits = [lower = to_lower(name)](std::string_view ending) {
            return lower.ends_with(ending);
        };
        if (is_clutter(name) || is_projects_output(entry->path(), name)) {
            entry.disable_recursion_pending();
        } else if (entry->is_directory(error)) {
            on_folder(entry->path());
        } else if (entry->is_regular_file(error) &&
                   (wanted.empty() || std::any_of(wanted.begin(), wanted.end(), fits))) {
            found.emplace_back(path_to_utf8(entry->path()), entry->path().lexically_normal());
        }
    }
    std::sort(found.begin(), found.end());
    std::vector<fs::path> files;
    for (auto& entry : found) files.push_back(std::move(entry.second));
    return files;
}

std::pair<std::vector<fs::path>, Listing> take_listing(const fs::path& wanted, std::string_view endings) {
    Listing listing;
    const fs::path parent = wanted.has_parent_path() ? wanted.parent_path() : ".";
    const platform::FileStamp parent_stamp = stamp_if_settled(platform::stamp_of_folder(parent), time_now());
    const std::optional<fs::path> found = find_file(wanted.parent_path(), path_to_utf8(wanted.filename()));
    if (!found) return {{}, {"", {{path_to_utf8(parent), parent_stamp}}}};
    const fs::path& folder = *found;
    std::vector<fs::path> files = walk_folder(folder, endings, [&](const fs::path& walked) {
        listing.folders[path_to_utf8(walked)] =
            stamp_if_settled(platform::stamp_of_folder(walked), time_now());
    });
    std::string names;
    for (const fs::path& file : files) names += path_to_utf8(file.lexically_relative(folder)) + '\n';
    listing.digest = sha256(as_bytes(names));
    return {std::move(files), std::move(listing)};
}

bool is_untouched(const Listing& listing, SeenStamps& seen) {
    return std::all_of(listing.folders.begin(), listing.folders.end(),
                       [&](const auto& folder) { return seen.folder_has(folder.first, folder.second); });
}

}  // namespace

Fingerprint fingerprint_of(const fs::path& file, const Fingerprint& known) {
    const std::optional<platform::FileStamp> stamp = platform::stamp_of(file);
    if (!stamp) return {};
    if (*stamp == known.stamp) return known;
    const platform::FileStamp settled = stamp_if_settled(stamp, time_now());
    return {shared_digest(file, settled), settled};
}

Fingerprint fingerprint_of_written(const fs::path& file, std::string digest) {
    const std::optional<platform::FileStamp> stamp = platform::stamp_of(file);
    if (stamp && settling_time(*stamp) - time_now() <= 20ms) {
        std::this_thread::sleep_for(settling_time(*stamp) - time_now());
    }
    return {std::move(digest), stamp_if_settled(stamp, time_now())};
}

std::vector<fs::path> files_under(const fs::path& folder, std::string_view endings) {
    return walk_folder(folder, endings, [](const fs::path&) {});
}

fs::path subfolder(const fs::path& parent, std::string_view name) {
    return find_file(parent, name).value_or(parent / path_from_utf8(name)).lexically_normal();
}

bool SeenStamps::has(const std::string& path, const platform::FileStamp& stamp, Look look) {
    const std::lock_guard lock(guard_);
    const auto [seen, is_new] = stamps_.try_emplace(path);
    if (is_new) seen->second = look(path_from_utf8(path));
    return seen->second == stamp;
}

void SeenStamps::forget() {
    const std::lock_guard lock(guard_);
    stamps_.clear();
}

Bytes Inputs::read(const fs::path& file, std::size_t limit) {
    const platform::FileStamp stamp = stamp_if_settled(platform::stamp_of(file), time_now());
    Bytes content = read_file(file, limit);
    files.insert({path_to_utf8(file), {sha256(content), stamp}});
    return content;
}

SourceFile Inputs::source(const fs::path& file) {
    return {path_to_utf8(file), as_text(read(file, max_source_bytes))};
}

std::vector<fs::path> Inputs::list(const fs::path& path, std::string_view endings) {
    if (platform::stamp_of(path)) return {path};
    const auto [found, listing] = take_listing(path, endings);
    listings.insert({{path_to_utf8(path), std::string(endings)}, listing});
    return found;
}

void Inputs::follow(const std::function<std::vector<fs::path>()>& tool) {
    for (std::map<std::string, Fingerprint> before;;) {
        const nanoseconds began = time_now();
        std::map<std::string, Fingerprint> after;
        bool steady = true;
        for (const fs::path& file : tool()) {
            const std::string name = path_to_utf8(file.lexically_normal());
            const Fingerprint& now = after[name] = fingerprint_of(file);
            const bool older = now.stamp != platform::FileStamp{} && settling_time(now.stamp) <= began;
            steady = steady && (older || before[name].digest == now.digest);
        }
        if (steady) return files.merge(after);
        before = std::move(after);
    }
}

void Inputs::watch_for_shadows(const std::vector<fs::path>& folders, const std::vector<fs::path>& read) {
    std::set<fs::path> searched(folders.begin(), folders.end());
    std::set<std::string> names;
    for (const fs::path& file : read) {
        names.insert(to_lower(path_to_utf8(file.filename())));
        searched.insert(file.has_parent_path() ? file.parent_path().lexically_normal() : ".");
    }
    for (const fs::path& folder : searched) list(folder, join({names.begin(), names.end()}, " "));
}

void Inputs::merge(const Inputs& other) {
    files.insert(other.files.begin(), other.files.end());
    listings.insert(other.listings.begin(), other.listings.end());
}

std::vector<std::string> Inputs::changes(SeenStamps& seen) {
    std::vector<std::string> reasons;
    for (auto& [file, known] : files) {
        if (seen.file_has(file, known.stamp)) continue;
        const Fingerprint now = fingerprint_of(path_from_utf8(file), known);
        if (now.digest == known.digest) {
            known = now;
        } else {
            reasons.push_back(file + (now.digest.empty() ? " is gone" : " changed"));
        }
    }
    for (auto& [key, known] : listings) {
        if (is_untouched(known, seen)) continue;
        Listing now = take_listing(path_from_utf8(key.first), key.second).second;
        if (now.digest != known.digest) reasons.push_back("files were added to or removed from " + key.first);
        known = std::move(now);
    }
    return reasons;
}

}  // namespace vft::project
