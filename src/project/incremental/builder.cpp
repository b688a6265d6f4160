#include "project/incremental/builder.hpp"

#include <algorithm>
#include <atomic>
#include <thread>

#include "base/files/file_names.hpp"
#include "base/platform/process.hpp"
#include "base/sha256.hpp"
#include "project/app/app_step.hpp"
#include "project/incremental/image_folder.hpp"
#include "project/library/library_trial.hpp"
#include "project/pack/packers.hpp"
#include "project/pack/sources.hpp"

namespace vft::project {
namespace {

class TargetBuild {
public:
    TargetBuild(const Project& project, const Manifest& manifest, const BuildOptions& options,
                SeenStamps& seen, BuildReport& report)
        : project_(project),
          manifest_(manifest),
          options_(options),
          seen_(seen),
          report_(report),
          folder_(project, manifest.name,
                  options.dry_run ? ImageFolder::Access::read : ImageFolder::Access::write),
          recipe_(options.repair ? manifest : with_last_gdos(manifest)) {
        for (const Manifest::Origin& origin : manifest.origins) {
            settings_[path_within(project.root(), origin.path)] = origin.digest;
        }
        const fs::path& gdos = recipe_.manifest().gdos;
        if (!gdos.empty()) settings_["--gdos"] = path_within(project.root(), gdos);
    }

    void run() {
        const std::vector<Step> steps = steps_to_take();
        for (const Step& step : steps) {
            std::vector<std::string> reasons = reasons_to_run(step);
            if (reasons.empty()) continue;
            report_.stale.push_back({step.name, std::move(reasons)});
            if (!options_.dry_run) make(step);
        }
        if (!made_.empty()) source_map_ = format_source_map(source_map_of(recipe_), project_.root());
        // Nothing has been written so far.
        if (!options_.dry_run && (!report_.stale.empty() || record_.size() != folder_.record().size()))
            commit();
        for (const std::string& medium : kept_) warn_of_kept(medium);
        for (const Step& step : steps) {
            const std::vector<std::string>& lines = record_[step.name].summary;
            report_.summary.insert(report_.summary.end(), lines.begin(), lines.end());
        }
        if (options_.lists_dependencies) report_.dependencies = dependencies();
        if (options_.dry_run || (report_.stale.empty() && !stamps_renewed_)) return;
        if (!source_map_.empty()) folder_.remember_sources(source_map_);
        folder_.remember(record_, make_rules(dependencies()));
    }

private:
    // A step that is not taken now keeps its record, by which a later build finds it stale.
    std::vector<Step> steps_to_take() {
        std::vector<Step> steps = steps_for(manifest_);
        const auto add_booting = [&](const Step& step) {
            if (options_.boots_image) {
                steps.push_back(step);
            } else if (const auto last = folder_.record().find(step.name); last != folder_.record().end()) {
                record_.insert(*last);
            }
        };
        if (has_libraries_to_try(manifest_)) add_booting(library_trial());
        if (!manifest_.apps.empty()) add_booting(apps_step());
        return steps;
    }

    // Merely running an image must not undo the --gdos that it was built with.
    Manifest with_last_gdos(Manifest manifest) const {
        for (const auto& step : folder_.record()) {
            const auto last = step.second.settings.find("--gdos");
            if (last == step.second.settings.end() || !manifest.gdos.empty()) continue;
            const fs::path disk = project_.root() / path_from_utf8(last->second);
            if (platform::stamp_of(disk)) manifest.gdos = disk;
        }
        return manifest;
    }

    std::vector<std::string> reasons_to_run(const Step& step) {
        const auto last = folder_.record().find(step.name);
        if (last == folder_.record().end()) return {"it has not been built"};
        if (options_.force) return {"--force was given"};
        StepRecord& record = record_[step.name] = last->second;
        std::vector<std::string> reasons = record.inputs.changes(seen_);
        for (auto& [file, now] : record.inputs.files) weigh_stamp(last->second.inputs.files.at(file), now);
        add_changed_settings(record, reasons);
        add_changed_outputs(record, reasons);
        return reasons;
    }

