// What must hold for any cartridge, disk or tape, however damaged.
#pragma once

#include <algorithm>

#include "fuzz/support/fuzzing.hpp"
#include "media/containers/catalogue.hpp"

namespace vft::fuzz {

inline void require_intact_files_kept(const std::vector<media::Entry>& before,
                                      const std::vector<media::Entry>& after) {
    for (const media::Entry& earlier : before) {
        const auto is_same = [&](const media::Entry& entry) { return entry.file == earlier.file; };
        const bool is_named_by_place = earlier.file.type == media::FileType::other;
        require(
            !earlier.faults.empty() || is_named_by_place || std::any_of(after.begin(), after.end(), is_same),
            "a change to a medium harms no other intact file");
    }
}

inline void list_add_and_remove(media::Medium& medium) {
    medium.faults();
    media::json_listing(medium);

    std::vector<media::Entry> before = medium.entries();
    const media::File added{"new", media::FileType::code, Bytes(600, 0xA5)};
    if (attempt([&] { medium.add(added); })) before.push_back({added});
    std::vector<media::Entry> after = medium.entries();
    require_intact_files_kept(before, after);

    if (after.empty()) return;
    medium.remove(after.front());
    after.erase(after.begin());
    require_intact_files_kept(after, medium.entries());
}

}  // namespace vft::fuzz
