// What cartridges, disks and tapes have in common: files to list, read, add and remove.
#pragma once

#include <memory>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"
#include "media/containers/file.hpp"

namespace vft::media {

inline constexpr std::size_t max_medium_bytes = std::size_t{16} << 20;

struct Fault {
    std::string place;  // such as "sector 17" or "track 4 sector 1"
    std::string file;   // empty if no file is hurt
    std::string problem;
    Severity severity = Severity::error;  // a warning is a danger; nothing is lost yet
};

Diagnostic describe(const Fault& fault, const fs::path& medium);

// A file as found. With faults, its data is what could be read, and zeros stand for gaps.
struct Entry {
    File file;
    int position = 0;  // directory slot, or number in the listing
    int sectors = 0;
    std::vector<Fault> faults;
};

class Medium {
public:
    virtual ~Medium() = default;

    virtual std::string_view kind() const = 0;  // "cartridge", "disk" or "tape"
    virtual std::string label() const { return ""; }
    virtual std::optional<int> free_sectors() const { return std::nullopt; }
    virtual std::size_t bytes_per_sector() const { return 0; }  // of a file
    virtual bool write_protected() const { return false; }
    virtual bool is_formatted() const { return true; }
    virtual bool may_repeat_names() const { return false; }
    virtual bool same_name(std::string_view left, std::string_view right) const { return left == right; }

    virtual std::vector<Entry> entries() const = 0;
    // Those of every file, and those that belong to none.
    virtual std::vector<Fault> faults() const;
    // A fault that leaves it unsure which places are free, so that a write might harm a file.
    virtual std::optional<Fault> doubt() const { return std::nullopt; }
    virtual std::optional<Entry> find(std::string_view name) const;

    // Throws an Error, and changes nothing, if the name is taken or the file does not fit.
    virtual void add(const File& file) = 0;
    virtual void remove(const Entry& entry) = 0;

    virtual Bytes bytes() const = 0;

protected:
    // The rules for a new file that hold on every medium.
    static void require_storable(const File& file);
    void require_unused(std::string_view name) const;
};

enum class MediumFormat { mdr, img, mgt, tap };

// By the extension. The content then tells the order of a disk's sides, and a TZX tape from a plain one.
std::optional<MediumFormat> format_of(const fs::path& path);
MediumFormat required_format(const fs::path& path);  // or an Error
std::unique_ptr<Medium> open_medium(const fs::path& path);
std::unique_ptr<Medium> parse_medium(MediumFormat format, ByteView image, const std::string& origin);

// An Error if the medium's structure is in doubt.
void require_sound_structure(const Medium& medium, const fs::path& path);
// An Error if writing `output` would replace the medium that it comes from.
void require_other_output(const fs::path& output, const fs::path& medium);

// A stored name in UTF-8, with \{n} for a code that has no character, and back.
std::string shown_name(std::string_view stored);
std::string name_from_text(std::string_view shown);

}  // namespace vft::media
