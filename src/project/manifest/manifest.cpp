#include "project/manifest/manifest.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/sha256.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "project/manifest/fields.hpp"

namespace vft::project {
namespace {

bool fits_target_name(char32_t c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-' ||
           c == '_' || c == '.';
}

Budget budget_of(const Json& value) { return {number_of(value), value.span}; }

std::string file_name_of(const Json& value) {
    std::string name = image_path_of(value);
    if (name.empty()) reject(value, "this must name a file");
    return name;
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
        if (manifest_.format == Format::dot && manifest_.loader.empty()) {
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
             [&](const Json& value) {
                 m.format = static_cast<Format>(choice_of(value, {"next", "dot", "microdrive", "disciple"}));
             }},
            {"kernel", [&](const Json& value) { read_fields(value, kernel_fields()); }},
            {"loader", file_into(m.loader)},
            {"runs_with", [&](const Json& value) { m.runs_with = name_of(value); }},
            {"block_file", [&](const Json& value) { m.block_file = file_name_of(value); }},
            {"card_folder", [&](const Json& value) { m.card_folder = image_path_of(value); }},
            {"gdos", file_into(m.gdos)},
            {"sources", paths_into(m.sources, PathKind::folder)},
            {"libraries", paths_into(m.libraries, PathKind::file_or_folder)},
            {"screens", paths_into(m.screens, PathKind::file_or_folder)},
            {"files",
             [&](const Json& list) {
                 for (const Json& item : items_of(list)) m.files.push_back(file_rule(item));
             }},
            {"autoexec", file_into(m.autoexec)},
            {"tests", paths_into(m.tests, PathKind::file_or_folder)},
            {"tests_write", [&](const Json& value) { m.tests_write_to_scratch = choice_of(value, {"project", "scratch"}) == 1; }},
            {"library_trial", [&](const Json& value) { m.tries_libraries = choice_of(value, {"off", "on"}) == 1; }},
            {"budgets", [&](const Json& value) { read_fields(value, budget_fields()); }},
        };
    }

    std::vector<Field> kernel_fields() {
        KernelSettings& kernel = manifest_.kernel;
        return {
            {"source", file_into(kernel.source)},
            {"include",
             [&](const Json& list) {
                 std::vector<fs::path> own;
                 paths_into(own, PathKind::folder)(list);
                 kernel.include.insert(kernel.include.begin(), own.begin(), own.end());
             }},
            {"cpu",
             [&](const Json& value) {
                 kernel.z80n = choice_of(value, {"z80", "z80n"}) == 1;
             }},
            {"headers",
             [&](const Json& value) {
                 kernel.heap_headers = choice_of(value, {"inline", "heap"}) == 1;
             }},
            {"threading",
             [&](const Json& value) {
                 kernel.indirect = choice_of(value, {"direct", "indirect"}) == 1;
             }},
            {"memory", [&](const Json& value) { read_memory(value); }},
            {"words", paths_into(kernel.words, PathKind::file)},
            {"file", [&](const Json& value) { kernel.file = file_name_of(value); }},
            {"heap_file", [&](const Json& value) { kernel.heap_file = file_name_of(value); }},
        };
    }

    std::vector<Field> budget_fields() {
        Budgets& budgets = manifest_.budgets;
        return {
            {"free", [&](const Json& value) { budgets.free = budget_of(value); }},
            {"kernel_bytes", [&](const Json& value) { budgets.kernel_bytes = budget_of(value); }},
            {"tstates",
             [&](const Json& words) {
                 for (const Json& word : members_of(words)) budgets.tstates[word.key] = budget_of(word);
             }},
            {"programs",
             [&](const Json& list) {
                 for (const Json& item : items_of(list)) budgets.programs.push_back(program_budget(item));
             }},
        };
    }

    std::function<void(const Json&)> file_into(fs::path& path) const {
        return [&path, this](const Json& value) {
            path = value.kind == Json::Kind::null ? fs::path() : path_of(value, folder_, PathKind::file);
        };
    }

