#include "project/library/library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "runner/needs_names.hpp"

namespace vft::project {
namespace {

// NEEDS has to be able to name it, so it is one word that a Spectrum can type.
std::string package_name(const fs::path& file) {
    std::string name = language::plain_name(path_to_utf8(file.stem()));
    std::replace(name.begin(), name.end(), ' ', '-');
    return name;
}

// Only our own direct-threaded kernels can seal a library.
Sealing sealing_of(const fs::path& folder, const Manifest& manifest, Inputs& inputs) {
    const bool can_seal = manifest.kernel.is_metacompiled() && !manifest.kernel.indirect;
    return can_seal && !inputs.list(subfolder(folder, "inc"), ".sealed").empty() ? Sealing::sealed
                                                                                 : Sealing::open;
}

// The names that a unit takes from earlier layers. A package's other words give way to any unit's.
std::vector<std::pair<std::string, Location>> claims_of(const Unit& unit) {
    if (unit.is_package) return {{unit.name, Location{unit.where.file}}};
    std::vector<std::pair<std::string, Location>> claims;
    for (const WordHeader& header : unit.headers) claims.emplace_back(header.name, header.where);
    return claims;
}

std::vector<std::string> unit_names(const std::vector<Unit>& units) {
    std::vector<std::string> names;
    for (const Unit& unit : units) names.push_back(unit.name);
    return names;
}

void refuse_duplicates(const std::vector<Unit>& layer) {
    std::map<std::string, Location> places;
    for (const Unit& unit : layer) {
        for (const auto& [name, where] : claims_of(unit)) {
            const auto [first, is_new] = places.emplace(to_upper(name), where);
            if (is_new) continue;
            Diagnostic twice{Severity::error, where, fmt::format("NEEDS has two sources for {}", name)};
            throw Error(ExitStatus::fault, {twice.note(first->second, "this is the other")});
        }
    }
}

// Walks what units need, depth first. A list stands in for the call stack, as a chain may be any length.
template <typename OnCycle>
std::vector<const Unit*> walk_needs(const Library& library, const std::vector<std::string>& words,
                                    OnCycle on_cycle) {
    std::vector<const Unit*> order;
    std::map<const Unit*, bool> finished;
    const Unit start{.needs = words};
    for (std::vector<std::pair<const Unit*, std::size_t>> path = {{&start, 0}}; !path.empty();) {
        const Unit* const unit = path.back().first;
        if (path.back().second == unit->needs.size()) {
            finished[unit] = true;
            if (unit != &start) order.push_back(unit);
            path.pop_back();
        } else if (const Unit* needed = library.find(unit->needs[path.back().second++])) {
            const auto [state, is_new] = finished.emplace(needed, false);
            if (is_new) path.emplace_back(needed, 0);
            if (!is_new && !state->second) on_cycle(*unit, *needed);
        }
    }
    return order;
}

}  // namespace

Library Library::read(const Manifest& manifest, Inputs& inputs, std::vector<Unit> generated) {
    const bool z80n = manifest.kernel.z80n;
    std::vector<std::vector<Unit>> layers;
    layers.push_back(std::move(generated));
    std::size_t words = 0;
    std::size_t bytes = 0;
    const auto source = [&](const fs::path& file) {
        SourceFile text = inputs.source(file);
        if ((bytes += text.text().size()) <= max_library_bytes) return text;
        throw Error(
            ExitStatus::fault, Location{text.name()},
            fmt::format("a target's libraries have at most {} MB of source", max_library_bytes >> 20));
    };
    const auto add = [&](Unit unit) {
        require_library_size(words += unit.headers.size() + (unit.is_package ? 1 : 0), unit.where);
        layers.back().push_back(std::move(unit));
    };
    const auto add_packages = [&](const fs::path& path, Sealing sealing) {
        for (const fs::path& file : inputs.list(path, language::forth_extensions))
            add(read_package(source(file), package_name(file), z80n, sealing));
    };
    for (const fs::path& folder : manifest.sources) {
        layers.emplace_back();
        const Sealing sealing = sealing_of(folder, manifest, inputs);
        for (const fs::path& file : inputs.list(subfolder(folder, "inc"), language::forth_extensions)) {
            for (Unit& unit : read_topic(source(file), path_to_utf8(file.stem()), z80n, sealing))
                add(std::move(unit));
        }
        add_packages(subfolder(folder, "lib"), sealing);
    }
    for (const fs::path& path : manifest.libraries) {
        layers.emplace_back();
        add_packages(path, Sealing::open);
    }
    if (!manifest.autoexec.empty()) {
        layers.push_back({read_package(source(manifest.autoexec), std::string(autoexec_name), z80n)});
    }
    return Library(std::move(layers));
}

Library::Library(std::vector<std::vector<Unit>> layers) {
    std::set<std::string> claimed;
    const auto is_replaced = [&](const std::string& name) { return !claimed.insert(to_upper(name)).second; };
    for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
        refuse_duplicates(*layer);
        for (auto unit = layer->rbegin(); unit != layer->rend(); ++unit) {
            if (unit->is_package) {
                if (is_replaced(unit->name)) continue;
            } else {
                std::erase_if(unit->headers,
                              [&](const WordHeader& header) { return is_replaced(header.name); });
                if (unit->headers.empty()) continue;
                unit->name = unit->headers.front().name;
            }
            units_.push_back(std::move(*unit));
        }
    }
    std::reverse(units_.begin(), units_.end());
    index_words();
    refuse_cycles();
}

