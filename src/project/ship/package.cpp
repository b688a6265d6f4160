#include "project/ship/package.hpp"

#include <set>

#include "base/files/file_set.hpp"
#include "media/containers/zip.hpp"
#include "project/incremental/fresh_image.hpp"

namespace vft::project {

std::vector<fs::path> package_targets(const Project& project, const std::vector<std::string>& names,
                                      const fs::path& folder) {
    std::set<std::string> wanted;
    for (const Manifest& target : project.select_with_companions(names)) wanted.insert(target.name);

    std::map<std::string, std::vector<media::ZipEntry>> zips;
    for (const Manifest& target : project.targets()) {
        const std::string& zip = target.runs_with.empty() ? target.name : target.runs_with;
        if (!wanted.contains(zip)) continue;
        for (Output& file : released_files(target))
            zips[zip].push_back({std::move(file.name), std::move(file.content)});
    }
    std::vector<fs::path> paths;
    FileSet files;
    for (auto& [name, entries] : zips) {
        // Every image holds our kernel, so its licence goes along.
        if (const fs::path licence = home_folder() / "LICENSE"; platform::stamp_of(licence)) {
            entries.push_back({"vForth-LICENSE.txt", to_bytes(SourceFile::load(licence).text())});
        }
        files.add(paths.emplace_back(folder / (name + ".zip")), media::write_zip(std::move(entries)));
    }
    files.commit();
    return paths;
}

}  // namespace vft::project
