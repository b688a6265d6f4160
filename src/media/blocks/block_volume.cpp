#include "media/blocks/block_volume.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "base/text/text.hpp"
#include "media/containers/tap.hpp"
#include "media/containers/tzx.hpp"

namespace vft::media {
namespace {

// A last block that the file cuts short is padded with blanks.
Block block_in(ByteView bytes, std::size_t offset) {
    Block block = blank_block();
    std::copy_n(&bytes[offset], std::min(block.size(), bytes.size() - offset), block.begin());
    return block;
}

[[noreturn]] void refuse_volume(const fs::path& path, std::string problem) {
    throw Error(ExitStatus::usage, {path_to_utf8(path)}, std::move(problem));
}

class FileVolume final : public BlockVolume {
public:
    FileVolume(const fs::path& path, bool is_new, Bytes content)
        : BlockVolume(path, is_new), content_(std::move(content)) {}

    BlockRange range() const override {
        return {1, static_cast<int>((content_.size() + block_size - 1) / block_size)};
    }

    std::optional<Block> read(int number) const override {
        return range().holds(number) ? std::optional(block_in(content_, offset_of(number))) : std::nullopt;
    }

private:
    static std::size_t offset_of(int number) { return static_cast<std::size_t>(number - 1) * block_size; }

    // The file grows only for a block that needs it.
    bool store(int number, const Block& block) override {
        const std::size_t offset = offset_of(number);
        const std::size_t used = as_text(block).find_last_not_of(' ') + 1;
        if (used > 0 && offset + used > content_.size()) content_.resize(offset + block_size, ' ');
        if (offset >= content_.size()) return false;
        std::copy_n(block.begin(), std::min(block.size(), content_.size() - offset), &content_[offset]);
        return true;
    }

    Bytes bytes() const override { return content_; }

    Bytes content_;
};

class CartridgeVolume final : public BlockVolume {
public:
    CartridgeVolume(const fs::path& path, bool is_new, Cartridge cartridge, int index)
        : BlockVolume(path, is_new),
          cartridge_(std::move(cartridge)),
          first_(1 + index * blocks_per_cartridge) {
        for (CartridgeSector& sector : cartridge_.sectors()) {
            if (sector.holds_record() && sector.name() == blocks_file_name)
                copies_[first_ + sector.record()].push_back(&sector);
        }
    }

    BlockRange range() const override { return {first_, first_ + blocks_per_cartridge - 1}; }

    std::optional<Block> read(int number) const override {
        if (!copies_.contains(number)) return std::nullopt;
        const std::vector<CartridgeSector*>& copies = copies_.at(number);
        const auto sound =
            std::find_if(copies.begin(), copies.end(), std::mem_fn(&CartridgeSector::data_good));
        return block_in((sound != copies.end() ? *sound : copies.front())->data(), 0);
    }

    std::vector<Fault> faults() const override { return cartridge_.faults(); }

private:
    bool store(int number, const Block& block) override {
        if (!range().holds(number) || !copies_.contains(number)) return false;
        if (cartridge_.write_protected()) refuse_volume(path(), "the cartridge is write-protected");
        for (CartridgeSector* copy : copies_[number]) copy->set_data(block);
        return true;
    }

    Bytes bytes() const override { return cartridge_.bytes(); }

    Cartridge cartridge_;
    int first_;
    std::map<int, std::vector<CartridgeSector*>> copies_;  // by block
};

class DiskVolume final : public BlockVolume {
public:
    DiskVolume(const fs::path& path, bool is_new, Disk disk)
        : BlockVolume(path, is_new), disk_(std::move(disk)) {}

    BlockRange range() const override { return {1, Disk::data_sectors}; }

    std::optional<Block> read(int number) const override {
        return range().holds(number) ? std::optional(block_in(disk_.sector(disk_place_of_block(number)), 0))
                                     : std::nullopt;
    }

private:
    bool store(int number, const Block& block) override {
        if (!range().holds(number)) return false;
        std::copy(block.begin(), block.end(), disk_.sector(disk_place_of_block(number)).begin());
        return true;
    }

    Bytes bytes() const override { return disk_.bytes(); }

    Disk disk_;
};

class TapeVolume final : public BlockVolume {
public:
    TapeVolume(const fs::path& path, bool is_new, ByteView image)
        : BlockVolume(path, is_new), tape_(image, path_to_utf8(path)) {
        arrays_ = tape_.entries();
        std::erase_if(arrays_, [](const Entry& entry) { return entry.file.type != FileType::string_array; });
        if (arrays_.empty()) refuse_volume(path, "this tape has no character arrays, so it holds no blocks");
    }

    BlockRange range() const override {
        return {1, std::min(max_block, blocks_in_tape_array(static_cast<int>(arrays_.size()) - 1).last)};
    }

    std::optional<Block> read(int number) const override {
        const auto place = place_of(number);
        return place ? std::optional(block_in(arrays_[place->first].file.data, place->second)) : std::nullopt;
    }

    std::vector<Fault> faults() const override { return tape_.faults(); }

private:
    // Which array, and the offset in it.
    std::optional<std::pair<std::size_t, std::size_t>> place_of(int number) const {
        const int record = (number - 1) % blocks_per_cartridge;
        const std::size_t array =
            (number - 1) / blocks_per_cartridge * arrays_per_cartridge + record / blocks_per_array;
        const std::size_t offset =
            array_dimensions_size + static_cast<std::size_t>(record % blocks_per_array) * block_size;
        if (array >= arrays_.size() || offset + block_size > arrays_[array].file.data.size())
            return std::nullopt;
        return std::pair(array, offset);
    }

