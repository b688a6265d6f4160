// What a program changes on the card, and how that reaches the host.
#include <algorithm>

#include "base/diagnostic.hpp"
#include "machine/host/card/card.hpp"
#include "machine/host/card/names.hpp"

namespace vft::machine {
namespace {

constexpr std::uint64_t host_calls_in_save = 20;
constexpr std::size_t most_refusals_told = 10;

}  // namespace

bool Card::is_wholly_writable(const Node& node) const {
    return node.is_users() && node.sources.back().users && may_write(node.sources.back().path);
}

// Where a new entry goes on the host; empty if nowhere.
fs::path Card::host_path_for(const Place& place) const {
    Node& folder = *place.parent;
    if (folder.is_users() && may_write(folder.sources[0].path))
        return folder.sources[0].path / path_from_utf8(place.name);
    const fs::path above =
        folder.parent != nullptr ? host_path_for({folder.parent, folder.name}) : fs::path();
    return above.empty() ? above : above / path_from_utf8(place.name);
}

// A link or a device that the tree leaves out still has its name on the host.
fs::path Card::claim(const Place& place) {
    if (place.node != nullptr) throw DosError::exists;
    if (!can_be_created(place.name) || place.name == "..") throw DosError::bad_name;
    if (path_of(*place.parent).size() + place.name.size() > max_path_length) throw DosError::path_too_long;
    if (entries_left_ == 0) throw DosError::full;
    --entries_left_;
    const fs::path host = host_path_for(place);
    std::error_code absent;
    if (host.empty()) return host;
    const fs::file_status taken = fs::symlink_status(host, absent);
    if (fs::is_regular_file(taken) && is_block_file_name(place.name)) return {};
    if (fs::exists(taken) || !is_inside(host)) throw DosError::access_denied;
    return host;
}

Node& Card::create(const Place& place, bool is_directory) {
    const fs::path host = claim(place);
    std::error_code error;
    if (is_directory && !host.empty() && !fs::create_directories(host, error)) throw DosError::access_denied;
    Node& node = add_child(*place.parent, place.name, is_directory);
    if (!host.empty()) node.sources = {{host, true}};
    if (is_directory) return node;
    node.saved_to = host;
    node.data = std::make_shared<FileData>();
    node.data->changed = node.only_in_memory = true;
    return node;
}

void Card::remove(Node& node) {
    if (node.directory && !list(node).empty()) throw DosError::full;
    if (node.readers + node.writers > 0 || &node == current_ || &node == home_) throw DosError::access_denied;
    if (node.read_only) throw DosError::read_only;
    std::error_code error;
    if (node.directory ? is_wholly_writable(node) : !node.saved_to.empty() && !holds_blocks(node)) {
        if (!is_inside(node.sources[0].path.parent_path())) throw DosError::access_denied;
        fs::remove(node.sources[0].path, error);
    }
    if (error) throw DosError::access_denied;
    node.removed = true;
    node.data.reset();
}

void Card::rename(Node& node, const Place& place) {
    if (node.readers + node.writers > 0) throw DosError::access_denied;
    if (node.directory) return rename_directory(node, place);
    if (node.read_only) throw DosError::read_only;
    Node& renamed = create(place, false);
    try {
        renamed.data->write(0, open(node)->whole());
        work_ += renamed.data->size();
        save(renamed);
    } catch (const Error&) {
        renamed.removed = true;
        throw DosError::access_denied;
    } catch (DosError) {
        renamed.removed = true;
        throw;
    }
    remove(node);
}

// Only one that is the user's alone can move, since the host has to follow.
void Card::rename_directory(Node& node, const Place& place) {
    const fs::path host = claim(place);
    const bool holds_current = (path_of(*current_) + '/').starts_with(path_of(node) + '/');
    if (!is_wholly_writable(node) || node.sources.size() != 1 || host.empty() || holds_current ||
        is_in_use(node)) {
        throw DosError::access_denied;
    }
    std::error_code error = std::make_error_code(std::errc::permission_denied);
    if (is_inside(node.sources[0].path)) fs::rename(node.sources[0].path, host, error);
    if (error) throw DosError::access_denied;
    node.removed = true;
}

bool Card::is_in_use(const Node& node) {
    return node.readers + node.writers > 0 ||
           std::any_of(node.children.begin(), node.children.end(),
                       [](const std::unique_ptr<Node>& child) { return is_in_use(*child); });
}

void Card::allow_size(const FileData& data, std::uint64_t size) {
    if (size <= data.size()) return;
    if (size > max_file_bytes || size - data.size() > free_bytes_) throw DosError::full;
    free_bytes_ -= static_cast<std::uint32_t>(size - data.size());
}

void Card::save(Node& file) {
    if (file.saved_to.empty() || !file.data || !file.data->changed || file.removed) return;
    if (holds_blocks(file)) return save_blocks();
    const Location where{path_to_utf8(file.saved_to)};
    if (!is_inside(file.saved_to))
        throw Error(ExitStatus::usage, where, "cannot write: it has become a link");
    work_ += host_calls_in_save * work_of_host_call + 2 * std::uint64_t{file.data->size()};
    try {
        write_file(file.saved_to, file.data->whole());
    } catch (DosError) {
        throw Error(ExitStatus::usage, where, "cannot write: its earlier content can no longer be read");
    }
    file.data->changed = false;
    file.only_in_memory = false;
}

void Card::save_blocks() {
    if (blocks_ == nullptr || !blocks_->data || !blocks_->data->changed) return;
    work_ += host_calls_in_save * work_of_host_call;
    blocks_->data->pass_changes_to(*store_);
    if (const std::optional<Diagnostic> notice = store_->save()) layout_.warn(*notice);
    blocks_->data->changed = false;
}

// One file that the host refuses does not cost the user the others.
void Card::save_all() {
    std::vector<Diagnostic> refusals;
    save_under(root_, refusals);
    if (!refusals.empty()) throw Error(ExitStatus::usage, std::move(refusals));
}

void Card::save_under(Node& folder, std::vector<Diagnostic>& refusals) {
    for (const std::unique_ptr<Node>& child : folder.children) {
        try {
            save(*child);
        } catch (const Error& error) {
            if (refusals.size() < most_refusals_told) refusals.push_back(error.diagnostics().front());
        }
        save_under(*child, refusals);
    }
}

}  // namespace vft::machine
