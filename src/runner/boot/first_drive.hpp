// Lays the user's files on the scratch medium in drive 1. A cartridge is small and its names are short, so
// each file is put there just before Forth opens it, and taken off when Forth has closed it.
#pragma once

#include <set>

#include "machine/host/card/card.hpp"
#include "machine/models/drives.hpp"
#include "runner/boot/target_machine.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

class FirstDrive {
public:
    FirstDrive(machine::DriveMachine& machine, const SessionOptions& options);

    void insert(std::unique_ptr<media::Medium> images_own);
    void offer(Bytes source) { offered_ = std::move(source); }
    void follow(Inspector& inspector);
    void open_stream(int stream, std::string_view path);
    // From now on the medium has no room for Forth's own files.
    void keep_full();
    std::optional<machine::OpenFile> describe(int handle) const;
    // The files that Forth has made go to the user's folder, where they replace nothing.
    void save_new_files();

private:
    struct UsersFile {
        Bytes content;
        fs::path host;
    };

    struct Laid {
        std::string name;  // on the medium
        fs::path host;
        bool is_users = false;
        std::optional<media::File> displaced;
    };

    void meet_open(Inspector& inspector);
    std::optional<UsersFile> read_users_file(const std::string& path);
    std::optional<UsersFile> source_for(const std::string& path);
    Laid lay(std::string_view path, std::optional<UsersFile> file);
    void lift(const Laid& laid);
    void add_making_room(const media::File& file);
    // Why not, if it cannot.
    std::string_view keep(const media::File& file);
    bool is_made_by_forth(const std::string& name) const;
    bool is_open(const std::string& name) const;
    void erase(const std::string& name);
    void fill();
    media::Medium& medium() const { return *machine_.medium(1); }

    machine::DriveMachine& machine_;
    machine::Card users_folders_;
    std::set<std::string> images_names_;
    Console* console_;
    bool verbatim_;
    bool is_kept_full_ = false;
    enum class Purpose { data, include, needs } purpose_ = Purpose::data;
    Bytes offered_;
    std::map<int, Laid> open_;  // by handle; 0 is the file being opened
};

}  // namespace vft::runner