    bool store(int number, const Block& block) override {
        if (tape_.write_protected()) refuse_volume(path(), "a TZX tape is only read");
        const auto place = place_of(number);
        if (!place || !arrays_[place->first].faults.empty()) return false;
        std::copy(block.begin(), block.end(), &arrays_[place->first].file.data[place->second]);
        return true;
    }

    Bytes bytes() const override {
        Tape tape = tape_;
        for (const Entry& array : arrays_) {
            if (array.faults.empty()) tape.rewrite(array, array.file.data);
        }
        return tape.bytes();
    }

    Tape tape_;
    std::vector<Entry> arrays_;
};

// The cartridge's own name says which one it is; failing that its file's name, and then its place in the
// list.
int cartridge_index(const std::string& label, const fs::path& path, int position) {
    const std::string name = path_to_utf8(path.filename());
    for (int index = 0; index < block_cartridges; ++index) {
        if (label == fmt::format("{}{}", block_cartridge_label, index)) return index;
    }
    for (int index = 0; index < block_cartridges; ++index) {
        if (equal_ignoring_case(name, block_cartridge_file(index))) return index;
    }
    return position;
}

// Nothing for a cartridge that has other files but no blocks, as the boot cartridge of a set.
std::unique_ptr<BlockVolume> open_cartridge(const fs::path& path, bool writing, int position) {
    int sectors = Cartridge::max_sectors;
    if (!writing || fs::exists(path)) {
        Cartridge cartridge(read_file(path, max_medium_bytes), path_to_utf8(path));
        if (writing && cartridge.is_formatted()) require_sound_structure(cartridge, path);
        const int index = cartridge_index(cartridge.label(), path, position);
        if (cartridge.find(blocks_file_name))
            return std::make_unique<CartridgeVolume>(path, false, std::move(cartridge), index);
        if (!writing || !cartridge.entries().empty() || cartridge.write_protected()) return nullptr;
        sectors = std::max(Cartridge::min_sectors, static_cast<int>(cartridge.sectors().size()));
    }
    const int index = cartridge_index("", path, position);
    return std::make_unique<CartridgeVolume>(path, true, make_block_cartridge({}, index, sectors), index);
}

std::unique_ptr<BlockVolume> open_disk(const fs::path& path, bool writing) {
    const Disk::Order order = Disk::order_of(required_format(path));
    if (!writing || fs::exists(path)) {
        Disk disk(read_file(path, max_medium_bytes), order, path_to_utf8(path));
        if (!disk.holds_blocks() && !disk.entries().empty())
            refuse_volume(path, "this disk holds files, not blocks");
        if (writing) require_sound_structure(disk, path);
        if (disk.holds_blocks() || !writing)
            return std::make_unique<DiskVolume>(path, false, std::move(disk));
        if (disk.bytes() != Disk().bytes()) {
            disk.reserve_for_blocks();
            return std::make_unique<DiskVolume>(path, true, std::move(disk));
        }
    }
    return std::make_unique<DiskVolume>(path, true, make_block_disk({}, order));
}

std::unique_ptr<BlockVolume> open_volume(const fs::path& path, const Screens* incoming, int position) {
    const std::optional<MediumFormat> format = format_of(path);
    const bool writing = incoming != nullptr;
    if (format == MediumFormat::mdr) return open_cartridge(path, writing, position);
    if (format == MediumFormat::img || format == MediumFormat::mgt) return open_disk(path, writing);
    constexpr std::size_t full_size = std::size_t{max_block} * block_size;
    const bool is_new = writing && (!fs::exists(path) || (format && fs::is_empty(path)));
    if (is_new && is_tzx_name(path)) refuse_volume(path, "a TZX tape is only read");
    if (format)
        return std::make_unique<TapeVolume>(path, is_new,
                                            is_new ? make_block_tape({}) : read_file(path, max_medium_bytes));
    return std::make_unique<FileVolume>(
        path, is_new,
        is_new ? Bytes(incoming->file_size.value_or(full_size), ' ') : read_file(path, full_size));
}

}  // namespace

BlockRange blocks_in_tape_array(int index) {
    const int before = index / arrays_per_cartridge * blocks_per_cartridge;
    const int record = index % arrays_per_cartridge * blocks_per_array;
    return {before + record + 1, before + std::min(record + blocks_per_array, blocks_per_cartridge)};
}

bool BlockVolume::write(int number, const Block& block) {
    if (range().holds(number) && read(number) == block) return true;
    const bool stored = store(number, block);
    changed_ = changed_ || stored;
    return stored;
}

void BlockVolume::save(FileSet& files) const {
    if (changed_) files.add(path_, bytes());
}

std::vector<std::unique_ptr<BlockVolume>> open_block_volumes(const std::vector<fs::path>& files,
                                                             const Screens* incoming) {
    std::map<int, std::unique_ptr<BlockVolume>> by_first_block;
    for (const fs::path& file : files) {
        std::unique_ptr<BlockVolume> volume =
            open_volume(file, incoming, static_cast<int>(by_first_block.size()));
        if (volume == nullptr) continue;
        auto& place = by_first_block[volume->range().first];
        if (place != nullptr)
            refuse_volume(file, fmt::format("{} holds the same blocks", path_to_utf8(place->path())));
        place = std::move(volume);
    }
    if (by_first_block.empty())
        refuse_volume(files.front(), fmt::format("this cartridge has no file '{}'", blocks_file_name));
    std::vector<std::unique_ptr<BlockVolume>> volumes;
    for (auto& placed : by_first_block) volumes.push_back(std::move(placed.second));
    return volumes;
}

}  // namespace vft::media
