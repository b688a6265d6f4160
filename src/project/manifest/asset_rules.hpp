// What a manifest says of its assets and its apps.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files/files.hpp"
#include "base/text/source.hpp"

namespace vft::project {

inline constexpr std::size_t max_assets = 200;
inline constexpr std::size_t max_apps = 100;

enum class AssetKind { sprites, tiles, layer2, palette, screen, data };

inline const std::vector<std::string> asset_kind_names{"sprites", "tiles",  "layer2",
                                                       "palette", "screen", "data"};
inline constexpr std::string_view default_palette_name = "DEFAULT";

struct AssetRule {
    std::string name;  // in upper case
    fs::path from;
    AssetKind kind = AssetKind::data;
    int bits = 8;         // for sprites
    std::string palette;  // another asset, or the Next's default; if empty, the picture gets its own
    Span span;
};

enum class AppKind { nex, tape, dot_command };

std::optional<AppKind> app_kind_of(const fs::path& output);
inline constexpr std::string_view how_to_name_an_app =
    "the output's name says what to make: end it in .nex or .tap, or for a dot command in .dot or nothing";

struct AppRule {
    fs::path file;
    std::string main;
    std::string output;  // within the image
    bool native = false;
    fs::path screen;
    std::string dialect;
    Span span;
};

}  // namespace vft::project
