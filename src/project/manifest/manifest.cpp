#include "project/manifest/manifest.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/sha256.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "media/blocks/screens.hpp"
#include "project/manifest/assets_section.hpp"
#include "project/manifest/budgets_section.hpp"
#include "project/manifest/fields.hpp"
#include "project/manifest/kernel_section.hpp"

namespace vft::project {
namespace {

bool fits_target_name(char32_t c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-' ||
           c == '_' || c == '.';
}

// Lays one manifest file over the manifests that it extends.
class ManifestLayer {
public:
    // `heirs` are the manifests on the way here, which extend this one.
    ManifestLayer(const fs::path& path, const BaseManifests& bases, std::vector<fs::path> heirs = {})
        : path_(path), folder_(path.parent_path()), bases_(bases), chain_(std::move(heirs)) {
        chain_.push_back(path);
    }

    Manifest read(SourceFile text) {
        const auto source = std::make_shared<const SourceFile>(std::move(text));
        const Json root = parse_json(*source);
        manifest_.name = target_name_from(folder_);
        read_fields(root, top_fields());
        if (manifest_.kernel.source.empty()) {
            reject(root,
                   R"(a manifest needs "extends", such as "extends": "next", or a "kernel" with a "source")");
        }
        if (manifest_.format == Format::dot && manifest_.kernel.is_metacompiled() &&
            manifest_.loader.empty()) {
            reject(root, R"(the format "dot" needs a "loader")");
        }
        manifest_.origins.push_back({path_, sha256(as_bytes(source->text())), source});
        return std::move(manifest_);
    }

private:
    std::vector<Field> top_fields() {
        Manifest& m = manifest_;
        return {
            {"$schema", text_of},
            {"extends", [&](const Json& value) { extend(value); }},
            {"replace", [&](const Json& value) { empty_lists(value); }},
            {"name", [&](const Json& value) { m.name = name_of(value); }},
            {"description", [&](const Json& value) { m.description = prose_of(value); }},
            {"format",
             [&](const Json& value) { m.format = static_cast<Format>(choice_of(value, format_names)); }},
            {"kernel",
             [&](const Json& value) {
                 read_kernel_section(
                     value, folder_, [this](const Json& name) { return read_target(name); }, m.kernel);
             }},
            {"loader", file_into(m.loader, folder_)},
            {"runs_with", [&](const Json& value) { m.runs_with = name_of(value); }},
            {"block_file", [&](const Json& value) { m.block_file = file_name_of(value); }},
            {"card_folder", [&](const Json& value) { m.card_folder = image_path_of(value); }},
            {"gdos", file_into(m.gdos, folder_)},
            {"boot_medium", file_into(m.boot_medium, folder_)},
            {"blocks",
             [&](const Json& value) {
                 m.blocks = value.kind == Json::Kind::null
                                ? fs::path()
                                : path_of(value, folder_, PathKind::file_or_folder);
             }},
            {"sources", paths_into(m.sources, folder_, PathKind::folder)},
            {"libraries", paths_into(m.libraries, folder_, PathKind::file_or_folder)},
            {"screens", paths_into(m.screens, folder_, PathKind::file_or_folder)},
            {"files",
             [&](const Json& list) {
                 for (const Json& item : items_of(list)) m.files.push_back(file_rule(item));
             }},
            {"assets", [&](const Json& value) { read_assets_section(value, folder_, m.assets); }},
            {"apps", [&](const Json& value) { m.apps = read_apps_section(value, folder_); }},
            {"autoexec", file_into(m.autoexec, folder_)},
            {"tests", paths_into(m.tests, folder_, PathKind::file_or_folder)},
            {"tests_write",
             [&](const Json& value) {
                 m.tests_write_to_scratch = choice_of(value, {"project", "scratch"}) == 1;
             }},
            {"library_trial",
             [&](const Json& value) {
                 m.tries_libraries = choice_of(value, {"off", "on"}) == 1;
             }},
            {"build",
             [&](const Json& value) {
                 m.is_on_request = choice_of(value, {"always", "on_request"}) == 1;
             }},
            {"agrees_with", [&](const Json& value) { m.agreement = agreement_of(value); }},
            {"budgets", [&](const Json& value) { read_budgets_section(value, folder_, m.budgets); }},
        };
    }

