#include "window/save_watch.hpp"

#include <utility>

namespace vft::window {
namespace {

fs::path one_spelling(const fs::path& file) {
    std::error_code unreadable;
    const fs::path path = fs::weakly_canonical(fs::current_path() / file, unreadable);
    return unreadable ? file : path;
}

}  // namespace

void SaveWatch::add(const fs::path& file) {
    const fs::path path = one_spelling(file);
    if (!ignored_.contains(path)) stamps_.try_emplace(path, platform::stamp_of(path));
}

void SaveWatch::ignore(const fs::path& file) { stamps_.erase(*ignored_.insert(one_spelling(file)).first); }

std::optional<fs::path> SaveWatch::look() {
    bool is_quiet = true;
    for (auto& [path, stamp] : stamps_) {
        const std::optional<platform::FileStamp> now = platform::stamp_of(path);
        if (std::exchange(stamp, now) == now) continue;
        changed_ = path;
        is_quiet = false;
    }
    return is_quiet ? std::exchange(changed_, std::nullopt) : std::nullopt;
}

}  // namespace vft::window
