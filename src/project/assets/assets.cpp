#include "project/assets/assets.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "machine/hardware/access.hpp"

namespace vft::project {
namespace {

// Whatever is wrong with a file, the message also shows the entry that asked for it.
template <typename Action>
auto on_behalf_of(const AssetRule& rule, Action action) {
    try {
        return action();
    } catch (const Error& error) {
        Diagnostic fault = error.diagnostics().front();
        throw Error(ExitStatus::fault, {fault.note(rule.span.location(), "for the asset " + rule.name)});
    }
}

class AssetReader {
public:
    AssetReader(const Manifest& manifest, Inputs& inputs) : inputs_(inputs) {
        for (const AssetRule& rule : manifest.assets) {
            if (!manifest.is_for_next() && rule.kind != AssetKind::screen && rule.kind != AssetKind::data) {
                throw Error(ExitStatus::fault, rule.span.location(),
                            fmt::format(R"({} is for the 48K, which takes only a "screen" or "data")",
                                        manifest.name));
            }
            if (rule.kind == AssetKind::palette)
                palettes_[rule.name] = on_behalf_of(rule, [&] { return palette_of(picture_of(rule)); });
        }
    }

    Graphics convert(const AssetRule& rule) {
        switch (rule.kind) {
            case AssetKind::sprites: return make_sprites(picture_of(rule), rule.bits, palette_for(rule));
            case AssetKind::tiles: return make_tiles(picture_of(rule), palette_for(rule));
            case AssetKind::layer2: return make_layer2(picture_of(rule), palette_for(rule));
            case AssetKind::screen: return {.data = make_screen(picture_of(rule))};
            case AssetKind::palette: {
                const Palette& palette = palettes_.at(rule.name);
                return {.palette = palette_bytes(palette), .count = static_cast<int>(palette.size())};
            }
            case AssetKind::data: break;
        }
        Bytes data = inputs_.read(rule.from, max_data_asset_bytes);
        if (data.empty()) throw Error(ExitStatus::fault, Location{path_to_utf8(rule.from)}, "this is empty");
        return {.data = std::move(data)};
    }

private:
    Artwork picture_of(const AssetRule& rule) {
        return read_artwork(inputs_.read(rule.from, media::max_raster_file_bytes), path_to_utf8(rule.from));
    }

    const Palette* palette_for(const AssetRule& rule) const {
        if (const auto own = palettes_.find(rule.palette); own != palettes_.end()) return &own->second;
        return rule.palette == default_palette_name ? &default_palette() : nullptr;
    }

    Inputs& inputs_;
    std::map<std::string, Palette> palettes_;
};

}  // namespace

std::size_t pages_for(ByteView bytes) {
    return (bytes.size() + machine::page_bytes - 1) / machine::page_bytes;
}

std::string Asset::file_name() const { return fmt::format("assets/{}.asset", to_lower(rule.name)); }

Bytes Asset::paged() const {
    Bytes file;
    for (const Bytes* part : {&data, &map, &palette}) {
        if (!part->empty()) file.resize(pages_for(file) * machine::page_bytes);
        append(file, *part);
    }
    return file;
}

std::vector<Asset> read_assets(const Manifest& manifest, Inputs& inputs) {
    AssetReader reader(manifest, inputs);
    std::vector<Asset> assets;
    for (const AssetRule& rule : manifest.assets)
        assets.push_back({on_behalf_of(rule, [&] { return reader.convert(rule); }), rule});
    return assets;
}

}  // namespace vft::project
