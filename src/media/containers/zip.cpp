#include "media/containers/zip.hpp"

#include <fmt/core.h>
#include <minizip/unzip.h>
#include <minizip/zip.h>

#include <algorithm>
#include <memory>
#include <set>

#include "base/diagnostic.hpp"
#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"

namespace vft::media {
namespace {

constexpr unsigned encrypted_flag = 0x0001;
constexpr unsigned utf8_names_flag = 0x0800;
constexpr unsigned zip_version = 20;
constexpr unsigned made_on_unix = 3;
constexpr unsigned unix_kind_mask = 0170000;
constexpr unsigned unix_link = 0120000;
constexpr unsigned unix_file = 0100000;

// What minizip takes for a file.
struct MemoryFile {
    ByteView content;
    Bytes written;
    std::size_t position = 0;

    zlib_filefunc64_def functions() { return {open, read, write, tell, seek, close, failed, this}; }

private:
    static MemoryFile& of(void* stream) { return *static_cast<MemoryFile*>(stream); }
    static void* open(void* self, const void* /*name*/, int /*mode*/) { return self; }
    static ZPOS64_T tell(void* self, void* /*stream*/) { return of(self).position; }
    static int close(void* /*self*/, void* /*stream*/) { return 0; }
    // It asks only after a short read, which it would otherwise take for zeros.
    static int failed(void* /*self*/, void* /*stream*/) { return 1; }

    static uLong read(void* self, void* /*stream*/, void* into, uLong most) {
        MemoryFile& file = of(self);
        const std::size_t count = std::min<std::size_t>(most, file.content.size() - file.position);
        std::copy_n(file.content.data() + file.position, count, static_cast<std::uint8_t*>(into));
        file.position += count;
        return count;
    }

    static uLong write(void* self, void* /*stream*/, const void* from, uLong count) {
        MemoryFile& file = of(self);
        file.written.resize(std::max<std::size_t>(file.written.size(), file.position + count));
        std::copy_n(static_cast<const std::uint8_t*>(from), count, file.written.data() + file.position);
        file.position += count;
        file.content = file.written;
        return count;
    }

    static long seek(void* self, void* /*stream*/, ZPOS64_T offset, int origin) {
        MemoryFile& file = of(self);
        if (origin != ZLIB_FILEFUNC_SEEK_SET)
            offset += origin == ZLIB_FILEFUNC_SEEK_CUR ? file.position : file.content.size();
        if (offset > file.content.size()) return -1;
        file.position = offset;
        return 0;
    }
};

// In UTF-8 with forward slashes; nothing if it could lead out of the folder that it is unpacked in.
std::optional<std::string> confined_name(std::string_view stored) {
    std::string name;
    while (!stored.empty()) {
        const char32_t character = take_character(stored);
        if (character == ':' || character < ' ') return std::nullopt;
        append_utf8(name, character == '\\' ? U'/' : character);
    }
    if (name.starts_with('/')) return std::nullopt;
    std::vector<std::string> steps;
    for (const std::string_view step : split(name, '/')) {
        if (step.empty() || step == ".") continue;
        if (step.find_first_not_of(". ") == std::string_view::npos) return std::nullopt;
        steps.emplace_back(step);
    }
    return join(steps, "/");
}

// What an archive asks of the disk that it is unpacked on. The reader and the writer hold to the same limits.
class ZipTally {
public:
    // The limit that is passed with this entry, if any.
    std::optional<std::string> add(std::string_view name, std::size_t size) {
        if (++entries_ > max_zip_entries) return fmt::format("it has more than {} files", max_zip_entries);
        if ((bytes_ += std::min(size, max_unzipped_bytes + 1)) > max_unzipped_bytes)
            return fmt::format("it unpacks to more than {} MB", max_unzipped_bytes >> 20);
        if (name.size() > max_zip_name_bytes)
            return fmt::format("it has a name of more than {} bytes", max_zip_name_bytes);
        for (std::size_t end = name.find_last_of("/\\"); end != std::string_view::npos;
             end = name.find_last_of("/\\")) {
            name = name.substr(0, end);
            if (!folders_.emplace(name).second) break;
        }
        if (folders_.size() > max_zip_folders)
            return fmt::format("it has more than {} folders", max_zip_folders);
        return std::nullopt;
    }

private:
    std::size_t entries_ = 0;
    std::size_t bytes_ = 0;
    std::set<std::string> folders_;
};

class ZipReader {
public:
    ZipReader(ByteView archive, const std::string& origin) : file_{archive}, origin_(origin) {
        zlib_filefunc64_def functions = file_.functions();
        zip_.reset(unzOpen2_64("", &functions));
        if (!zip_) refuse("this is not a zip archive, or its end is missing or damaged");
    }

    std::vector<ZipEntry> read() {
        // The limits are checked first, so that an archive that is too big is refused at once.
        ZipTally tally;
        for_each_header([&](const Header& header) {
            const std::size_t size = std::max(header.info.compressed_size, header.info.uncompressed_size);
            if (size == UINT32_MAX) refuse("Zip64 archives are not supported");
            if (auto excess = tally.add(header.name, size)) refuse(std::move(*excess));
        });
        std::vector<ZipEntry> entries;
        for_each_header([&](const Header& header) {
            if (auto entry = read_entry(header)) entries.push_back(std::move(*entry));
        });
        return entries;
    }

private:
    struct Header {
        unz_file_info64 info{};
        std::string name = std::string(max_zip_name_bytes + 1, '\0');  // a longer one is cut to this
    };