    // The record is worth writing for a file that was touched. It is not for one that was only too new to
    // have a stamp, or a second build would write.
    void weigh_stamp(const Fingerprint& before, Fingerprint& now) {
        if (now.stamp == platform::FileStamp{}) now = before;
        stamps_renewed_ = stamps_renewed_ || (now != before && before.stamp != platform::FileStamp{});
    }

    void add_changed_settings(const StepRecord& record, std::vector<std::string>& reasons) const {
        for (const auto& [name, digest] : settings_) {
            const auto before = record.settings.find(name);
            if (before == record.settings.end() || before->second != digest)
                reasons.push_back(name + " changed");
        }
        for (const auto& setting : record.settings) {
            if (!settings_.contains(setting.first)) reasons.push_back(setting.first + " is no longer used");
        }
    }

    void add_changed_outputs(StepRecord& record, std::vector<std::string>& reasons) {
        for (auto& [name, output] : record.outputs) {
            Fingerprint now = fingerprint_of(folder_.path_of(name), output.fingerprint);
            if (now.digest == output.fingerprint.digest) {
                weigh_stamp(output.fingerprint, now);
                output.fingerprint = now;
            } else if (now.digest.empty()) {
                reasons.push_back(name + " is missing");
            } else if (output.is_medium && !folder_.is_as_built(name, now.digest)) {
                kept_.insert(name);
            } else if (options_.repair || folder_.is_as_built(name, now.digest)) {
                reasons.push_back(name + " was changed after the build");
            } else {
                report_.diagnostics.push_back({Severity::warning,
                                               {path_to_utf8(folder_.path_of(name))},
                                               "this was changed after it was built, and the next build "
                                               "discards that; change its source"});
            }
        }
    }

    void make(const Step& step) {
        auto [product, inputs] = recipe_.run(step);
        const fs::path program = platform::own_executable();
        inputs.files[path_to_utf8(program)] = fingerprint_of(program);
        StepRecord& record =
            record_[step.name] = {settings_, std::move(inputs), {}, std::move(product.summary)};
        report_.diagnostics.insert(report_.diagnostics.end(), product.warnings.begin(),
                                   product.warnings.end());
        for (Output& output : product.outputs) {
            RecordedOutput& entry =
                record.outputs[output.name] = {{sha256(output.content)}, output.is_medium};
            made_.emplace_back(std::move(output), &entry);
        }
    }

    // A medium that someone has changed stays. That is only a failure if the build has something new for it.
    bool must_write(const Output& output, RecordedOutput& entry) {
        const std::string& digest = entry.fingerprint.digest;
        const Fingerprint now = folder_.fingerprint(output.name);
        if (now.digest == digest) {
            entry.fingerprint = now;
            return false;
        }
        if (now.digest.empty() || !output.is_medium || options_.force ||
            folder_.is_as_built(output.name, now.digest)) {
            return true;
        }
        if (folder_.is_as_built(output.name, digest)) {
            kept_.insert(output.name);
        } else {
            refusals_.push_back(
                {Severity::error,
                 {path_to_utf8(folder_.path_of(output.name))},
                 "this was changed after it was built, so it is not overwritten; move it away, or "
                 "give --force and lose the changes"});
        }
        return false;
    }

    std::vector<std::string> obsolete_outputs(const std::vector<std::string>& current) {
        std::set<std::string> left = folder_.built_names();
        for (const std::string& name : current) left.erase(name);
        std::vector<std::string> obsolete;
        for (const std::string& name : left) {
            const std::string digest = folder_.fingerprint(name).digest;
            if (digest.empty()) continue;
            if (options_.force || !folder_.is_medium(name) || folder_.is_as_built(name, digest))
                obsolete.push_back(name);
        }
        return obsolete;
    }

