#include "media/containers/zip.hpp"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <set>

#include "base/diagnostic.hpp"
#include "base/files/file_names.hpp"
#include "base/files/file_set.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"

namespace vft::media {
namespace {

constexpr std::string_view local_signature = "PK\3\4";
constexpr std::string_view central_signature = "PK\1\2";
constexpr std::string_view end_signature = "PK\5\6";
constexpr std::size_t local_header_size = 30;
constexpr std::size_t central_header_size = 46;
constexpr std::size_t end_record_size = 22;
constexpr unsigned stored_method = 0;
constexpr unsigned encrypted_flag = 0x0001;
constexpr unsigned utf8_names_flag = 0x0800;
constexpr unsigned zip_version = 20;
constexpr unsigned made_on_unix = 3;
constexpr unsigned first_day_of_1980 = 0x0021;
constexpr unsigned unix_kind_mask = 0170000;
constexpr unsigned unix_link = 0120000;
constexpr unsigned unix_file = 0100000;

std::uint32_t long_at(ByteView bytes, std::size_t offset) {
    return word_at(bytes, offset) | std::uint32_t{word_at(bytes, offset + 2)} << 16;
}

void append_long(Bytes& bytes, std::size_t value) {
    append_word(bytes, value);
    append_word(bytes, value >> 16);
}

std::uint32_t crc_of(ByteView content) { return crc32_z(0, content.data(), content.size()); }

void attach(z_stream& stream, ByteView input, Bytes& output) {
    stream.next_in = input.data();
    stream.avail_in = input.size();
    stream.next_out = output.data();
    stream.avail_out = output.size();
}

std::optional<Bytes> inflated(ByteView packed, std::size_t size) {
    // Deflate's best is 258 bytes in two bits. A greater claim is false, and gets no memory.
    constexpr std::size_t best_ratio = 1032;
    if (size / best_ratio > packed.size()) return std::nullopt;
    z_stream stream{};
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
    Bytes content(size + 1);
    attach(stream, packed, content);
    const bool whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.total_out == size;
    inflateEnd(&stream);
    content.pop_back();
    return whole ? std::optional(std::move(content)) : std::nullopt;
}

Bytes deflated(ByteView content) {
    constexpr int level = 6;
    constexpr int memory_level = 8;
    z_stream stream{};
    if (deflateInit2(&stream, level, Z_DEFLATED, -MAX_WBITS, memory_level, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    Bytes packed(deflateBound(&stream, content.size()));
    attach(stream, content, packed);
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return packed;
}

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
        if ((bytes_ += size) > max_unzipped_bytes)
            return fmt::format("it unpacks to more than {} MB", max_unzipped_bytes >> 20);
        if (name.size() > max_zip_name_bytes)
            return fmt::format("it has a name of more than {} bytes", max_zip_name_bytes);
        for (std::size_t end = name.find_last_of("/\\"); end != std::string_view::npos;
             end = name.find_last_of("/\\")) {
            name = name.substr(0, end);
            if (!folders_.insert(name).second) break;
        }
        if (folders_.size() > max_zip_folders)
            return fmt::format("it has more than {} folders", max_zip_folders);
        return std::nullopt;
    }

private:
    std::size_t entries_ = 0;
    std::size_t bytes_ = 0;
    std::set<std::string_view> folders_;
};

std::string_view name_in_header(ByteView central_header) {
    return as_text(central_header.subspan(central_header_size, word_at(central_header, 28)));
}

class ZipReader {
public:
    ZipReader(ByteView archive, const std::string& origin) : archive_(archive), origin_(origin) {}

    std::vector<ZipEntry> read() {
        const std::size_t end = as_text(archive_).rfind(end_signature, archive_.size() - end_record_size);
        if (end == std::string_view::npos) refuse("this is not a zip archive, or its end is missing");
        const ByteView record = part(end, end_record_size);
        const std::size_t count = word_at(record, 10);
        if (count > max_zip_entries || long_at(record, 16) == UINT32_MAX)
            refuse("Zip64 archives are not supported");

        // The limits are checked first, so that an archive that is too big is refused at once.
        std::vector<ByteView> headers;
        ZipTally tally;
        for (std::size_t offset = long_at(record, 16); headers.size() < count;
             offset += headers.back().size()) {
            const ByteView fixed = part(offset, central_header_size, central_signature);
            headers.push_back(
                part(offset, fixed.size() + word_at(fixed, 28) + word_at(fixed, 30) + word_at(fixed, 32)));
            const std::size_t size = std::max(long_at(fixed, 20), long_at(fixed, 24));
            if (auto excess = tally.add(name_in_header(headers.back()), size)) refuse(std::move(*excess));
        }
        std::vector<ZipEntry> entries;
        for (const ByteView header : headers) {
            if (auto entry = read_entry(header)) entries.push_back(std::move(*entry));
        }
        return entries;
    }

private:
    [[noreturn]] void refuse(std::string problem) const {
        throw Error(ExitStatus::usage, {origin_}, std::move(problem));
    }

