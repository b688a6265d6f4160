#include "project/manifest/assets_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "project/manifest/fields.hpp"

namespace vft::project {
namespace {

// With the longest ending that its words get, this is still a name that Forth keeps whole.
constexpr std::size_t longest_asset_name = 23;

bool is_asset_name(std::string_view name) {
    return is_target_name(name) && name.size() <= longest_asset_name && name.find('.') == std::string::npos;
}

std::string asset_name_from(const fs::path& file) {
    std::string name = language::plain_name(path_to_utf8(file.stem()));
    std::ranges::replace(name, ' ', '-');
    return name;
}

AssetRule asset_rule(const Json& item, const fs::path& folder) {
    AssetRule rule{.span = item.span};
    std::optional<AssetKind> kind;
    const auto read_bits = [&](const Json& value) {
        if (kind != AssetKind::sprites) reject(value, R"(only "sprites" have a choice of "bits")");
        rule.bits = static_cast<int>(number_of(value, INT32_MAX));
        if (rule.bits != 4 && rule.bits != 8) reject(value, "a sprite has 4 or 8 bits a pixel");
    };
    const auto read_palette = [&](const Json& value) {
        if (kind != AssetKind::sprites && kind != AssetKind::tiles && kind != AssetKind::layer2)
            reject(value, R"(only "sprites", "tiles" and "layer2" take a "palette")");
        rule.palette = to_upper(text_of(value));
    };
    read_fields(item,
                {{"from", file_into(rule.from, folder)},
                 {"as", [&](const Json& value) { kind = AssetKind(choice_of(value, asset_kind_names)); }},
                 {"name", [&](const Json& value) { rule.name = text_of(value); }},
                 {"bits", read_bits},
                 {"palette", read_palette}});
    if (rule.from.empty()) reject(item, R"(this needs a "from")");
    if (!kind) reject(item, fmt::format(R"(this needs an "as": one of {})", join(asset_kind_names, ", ")));
    rule.kind = *kind;
    rule.name = to_upper(rule.name.empty() ? asset_name_from(rule.from) : rule.name);
    if (!is_asset_name(rule.name)) {
        reject(item, fmt::format(R"(this needs a "name" of up to {} letters, digits, "-" and "_")",
                                 longest_asset_name));
    }
    return rule;
}

void require_known_palette(const AssetRule& rule, const std::vector<AssetRule>& assets) {
    std::vector<std::string> known{std::string(default_palette_name)};
    for (const AssetRule& other : assets) {
        if (other.kind == AssetKind::palette) known.push_back(other.name);
    }
    if (rule.palette.empty() || std::ranges::count(known, rule.palette) != 0) return;
    throw Error(ExitStatus::fault, rule.span.location(),
                fmt::format("there is no palette '{}'{}", rule.palette,
                            suggestion_or_list(rule.palette, known, "palettes")));
}

AppRule app_rule(const Json& item, const fs::path& folder) {
    AppRule rule{.span = item.span};
    const auto read_main = [&](const Json& value) {
        if (split_words(text_of(value)).size() != 1) reject(value, "this must be one word");
        rule.main = trim(value.text);
    };
    const auto read_output = [&](const Json& value) {
        rule.output = file_name_of(value);
        if (!app_kind_of(path_from_utf8(rule.output))) reject(value, std::string(how_to_name_an_app));
    };
    read_fields(item, {{"file", file_into(rule.file, folder)},
                       {"main", read_main},
                       {"output", read_output},
                       {"native", [&](const Json& value) { rule.native = truth_of(value); }},
                       {"screen", file_into(rule.screen, folder)},
                       {"dialect", [&](const Json& value) { rule.dialect = text_of(value); }}});
    if (rule.file.empty()) reject(item, R"(this needs a "file": the program's source)");
    if (rule.main.empty()) reject(item, R"(this needs a "main": the word that the program runs)");
    if (rule.output.empty()) reject(item, R"(this needs an "output", such as "game.nex")");
    return rule;
}

}  // namespace

void read_assets_section(const Json& section, const fs::path& folder, std::vector<AssetRule>& assets) {
    std::set<std::string> names;
    for (const Json& item : items_of(section)) {
        AssetRule rule = asset_rule(item, folder);
        if (!names.insert(rule.name).second)
            reject(item, fmt::format(R"(there is already an asset {}; give this one a "name")", rule.name));
        std::erase_if(assets, [&](const AssetRule& old) { return old.name == rule.name; });
        if (assets.size() == max_assets)
            reject(item, fmt::format("a target has at most {} assets", max_assets));
        assets.push_back(std::move(rule));
    }
    for (const AssetRule& rule : assets) require_known_palette(rule, assets);
}

std::vector<AppRule> read_apps_section(const Json& section, const fs::path& folder) {
    std::vector<AppRule> apps;
    std::set<std::string> outputs;
    for (const Json& item : items_of(section)) {
        if (apps.size() == max_apps) reject(item, fmt::format("a target has at most {} apps", max_apps));
        if (!outputs.insert(to_upper(apps.emplace_back(app_rule(item, folder)).output)).second)
            reject(item, fmt::format("there is already an app {}", apps.back().output));
    }
    return apps;
}

std::optional<AppKind> app_kind_of(const fs::path& output) {
    const std::string extension = to_lower(path_to_utf8(output.extension()));
    if (extension == ".nex") return AppKind::nex;
    if (extension == ".tap") return AppKind::tape;
    if (extension == ".dot" || extension.empty()) return AppKind::dot_command;
    return std::nullopt;
}

}  // namespace vft::project
