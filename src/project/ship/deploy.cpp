#include "project/ship/deploy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "base/files/write_turn.hpp"
#include "base/sha256.hpp"
#include "base/text/text.hpp"
#include "project/incremental/fresh_image.hpp"
#include "project/verify/sums.hpp"

namespace vft::project {
namespace {

// On the card, it lists what deploy wrote, and so tells which files the user has changed since.
constexpr std::string_view deployed_sums_name = "vft-deploy.sums";

// Names on a card match in any letter case, even where the folder that stands for it is on another disk.
class CardNames {
public:
    explicit CardNames(fs::path root) : root_(std::move(root)) {}

    // Keeps the spelling of whatever part of the name is already there, or has been asked for before.
    fs::path place_of(std::string_view name) {
        fs::path path = root_;
        for (const std::string_view step : split(name, '/'))
            path /= names_in(path).try_emplace(file_name_key(step), path_from_utf8(step)).first->second;
        return path;
    }

private:
    std::map<std::string, fs::path>& names_in(const fs::path& folder) {
        const auto [names, is_new] = folders_.try_emplace(folder);
        if (!is_new) return names->second;
        std::error_code missing;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, missing)) {
            const fs::path name = entry.path().filename();
            fs::path& known = names->second[file_name_key(path_to_utf8(name))];
            if (known.empty() || name < known) known = name;
        }
        return names->second;
    }

    fs::path root_;
    std::map<fs::path, std::map<std::string, fs::path>> folders_;
};

class Card {
public:
    Card(const fs::path& root, const Manifest& manifest, const DeployOptions& options)
        : names_(root),
          manifest_(manifest),
          options_(options),
          sums_file_(
              names_.place_of(path_to_utf8(path_from_utf8(manifest.card_folder) / deployed_sums_name))),
          sums_(read_sums(sums_file_)) {}

    DeployReport take(const std::vector<Output>& files) {
        DeployReport report{manifest_.name,
                            manifest_.runs_with.empty() ? sums_file_.parent_path() : names_.place_of("dot")};
        // Half of one kernel and half of another would not start.
        const bool keeps_kernel = std::any_of(files.begin(), files.end(), [&](const Output& file) {
            return is_kernel_file(file) && is_users(file, fingerprint_of(names_.place_of(file.name)).digest);
        });
        if (!options_.dry_run) remove_drafts_beside(files);
        const Sums before = sums_;
        FileSet changed;
        for (const Output& file : files) {
            const fs::path path = names_.place_of(file.name);
            const std::string digest = sha256(file.content);
            const std::string found = fingerprint_of(path).digest;
            if (found == digest) {
                sums_[file.name] = digest;
                ++report.unchanged;
            } else if (std::optional<Diagnostic> reason = reason_to_keep(file, found, keeps_kernel)) {
                reason->where = {path_to_utf8(path)};
                report.kept.push_back(std::move(*reason));
            } else {
                if (!options_.dry_run) changed.add(path, file.content);
                sums_[file.name] = digest;
                ++report.written;
            }
        }
        if (!options_.dry_run && sums_ != before) changed.add(sums_file_, as_bytes(format_sums(sums_)));
        changed.commit();
        return report;
    }

private:
    // A deploy that was killed has left them, and they take room on the card.
    void remove_drafts_beside(const std::vector<Output>& files) {
        std::set<fs::path> folders = {sums_file_.parent_path()};
        for (const Output& file : files) folders.insert(names_.place_of(file.name).parent_path());
        for (const fs::path& folder : folders) remove_drafts(folder);
    }

    std::optional<Diagnostic> reason_to_keep(const Output& file, const std::string& found,
                                             bool keeps_kernel) const {
        if (file.is_medium && !found.empty()) return {{Severity::note, {}, "your block file is kept"}};
        if (is_users(file, found))
            return {{Severity::warning,
                     {},
                     "this is not as deploy left it, and is kept; --force would replace it"}};
        if (keeps_kernel && is_kernel_file(file))
            return {
                {Severity::warning, {}, "this belongs with the other half of the kernel, and is kept too"}};
        return std::nullopt;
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

    CardNames names_;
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
    if (names.empty()) std::erase_if(targets, [](const Manifest& target) { return !target.is_for_next(); });
    if (targets.empty()) {
        throw Error(
            ExitStatus::usage,
            fmt::format(
                "none of the project's targets is for the Next; 'vft build' puts cartridges and disks in {}",
                path_to_utf8(project.images())));
    }
    require_own_folders(targets);

    std::vector<std::vector<Output>> files;
    for (const Manifest& target : targets) {
        if (!target.is_for_next())
            throw Error(ExitStatus::usage, fmt::format("{} is not a target for the Next", target.name));
        files.push_back(released_files(target));
    }
    const WriteTurn turn({card / deployed_sums_name});
    std::vector<DeployReport> reports;
    for (const Manifest& target : targets)
        reports.push_back(Card(card, target, options).take(files[reports.size()]));
    return reports;
}

}  // namespace vft::project
