#include "media/blocks/shared_store.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/files/file_set.hpp"
#include "base/files/write_turn.hpp"
#include "media/blocks/screens.hpp"
#include "media/containers/mdr.hpp"

namespace vft::media {
namespace {

// Such as work.conflict-1.bin.
fs::path unused_name_beside(const fs::path& store) {
    for (int number = 1;; ++number) {
        fs::path name = store;
        name.replace_extension(fmt::format("conflict-{}", number)) += store.extension();
        if (std::error_code absent; !fs::exists(fs::symlink_status(name, absent))) return name;
    }
}

}  // namespace

SharedStore::SharedStore(fs::path path, Bytes content)
    : path_(std::move(path)),
      content_(std::move(content)),
      sector_size_(format_of(path_) == MediumFormat::mdr ? CartridgeSector::size : block_size) {}

// Short or empty at the end of the content.
Bytes SharedStore::sector(std::size_t offset) const {
    const auto at = [this](std::size_t place) { return content_.begin() + std::min(place, content_.size()); };
    return {at(offset), at(offset + sector_size_)};
}

void SharedStore::remember_sectors(std::size_t from, std::size_t to) {
    for (std::size_t offset = from - from % sector_size_; offset < to; offset += sector_size_)
        earlier_.try_emplace(offset, sector(offset));
}

void SharedStore::write(std::size_t offset, ByteView bytes) {
    if (offset + bytes.size() > content_.size()) resize(offset + bytes.size());
    while (!bytes.empty()) {
        const ByteView part = bytes.first(std::min(bytes.size(), sector_size_ - offset % sector_size_));
        if (as_text(part) != as_text(content().subspan(offset, part.size()))) {
            remember_sectors(offset, offset + part.size());
            std::copy(part.begin(), part.end(), &content_[offset]);
        }
        offset += part.size();
        bytes = bytes.subspan(part.size());
    }
}

void SharedStore::resize(std::size_t size) {
    if (size == content_.size()) return;
    remember_sectors(std::min(size, content_.size()), std::max(size, content_.size()));
    content_.resize(size);
}

std::optional<Diagnostic> SharedStore::save() {
    const WriteTurn turn({path_});
    if (std::error_code absent; !fs::exists(path_, absent)) {
        write_file(path_, content_);
        earlier_.clear();
        return std::nullopt;
    }
    std::vector<FilePatch> patches;
    std::vector<std::size_t> disputed;
    bool shrinks = false;
    for (const auto& [offset, earlier] : earlier_) {
        const Bytes stored = read_file_part(path_, offset, sector_size_);
        Bytes own = sector(offset);
        if (own == earlier || (own == stored && !disputed_.contains(offset))) continue;
        if (stored != earlier || disputed_.contains(offset)) {
            disputed.push_back(offset);
            continue;
        }
        shrinks = shrinks || own.size() < earlier.size();
        if (!own.empty()) patches.push_back({offset, std::move(own)});
    }
    std::optional<Diagnostic> notice = set_aside(disputed);
    patch_file(path_, patches);
    if (shrinks && disputed_.empty()) fs::resize_file(path_, content_.size());
    earlier_.clear();
    return notice;
}

std::optional<Diagnostic> SharedStore::set_aside(const std::vector<std::size_t>& offsets) {
    if (offsets.empty()) return std::nullopt;
    if (copy_.empty()) copy_ = unused_name_beside(path_);
    write_file(copy_, content_);
    std::optional<Diagnostic> notice;
    for (const std::size_t offset : offsets) {
        if (!disputed_.insert(offset).second || notice) continue;
        notice = {
            Severity::warning,
            {path_to_utf8(path_)},
            fmt::format("another command has changed {} too; both versions are kept: that one here, and "
                        "this run's in {}",
                        name_of_sector(offset), path_to_utf8(copy_))};
    }
    return notice;
}

std::string SharedStore::name_of_sector(std::size_t offset) const {
    return format_of(path_) ? "a block" : fmt::format("block {}", offset / block_size + 1);
}

}  // namespace vft::media
