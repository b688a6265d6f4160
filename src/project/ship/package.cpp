#include "project/ship/package.hpp"

#include <algorithm>
#include <set>

#include "base/files/file_set.hpp"
#include "media/containers/zip.hpp"
#include "project/incremental/fresh_image.hpp"

namespace vft::project {
namespace {

bool holds_our_work(const Manifest& target) {
    return target.kernel.is_metacompiled() ||
           !std::all_of(target.sources.begin(), target.sources.end(), is_users_source);
}

}  // namespace

std::vector<fs::path> package_targets(const Project& project, const std::vector<std::string>& names,
                                      const fs::path& folder) {
    std::set<std::string> wanted;
    for (const Manifest& target : project.select_with_companions(names)) wanted.insert(target.name);

    std::map<std::string, std::vector<media::ZipEntry>> zips;
    std::set<std::string> licensed;
    for (const Manifest& target : project.targets()) {
        const std::string& zip = target.runs_with.empty() ? target.name : target.runs_with;
        if (!wanted.contains(zip) || (target.is_on_request && !wanted.contains(target.name))) continue;
        if (holds_our_work(target)) licensed.insert(zip);
        for (Output& file : released_files(target))
            zips[zip].push_back({std::move(file.name), std::move(file.content)});
    }
    std::vector<fs::path> paths;
    FileSet files;
    for (auto& [name, entries] : zips) {
        if (const fs::path licence = home_folder() / "LICENSE";
            licensed.contains(name) && platform::stamp_of(licence)) {
            entries.push_back({"vForth-LICENSE.txt", to_bytes(SourceFile::load(licence).text())});
        }
        files.add(paths.emplace_back(folder / (name + ".zip")), media::write_zip(std::move(entries)));
    }
    files.commit();
    return paths;
}

}  // namespace vft::project
