// The library as 32-column screens, with the index that the 48K's NEEDS reads
// (targets/zx48/kernel/library.f).
#pragma once

#include "media/blocks/screens.hpp"
#include "project/library/library.hpp"

namespace vft::project {

struct ShelfPlan {
    int index_screen = 0;
    int index_screens = 0;  // the library follows them
    int last_screen = 0;
    Location where;  // of these settings
};

// Where one line of a unit's text has gone, in characters from the start of block 0.
struct ShelvedLine {
    const Unit* unit = nullptr;
    int line = 0;
    int first = 0;
    int end = 0;
};

struct Shelving {
    int last_screen = 0;
    std::vector<ShelvedLine> lines;
};

ShelfPlan shelf_plan_of(const Manifest& manifest);
// Adds the library to `screens`, around those that are there, and screen 11 if that is missing.
Shelving shelve_library(const Library& library, const ShelfPlan& plan, media::Screens& screens);

}  // namespace vft::project
