#include "project/incremental/image_folder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "media/containers/medium.hpp"

namespace vft::project {
namespace {

std::string text_if_any(const fs::path& file) {
    return platform::stamp_of(file) ? std::string(as_text(read_file(file))) : "";
}

void make_folders(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) fail_to_write(folder, error);
}

// Finds out before the first rename that a later one would fail.
void require_replaceable(const std::vector<platform::Rename>& renames) {
    std::set<fs::path> folders;
    for (const platform::Rename& rename : renames) {
        if (std::error_code ignored; fs::is_directory(rename.second, ignored)) {
            fail_to_write(rename.second, std::make_error_code(std::errc::is_a_directory));
        }
        if (!folders.insert(rename.second.parent_path()).second) continue;
        make_folders(rename.second.parent_path());
        const fs::path probe = rename.second.parent_path() / ".vft-probe.tmp";
        write_draft(probe, {}, rename.second);
        fs::remove(probe);
    }
}

void remove_drafts_under(const fs::path& folder) {
    remove_drafts(folder);
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        if (fs::is_directory(entry.symlink_status(ignored))) remove_drafts_under(entry.path());
    }
}

std::string unportable_because(std::string_view name) {
    const auto is_forbidden = [](unsigned char c) {
        return c < ' ' || std::string_view(":?*|\\<>\"").find(c) != std::string_view::npos;
    };
    if (std::any_of(name.begin(), name.end(), is_forbidden))
        return "an SD card does not allow one of its characters";
    return is_windows_device(name) ? "Windows keeps that name for a device" : "";
}

}  // namespace

ImageFolder::ImageFolder(const Project& project, const std::string& target, Access access)
    : project_(project), target_(target), path_(project.images() / target) {
    if (access == Access::write) {
        make_folders(project.state_folder());
        try {
            lock_ = std::make_unique<platform::FileLock>(state_file(".lock"));
        } catch (const std::system_error& error) {
            fail_to_write(state_file(".lock"), error.code());
        }
        if (std::error_code ignored; fs::exists(state_file(".drafts"), ignored)) {
            remove_drafts_under(path_);
            fs::remove_all(state_file(".drafts"), ignored);
        }
    }
    record_text_ = text_if_any(state_file(".record"));
    record_ = parse_record(record_text_, project.root());
    for (const auto& step : parse_record(text_if_any(state_file(".unfinished")), project.root())) {
        for (const auto& [name, output] : step.second.outputs)
            unfinished_.emplace(name, output.fingerprint.digest);
    }
}

ImageFolder::~ImageFolder() {
    if (std::error_code ignored; drafts_ > 0) fs::remove_all(state_file(".drafts"), ignored);
}

fs::path ImageFolder::state_file(std::string_view extension) const {
    return project_.state_folder() / (target_ + std::string(extension));
}

std::set<std::string> ImageFolder::built_names() const {
    std::set<std::string> names;
    for (const auto& step : record_) {
        for (const auto& output : step.second.outputs) names.insert(output.first);
    }
    for (const auto& output : unfinished_) names.insert(output.first);
    return names;
}

const RecordedOutput* ImageFolder::recorded(const std::string& output) const {
    for (const auto& step : record_) {
        const auto found = step.second.outputs.find(output);
        if (found != step.second.outputs.end()) return &found->second;
    }
    return nullptr;
}

bool ImageFolder::is_as_built(const std::string& output, const std::string& digest) const {
    const RecordedOutput* const last = recorded(output);
    if ((last != nullptr && last->fingerprint.digest == digest) || unfinished_.contains({output, digest}))
        return true;
    const auto sum = sums().find(output);
    return sum != sums().end() && sum->second == digest;
}

// A list that cannot be read vouches for nothing. It is for `vft verify` to complain of it.
const Sums& ImageFolder::sums() const {
    if (sums_) return *sums_;
    try {
        return sums_.emplace(sums_under(read_sums(project_.sums_file(), BadLines::skip), target_));
    } catch (const Error&) {
        return sums_.emplace();
    }
}

bool ImageFolder::is_medium(const std::string& output) const {
    if (const RecordedOutput* last = recorded(output)) return last->is_medium;
    return media::format_of(path_from_utf8(output)) || output.starts_with('!');
}

Fingerprint ImageFolder::fingerprint(const std::string& output) const {
    const RecordedOutput* const last = recorded(output);
    return fingerprint_of(path_of(output), last != nullptr ? last->fingerprint : Fingerprint());
}