    ByteView part(std::size_t offset, std::size_t size, std::string_view signature = "") const {
        if (offset > archive_.size() || size > archive_.size() - offset ||
            !as_text(archive_.subspan(offset)).starts_with(signature)) {
            refuse(fmt::format("the zip archive is damaged at byte {}", offset));
        }
        return archive_.subspan(offset, size);
    }

    std::optional<ZipEntry> read_entry(ByteView header) const {
        const std::string_view stored = name_in_header(header);
        const std::optional<std::string> name = confined_name(stored);
        if (!name)
            refuse(fmt::format("the name '{}' leads outside the archive", language::plain_name(stored)));
        const unsigned mode = header[5] == made_on_unix ? word_at(header, 40) : 0;
        const bool is_folder = name->empty() || stored.ends_with('/') || stored.ends_with('\\');
        if (is_folder || (mode & unix_kind_mask) == unix_link || is_windows_device(*name))
            return std::nullopt;
        if ((word_at(header, 8) & encrypted_flag) != 0) refuse(fmt::format("'{}' is encrypted", *name));

        const std::size_t offset = long_at(header, 42);
        const ByteView local = part(offset, local_header_size, local_signature);
        const ByteView packed =
            part(offset + local.size() + word_at(local, 26) + word_at(local, 28), long_at(header, 20));
        const unsigned method = word_at(header, 10);
        if (method != stored_method && method != Z_DEFLATED) {
            refuse(fmt::format("'{}' is packed by method {}; only Deflate is supported", *name, method));
        }
        std::optional<Bytes> content = method == Z_DEFLATED ? inflated(packed, long_at(header, 24))
                                                            : Bytes(packed.begin(), packed.end());
        if (!content || crc_of(*content) != long_at(header, 16))
            refuse(fmt::format("'{}' is damaged", *name));
        return ZipEntry{*name, std::move(*content), (mode & 0100) != 0};
    }

    ByteView archive_;
    const std::string& origin_;
};

// From the version needed to the length of the extra field, the two headers of an entry agree.
Bytes shared_fields(const ZipEntry& entry, unsigned method, std::size_t packed_size) {
    Bytes fields;
    for (const unsigned word : {zip_version, utf8_names_flag, method, 0U, first_day_of_1980})
        append_word(fields, word);
    append_long(fields, crc_of(entry.content));
    append_long(fields, packed_size);
    append_long(fields, entry.content.size());
    append_word(fields, entry.name.size());
    append_word(fields, 0);
    return fields;
}

}  // namespace

bool is_zip_name(const fs::path& file) { return equal_ignoring_case(path_to_utf8(file.extension()), ".zip"); }

std::vector<ZipEntry> read_zip(ByteView archive, const std::string& origin) {
    return ZipReader(archive, origin).read();
}

Bytes write_zip(std::vector<ZipEntry> entries) {
    std::sort(entries.begin(), entries.end(), [](auto& left, auto& right) { return left.name < right.name; });
    ZipTally tally;
    for (const ZipEntry& entry : entries) {
        if (const auto excess = tally.add(entry.name, entry.content.size()))
            throw Error(ExitStatus::usage, "this is too much for a zip archive: " + *excess);
    }
    Bytes archive;
    Bytes directory;
    for (const ZipEntry& entry : entries) {
        if (entry.name.empty() || confined_name(entry.name) != entry.name) {
            throw Error(ExitStatus::usage, fmt::format("'{}' cannot be a name in a zip archive", entry.name));
        }
        const Bytes packed = deflated(entry.content);
        const bool shrinks = packed.size() < entry.content.size();
        const Bytes& body = shrinks ? packed : entry.content;
        const Bytes fields = shared_fields(entry, shrinks ? Z_DEFLATED : stored_method, body.size());

        append(directory, as_bytes(central_signature));
        append_word(directory, make_word(made_on_unix, zip_version));
        append(directory, fields);
        directory.resize(directory.size() + 8);  // no comment, disk number or DOS attributes
        append_word(directory, unix_file | (entry.executable ? 0755 : 0644));
        append_long(directory, archive.size());
        append(directory, as_bytes(entry.name));

        for (const ByteView piece :
             {as_bytes(local_signature), ByteView(fields), as_bytes(entry.name), ByteView(body)}) {
            append(archive, piece);
        }
    }
    const std::size_t directory_offset = archive.size();
    append(archive, directory);
    append(archive, as_bytes(end_signature));
    append_long(archive, 0);  // disk numbers
    append_word(archive, entries.size());
    append_word(archive, entries.size());
    append_long(archive, directory.size());
    append_long(archive, directory_offset);
    append_word(archive, 0);
    return archive;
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
