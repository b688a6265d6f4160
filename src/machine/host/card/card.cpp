#include "machine/host/card/card.hpp"

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/files/file_names.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "machine/host/card/names.hpp"

namespace vft::machine {
namespace {

constexpr std::size_t work_of_short_name = 50;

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

// The user may delete a file in the middle of a session.
bool has_left_host(const Node& node) {
    std::error_code absent;
    const bool held = node.directory || node.only_in_memory || node.readers + node.writers > 0 ||
                      (node.data && node.data->changed);
    return !held && node.is_users() && !fs::exists(node.sources[0].path, absent);
}

}  // namespace

Card::Card(const CardLayout& layout) : layout_(layout) {
    root_.directory = true;
    home_ = &root_;
    for (const std::string_view step : split(layout.home, '/')) {
        if (!step.empty()) home_ = &add_child(*home_, std::string(step), true);
    }
    current_ = home_;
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
}

Node& Card::add_child(Node& folder, std::string name, bool is_directory) {
    Node& node = *folder.children.emplace_back(std::make_unique<Node>());
    folder.by_key[file_name_key(name)] = &node;
    node.name = std::move(name);
    node.directory = is_directory;
    node.parent = &folder;
    return node;
}

bool Card::is_inside(const fs::path& path) const {
    std::error_code error;
    const fs::path real = fs::weakly_canonical(path, error);
    return !error && std::any_of(roots_.begin(), roots_.end(),
                                 [&](const fs::path& root) { return is_within(real, root); });
}

bool Card::may_write(const fs::path& host) const {
    return !layout_.writes_only_to_first || is_within(host, roots_.front());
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
        work_ += work_of_host_call * (1 + entries.size());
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
    const auto known = folder.by_key.find(file_name_key(name));
    const bool fresh = known == folder.by_key.end();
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
        node.saved_to =
            users && may_write(entry.path()) && !is_block_file_name(node.name) ? entry.path() : fs::path();
        node.only_in_memory = false;
    }
}

Node* Card::find(Node& folder, const std::string& name) {
    if (name == ".") return &folder;
    if (name == "..") return folder.parent;
    const std::string wanted = file_name_key(name);
    const auto known = [&]() -> Node* {
        const auto entry = folder.by_key.find(wanted);
        if (entry == folder.by_key.end() || entry->second->removed) return nullptr;
        if (!has_left_host(*entry->second)) return entry->second;
        entry->second->removed = true;
        folder.by_key.erase(entry);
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
    work_ += work_of_host_call;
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
    work_ += work_of_short_name * node.parent->children.size();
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

void Card::add_in_memory(std::string_view path, Bytes content) {
    const Place place = locate(path);
    if (place.parent == nullptr) throw DosError::bad_name;
    if (Node* const earlier = place.node;
        earlier != nullptr && earlier->only_in_memory && earlier->sources.empty()) {
        earlier->data = std::make_shared<FileData>(ByteView(content));
        return;
    }
    if (place.node != nullptr) place.node->removed = true;
    Node& node = add_child(*place.parent, place.name, false);
    node.data = std::make_shared<FileData>(ByteView(content));
    node.only_in_memory = true;
}

std::optional<Bytes> Card::read_from_image(std::string_view name) const {
    if (current_ != home_ || name.find_first_of("/\\:") != std::string_view::npos) return std::nullopt;
    const std::optional<fs::path> path =
        layout_.image_folder.empty() ? std::nullopt : find_file(layout_.image_folder, name);
    std::error_code error;
    return path && is_inside(*path) && fs::is_regular_file(*path, error) ? std::optional(read_file(*path))
                                                                         : std::nullopt;
}

// A store that does not exist yet starts as a copy of the file that it stands for.
void Card::open_block_store(Node& file) {
    std::error_code absent;
    const bool exists = fs::exists(layout_.blocks, absent);
    if (!exists && !file.only_in_memory && !is_inside(file.sources[0].path)) throw DosError::no_such_file;
    store_ = std::make_unique<media::SharedStore>(layout_.blocks, exists ? read_file(layout_.blocks)
                                                                  : file.only_in_memory
                                                                      ? file.data->whole()
                                                                      : read_file(file.sources[0].path));
    blocks_ = &file;
    file.data = std::make_shared<FileData>(*store_);
    file.saved_to = layout_.blocks;
    file.only_in_memory = true;
}

void Card::note_use(const Node& file, bool is_written) const {
    if (layout_.note_file && file.is_users()) layout_.note_file(file.sources[0].path, is_written);
}

std::shared_ptr<FileData> Card::open(Node& file) {
    if (!layout_.blocks.empty() && file.parent == home_ && is_block_file_name(file.name) &&
        blocks_ == nullptr)
        open_block_store(file);
    if (!file.only_in_memory && file.readers + file.writers == 0 && !(file.data && file.data->changed)) {
        if (!is_inside(file.sources[0].path)) throw DosError::no_such_file;
        file.data = std::make_shared<FileData>(file.sources[0].path);
    }
    return file.data;
}

}  // namespace vft::machine
