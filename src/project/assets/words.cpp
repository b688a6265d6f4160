// The Forth packages that the build writes for assets.
#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "project/assets/assets.hpp"

namespace vft::project {
namespace {

constexpr std::string_view asset_loader = "(ASSET)";
constexpr std::string_view asset_topic = "(assets)";
constexpr std::size_t largest_cell = 0xFFFF;
constexpr std::size_t most_bytes_in_dictionary = 0x4000;

class AssetWords {
public:
    explicit AssetWords(const Asset& asset) : asset_(asset), name_(asset.rule.name) {}

    // What is too big for a cell to count goes by its pages alone.
    Unit in_pages() {
        const std::size_t map_page = pages_for(asset_.data);
        const std::size_t palette_page = map_page + pages_for(asset_.map);
        text_ = fmt::format("NEEDS {0}  {1} {0} {2}\n", asset_loader, pages_for(asset_.paged()),
                            asset_.file_name());
        text_ += fmt::format("CONSTANT {0}-PAGE ( -- page ) \\ The first page of the asset {0}.\n", name_);
        constant("PAGES", pages_for(asset_.paged()), "How many pages it has.");
        if (!asset_.data.empty() && asset_.data.size() <= largest_cell)
            place("DATA", "page u", 0, std::to_string(asset_.data.size()), "Its first page, and its bytes.");
        if (!asset_.map.empty()) {
            place("MAP", "page width height", map_page, fmt::format("{} {}", asset_.width, asset_.height),
                  "Its map's first page, and its size in cells.");
        }
        if (!asset_.palette.empty()) {
            place("PALETTE", "page u", palette_page, std::to_string(asset_.palette.size()),
                  "Its palette's page, and its bytes.");
        }
        if (asset_.count != 0) constant("COUNT", asset_.count, "How many patterns, tiles or colours it has.");
        if (asset_.width != 0) {
            constant("WIDTH", asset_.width, "Its width, in cells or in pixels.");
            constant("HEIGHT", asset_.height, "Its height, in cells or in pixels.");
        }
        return package(name_ + "-PAGE", true);
    }

    Unit in_dictionary() {
        constexpr std::size_t bytes_a_line = 16;
        Bytes data = asset_.data;
        if (data.size() > most_bytes_in_dictionary) {
            throw Error(ExitStatus::fault, asset_.rule.span.location(),
                        fmt::format("this has {} bytes, and an asset for the 48K has at most {}", data.size(),
                                    most_bytes_in_dictionary));
        }
        data.resize(data.size() + data.size() % 2);
        text_ = fmt::format("CREATE ({}-DATA)", name_);
        for (std::size_t at = 0; at < data.size(); at += 2)
            text_ += fmt::format("{} {} ,", at % bytes_a_line == 0 ? "\n" : "", word_at(data, at));
        text_ += fmt::format(
            "\n: {0}-DATA ( -- a u ) \\ The address and the bytes of the asset {0}.\n"
            "  ({0}-DATA) {1} ;\n",
            name_, asset_.data.size());
        return package(name_ + "-DATA", false);
    }

private:
    void constant(std::string_view ending, std::size_t value, std::string_view purpose) {
        text_ += fmt::format("{} CONSTANT {}-{} ( -- u ) \\ {}\n", value, name_, ending, purpose);
    }

    void place(std::string_view ending, std::string_view results, std::size_t page, const std::string& size,
               std::string_view purpose) {
        text_ += fmt::format(": {0}-{1} ( -- {2} ) \\ {3}\n  [ {0}-PAGE {4} + ] LITERAL {5} ;\n", name_,
                             ending, results, purpose, page, size);
    }

    // Messages about it point to its entry in the manifest.
    Unit package(const std::string& name, bool z80n) const {
        const Location entry = asset_.rule.span.location();
        Unit unit = read_package(SourceFile(entry.file, text_), name, z80n);
        unit.topic = asset_topic;
        unit.where = entry;
        for (WordHeader& header : unit.headers) header.where = entry;
        return unit;
    }

    const Asset& asset_;
    const std::string& name_;
    std::string text_;
};

// NEEDS takes a word that it finds for loaded, so a name in common would leave the asset out.
void refuse_common_names(const Library& library, const std::map<std::string, Location>& asset_words) {
    for (const Unit& unit : library.units()) {
        if (unit.topic == asset_topic) continue;
        std::vector<WordHeader> words = unit.headers;
        words.push_back({.name = unit.name, .where = unit.where});
        for (const WordHeader& word : words) {
            const auto asset = asset_words.find(to_upper(word.name));
            if (asset == asset_words.end()) continue;
            Diagnostic clash{Severity::error, asset->second,
                             fmt::format(R"(this would define {}, as a library does; give it another "name")",
                                         asset->first)};
            throw Error(ExitStatus::fault, {clash.note(word.where, "this is the other")});
        }
    }
}

}  // namespace

Library library_with_assets(const Manifest& manifest, const std::vector<Asset>& assets, Inputs& inputs) {
    if (assets.empty()) return Library::read(manifest, inputs);
    std::vector<Unit> packages;
    std::map<std::string, Location> words;
    std::string needs_all;
    for (const Asset& asset : assets) {
        const Unit& unit = packages.emplace_back(manifest.is_for_next() ? AssetWords(asset).in_pages()
                                                                        : AssetWords(asset).in_dictionary());
        for (const WordHeader& header : unit.headers) words.emplace(header.name, header.where);
        needs_all += fmt::format("NEEDS {}\n", unit.name);
    }
    packages.push_back(read_package(SourceFile(manifest.where().file, needs_all), "ASSETS", false));

    Library library = Library::read(manifest, inputs, std::move(packages));
    refuse_common_names(library, words);
    if (manifest.is_for_next() && library.find(asset_loader) == nullptr) {
        throw Error(
            ExitStatus::fault, assets.front().rule.span.location(),
            fmt::format(R"({} has no library that loads assets; let it extend "next")", manifest.name));
    }
    return library;
}

}  // namespace vft::project
