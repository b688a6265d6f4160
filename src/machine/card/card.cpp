#include "machine/card/card.hpp"

#include <algorithm>

#include "base/charset.hpp"
#include "base/diagnostic.hpp"
#include "base/text.hpp"
#include "machine/card/names.hpp"

namespace vft::machine {
namespace {

constexpr std::size_t max_path_length = 255;

// With one kind of slash, as valid UTF-8, and without the drive.
std::string plain_path(std::string_view path) {
    if (path.size() > max_path_length) throw DosError::path_too_long;
    if (path.size() >= 2 && path[1] == ':') {
        if (to_upper(path[0]) != 'C') throw DosError::no_drive;
        path.remove_prefix(2);
    }
    std::string plain;
    while (!path.empty()) append_utf8(plain, take_character(path));
    std::replace(plain.begin(), plain.end(), '\\', '/');
    if (plain.find("//") != std::string::npos) throw DosError::bad_name;
    return plain;
}

std::string without_padding(std::string_view name) {
    name = trim_end(name);
    return std::string(name == "." || name == ".." ? name : name.substr(0, name.find_last_not_of(". ") + 1));
}

bool is_users(const Node& node) { return !node.sources.empty() && node.sources[0].users; }

// The user may delete a file in the middle of a session.
bool has_left_host(const Node& node) {
    std::error_code absent;
    const bool held = node.directory || node.only_in_memory || node.readers + node.writers > 0 ||
                      (node.data && node.data->changed);
    return !held && is_users(node) && !fs::exists(node.sources[0].path, absent);
}

// Whether all that the host has of it may go.
bool is_wholly_users(const Node& node) { return is_users(node) && node.sources.back().users; }

}  // namespace

Card::Card(const CardLayout& layout) : layout_(layout) {
    root_.directory = true;
    current_ = home_ = &add_child(add_child(root_, "tools", true), "vForth", true);
    const auto lay = [this](const fs::path& folder, bool users) {
        std::error_code error;
        const fs::path root = fs::canonical(folder.empty() ? "." : folder, error);
        if (error)
            throw Error(ExitStatus::usage, Location{path_to_utf8(folder)}, "cannot read: " + error.message());
        roots_.push_back(root);
        home_->sources.push_back({root, users});
    };
    for (const fs::path& folder : layout.user_folders) lay(folder, true);
    if (!layout.image_folder.empty()) lay(layout.image_folder, false);
    for (const PackedFile& file : layout.image_files) add_packed(file);
}

Node& Card::add_child(Node& folder, std::string name, bool is_directory) {
    Node& node = *folder.children.emplace_back(std::make_unique<Node>());
    folder.by_lower_name[to_lower(name)] = &node;
    node.name = std::move(name);
    node.directory = is_directory;
    node.parent = &folder;
    return node;
}

void Card::add_packed(const PackedFile& file) {
    const std::vector<std::string_view> steps = split(file.name, '/');
    Node* node = home_;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (steps[step].empty() || steps[step] == "." || steps[step] == ".." || !node->directory) return;
        const auto known = node->by_lower_name.find(to_lower(steps[step]));
        node = known != node->by_lower_name.end()
                   ? known->second
                   : &add_child(*node, std::string(steps[step]), step + 1 < steps.size());
        node->from_image = true;
    }
    if (node->directory || file.size > max_file_bytes) return;
    node->data = std::make_shared<FileData>(static_cast<std::uint32_t>(file.size), file.read);
    node->only_in_memory = true;
}

bool Card::is_inside(const fs::path& path) const {
    std::error_code error;
    const fs::path real = fs::weakly_canonical(path, error);
    return !error && std::any_of(roots_.begin(), roots_.end(), [&](const fs::path& root) {
        return std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
    });
}

