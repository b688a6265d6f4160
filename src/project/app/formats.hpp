// A saved Forth system, and the three kinds of file that can start it.
#pragma once

#include "base/files/files.hpp"
#include "project/app/filled_pages.hpp"
#include "project/assets/graphics.hpp"

namespace vft::project {

struct SavedSystem {
    std::uint16_t origin = 0;
    std::uint16_t stack_top = 0;
    Bytes dictionary;  // from the origin to HERE
    Bytes heap;        // from page $20 up to HP; empty on the 48K
};

// `launcher` is the code of the library's (NEX-LAUNCHER), which also decides the layout.
Bytes make_nex_app(const SavedSystem& system, ByteView launcher, const FilledPages& pages,
                   const std::optional<Artwork>& screen);
// `loader` is the source of the dot command's loader.
Bytes make_dot_app(const SavedSystem& system, const fs::path& loader);
Bytes make_tape_app(const SavedSystem& system, const std::string& name, const std::optional<Artwork>& screen);

}  // namespace vft::project
