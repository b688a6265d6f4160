// What a tree has to start a kernel with, and where it keeps its blocks.
#pragma once

#include "language/kernel_image.hpp"
#include "project/adopt/source_tree.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// A BASIC program that loads code, or a cartridge or disk that starts a kernel.
struct Starter {
    Format format = Format::next;
    fs::path path;                   // of the program, or of the medium or its zip
    std::vector<std::string> names;  // of the files that it may load
    std::optional<std::string> card_folder;
    std::optional<language::KernelImage> kernel;  // on a medium

    bool is_medium() const { return kernel.has_value(); }
    bool loads(std::string_view file) const;
};

// The likeliest first. Zips are searched only for the 48K's media, and only the shallowest.
std::vector<Starter> find_starters(const SourceTree& tree);

struct BlockSource {
    fs::path path;
    bool is_text = false;
};

std::optional<BlockSource> find_blocks(SourceTree& tree, const Starter& starter);

}  // namespace vft::project