    void commit() {
        std::vector<std::string> names;
        for (const auto& step : record_) {
            for (const auto& output : step.second.outputs) names.push_back(output.first);
        }
        require_portable_names(names, manifest_);
        const std::vector<std::string> obsolete = obsolete_outputs(names);

        // Where file names ignore case, removing the old spelling removes the new one too.
        std::set<std::string> going;
        for (const std::string& name : obsolete) going.insert(file_name_key(name));
        std::vector<ImageFolder::NewFile> changed;
        std::vector<RecordedOutput*> entries;
        for (auto& [output, entry] : made_) {
            if (!must_write(output, *entry) && !going.contains(file_name_key(output.name))) continue;
            changed.push_back({&output, entry->fingerprint.digest});
            entries.push_back(entry);
        }
        if (!refusals_.empty()) throw Error(ExitStatus::fault, refusals_);

        folder_.replace(changed, obsolete);
        if (folder_.record().empty()) warn_of_strays(folder_.set_strays_aside(names));
        seen_.forget();
        for (std::size_t index = 0; index < changed.size(); ++index) {
            const std::string& name = changed[index].output->name;
            entries[index]->fingerprint =
                fingerprint_of_written(folder_.path_of(name), changed[index].digest);
            report_.written.push_back(name);
        }
        report_.removed = obsolete;
        stamps_renewed_ = true;
    }

    void warn_of_strays(const std::vector<fs::path>& places) {
        for (const fs::path& place : places) {
            report_.diagnostics.push_back(
                {Severity::warning,
                 {path_to_utf8(place)},
                 fmt::format("the sources build no such file, so it was moved here from {}",
                             path_to_utf8(folder_.path()))});
        }
    }

    void warn_of_kept(const std::string& medium) {
        if (!options_.repair) return;
        report_.diagnostics.push_back(
            {Severity::warning,
             {path_to_utf8(folder_.path_of(medium))},
             "this was changed after it was built, and is kept; --force would overwrite it"});
    }

    Dependencies dependencies() const {
        Dependencies found;
        for (const Manifest::Origin& origin : manifest_.origins)
            found.inputs.insert(path_to_utf8(origin.path));
        for (const auto& [name, step] : record_) {
            for (const auto& file : step.inputs.files) found.inputs.insert(file.first);
            for (const auto& listing : step.inputs.listings) {
                if (listing.second.digest.empty()) continue;
                for (const auto& folder : listing.second.folders) found.inputs.insert(folder.first);
            }
            for (const auto& output : step.outputs) {
                if (output.first.find('/') == std::string::npos)
                    found.outputs.push_back(folder_.path_of(output.first));
            }
        }
        return found;
    }

    const Project& project_;
    const Manifest& manifest_;
    const BuildOptions& options_;
    SeenStamps& seen_;
    BuildReport& report_;
    ImageFolder folder_;
    Recipe recipe_;
    std::map<std::string, std::string> settings_;
    TargetRecord record_;
    std::vector<std::pair<Output, RecordedOutput*>> made_;
    std::string source_map_;
    std::set<std::string> kept_;
    std::vector<Diagnostic> refusals_;
    bool stamps_renewed_ = false;
};

BuildReport build_target(const Project& project, const Manifest& manifest, const BuildOptions& options,
                         SeenStamps& seen) {
    BuildReport report{manifest.name};
    try {
        TargetBuild(project, manifest, options, seen, report).run();
    } catch (const Error& error) {
        report.diagnostics = error.diagnostics();
        report.status = error.status();
    } catch (const std::bad_alloc&) {
        report.diagnostics = {
            {Severity::error, manifest.where(), "there is not enough memory to build this"}};
        report.status = ExitStatus::usage;
    } catch (const std::exception& error) {
        report.diagnostics = {{Severity::error, {}, error.what()}};
        report.status = ExitStatus::usage;
    }
    return report;
}

}  // namespace

void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto take_turns = [&] {
        for (std::size_t index = next++; index < count; index = next++) work(index);
    };
    const std::size_t workers =
        std::min<std::size_t>(count, jobs != 0 ? jobs : std::thread::hardware_concurrency());
    std::vector<std::thread> helpers;
    while (helpers.size() + 1 < workers) helpers.emplace_back(take_turns);
    take_turns();
    for (std::thread& helper : helpers) helper.join();
}

std::vector<BuildReport> build_targets(const Project& project, const std::vector<Manifest>& targets,
                                       const BuildOptions& options) {
    std::vector<BuildReport> reports(targets.size());
    SeenStamps seen;
    in_parallel(targets.size(), options.jobs, [&](std::size_t index) {
        reports[index] = build_target(project, targets[index], options, seen);
    });
    return reports;
}

}  // namespace vft::project