    Agreement agreement_of(const Json& object) {
        Agreement agreement{.span = object.span};
        const auto read_other = [&](const Json& value) { agreement.other = read_target(value); };
        if (object.kind != Json::Kind::object) {
            read_other(object);
            return agreement;
        }
        read_fields(object, {{"target", read_other}, {"except", [&](const Json& list) {
                                                          for (const Json& item : items_of(list))
                                                              agreement.exceptions.push_back(text_of(item));
                                                      }}});
        if (!agreement.other) reject(object, R"(this needs a "target")");
        return agreement;
    }

    static std::string name_of(const Json& value) {
        if (!is_target_name(text_of(value))) {
            reject(value, R"(a target's name is made of letters, digits, "-" and "_")");
        }
        return value.text;
    }

    FileRule file_rule(const Json& item) const {
        FileRule rule;
        const auto read_from = [&](const Json& value) {
            rule.from = path_of(value, folder_, PathKind::file_or_folder);
        };
        if (item.kind != Json::Kind::object) {
            read_from(item);
            return rule;
        }
        read_fields(
            item,
            {{"from", read_from},
             {"to", [&](const Json& value) { rule.to = image_path_of(value); }},
             {"as", [&](const Json& value) {
                  rule.kind = static_cast<FileKind>(choice_of(value, {"forth", "basic", "text", "binary"}));
              }}});
        if (rule.from.empty()) reject(item, R"(this needs a "from")");
        return rule;
    }

    void empty_lists(const Json& names) {
        Manifest& m = manifest_;
        const std::vector<std::string> keys = {
            "kernel.include", "kernel.words", "sources", "libraries",       "screens",
            "tests",          "files",        "assets",  "budgets.tstates", "budgets.true_tstates"};
        const std::vector<std::vector<fs::path>*> paths = {&m.kernel.include, &m.kernel.words, &m.sources,
                                                           &m.libraries,      &m.screens,      &m.tests};
        for (const Json& name : items_of(names)) {
            const std::size_t index = choice_of(name, keys);
            if (index < paths.size()) paths[index]->clear();
            if (name.text == "files") m.files.clear();
            if (name.text == "assets") m.assets.clear();
            if (name.text == "budgets.tstates") m.budgets.tstates.clear();
            if (name.text == "budgets.true_tstates") m.budgets.true_tstates.clear();
        }
    }

    bool is_in_chain(const fs::path& path) const {
        return std::any_of(chain_.begin(), chain_.end(), [&](const fs::path& heir) {
            std::error_code ignored;
            return fs::equivalent(heir, path, ignored);
        });
    }

    // A project's "next" may extend vft's own "next", so a name skips the manifests on the way here.
    fs::path base_path(const Json& value) const {
        const std::string& name = text_of(value);
        if (name.find_first_of("/\\") != std::string::npos || name.ends_with(".json") ||
            name.starts_with('.')) {
            const fs::path path = path_of(value, folder_, PathKind::file_or_folder);
            if (!fs::is_directory(path)) return path;
            if (const std::optional<fs::path> inside = find_file(path, manifest_file_name)) return *inside;
            reject(value, fmt::format("'{}' holds no {}", name, manifest_file_name));
        }
        std::vector<std::string> names;
        std::optional<fs::path> found;
        for (const auto& [base_name, path] : bases_) {
            if (equal_ignoring_case(base_name, name) && (!found || is_in_chain(*found))) found = path;
            if (std::find(names.begin(), names.end(), base_name) == names.end()) names.push_back(base_name);
        }
        if (found) return *found;
        reject(value, no_such_target(name, names));
    }