    std::function<void(const Json&)> paths_into(std::vector<fs::path>& paths, PathKind kind) const {
        return [&paths, kind, this](const Json& list) {
            std::set<fs::path> given(paths.begin(), paths.end());
            for (const Json& item : items_of(list)) {
                fs::path path = path_of(item, folder_, kind);
                if (given.insert(path).second) paths.push_back(std::move(path));
            }
        };
    }

    static std::string name_of(const Json& value) {
        if (!is_target_name(text_of(value))) {
            reject(value, R"(a target's name is made of letters, digits, "-" and "_")");
        }
        return value.text;
    }

    // Any name is a symbol for the kernel's source, but one that is nearly a known name is a slip.
    void read_memory(const Json& object) {
        std::map<std::string, int>& memory = manifest_.kernel.memory;
        std::vector<std::string> inherited;
        for (const auto& entry : memory) inherited.push_back(entry.first);
        for (const Json& member : members_of(object)) {
            const std::optional<std::string> near =
                memory.contains(member.key) ? std::nullopt : closest_match(member.key, inherited);
            if (near && near->size() <= member.key.size() + 1 && member.key.size() <= near->size() + 1) {
                throw Error(
                    ExitStatus::fault, member.key_span.location(),
                    fmt::format("the memory map has no \"{}\"; did you mean '{}'?", member.key, *near));
            }
            memory[member.key] = static_cast<int>(number_of(member, 0x10000));
            if (memory.size() > max_memory_symbols)
                reject(member, fmt::format("a memory map has at most {} symbols", max_memory_symbols));
        }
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

    ProgramBudget program_budget(const Json& item) const {
        ProgramBudget program;
        program.span = item.span;
        read_fields(item,
                    {{"file", file_into(program.file)},
                     {"run", [&](const Json& value) { program.run = prose_of(value); }},
                     {"prints", [&](const Json& value) { program.prints = prose_of(value); }},
                     {"load_tstates", [&](const Json& value) { program.load_tstates = budget_of(value); }},
                     {"tstates", [&](const Json& value) { program.tstates = budget_of(value); }}});
        if (program.run.empty() && (program.file.empty() || program.tstates || program.prints)) {
            reject(item, R"(this needs a "run": the Forth to time)");
        }
        if (program.file.empty() && program.load_tstates) reject(item, R"(this needs a "file" to load)");
        return program;
    }

    void empty_lists(const Json& names) {
        Manifest& m = manifest_;
        const std::vector<std::string> keys = {"kernel.include", "kernel.words",   "sources",
                                               "libraries",      "screens",        "tests",
                                               "files",          "budgets.tstates"};
        const std::vector<std::vector<fs::path>*> paths = {&m.kernel.include, &m.kernel.words, &m.sources,
                                                           &m.libraries,      &m.screens,      &m.tests};
        for (const Json& name : items_of(names)) {
            const std::size_t index = choice_of(name, keys);
            if (index < paths.size()) paths[index]->clear();
            if (name.text == "files") m.files.clear();
            if (name.text == "budgets.tstates") m.budgets.tstates.clear();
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

    void extend(const Json& value) {
        const fs::path path = base_path(value);
        if (is_in_chain(path)) reject(value, "this leads back to a manifest that extends it");
        if (chain_.size() == max_manifest_chain) {
            reject(value, fmt::format("at most {} manifests may extend one another", max_manifest_chain));
        }
        Manifest base = ManifestLayer(path, bases_, chain_).read(read_manifest_text(path));
        // These describe the base alone: they would not hold for a target that adds to it.
        base.name = manifest_.name;
        base.description.clear();
        base.runs_with.clear();
        base.budgets = {.tstates = std::move(base.budgets.tstates)};
        manifest_ = std::move(base);
    }

    fs::path path_;
    fs::path folder_;
    const BaseManifests& bases_;
    std::vector<fs::path> chain_;
    Manifest manifest_;
};

}  // namespace

std::map<std::string, int> tstate_limits(const Budgets& budgets) {
    std::map<std::string, int> limits;
    for (const auto& [word, budget] : budgets.tstates)
        limits[word] = static_cast<int>(std::min<std::int64_t>(budget.limit, INT32_MAX));
    return limits;
}

int Manifest::memory(const std::string& symbol) const {
    const auto found = kernel.memory.find(symbol);
    if (found != kernel.memory.end()) return found->second;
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
