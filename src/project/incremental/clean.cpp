#include "project/incremental/clean.hpp"

#include "project/incremental/image_folder.hpp"

namespace vft::project {
namespace {

// With no names, also the targets that were built once and have since been renamed or dropped.
std::set<std::string> targets_to_clean(const Project& project, const std::vector<std::string>& names) {
    std::set<std::string> targets;
    for (const Manifest& target : project.select(names)) targets.insert(target.name);
    if (!names.empty()) return targets;
    for (const fs::path& record : files_under(project.state_folder(), ".record"))
        targets.insert(path_to_utf8(record.stem()));
    return targets;
}

void clean_target(const Project& project, const std::string& target, bool force, CleanReport& report) {
    ImageFolder folder(project, target, ImageFolder::Access::write);
    const std::set<std::string> built = folder.built_names();
    std::vector<std::string> names(built.begin(), built.end());
    // Without a record, as in a copy of a project, the sums say which files are the build's.
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path(), ignored)) {
        const std::string name = path_to_utf8(entry.path().lexically_relative(folder.path()));
        if (built.empty() && folder.sums().contains(name)) names.push_back(name);
    }

    bool keeps_any = false;
    for (const std::string& name : names) {
        if (!platform::stamp_of(folder.path_of(name))) continue;
        if (!force && folder.is_medium(name) && !folder.is_as_built(name, folder.fingerprint(name).digest)) {
            report.kept.push_back(
                {Severity::warning,
                 {path_to_utf8(folder.path_of(name))},
                 "this was changed after it was built, and is kept; --force would remove it"});
            keeps_any = true;
        } else {
            remove_with_empty_folders(folder.path_of(name), project.images());
            ++report.removed;
        }
    }
    if (!keeps_any) folder.forget();
}

}  // namespace

CleanReport clean_targets(const Project& project, const std::vector<std::string>& names, bool force) {
    CleanReport report;
    for (const std::string& target : targets_to_clean(project, names))
        clean_target(project, target, force, report);
    return report;
}

}  // namespace vft::project
