#include "machine/host/card/file_data.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "base/files/files.hpp"
#include "base/platform/process.hpp"
#include "machine/host/card/dos_error.hpp"

namespace vft::machine {

constexpr std::uint32_t piece_bytes = 0x4000;

FileData::FileData(const fs::path& source) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(source, error);
    if (error) throw DosError::no_such_file;
    source_size_ = size_ = static_cast<std::uint32_t>(std::min<std::uintmax_t>(size, UINT32_MAX));
    // The file is not held open, so that it can be replaced on any host.
    read_source_ = [source](std::uint32_t position, std::span<std::uint8_t> into) {
        std::FILE* const file = platform::open_file(source, "rb");
        if (file == nullptr) throw DosError::access_denied;
        const bool whole = std::fseek(file, static_cast<long>(position), SEEK_SET) == 0 &&
                           std::fread(into.data(), into.size(), 1, file) == 1;
        std::fclose(file);
        if (!whole) throw DosError::input_output;
    };
}

FileData::FileData(const media::SharedStore& source)
    : read_source_([&source](std::uint32_t position, std::span<std::uint8_t> into) {
          std::copy_n(&source.content()[position], into.size(), into.begin());
      }),
      source_size_(static_cast<std::uint32_t>(source.content().size())),
      size_(source_size_) {}

Bytes& FileData::piece(std::uint32_t number) {
    if (const auto known = pieces_.find(number); known != pieces_.end()) return known->second;
    Bytes bytes(piece_bytes);
    const std::uint32_t start = number * piece_bytes;
    if (start < source_size_)
        read_source_(start, {bytes.data(), std::min(piece_bytes, source_size_ - start)});
    return pieces_[number] = std::move(bytes);
}

Bytes FileData::read(std::uint32_t position, std::uint32_t count) {
    Bytes bytes(position < size_ ? std::min(count, size_ - position) : 0);
    for (std::size_t done = 0; done < bytes.size();) {
        const std::size_t offset = (position + done) % piece_bytes;
        const std::size_t run = std::min(bytes.size() - done, piece_bytes - offset);
        std::copy_n(&piece((position + done) / piece_bytes)[offset], run, &bytes[done]);
        done += run;
    }
    return bytes;
}

void FileData::require_holdable() const {
    if (size_ > max_file_bytes) throw DosError::input_output;
}

Bytes FileData::whole() {
    require_holdable();
    return read(0, size_);
}

void FileData::write(std::uint32_t position, ByteView bytes) {
    while (!bytes.empty()) {
        const std::uint32_t offset = position % piece_bytes;
        const auto run =
            static_cast<std::uint32_t>(std::min<std::size_t>(bytes.size(), piece_bytes - offset));
        std::copy_n(bytes.begin(), run, piece(position / piece_bytes).begin() + offset);
        changed_pieces_.insert(position / piece_bytes);
        bytes = bytes.subspan(run);
        position += run;
        size_ = std::max(size_, position);
        changed = true;
    }
}

void FileData::resize(std::uint32_t size) {
    if (size < size_) {
        Bytes& last = piece(size / piece_bytes);
        std::fill(last.begin() + size % piece_bytes, last.end(), 0);
        pieces_.erase(pieces_.upper_bound(size / piece_bytes), pieces_.end());
        source_size_ = std::min(source_size_, size);
    }
    for (std::uint32_t number = std::min(size, size_) / piece_bytes; number * piece_bytes < size; ++number)
        changed_pieces_.insert(number);
    size_ = size;
    changed = true;
}

void FileData::pass_changes_to(media::SharedStore& store) {
    store.resize(size_);
    for (const std::uint32_t number : std::exchange(changed_pieces_, {})) {
        const std::uint32_t start = number * piece_bytes;
        if (start < size_) store.write(start, read(start, piece_bytes));
    }
}

}  // namespace vft::machine