// The folder of drafts lasts until this build ends well or badly, so one that is found tells of a kill.
fs::path ImageFolder::new_draft(ByteView content, const fs::path& destination) {
    if (drafts_ == 0) make_folders(state_file(".drafts"));
    fs::path draft = state_file(".drafts") / std::to_string(drafts_++);
    write_draft(draft, content, destination);
    return draft;
}

void ImageFolder::write_state(std::string_view extension, std::string_view text) {
    const fs::path file = state_file(extension);
    std::error_code error;
    fs::rename(new_draft(as_bytes(text), file), file, error);
    if (error) fail_to_write(file, error);
}

// If we are killed after this, the next build knows that these files are ours.
void ImageFolder::note_intentions(const std::vector<NewFile>& files) {
    for (const NewFile& file : files) unfinished_.emplace(file.output->name, file.digest);
    TargetRecord intentions;  // a name may have several digests, which go in steps of their own
    for (const auto& [name, digest] : unfinished_) {
        std::size_t slot = 0;
        while (!intentions[std::to_string(slot)].outputs.insert({name, {{digest}}}).second) ++slot;
    }
    write_state(".unfinished", format_record(intentions, project_.root()));
}

void ImageFolder::replace(const std::vector<NewFile>& files, const std::vector<std::string>& obsolete) {
    if (files.empty() && obsolete.empty()) return;
    std::vector<platform::Rename> renames;
    for (const NewFile& file : files) {
        const fs::path place = path_of(file.output->name);
        renames.emplace_back(new_draft(file.output->content, place), place);
    }
    note_intentions(files);

    for (const std::string& name : obsolete) remove_with_empty_folders(path_of(name), project_.images());
    require_replaceable(renames);
    platform::rename_together(renames);
    // A draft is still here if images/ is on another disk, or if its rename failed for a cause worth telling.
    for (std::size_t index = 0; index < renames.size(); ++index) {
        if (platform::stamp_of(renames[index].first))
            write_file(renames[index].second, files[index].output->content);
    }
}

std::vector<fs::path> ImageFolder::set_strays_aside(const std::vector<std::string>& current) const {
    std::set<std::string> wanted;
    for (const std::string& name : current) wanted.insert(file_name_key(name));
    std::vector<fs::path> places;
    for (const fs::path& file : files_under(path_)) {
        const std::string name = path_to_utf8(file.lexically_relative(path_));
        if (wanted.contains(file_name_key(name))) continue;
        if (!is_as_built(name, fingerprint(name).digest)) {
            if (is_medium(name)) continue;
            const fs::path place = state_file(".strays") / path_from_utf8(name);
            write_file(places.emplace_back(fs::exists(place) ? backup_name(place) : place), read_file(file));
        }
        remove_with_empty_folders(file, project_.images());
    }
    return places;
}

void ImageFolder::remember(const TargetRecord& record, const std::string& make_rules) {
    if (make_rules != text_if_any(state_file(".d"))) write_state(".d", make_rules);
    const std::string text = format_record(record, project_.root());
    if (text != record_text_) write_state(".record", text);
    fs::remove(state_file(".unfinished"));
}

void ImageFolder::forget() {
    for (const char* extension : {".record", ".unfinished", ".d"}) fs::remove(state_file(extension));
    fs::remove(state_file(source_map_extension));
}

void require_portable_names(const std::vector<std::string>& names, const Manifest& manifest) {
    std::set<std::string> seen;
    for (const std::string& name : names) {
        std::string problem = unportable_because(name);
        if (!seen.insert(file_name_key(name)).second) problem = "it has another file of that name";
        if (problem.empty()) continue;
        throw Error(ExitStatus::fault, manifest.where(),
                    fmt::format("{} cannot have a file '{}': {}", manifest.name, name, problem));
    }
}

void remove_with_empty_folders(const fs::path& file, const fs::path& top) {
    std::error_code error;
    fs::remove(file, error);
    if (error)
        throw Error(ExitStatus::usage, Location{path_to_utf8(file)}, "cannot remove: " + error.message());
    for (fs::path folder = file.parent_path();
         folder != top && !fs::is_symlink(folder, error) && fs::remove(folder, error);) {
        folder = folder.parent_path();
    }
}

}  // namespace vft::project
