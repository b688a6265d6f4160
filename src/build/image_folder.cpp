#include "build/image_folder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/platform.hpp"
#include "base/text.hpp"
#include "media/medium.hpp"

namespace vft::build {
namespace {

std::string text_if_any(const fs::path& file) {
    return platform::stamp_of(file) ? std::string(as_text(read_file(file))) : "";
}

[[noreturn]] void fail_to_write(const fs::path& path, const std::error_code& cause) {
    throw Error(ExitStatus::usage, Location{path_to_utf8(path)}, "cannot write: " + cause.message());
}

void make_folders(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) fail_to_write(folder, error);
}

// A draft needs no care for what it replaces. A failure is told by the name that the user knows.
void write_draft(const fs::path& draft, ByteView content, const fs::path& destination) {
    std::FILE* file = platform::open_file(draft, "wb");
    const bool good =
        file != nullptr && (content.empty() || std::fwrite(content.data(), content.size(), 1, file) == 1);
    const int cause = errno;
    if (file != nullptr && std::fclose(file) != 0 && good)
        fail_to_write(destination, {errno, std::generic_category()});
    if (!good) fail_to_write(destination, {cause, std::generic_category()});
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

// Removes a folder of drafts before and after its use.
class DraftFolder {
public:
    explicit DraftFolder(fs::path path) : path_(std::move(path)) {
        fs::remove_all(path_);
        make_folders(path_);
    }
    ~DraftFolder() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }
    fs::path file(std::size_t number) const { return path_ / std::to_string(number); }

private:
    fs::path path_;
};

std::string unportable_because(std::string_view name) {
    const auto is_forbidden = [](unsigned char c) {
        return c < ' ' || std::string_view(":?*|\\<>\"").find(c) != std::string_view::npos;
    };
    if (std::any_of(name.begin(), name.end(), is_forbidden))
        return "an SD card does not allow one of its characters";
    for (const std::string_view step : split(name, '/')) {
        const std::string stem = to_upper(step.substr(0, step.find('.')));
        const bool is_port = stem.size() == 4 && (stem.starts_with("COM") || stem.starts_with("LPT")) &&
                             stem[3] >= '1' && stem[3] <= '9';
        if (is_port || stem == "CON" || stem == "AUX" || stem == "NUL" || stem == "PRN") {
            return "Windows keeps that name for a device";
        }
    }
    return "";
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
    }
    record_text_ = text_if_any(state_file(".record"));
    record_ = parse_record(record_text_, project.root());
    for (const auto& step : parse_record(text_if_any(state_file(".unfinished")), project.root())) {
        for (const auto& [name, output] : step.second.outputs)
            unfinished_.emplace(name, output.fingerprint.digest);
    }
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

bool ImageFolder::is_as_built(const std::string& output, const std::string& digest) const {
    for (const auto& step : record_) {
        const auto found = step.second.outputs.find(output);
        if (found != step.second.outputs.end() && found->second.fingerprint.digest == digest) return true;
    }
    if (unfinished_.contains({output, digest})) return true;
    return text_if_any(project_.sums_file()).find(fmt::format("{}  {}/{}", digest, target_, output)) !=
           std::string::npos;
}

bool ImageFolder::is_medium(const std::string& output) const {
    for (const auto& step : record_) {
        const auto found = step.second.outputs.find(output);
        if (found != step.second.outputs.end()) return found->second.is_medium;
    }
    return media::format_of(path_from_utf8(output)) || output.starts_with('!');
}

Fingerprint ImageFolder::fingerprint(const std::string& output) const {
    for (const auto& step : record_) {
        const auto found = step.second.outputs.find(output);
        if (found != step.second.outputs.end())
            return fingerprint_of(path_of(output), found->second.fingerprint);
    }
    return fingerprint_of(path_of(output));
}

void ImageFolder::replace(const std::vector<std::pair<const Output*, std::string>>& outputs_and_digests,
                          const std::vector<std::string>& obsolete) {
    if (outputs_and_digests.empty() && obsolete.empty()) return;
    const DraftFolder drafts(state_file(".drafts"));
    std::vector<platform::Rename> renames;
    for (const auto& [output, digest] : outputs_and_digests) {
        renames.emplace_back(drafts.file(renames.size()), path_of(output->name));
        write_draft(renames.back().first, output->content, renames.back().second);
        unfinished_.emplace(output->name, digest);
    }
    // If we are killed from here on, the next build must know that these files are ours.
    TargetRecord intentions;
    for (const auto& [name, digest] : unfinished_) {
        std::size_t slot = 0;
        while (!intentions[std::to_string(slot)].outputs.insert({name, {{digest}}}).second) ++slot;
    }
    write_file(state_file(".unfinished"), format_record(intentions, project_.root()));

    for (const std::string& name : obsolete) remove_with_empty_folders(path_of(name), project_.images());
    require_replaceable(renames);
    platform::rename_together(renames);
    // A draft is still here if images/ is on another disk, or if its rename failed for a cause worth telling.
    for (std::size_t index = 0; index < renames.size(); ++index) {
        if (platform::stamp_of(renames[index].first))
            write_file(renames[index].second, outputs_and_digests[index].first->content);
    }
}

void ImageFolder::remember(const TargetRecord& record) {
    const std::string text = format_record(record, project_.root());
    if (text != record_text_) write_file(state_file(".record"), text);
    fs::remove(state_file(".unfinished"));
}

void ImageFolder::forget() {
    for (const char* extension : {".record", ".unfinished", ".drafts", ".d"})
        fs::remove_all(state_file(extension));
}

void require_portable_names(const std::vector<std::string>& names, const Manifest& manifest) {
    std::set<std::string> seen;
    for (const std::string& name : names) {
        std::string problem = unportable_because(name);
        if (!seen.insert(to_upper(name)).second) problem = "it has another file of that name";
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

}  // namespace vft::build
