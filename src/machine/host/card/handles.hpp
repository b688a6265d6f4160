// Open files and directories, under the rules of NextZXOS. Failures are thrown as a DosError.
#pragma once

#include "machine/host/card/card.hpp"

namespace vft::machine {

namespace open_mode {
inline constexpr unsigned read = 0x01;
inline constexpr unsigned write = 0x02;
inline constexpr unsigned must_be_new = 0x04;
inline constexpr unsigned may_create = 0x08;
inline constexpr unsigned replace = 0x0C;
inline constexpr unsigned header = 0x40;
}  // namespace open_mode

// The part of a +3DOS header that BASIC uses. A file that has no header has type $FF.
inline constexpr std::size_t header_fields_size = 8;
Bytes header_fields_of(FileData& data);

struct FileHandle {
    Node* node = nullptr;
    std::shared_ptr<FileData> data;
    unsigned mode = 0;
    std::uint32_t position = 0;
    bool made_here = false;
    Bytes header_fields;  // if the system keeps the file's +3DOS header up to date
};

struct DirectoryHandle {
    Node* node = nullptr;
    unsigned mode = 0;
    std::vector<Node*> entries;
    std::size_t dots = 0;  // . and .. come before the entries
    std::size_t position = 0;
};

class Handles {
public:
    static constexpr int last_file_handle = 15;
    static constexpr int first_directory_handle = 129;
    static constexpr int last_directory_handle = 132;

    explicit Handles(Card& card) : card_(card) {}

    // For a stream, which has no number.
    FileHandle open_file(std::string_view path, unsigned mode);
    void close_file(FileHandle& file);
    Bytes read(FileHandle& file, std::uint32_t count);
    void write(FileHandle& file, ByteView bytes);
    void resize(FileHandle& file, std::uint32_t size);
    void sync(FileHandle& file);

    int open(std::string_view path, unsigned mode);
    int adopt(FileHandle file);
    int open_directory(std::string_view path, unsigned mode);
    void close(int handle);
    FileHandle& file(int handle);
    DirectoryHandle& directory(int handle);
    // See HostFiles::abandon_open_files.
    std::vector<fs::path> abandon_open_files();
    const std::map<int, FileHandle>& files() const { return files_; }

private:
    int free_file_handle() const;

    Card& card_;
    std::map<int, FileHandle> files_;
    std::map<int, DirectoryHandle> directories_;
};

}  // namespace vft::machine
