#include "build/inputs.hpp"

#include <algorithm>
#include <mutex>
#include <thread>

#include "base/sha256.hpp"
#include "base/text.hpp"

namespace vft::build {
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

std::string listing_digest(const fs::path& folder, const std::vector<fs::path>& files) {
    std::string names;
    for (const fs::path& file : files) names += path_to_utf8(file.lexically_relative(folder)) + '\n';
    return sha256(as_bytes(names));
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
    const std::vector<std::string_view> wanted = split_words(endings);
    std::vector<std::pair<std::string, fs::path>> found;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, error), end; entry != end; ++entry) {
        const std::string name = to_lower(path_to_utf8(entry->path().filename()));
        const auto fits = [&](std::string_view ending) { return name.ends_with(ending); };
        if (is_clutter(path_to_utf8(entry->path().filename()))) {
            entry.disable_recursion_pending();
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

Bytes Inputs::read(const fs::path& file) {
    const platform::FileStamp stamp = stamp_if_settled(platform::stamp_of(file), time_now());
    Bytes content = read_file(file);
    files.insert({file, {sha256(content), stamp}});
    return content;
}

SourceFile Inputs::source(const fs::path& file) {
    const platform::FileStamp stamp = stamp_if_settled(platform::stamp_of(file), time_now());
    const Bytes content = read_file(file, max_source_bytes);
    files.insert({file, {sha256(content), stamp}});
    return {path_to_utf8(file), as_text(content)};
}

std::vector<fs::path> Inputs::list(const fs::path& path, std::string_view endings) {
    if (platform::stamp_of(path)) return {path};
    std::vector<fs::path> found = files_under(path, endings);
    listings.insert({{path, std::string(endings)}, listing_digest(path, found)});
    return found;
}

void Inputs::follow(const std::function<std::vector<fs::path>()>& tool) {
    for (std::map<fs::path, Fingerprint> before;;) {
        const nanoseconds began = time_now();
        std::map<fs::path, Fingerprint> after;
        bool steady = true;
        for (const fs::path& file : tool()) {
            const Fingerprint& now = after[file.lexically_normal()] = fingerprint_of(file);
            const bool older = now.stamp != platform::FileStamp{} && settling_time(now.stamp) <= began;
            steady = steady && (older || before[file.lexically_normal()].digest == now.digest);
        }
        if (steady) return files.merge(after);
        before = std::move(after);
    }
}

void Inputs::merge(const Inputs& other) {
    files.insert(other.files.begin(), other.files.end());
    listings.insert(other.listings.begin(), other.listings.end());
}

std::vector<std::string> Inputs::changes() {
    std::vector<std::string> reasons;
    for (auto& [file, known] : files) {
        const Fingerprint now = fingerprint_of(file, known);
        if (now.digest == known.digest) {
            known = now;
        } else {
            reasons.push_back(path_to_utf8(file) + (now.digest.empty() ? " is gone" : " changed"));
        }
    }
    for (const auto& [listing, digest] : listings) {
        if (listing_digest(listing.first, files_under(listing.first, listing.second)) == digest) continue;
        reasons.push_back("files were added to or removed from " + path_to_utf8(listing.first));
    }
    return reasons;
}

}  // namespace vft::build