    Manifest read_other(const Json& value) {
        const fs::path path = base_path(value);
        if (is_in_chain(path)) reject(value, "this leads back to a manifest that extends it");
        if (chain_.size() == max_manifest_chain) {
            reject(value, fmt::format("at most {} manifests may extend one another", max_manifest_chain));
        }
        if (++*manifests_read_ > max_manifests_read)
            reject(value, fmt::format("one target may lead to at most {} manifests", max_manifests_read));
        ManifestLayer other(path, bases_, chain_);
        other.manifests_read_ = manifests_read_;
        return other.read(read_manifest_text(path));
    }

    std::shared_ptr<const Manifest> read_target(const Json& value) {
        auto other = std::make_shared<const Manifest>(read_other(value));
        manifest_.origins.insert(manifest_.origins.end(), other->origins.begin(), other->origins.end());
        return other;
    }

    void extend(const Json& value) {
        Manifest base = read_other(value);
        // These describe the base alone: they would not hold for a target that adds to it.
        base.name = manifest_.name;
        base.description.clear();
        base.runs_with.clear();
        base.is_on_request = false;
        base.agreement.reset();
        base.apps.clear();
        base.budgets = {.tstates = std::move(base.budgets.tstates),
                        .true_tstates = std::move(base.budgets.true_tstates)};
        manifest_ = std::move(base);
    }

    fs::path path_;
    fs::path folder_;
    const BaseManifests& bases_;
    std::vector<fs::path> chain_;
    std::shared_ptr<std::size_t> manifests_read_ = std::make_shared<std::size_t>(0);
    Manifest manifest_;
};

}  // namespace

int Manifest::memory(const std::string& symbol) const {
    const auto found = kernel.memory.find(symbol);
    if (found != kernel.memory.end()) return found->second;
    if (!kernel.is_metacompiled() && symbol == "COLUMNS") return is_for_next() ? 64 : 32;
    if (!kernel.is_metacompiled() && symbol == "BLOCK_COUNT") return media::max_block;
    throw Error(ExitStatus::fault, where(), fmt::format(R"(the kernel's "memory" needs a "{}")", symbol));
}

SourceFile read_manifest_text(const fs::path& path) {
    const std::string saved = normalise_text(read_file(path, max_manifest_bytes));
    std::string text;
    for (std::string_view rest = saved; !rest.empty();) append_utf8(text, take_character(rest));
    return {path_to_utf8(path), text};
}

Manifest load_manifest(const fs::path& path, const BaseManifests& bases) {
    return parse_manifest(read_manifest_text(path), path, bases);
}

Manifest parse_manifest(SourceFile source, const fs::path& path, const BaseManifests& bases) {
    return ManifestLayer(path, bases).read(std::move(source));
}

std::string no_such_target(std::string_view name, const std::vector<std::string>& known) {
    return fmt::format("there is no target '{}'{}", name, suggestion_or_list(name, known, "targets"));
}

bool is_target_name(std::string_view name) {
    return !name.empty() && name.size() <= 64 && name.front() != '.' && name.front() != '-' &&
           name.back() != '.' && std::all_of(name.begin(), name.end(), fits_target_name);
}

std::string target_name_from(const fs::path& folder) {
    const fs::path normal = fs::absolute(folder / ".").lexically_normal();
    const std::string whole =
        path_to_utf8((normal.has_filename() ? normal : normal.parent_path()).filename());
    std::string name;
    for (std::string_view rest = whole; !rest.empty();) {
        const char32_t character = take_character(rest);
        if (fits_target_name(character) && character != '.' && character != '-') {
            name.push_back(static_cast<char>(character));
        } else if (!name.empty() && name.back() != '-') {
            name.push_back('-');
        }
    }
    if (name.ends_with('-')) name.pop_back();
    return is_target_name(name) ? name : "program";
}

}  // namespace vft::project
