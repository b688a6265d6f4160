#include "project/library/library_trial.hpp"

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/scanner.hpp"
#include "project/incremental/fresh_image.hpp"
#include "project/project.hpp"
#include "runner/session.hpp"

namespace vft::project {
namespace {

// A library may start its program as it loads. That it has come so far is all that is asked.
constexpr std::uint64_t longest_load = 1'000'000'000;
constexpr int least_room_to_go_on = 8000;

// In upper case, the names of the packages that these units load.
std::set<std::string> loaded_by(const std::vector<const Unit*>& units) {
    std::set<std::string> names;
    for (const Unit* unit : units) {
        const SourceFile source(unit->where.file, unit->written);
        const std::vector<language::ForthToken> tokens = language::scan_forth(source);
        for (std::size_t at = 1; at < tokens.size(); ++at) {
            if (!tokens[at - 1].is("INCLUDE") && !tokens[at - 1].is("NEEDS")) continue;
            const std::string name = path_to_utf8(path_from_utf8(tokens[at].text).stem());
            if (!equal_ignoring_case(name, unit->name)) names.insert(to_upper(name));
        }
    }
    return names;
}

class Trial {
public:
    Trial(const runner::Image& image, const TrialOnlooker& onlooker) : image_(image), onlooker_(onlooker) {}

    // Single words share a boot, for speed. A fault counts only if it also shows on a fresh one.
    std::vector<Diagnostic> faults_of(const Unit& unit) {
        const bool shares = !unit.is_package && session_ && session_->free_bytes() >= least_room_to_go_on;
        if (shares && load(unit).empty()) return {};
        session_.emplace(image_,
                         runner::SessionOptions{.max_tstates = longest_load, .on_start = onlooker_.on_start});
        if (equal_ignoring_case(unit.name, autoexec_name)) return {};  // the boot has run it
        return load(unit);
    }

private:
    std::vector<Diagnostic> load(const Unit& unit) {
        std::vector<Diagnostic> faults;
        try {
            const runner::Ending ending = session_->evaluate("NEEDS " + unit.name, "the trial").ending;
            if (onlooker_.on_load) onlooker_.on_load();
            if (ending == runner::Ending::finished && !unit.is_package) return {};
        } catch (const Error& error) {
            if (error.status() == ExitStatus::fault) faults = error.diagnostics();
        }
        session_.reset();
        for (Diagnostic& fault : faults) {
            std::erase_if(fault.notes, [](const Diagnostic& note) { return note.where.file == "the trial"; });
            if (fault.where.file == "the trial") fault.where = unit.where;
        }
        return faults;
    }

    const runner::Image& image_;
    const TrialOnlooker& onlooker_;
    std::optional<runner::Session> session_;
};

Product take_trial(Recipe& recipe) {
    const ScratchFolder scratch;
    write_outputs(all_outputs(recipe), scratch.path());
    std::vector<Diagnostic> faults;
    try {
        const runner::Image image = open_built(recipe, scratch.path());
        faults = try_libraries(image, recipe.library(), is_users_source).faults;
    } catch (const Error& error) {
        // An image that cannot start here may yet start on its own machine. That is for verify to tell.
        if (error.status() == ExitStatus::fault) throw;
    }
    if (!faults.empty()) throw Error(ExitStatus::fault, std::move(faults));
    return {};
}

}  // namespace

TrialResult try_libraries(const runner::Image& image, const Library& library,
                          const std::function<bool(const fs::path&)>& is_wanted,
                          const TrialOnlooker& onlooker) {
    std::vector<const Unit*> units;
    for (const Unit& unit : library.units()) {
        if (is_wanted(path_from_utf8(unit.where.file))) units.push_back(&unit);
    }
    const std::set<std::string> parts = loaded_by(units);
    Trial trial(image, onlooker);
    TrialResult result;
    std::set<std::string> told;
    for (const Unit* unit : units) {
        ++result.loaded;
        if (unit->is_package && parts.contains(to_upper(unit->name))) continue;
        for (Diagnostic& fault : trial.faults_of(*unit)) {
            if (told.insert(render({fault.severity, fault.where, fault.message})).second)
                result.faults.push_back(std::move(fault));
        }
    }
    return result;
}

TrialResult try_projects_libraries(const runner::Image& image, const Library& library, const fs::path& root,
                                   const TrialOnlooker& onlooker) {
    const bool is_home = !is_users_source(root / "targets");
    return try_libraries(
        image, library, [is_home](const fs::path& source) { return is_home || is_users_source(source); },
        onlooker);
}

bool has_libraries_to_try(const Manifest& manifest) {
    const auto has_own = [](const std::vector<fs::path>& paths) {
        return std::any_of(paths.begin(), paths.end(), is_users_source);
    };
    return manifest.tries_libraries && manifest.runs_with.empty() &&
           (has_own(manifest.libraries) || has_own(manifest.sources) ||
            (!manifest.autoexec.empty() && is_users_source(manifest.autoexec)));
}

Step library_trial() { return {"trial", take_trial}; }

}  // namespace vft::project
