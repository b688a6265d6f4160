// A manifest's assets: their bytes, and the words by which Forth gets them.
#pragma once

#include "project/assets/graphics.hpp"
#include "project/library/library.hpp"

namespace vft::project {

inline constexpr std::size_t max_data_asset_bytes = std::size_t{1} << 20;

struct Asset : Graphics {
    AssetRule rule;

    // On the Next it is a file of the image, which is read into pages. Each part of it begins a page.
    std::string file_name() const;
    Bytes paged() const;
};

std::size_t pages_for(ByteView bytes);

std::vector<Asset> read_assets(const Manifest& manifest, Inputs& inputs);

// The manifest's library, with a package for each asset and ASSETS for them all.
Library library_with_assets(const Manifest& manifest, const std::vector<Asset>& assets, Inputs& inputs);

}  // namespace vft::project