void Library::index_words() {
    for (std::size_t index = 0; index < units_.size(); ++index) {
        for (const auto& claim : claims_of(units_[index])) index_.emplace(to_upper(claim.first), index);
    }
    for (std::size_t index = 0; index < units_.size(); ++index) {
        if (equal_ignoring_case(units_[index].name, autoexec_name)) continue;
        for (const WordHeader& header : units_[index].headers) {
            if (header.vocabulary.empty()) index_.emplace(to_upper(header.name), index);
        }
    }
}

// A package may define its own name before it needs something that needs it. A paragraph cannot.
void Library::refuse_cycles() const {
    walk_needs(*this, unit_names(units_), [](const Unit& unit, const Unit& needed) {
        if (unit.is_package || needed.is_package) return;
        Diagnostic cycle{Severity::error, unit.where,
                         fmt::format("{} needs {}, which cannot load without it", unit.name, needed.name)};
        throw Error(ExitStatus::fault, {cycle.note(needed.where, fmt::format("{} is here", needed.name))});
    });
}

const Unit* Library::find(std::string_view word) const {
    const auto found = index_.find(to_upper(word));
    return found == index_.end() ? nullptr : &units_[found->second];
}

std::vector<std::string> Library::names_of(const Unit& unit) const {
    std::vector<std::string> names = {unit.name};
    std::set<std::string> seen = {to_upper(unit.name)};
    for (const WordHeader& header : unit.headers) {
        if (find(header.name) == &unit && seen.insert(to_upper(header.name)).second)
            names.push_back(header.name);
    }
    return names;
}

std::vector<const Unit*> Library::closure(const std::vector<std::string>& words) const {
    return walk_needs(*this, words, [](const Unit&, const Unit&) {});
}

// Words whose names map to one file name, such as T{ and T<, share the file: either loads both.
std::map<std::string, Library::File> Library::files() const {
    std::map<std::string, File> files;
    std::map<std::string, std::string> spellings;
    const auto file_for = [&](std::string_view folder, const std::string& word) -> File& {
        const std::string name = fmt::format("{}/{}.f", folder, runner::file_of_word(word));
        return files[spellings.emplace(to_upper(name), name).first->second];
    };
    for (const Unit* unit : closure(unit_names(units_))) {
        File& file = file_for(unit->is_package ? "lib" : "inc", unit->name);
        for (const std::string& needed : unit->needs) {
            if (unit->is_package || !file.units.empty() ||
                !equal_ignoring_case(runner::file_of_word(needed), runner::file_of_word(unit->name)))
                continue;
            throw Error(ExitStatus::fault, unit->where,
                        fmt::format("{} needs {}, but NEEDS looks for both in one file", unit->name, needed));
        }
        file.text += unit->text;
        file.units.push_back(unit);
    }
    for (const Unit& unit : units_) {
        for (const std::string& name : names_of(unit)) {
            if (equal_ignoring_case(runner::file_of_word(name), runner::file_of_word(unit.name))) continue;
            file_for("inc", name).text +=
                unit.sealing == Sealing::sealed
                    ? fmt::format("{} NEEDS {} {}\n", library_opening, unit.name, library_closing)
                    : fmt::format("NEEDS {}\n", unit.name);
        }
    }
    return files;
}

}  // namespace vft::project
