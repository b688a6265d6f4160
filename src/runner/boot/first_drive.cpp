#include "runner/boot/first_drive.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "language/spectrum_text.hpp"
#include "machine/host/card/names.hpp"
#include "runner/console/console.hpp"
#include "runner/needs_names.hpp"

namespace vft::runner {
namespace {

constexpr std::string_view filler_name = "VFT$filler";

// As the kernel's (OPEN) makes it.
std::string name_on_medium(std::string_view path) {
    return media::stored_name(as_bytes(path.substr(path.rfind('/') + 1, media::name_length)));
}

}  // namespace

FirstDrive::FirstDrive(machine::DriveMachine& machine, const SessionOptions& options)
    : machine_(machine),
      users_folders_({.user_folders = options.folders}),
      console_(options.console),
      verbatim_(options.verbatim) {}

void FirstDrive::insert(std::unique_ptr<media::Medium> images_own) {
    for (const media::Entry& entry : images_own->entries()) images_names_.insert(entry.file.name);
    machine_.insert(1, std::move(images_own));
}

void FirstDrive::follow(Inspector& inspector) {
    const auto top = [&inspector] { return inspector.system.cell(inspector.system.sp()); };
    inspector.watch("INCLUDE", [this] { purpose_ = Purpose::include; });
    inspector.watch("NEEDS-F", [this] { purpose_ = Purpose::needs; });
    inspector.watch("(OPEN)", [this, &inspector] { meet_open(inspector); });
    inspector.watch("F_CLOSE", [this, top] {
        if (const auto closed = open_.extract(top())) lift(closed.mapped());
    });
}

void FirstDrive::meet_open(Inspector& inspector) {
    if (const auto stopped_by_error = open_.extract(0)) lift(stopped_by_error.mapped());
    const ForthSystem& system = inspector.system;
    const std::size_t length = std::min<std::size_t>(system.cell(system.sp()), machine::max_path_length);
    const std::string path(as_text(machine_.read(system.cell(system.sp() + 2), length)));
    open_[0] = lay(path, source_for(path));
    inspector.watches.at_return([this, &system] {
        auto opened = open_.extract(0);
        if (!opened) return;
        if (system.cell(system.sp()) != 0) return lift(opened.mapped());
        open_[system.cell(system.sp() + 2)] = std::move(opened.mapped());
    });
}

std::optional<FirstDrive::UsersFile> FirstDrive::read_users_file(const std::string& path) {
    try {
        machine::Node* const node = users_folders_.locate(path).node;
        if (node == nullptr || node->directory || node->sources.empty()) return std::nullopt;
        if (console_ != nullptr) console_->note_file(node->sources.front().path, false);
        return UsersFile{read_file(node->sources.front().path, media::max_medium_bytes),
                         node->sources.front().path};
    } catch (const machine::DosError&) {
        return std::nullopt;
    }
}

// NEEDS finds the user's files where it would on the Next.
std::optional<FirstDrive::UsersFile> FirstDrive::source_for(const std::string& path) {
    const Purpose purpose = std::exchange(purpose_, Purpose::data);
    if (path == offered_name) return UsersFile{offered_};
    if (machine_.was_written(1)) {
        const auto entry = medium().find(name_on_medium(path));
        if (entry && is_made_by_forth(entry->file.name)) return std::nullopt;  // newer than the user's
    }
    std::optional<UsersFile> file;
    if (purpose == Purpose::needs) {
        const std::string name = file_of_word(path.substr(0, path.rfind('.'))) + ".f";
        file = read_users_file("inc/" + name);
        if (!file) file = read_users_file("lib/" + name);
    } else {
        file = read_users_file(path);
    }
    if (file && purpose != Purpose::data && !verbatim_) {
        try {
            file->content = to_bytes(language::spectrum_source(SourceFile(path, as_text(file->content))));
        } catch (const Error&) {
            // The source tracker reports it when the file is included, with the place of the INCLUDE.
        }
    }
    return file;
}

FirstDrive::Laid FirstDrive::lay(std::string_view path, std::optional<UsersFile> file) {
    Laid laid{name_on_medium(path)};
    if (!file || laid.name.empty()) return laid;
    laid.host = file->host;
    laid.is_users = true;
    if (const auto old = medium().find(laid.name)) {
        laid.displaced = old->file;
        medium().remove(*old);
    }
    if (is_kept_full_) erase(std::string(filler_name));
    add_making_room({laid.name, media::FileType::text, std::move(file->content)});
    fill();
    return laid;
}

// What was displaced comes back to the same sectors, so a file of the same name may be open meanwhile.
void FirstDrive::lift(const Laid& laid) {
    if (!laid.is_users) return;
    erase(laid.name);
    if (is_kept_full_) erase(std::string(filler_name));
    if (laid.displaced) add_making_room(*laid.displaced);
    fill();
}

void FirstDrive::add_making_room(const media::File& file) {
    for (;;) {
        try {
            return medium().add(file);
        } catch (const Error& error) {
            std::vector<media::Entry> spare = medium().entries();
            std::erase_if(spare, [this](const media::Entry& entry) {
                return is_open(entry.file.name) || is_made_by_forth(entry.file.name);
            });
            if (spare.empty() || error.status() != ExitStatus::fault) {
                throw Error(ExitStatus::fault, fmt::format("the source does not fit in drive 1: {}",
                                                           error.diagnostics().front().message));
            }
            const auto is_smaller = [](const auto& left, const auto& right) {
                return left.sectors < right.sectors;
            };
            medium().remove(*std::max_element(spare.begin(), spare.end(), is_smaller));
        }
    }
}

bool FirstDrive::is_made_by_forth(const std::string& name) const {
    const auto is_laid = [&](const auto& open) {
        return open.second.is_users && medium().same_name(open.second.name, name);
    };
    return !images_names_.contains(name) && name != filler_name &&
           std::none_of(open_.begin(), open_.end(), is_laid);
}

void FirstDrive::save_new_files() {
    if (!machine_.was_written(1)) return;
    for (const media::Entry& entry : medium().entries()) {
        if (!is_made_by_forth(entry.file.name) || !entry.faults.empty()) continue;
        if (const std::string_view cause = keep(entry.file); !cause.empty() && console_ != nullptr) {
            console_->warn({Severity::warning,
                            {},
                            fmt::format("the file '{}' of drive 1 is not kept: {}",
                                        media::shown_name(entry.file.name), cause),
                            {}});
        }
    }
    users_folders_.save_all();
}

// Forth could not see a file of the user's that has the name, and so cannot have meant to replace it.
std::string_view FirstDrive::keep(const media::File& file) {
    try {
        const machine::Card::Place place = users_folders_.locate(file.name);
        if (place.node == nullptr) {
            users_folders_.create(place, false).data->write(0, file.data);
            return "";
        }
        const bool is_same = !place.node->directory && users_folders_.open(*place.node)->whole() == file.data;
        return is_same ? "" : "a file of yours has its name";
    } catch (const machine::DosError&) {
        return "its name cannot be used here";
    }
}

bool FirstDrive::is_open(const std::string& name) const {
    return std::any_of(open_.begin(), open_.end(),
                       [&](const auto& open) { return medium().same_name(open.second.name, name); });
}

void FirstDrive::erase(const std::string& name) {
    if (const auto entry = medium().find(name)) medium().remove(*entry);
}

void FirstDrive::keep_full() {
    is_kept_full_ = true;
    fill();
}

void FirstDrive::fill() {
    const std::size_t free = is_kept_full_ ? medium().free_sectors().value_or(0) : 0;
    if (free > 0)
        medium().add(
            {std::string(filler_name), media::FileType::text, Bytes(free * medium().bytes_per_sector())});
}

void FirstDrive::open_stream(int stream, std::string_view path) {
    const Laid laid = lay(path, read_users_file(std::string(path)));
    if (!medium().find(laid.name))
        throw Error(ExitStatus::usage, {std::string(path)}, "there is no such file to open a stream on");
    machine_.open_stream(stream, laid.name);
    lift(laid);
}

std::optional<machine::OpenFile> FirstDrive::describe(int handle) const {
    const auto open = open_.find(handle);
    if (open == open_.end()) return std::nullopt;
    const Laid& laid = open->second;
    return machine::OpenFile{
        .name = laid.name, .host = laid.host, .from_image = !laid.is_users, .content = [this, laid] {
            return laid.host.empty() ? medium().find(laid.name).value_or(media::Entry()).file.data
                                     : read_file(laid.host);
        }};
}

}  // namespace vft::runner