// Looks at the host afresh, since the user may have saved a file meanwhile.
void Card::scan(Node& folder) {
    for (std::size_t index = 0; folder.parent != nullptr && index < folder.parent->sources.size(); ++index) {
        const Node::Source& above = folder.parent->sources[index];
        std::error_code absent;
        const fs::directory_entry twin(above.path / path_from_utf8(folder.name), absent);
        if (!absent) admit(*folder.parent, twin, above.users);
    }
    for (const Node::Source& source : folder.sources) {
        if (!is_inside(source.path)) continue;
        std::error_code error;
        std::vector<fs::directory_entry> entries;
        for (fs::directory_iterator entry(source.path, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            entries.push_back(*entry);
        }
        std::sort(entries.begin(), entries.end(),
                  [](const fs::directory_entry& left, const fs::directory_entry& right) {
                      return left.path().native() < right.path().native();
                  });
        for (const fs::directory_entry& entry : entries) admit(folder, entry, source.users);
    }
}

void Card::admit(Node& folder, const fs::directory_entry& entry, bool users) {
    std::error_code error;
    if (entry.is_symlink(error) && !is_inside(entry.path())) return;
    const bool is_directory = entry.is_directory(error);
    if (!is_directory && !entry.is_regular_file(error)) return;

    std::string name = path_to_utf8(entry.path().filename());
    const auto known = folder.by_lower_name.find(to_lower(name));
    const bool fresh = known == folder.by_lower_name.end();
    Node& node = fresh ? add_child(folder, std::move(name), is_directory) : *known->second;
    if (node.removed || node.directory != is_directory) return;
    if (is_directory) {
        const auto same = [&](const Node::Source& source) { return source.path == entry.path(); };
        if (std::any_of(node.sources.begin(), node.sources.end(), same)) return;
        const auto first_of_image = std::find_if(node.sources.begin(), node.sources.end(),
                                                 [](const Node::Source& source) { return !source.users; });
        node.sources.insert(users ? first_of_image : node.sources.end(), {entry.path(), users});
    } else if (fresh || (users && node.from_image && node.readers + node.writers == 0 &&
                         !(node.data && node.data->changed))) {
        node.sources = {{entry.path(), users}};
        node.from_image = !users;
        node.saved_to = users && !is_block_file_name(node.name) ? entry.path() : fs::path();
        node.only_in_memory = false;
    }
}

Node* Card::find(Node& folder, const std::string& name) {
    if (name == ".") return &folder;
    if (name == "..") return folder.parent;
    const std::string wanted = to_lower(name);
    const auto known = [&]() -> Node* {
        const auto entry = folder.by_lower_name.find(wanted);
        if (entry == folder.by_lower_name.end() || entry->second->removed) return nullptr;
        if (!has_left_host(*entry->second)) return entry->second;
        entry->second->removed = true;
        folder.by_lower_name.erase(entry);
        return nullptr;
    };
    if (Node* const node = known(); node != nullptr && folder.sources.size() == folder.sources_scanned)
        return node;
    const std::vector<Node*> entries = list(folder);
    if (Node* const node = known()) return node;
    const bool wild = has_wildcards(name);
    if (!wild && name.find('~') == std::string::npos) return nullptr;
    for (Node* const node : entries) {
        if (wild ? !node->directory && matches_wildcards(node->name, name)
                 : to_upper(node->name[0]) == to_upper(name[0]) &&
                       equal_ignoring_case(short_name_of(*node), name)) {
            return node;
        }
    }
    return nullptr;
}

std::vector<Node*> Card::list(Node& folder) {
    scan(folder);
    folder.sources_scanned = folder.sources.size();
    std::vector<Node*> entries;
    for (const std::unique_ptr<Node>& child : folder.children) {
        if (!child->removed) entries.push_back(child.get());
    }
    return entries;
}

Card::Place Card::locate(std::string_view path) {
    const std::string plain = plain_path(path);
    Place place{nullptr, "", plain.starts_with('/') ? &root_ : current_};
    for (const std::string_view step : split(plain, '/')) {
        if (step.empty()) continue;
        if (place.node == nullptr || !place.node->directory) throw DosError::not_a_directory;
        place.parent = place.node;
        place.name = without_padding(step);
        if (place.name.empty()) throw DosError::bad_name;
        place.node = find(*place.parent, place.name);
    }
    return place;
}

Node& Card::directory(std::string_view path) {
    Node* const node = locate(path).node;
    if (node == nullptr || !node->directory) throw DosError::not_a_directory;
    return *node;
}

std::string Card::path_of(const Node& node) {
    return node.parent == nullptr ? "C:" : path_of(*node.parent) + '/' + node.name;
}

std::string Card::short_name_of(const Node& node) {
    const std::string first_choice = short_name(node.name, 1);
    if (equal_ignoring_case(first_choice, node.name)) return first_choice;
    int number = 1;
    for (const std::unique_ptr<Node>& sibling : node.parent->children) {
        if (sibling.get() == &node) break;
        if (to_upper(sibling->name[0]) == to_upper(node.name[0]) &&
            short_name(sibling->name, 1) == first_choice)
            ++number;
    }
    return short_name(node.name, number);
}

std::string Card::short_path_of(const Node& folder) {
    return folder.parent == nullptr ? "C:/" : short_path_of(*folder.parent) + short_name_of(folder) + '/';
}

// Where a new entry goes on the host; empty if nowhere.
fs::path Card::host_path_for(const Place& place) const {
    Node& folder = *place.parent;
    if (is_users(folder)) return folder.sources[0].path / path_from_utf8(place.name);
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
    if (node.directory ? is_wholly_users(node) : !node.saved_to.empty() && node.saved_to != layout_.blocks) {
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
    Node& renamed = create(place, false);
    try {
        renamed.data->write(0, open(node)->read(0, max_file_bytes));
        save(renamed);
    } catch (const Error&) {
        renamed.removed = true;
        throw DosError::access_denied;
    }
    remove(node);
}

// Only one that is the user's alone can move, since the host has to follow.
void Card::rename_directory(Node& node, const Place& place) {
    const fs::path host = claim(place);
    const bool holds_current = (path_of(*current_) + '/').starts_with(path_of(node) + '/');
    if (!is_wholly_users(node) || node.sources.size() != 1 || host.empty() || holds_current ||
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

void Card::add_in_memory(std::string_view path, Bytes content) {
    const Place place = locate(path);
    if (place.parent == nullptr) throw DosError::bad_name;
    if (place.node != nullptr) place.node->removed = true;
    Node& node = add_child(*place.parent, place.name, false);
    node.data = std::make_shared<FileData>();
    node.data->write(0, content);
    node.only_in_memory = true;
}

std::optional<Bytes> Card::read_from_image(std::string_view name) const {
    if (current_ != home_ || name.find_first_of("/\\:") != std::string_view::npos) return std::nullopt;
    for (const PackedFile& file : layout_.image_files) {
        if (equal_ignoring_case(file.name, name)) return file.read();
    }
    const std::optional<fs::path> path =
        layout_.image_folder.empty() ? std::nullopt : find_file(layout_.image_folder, name);
    std::error_code error;
    return path && is_inside(*path) && fs::is_regular_file(*path, error) ? std::optional(read_file(*path))
                                                                         : std::nullopt;
}

std::shared_ptr<FileData> Card::open(Node& file) {
    std::error_code absent;
    const bool becomes_blocks =
        !layout_.blocks.empty() && file.parent == home_ && is_block_file_name(file.name) && !blocks_taken_;
    if (becomes_blocks) {
        blocks_taken_ = true;
        file.saved_to = layout_.blocks;
    }
    if (becomes_blocks && fs::exists(layout_.blocks, absent)) {
        file.data = std::make_shared<FileData>(layout_.blocks);
    } else if (!file.only_in_memory && file.readers + file.writers == 0 &&
               !(file.data && file.data->changed)) {
        if (!is_inside(file.sources[0].path)) throw DosError::no_such_file;
        file.data = std::make_shared<FileData>(file.sources[0].path);
    }
    file.only_in_memory |= becomes_blocks;
    return file.data;
}

void Card::allow_size(const FileData& data, std::uint64_t size) {
    if (size <= data.size()) return;
    if (size > max_file_bytes || size - data.size() > free_bytes_) throw DosError::full;
    free_bytes_ -= static_cast<std::uint32_t>(size - data.size());
}

void Card::save(Node& file) {
    if (file.saved_to.empty() || !file.data || !file.data->changed || file.removed) return;
    const bool blocks = file.saved_to == layout_.blocks;
    const Location where{path_to_utf8(file.saved_to)};
    if (!blocks && !is_inside(file.saved_to))
        throw Error(ExitStatus::usage, where, "cannot write: it has become a link");
    try {
        write_file(file.saved_to, file.data->read(0, file.data->size()));
    } catch (DosError) {
        throw Error(ExitStatus::usage, where, "cannot write: its earlier content can no longer be read");
    }
    file.data->changed = false;
    file.only_in_memory = blocks;
}

void Card::save_under(Node& folder) {
    for (const std::unique_ptr<Node>& child : folder.children) {
        save(*child);
        save_under(*child);
    }
}

}  // namespace vft::machine
