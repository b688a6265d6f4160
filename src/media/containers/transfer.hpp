// Moving files between the host and a medium: what `vft media` does.
#pragma once

#include "media/basic/basic.hpp"
#include "media/containers/medium.hpp"

namespace vft::media {

struct NewMedium {
    std::optional<std::string> label;
    std::optional<int> sectors;
    bool replace = false;
};

void create_medium(const fs::path& path, const NewMedium& options);

// Whatever is not given follows from the host file.
struct PutOptions {
    std::optional<std::string> name;
    std::optional<FileType> type;
    std::optional<std::uint16_t> address;
    std::optional<std::uint16_t> start_line;
    std::optional<char> variable;
    bool raw = false;  // no tokenising, and no change of line ends or characters
    bool replace = false;
};

FileType file_type_named(std::string_view name);
char array_letter(std::string_view name);  // of "a" or "a$"

// All of the files or none. Returns notices, such as of a name cut to ten characters.
std::vector<Diagnostic> put_files(const fs::path& path, const std::vector<fs::path>& sources,
                                  const PutOptions& options);
void remove_files(const fs::path& path, const std::vector<std::string>& names);

enum class HostForm { readable, raw, plus3 };

struct GetOptions {
    std::optional<fs::path> output;  // a file for one name, else a folder
    HostForm form = HostForm::readable;
    BasicDialect dialect = BasicDialect::zx48;
};

struct HostFile {
    fs::path path;
    Bytes content;
    std::vector<Diagnostic> damage;
};

// With no names, every file. A name may also be "#n", for the file at that position in the listing.
std::vector<HostFile> get_files(const fs::path& path, const std::vector<std::string>& names,
                                const GetOptions& options);
// All of them or none. A source that would be lost is kept under another name, which a notice gives.
std::vector<Diagnostic> save_files(const std::vector<HostFile>& files);

}  // namespace vft::media
