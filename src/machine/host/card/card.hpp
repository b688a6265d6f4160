// The SD card's tree: the image, with the user's folders laid over it. A name that a program gives is only
// ever looked up in this tree, and the tree holds nothing from outside those folders.
#pragma once

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"
#include "machine/host/card/dos_error.hpp"
#include "machine/host/card/file_data.hpp"
#include "machine/models/next.hpp"

namespace vft::machine {

struct Node {
    struct Source {
        fs::path path;
        bool users = false;  // else the image's, which is never written
    };

    std::string name;
    bool directory = false;
    Node* parent = nullptr;
    bool removed = false;  // stays, to hide what is still on the host
    bool read_only = false;
    bool from_image = false;

    // A file has at most one, and a directory one for each folder that has it, the topmost first.
    std::vector<Source> sources;
    std::size_t sources_scanned = 0;
    std::vector<std::unique_ptr<Node>> children;
    std::map<std::string, Node*> by_key;  // see file_name_key

    fs::path saved_to;  // empty if changes stay in memory
    std::shared_ptr<FileData> data;
    bool only_in_memory = false;  // so the data outlives its handles
    bool unsynced = false;        // newly made, so that others see it empty
    int readers = 0;
    int writers = 0;

    bool is_users() const { return !sources.empty() && sources[0].users; }
};

// Failures are thrown as a DosError.
class Card {
public:
    // A directory, and a name in it that may not exist. `node` is null then.
    struct Place {
        Node* parent = nullptr;
        std::string name;
        Node* node = nullptr;
    };

    explicit Card(const CardLayout& layout);

    Place locate(std::string_view path);
    Node& directory(std::string_view path);
    std::vector<Node*> list(Node& folder);
    static std::string path_of(const Node& node);
    std::string short_name_of(const Node& node);
    std::string short_path_of(const Node& folder);

    Node& current() const { return *current_; }
    void change_directory(std::string_view path) { current_ = &directory(path); }

    Node& create(const Place& place, bool is_directory);
    void remove(Node& node);
    void rename(Node& node, const Place& place);
    void add_in_memory(std::string_view path, Bytes content);
    // The image's own copy of a file in its top folder, whatever lies over it.
    std::optional<Bytes> read_from_image(std::string_view name) const;

    std::shared_ptr<FileData> open(Node& file);
    void note_use(const Node& file, bool is_written) const;
    // Takes the growth from the card's free space.
    void allow_size(const FileData& data, std::uint64_t size);
    std::uint32_t free_bytes() const { return free_bytes_; }
    // These throw an Error if the host refuses.
    void save(Node& file);
    void save_blocks();
    void save_all();
    bool holds_blocks(const Node& file) const { return &file == blocks_; }

    // See Firmware::work.
    std::uint64_t work() const { return work_; }
    void add_work(std::size_t bytes_moved) { work_ += bytes_moved; }

private:
    static constexpr std::uint64_t work_of_host_call = 3000;

    Node& add_child(Node& folder, std::string name, bool is_directory);
    Node* find(Node& folder, const std::string& name);
    void scan(Node& folder);
    void admit(Node& folder, const fs::directory_entry& entry, bool users);
    bool is_inside(const fs::path& path) const;
    bool may_write(const fs::path& host) const;
    // Whether all that the host has of it may go.
    bool is_wholly_writable(const Node& node) const;
    fs::path host_path_for(const Place& place) const;
    fs::path claim(const Place& place);
    void rename_directory(Node& node, const Place& place);
    static bool is_in_use(const Node& node);
    void open_block_store(Node& file);
    void save_under(Node& folder, std::vector<Diagnostic>& refusals);

    CardLayout layout_;
    std::vector<fs::path> roots_;
    Node root_;
    Node* home_;
    Node* current_;
    std::uint32_t free_bytes_ = max_file_bytes;
    Node* blocks_ = nullptr;  // the file that the layout's block store stands for, once it has been opened
    std::unique_ptr<media::SharedStore> store_;
    int entries_left_ = 10'000;
    std::uint64_t work_ = 0;
};

}  // namespace vft::machine
