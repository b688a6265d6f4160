#include "build/release.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/sha256.hpp"
#include "base/text.hpp"
#include "build/fresh_image.hpp"
#include "build/memory_map.hpp"
#include "build/packers.hpp"
#include "build/sums.hpp"
#include "media/zip.hpp"

namespace vft::build {
namespace {

// On the card, it lists what deploy wrote, and so tells which files the user has changed since.
constexpr std::string_view deployed_sums_name = "vft-deploy.sums";

bool is_for_next(const Manifest& manifest) {
    return manifest.format == Format::next || manifest.format == Format::dot;
}

// The target's files, named as they lie on an SD card or in a zip.
std::vector<Output> laid_out(const Manifest& manifest) {
    std::vector<Output> files;
    FreshImage fresh(manifest);
    for (Output& output : fresh.outputs) {
        if (manifest.format == Format::dot && output.name == dot_command_name) {
            output.name = "dot/" + output.name;
        } else if (output.name == memory_map_name || !manifest.runs_with.empty()) {
            continue;
        } else if (is_for_next(manifest) && !manifest.card_folder.empty()) {
            output.name = manifest.card_folder + "/" + output.name;
        }
        files.push_back(std::move(output));
    }
    return files;
}

class Card {
public:
    Card(const fs::path& root, const Manifest& manifest, const DeployOptions& options)
        : root_(root),
          manifest_(manifest),
          options_(options),
          sums_file_(place_of(path_to_utf8(path_from_utf8(manifest.card_folder) / deployed_sums_name))),
          sums_(read_sums(sums_file_)) {}

    DeployReport take(const std::vector<Output>& files) {
        DeployReport report{manifest_.name,
                            manifest_.runs_with.empty() ? sums_file_.parent_path() : place_of("dot")};
        // Half of one kernel and half of another would not start.
        const bool keeps_kernel = std::any_of(files.begin(), files.end(), [&](const Output& file) {
            return is_kernel_file(file) && is_users(file, fingerprint_of(place_of(file.name)).digest);
        });
        const Sums before = sums_;
        for (const Output& file : files) {
            const fs::path path = place_of(file.name);
            const std::string digest = sha256(file.content);
            const std::string found = fingerprint_of(path).digest;
            if (found == digest) {
                sums_[file.name] = digest;
                ++report.unchanged;
            } else if (file.is_medium && !found.empty()) {
                report.kept.push_back({Severity::note, {path_to_utf8(path)}, "your block file is kept"});
            } else if (is_users(file, found) || (keeps_kernel && is_kernel_file(file))) {
                report.kept.push_back(
                    {Severity::warning,
                     {path_to_utf8(path)},
                     is_users(file, found)
                         ? "this is not as deploy left it, and is kept; --force would replace it"
                         : "this belongs with the other half of the kernel, and is kept too"});
            } else {
                if (!options_.dry_run) write_file(path, file.content);
                sums_[file.name] = digest;
                ++report.written;
            }
        }
        if (!options_.dry_run && sums_ != before) write_file(sums_file_, format_sums(sums_));
        return report;
    }

private:
    // Keeps the spelling of whatever part of the name is already there, as the card's own file system would.
    fs::path place_of(const std::string& name) const {
        fs::path path = root_;
        for (const std::string_view step : split(name, '/'))
            path = find_file(path, step).value_or(path / path_from_utf8(step));
        return path;
    }

    bool is_kernel_file(const Output& file) const {
        const std::string name = path_to_utf8(path_from_utf8(file.name).filename());
        return name == manifest_.kernel.file || name == manifest_.kernel.heap_file;
    }

    bool is_users(const Output& file, const std::string& found) const {
        const auto ours = sums_.find(file.name);
        return !options_.force && !found.empty() && (ours == sums_.end() || ours->second != found) &&
               found != sha256(file.content);
    }

    fs::path root_;
    const Manifest& manifest_;
    const DeployOptions& options_;
    fs::path sums_file_;
    Sums sums_;
};

// Two targets in one folder would undo each other's files.
void require_own_folders(const std::vector<Manifest>& targets) {
    std::map<std::string, std::string> owners;
    for (const Manifest& target : targets) {
        if (!target.runs_with.empty()) continue;
        const auto [owner, is_new] = owners.emplace(to_upper(target.card_folder), target.name);
        if (is_new) continue;
        throw Error(ExitStatus::usage, fmt::format("{} and {} both go to {}; choose one with -t",
                                                   owner->second, target.name, target.card_folder));
    }
}

}  // namespace

std::vector<DeployReport> deploy_targets(const Project& project, const std::vector<std::string>& names,
                                         const fs::path& card, const DeployOptions& options) {
    if (std::error_code ignored; !fs::is_directory(card, ignored)) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(card)},
                    "there is no such folder; is the card mounted?");
    }
    std::vector<Manifest> targets = project.select_with_companions(names);
    if (names.empty()) std::erase_if(targets, [](const Manifest& target) { return !is_for_next(target); });
    if (targets.empty()) throw Error(ExitStatus::usage, "none of the project's targets is for the Next");
    require_own_folders(targets);

    std::vector<std::vector<Output>> files;
    for (const Manifest& target : targets) {
        if (!is_for_next(target))
            throw Error(ExitStatus::usage, fmt::format("{} is not a target for the Next", target.name));
        files.push_back(laid_out(target));
    }
    std::vector<DeployReport> reports;
    for (const Manifest& target : targets)
        reports.push_back(Card(card, target, options).take(files[reports.size()]));
    return reports;
}

std::vector<fs::path> package_targets(const Project& project, const std::vector<std::string>& names,
                                      const fs::path& folder) {
    std::vector<std::string> wanted;
    for (const Manifest& target : project.select_with_companions(names)) wanted.push_back(target.name);

    std::map<std::string, std::vector<media::ZipEntry>> zips;
    for (const Manifest& target : project.targets()) {
        const std::string& zip = target.runs_with.empty() ? target.name : target.runs_with;
        if (std::find(wanted.begin(), wanted.end(), zip) == wanted.end()) continue;
        for (Output& file : laid_out(target))
            zips[zip].push_back({std::move(file.name), std::move(file.content)});
    }
    std::vector<fs::path> paths;
    for (auto& [name, entries] : zips) {
        // Every image holds our kernel, so its licence goes along.
        if (const fs::path licence = home_folder() / "LICENSE"; platform::stamp_of(licence)) {
            entries.push_back({"vForth-LICENSE.txt", to_bytes(SourceFile::load(licence).text())});
        }
        write_file(paths.emplace_back(folder / (name + ".zip")), media::write_zip(std::move(entries)));
    }
    return paths;
}

}  // namespace vft::build
