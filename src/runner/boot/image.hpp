// A vForth that is ready to boot: a folder of ours, or a release of the official one.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/files/files.hpp"
#include "language/layout.hpp"
#include "runner/boot/source_map.hpp"

namespace vft::runner {

enum class ImageFormat { next, dot, microdrive, disciple };

struct Image {
    ImageFormat format = ImageFormat::next;
    std::string name;         // for reports: the target, or the path that the user gave
    fs::path start;           // the BASIC loader, the dot command, or the first cartridge or disk
    fs::path folder;          // holds inc/, lib/ and test/; on the Next it is tools/vForth
    language::SymbolMap map;  // empty for a release that has none
    std::shared_ptr<ScratchFolder> unzipped;
    std::shared_ptr<const SourceMap> sources;  // if a project at hand has built it

    // Its kernel did not come from the metacompiler, or has lost the map that says so.
    bool is_foreign() const { return map.words.empty() || map.labels.contains(language::foreign_label); }
};

// Looks in and under a folder or zip. Where that holds several images, `target` picks one, else the
// first of next, dot, microdrive and disciple is taken. `companion` is the folder of blocks and libraries
// for a dot command; by default it is looked for beside the command.
Image open_image(const fs::path& path, const std::optional<std::string>& target = {},
                 const fs::path& companion = {});

// A file for messages: inside the zip that it came from, or from the current folder where that is short.
std::string shown_path(const fs::path& host, const Image& image);

}  // namespace vft::runner
