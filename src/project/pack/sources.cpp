#include "project/pack/sources.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/containers/file.hpp"
#include "project/incremental/record.hpp"
#include "project/library/shelves.hpp"
#include "project/project.hpp"

namespace vft::project {
namespace {

using runner::SourceMap;

constexpr int longest_stretch = 1 << 30;

int line_in_source(const Unit& unit, int line_in_text) {
    return unit.where.line + line_in_text - 1 - unit.added_lines;
}

class SourceMapper {
public:
    void add_library_files(const Library& library) {
        for (const auto& [name, file] : library.files()) {
            int line = 1;
            for (const Unit* unit : file.units) {
                const int end =
                    line + static_cast<int>(std::count(unit->text.begin(), unit->text.end(), '\n'));
                map.files[to_upper(name)].push_back(
                    {line, end, number_of(unit->where.file), line_in_source(*unit, 1)});
                line = end;
            }
        }
    }

    void add_shelves(const Shelving& shelving) {
        for (const ShelvedLine& one : shelving.lines) {
            map.blocks.push_back({one.first, one.end, number_of(one.unit->where.file),
                                  line_in_source(*one.unit, one.line), longest_stretch});
        }
    }

    // A screen's lines follow its heading, which is the place of each of its blocks.
    void add_screens(const media::Screens& screens) {
        for (const auto& [block, heading] : screens.places) {
            const int rows_before = block % screens.blocks_per_screen() * media::block_size / screens.columns;
            map.blocks.push_back({block * media::block_size, (block + 1) * media::block_size,
                                  number_of(heading.file), heading.line + 1 + rows_before, screens.columns});
        }
    }

    void add_file(const std::string& name, const fs::path& source) {
        map.files[to_upper(name)] = {{1, longest_stretch, number_of(path_to_utf8(source)), 1}};
    }

    SourceMap::Content map;

private:
    int number_of(const std::string& source) {
        const auto [entry, is_new] = numbers_.try_emplace(source, numbers_.size());
        if (is_new) map.sources.push_back({path_from_utf8(source), is_users_source(path_from_utf8(source))});
        return entry->second;
    }

    std::map<std::string, int> numbers_;
};

using StoredStretch = std::array<int, 5>;

std::vector<StoredStretch> stored(const std::vector<SourceMap::Stretch>& stretches) {
    std::vector<StoredStretch> rows;
    for (const SourceMap::Stretch& one : stretches)
        rows.push_back({one.first, one.end, one.source, one.line, one.positions_a_line});
    return rows;
}

std::vector<SourceMap::Stretch> restored(const std::vector<StoredStretch>& rows, std::size_t sources) {
    std::vector<SourceMap::Stretch> stretches;
    for (const StoredStretch& row : rows) {
        const bool is_sound = row[0] >= 0 && static_cast<std::size_t>(row[2]) < sources &&
                              row[3] < longest_stretch && row[4] > 0;
        if (is_sound) stretches.push_back({row[0], row[1], row[2], row[3], row[4]});
    }
    return stretches;
}

}  // namespace

SourceMap::Content source_map_of(Recipe& recipe) {
    const Manifest& manifest = recipe.manifest();
    if (!manifest.runs_with.empty()) return {};
    SourceMapper mapper;
    media::Screens screens = recipe.screens();
    mapper.add_screens(screens);
    if (manifest.is_for_next()) {
        mapper.add_library_files(recipe.library());
    } else if (manifest.kernel.is_metacompiled()) {
        mapper.add_shelves(shelve_library(recipe.library(), shelf_plan_of(manifest), screens));
    }
    for (const ShippedFile& file : recipe.files()) {
        if (file.kind != FileKind::forth && !language::is_forth_source(file.from)) continue;
        mapper.add_file(file.name, file.from);
        if (!manifest.is_for_next() && !file.is_test())
            mapper.add_file(file.name.substr(file.name.rfind('/') + 1, media::name_length), file.from);
    }
    return std::move(mapper.map);
}

std::string format_source_map(const SourceMap::Content& map, const fs::path& root) {
    nlohmann::json json{{"sources", nlohmann::json::array()},
                        {"files", nlohmann::json::object()},
                        {"blocks", stored(map.blocks)}};
    for (const SourceMap::Source& source : map.sources)
        json["sources"].push_back({{"path", path_within(root, source.path)}, {"own", source.is_users}});
    for (const auto& [name, stretches] : map.files) json["files"][name] = stored(stretches);
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::shared_ptr<const SourceMap> read_source_map(const fs::path& file, const fs::path& root) {
    try {
        const nlohmann::json json = nlohmann::json::parse(as_text(read_file(file)));
        SourceMap::Content map;
        for (const nlohmann::json& source : json.at("sources"))
            map.sources.push_back(
                {root / path_from_utf8(source.at("path").get<std::string>()), source.at("own")});
        for (const auto& one : json.at("files").items())
            map.files[one.key()] = restored(one.value(), map.sources.size());
        map.blocks = restored(json.at("blocks"), map.sources.size());
        return std::make_shared<SourceMap>(std::move(map));
    } catch (const std::exception&) {
        return nullptr;
    }
}

}  // namespace vft::project