    [[noreturn]] void refuse(std::string problem) const {
        throw Error(ExitStatus::usage, {origin_}, std::move(problem));
    }

    template <typename Action>
    void for_each_header(Action action) {
        unz_global_info64 archive{};
        unzGetGlobalInfo64(zip_.get(), &archive);
        for (ZPOS64_T n = 0; n < archive.number_entry; ++n) {
            Header header;
            if ((n == 0 ? unzGoToFirstFile : unzGoToNextFile)(zip_.get()) != UNZ_OK ||
                unzGetCurrentFileInfo64(zip_.get(), &header.info, header.name.data(), header.name.size(),
                                        nullptr, 0, nullptr, 0) != UNZ_OK) {
                refuse("the zip archive's list of files is damaged");
            }
            header.name.resize(std::min<std::size_t>(header.name.size(), header.info.size_filename));
            action(header);
        }
    }

    std::optional<Bytes> unpack(const unz_file_info64& info) {
        // Deflate's best is 258 bytes in two bits. A greater claim is false, and gets no memory.
        constexpr std::size_t best_ratio = 1032;
        if (info.compressed_size > file_.content.size() ||
            info.uncompressed_size / best_ratio > info.compressed_size ||
            unzOpenCurrentFile(zip_.get()) != UNZ_OK)
            return std::nullopt;
        Bytes content(info.uncompressed_size);
        const bool is_whole = content.empty() || unzReadCurrentFile(zip_.get(), content.data(),
                                                                    content.size()) == std::ssize(content);
        const bool sum_agrees = unzCloseCurrentFile(zip_.get()) == UNZ_OK;
        return is_whole && sum_agrees ? std::optional(std::move(content)) : std::nullopt;
    }

    std::optional<ZipEntry> read_entry(const Header& header) {
        const auto& [info, stored] = header;
        const std::optional<std::string> name = confined_name(stored);
        if (!name)
            refuse(fmt::format("the name '{}' leads outside the archive", language::plain_name(stored)));
        const unsigned mode = high_byte(info.version) == made_on_unix ? info.external_fa >> 16 : 0;
        const bool is_folder = name->empty() || stored.ends_with('/') || stored.ends_with('\\');
        if (is_folder || (mode & unix_kind_mask) == unix_link || is_windows_device(*name))
            return std::nullopt;
        if ((info.flag & encrypted_flag) != 0) refuse(fmt::format("'{}' is encrypted", *name));
        if (const uLong method = info.compression_method; method != 0 && method != Z_DEFLATED)
            refuse(fmt::format("'{}' is packed by method {}; only Deflate is supported", *name, method));
        std::optional<Bytes> content = unpack(info);
        if (!content) refuse(fmt::format("'{}' is damaged", *name));
        return ZipEntry{*name, std::move(*content), (mode & 0100) != 0};
    }

    MemoryFile file_;
    const std::string& origin_;
    std::unique_ptr<void, decltype(&unzClose)> zip_{nullptr, unzClose};
};

bool add_entry(zipFile zip, const ZipEntry& entry) {
    constexpr int level = 6;
    constexpr int memory_level = 8;
    constexpr uLong first_day_of_1980 = 0x00210000;
    const zip_fileinfo info{.dosDate = first_day_of_1980,
                            .external_fa = (unix_file | (entry.executable ? 0755 : 0644)) << 16};
    return zipOpenNewFileInZip4(zip, entry.name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                level, 0, -MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY, nullptr, 0,
                                make_word(made_on_unix, zip_version), utf8_names_flag) == ZIP_OK &&
           zipWriteInFileInZip(zip, entry.content.data(), entry.content.size()) == ZIP_OK &&
           zipCloseFileInZip(zip) == ZIP_OK;
}

}  // namespace

bool is_zip_name(const fs::path& file) { return equal_ignoring_case(path_to_utf8(file.extension()), ".zip"); }

std::vector<ZipEntry> read_zip(ByteView archive, const std::string& origin) {
    if (as_text(archive).starts_with("PK\5\6")) return {};  // minizip opens no archive that is empty
    return ZipReader(archive, origin).read();
}

Bytes write_zip(std::vector<ZipEntry> entries) {
    std::sort(entries.begin(), entries.end(), [](auto& left, auto& right) { return left.name < right.name; });
    ZipTally tally;
    for (const ZipEntry& entry : entries) {
        if (const auto excess = tally.add(entry.name, entry.content.size()))
            throw Error(ExitStatus::usage, "this is too much for a zip archive: " + *excess);
        if (entry.name.empty() || confined_name(entry.name) != entry.name)
            throw Error(ExitStatus::usage, fmt::format("'{}' cannot be a name in a zip archive", entry.name));
    }
    MemoryFile file;
    zlib_filefunc64_def functions = file.functions();
    const zipFile zip = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &functions);
    const bool has_all = std::all_of(entries.begin(), entries.end(),
                                     [zip](const ZipEntry& entry) { return add_entry(zip, entry); });
    if (zipClose(zip, nullptr) != ZIP_OK || !has_all) throw std::bad_alloc();  // nothing else can fail
    return std::move(file.written);
}

void extract_zip(const fs::path& archive, const fs::path& folder) {
    for (const ZipEntry& entry : read_zip(read_file(archive), path_to_utf8(archive))) {
        const fs::path file = folder / path_from_utf8(entry.name);
        const fs::path shown = archive / path_from_utf8(entry.name);
        std::error_code error;
        fs::create_directories(file.parent_path(), error);
        if (error) fail_to_write(shown, error);
        write_draft(file, entry.content, shown);
    }
}

}  // namespace vft::media
