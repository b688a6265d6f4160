#include "media/blocks/block_store.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/files/write_turn.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/blocks/block_volume.hpp"
#include "media/blocks/numbered_text.hpp"
#include "media/containers/tap.hpp"

namespace vft::media {
namespace {

Bytes run_of_blocks(const Screens& screens, int first, int count) {
    Bytes bytes(static_cast<std::size_t>(count) * block_size, ' ');
    for (auto block = screens.blocks.lower_bound(first); block != screens.blocks.lower_bound(first + count);
         ++block) {
        std::copy_n(block->second.begin(), block_size,
                    &bytes[static_cast<std::size_t>(block->first - first) * block_size]);
    }
    return bytes;
}

std::vector<fs::path> store_in_folder(const fs::path& folder) {
    std::vector<fs::path> cartridges;
    for (int index = 0; index < block_cartridges; ++index) {
        if (auto file = find_file(folder, block_cartridge_file(index))) cartridges.push_back(*file);
    }
    std::vector<std::vector<fs::path>> stores;
    if (!cartridges.empty()) stores.push_back(cartridges);
    for (const char* name : {"!Blocks-64.bin", block_disk_file, "Forth2.MGT"}) {
        if (auto file = find_file(folder, name)) stores.push_back({*file});
    }
    if (stores.size() == 1) return stores.front();
    throw Error(ExitStatus::usage, {path_to_utf8(folder)},
                stores.empty()
                    ? "this folder has no !Blocks-64.bin, M2.MDR to M8.MDR or Forth2.IMG"
                    : "this folder has more than one block store; name the files of the one that you mean");
}

void extend(std::vector<BlockRange>& extent, int number) {
    if (extent.empty() || extent.back().last != number - 1) extent.push_back({number, number});
    extent.back().last = number;
}

std::vector<bool> described_blocks(const Screens& screens) {
    std::vector<int> opened(max_block + 2);
    for (const BlockRange& range : screens.extent) {
        ++opened[range.first];
        --opened[range.last + 1];
    }
    std::vector<bool> described(max_block + 1);
    int open = 0;
    for (int number = 0; number <= max_block; ++number) {
        open += opened[number];
        described[number] = open > 0 || screens.blocks.contains(number);
    }
    return described;
}

Screens chosen_from(Screens screens, const ScreenChoice& choice) {
    if (!choice.screens) return screens;
    return select_screens(screens, choice.screens->first, choice.screens->last);
}

}  // namespace

std::string block_cartridge_file(int index) { return fmt::format("M{}.MDR", index + 2); }

Bytes make_block_file(const Screens& screens, int block_count) {
    return run_of_blocks(screens, 1, block_count);
}

Cartridge make_block_cartridge(const Screens& screens, int index, int sectors) {
    Cartridge cartridge = Cartridge::formatted(fmt::format("{}{}", block_cartridge_label, index), sectors);
    cartridge.add({std::string(blocks_file_name), FileType::text,
                   run_of_blocks(screens, 1 + index * blocks_per_cartridge, sectors)});
    return cartridge;
}

Disk make_block_disk(const Screens& screens, Disk::Order order) {
    Disk disk(order);
    disk.reserve_for_blocks();
    for (int number = 1; number <= Disk::data_sectors; ++number) {
        std::copy_n(screens.block(number).begin(), block_size,
                    disk.sector(disk_place_of_block(number)).begin());
    }
    return disk;
}

Bytes make_block_tape(const Screens& screens) {
    Bytes tape;
    for (int index = 0; index < block_cartridges * arrays_per_cartridge; ++index) {
        const BlockRange range = blocks_in_tape_array(index);
        File array{fmt::format("B{}-{}", range.first, range.last), FileType::string_array, {1}};
        array.variable = 'b';
        append_word(array.data, blocks_per_array * block_size);
        append(array.data, run_of_blocks(screens, range.first, range.last - range.first + 1));
        array.data.resize(array_dimensions_size + blocks_per_array * block_size, ' ');
        append_tape_file(tape, array);
    }
    return tape;
}

int store_columns(const fs::path& file) { return format_of(file) ? 32 : 64; }

std::vector<fs::path> block_store_files(const std::vector<fs::path>& given) {
    if (given.size() == 1 && fs::is_directory(given.front())) return store_in_folder(given.front());
    for (const fs::path& file : given) {
        const bool is_text =
            language::is_forth_source(file) || equal_ignoring_case(path_to_utf8(file.extension()), ".txt");
        if (is_text) throw Error(ExitStatus::usage, {path_to_utf8(file)}, "this is text, not a block store");
    }
    const auto is_cartridge = [](const fs::path& file) { return format_of(file) == MediumFormat::mdr; };
    if (given.size() == 1 || (!given.empty() && std::all_of(given.begin(), given.end(), is_cartridge)))
        return given;
    throw Error(ExitStatus::usage, "a block store is one file, one folder or several cartridges");
}

StoredBlocks read_blocks(const std::vector<fs::path>& files) {
    StoredBlocks stored{{store_columns(files.front())}};
    for (const auto& volume : open_block_volumes(files, nullptr)) {
        for (int number = volume->range().first; number <= volume->range().last; ++number) {
            const std::optional<Block> block = volume->read(number);
            if (!block) continue;
            extend(stored.screens.extent, number);
            if (*block != blank_block()) stored.screens.blocks[number] = *block;
        }
        for (const Fault& fault : volume->faults()) stored.damage.push_back(describe(fault, volume->path()));
    }
    if (!format_of(files.front()) && fs::file_size(files.front()) != std::size_t{max_block} * block_size) {
        stored.screens.file_size = fs::file_size(files.front());
    }
    return stored;
}

void write_blocks(const std::vector<fs::path>& files, const Screens& given, BlockLayout layout) {
    const Screens screens =
        layout == BlockLayout::by_block ? given : with_columns(given, store_columns(files.front()));
    const WriteTurn turn(files);
    const auto volumes = open_block_volumes(files, &screens);
    const std::vector<bool> described = described_blocks(screens);
    for (int number = 1; number <= max_block; ++number) {
        if (!described[number]) continue;
        const Block& block = screens.block(number);
        const bool placed = std::any_of(volumes.begin(), volumes.end(),
                                        [&](auto& volume) { return volume->write(number, block); });
        if (placed || block == blank_block()) continue;
        const auto place = screens.places.find(number);
        throw Error(ExitStatus::fault, place == screens.places.end() ? Location() : place->second,
                    fmt::format("the store has no place for block {}; nothing was written", number));
    }
    FileSet changed;
    for (const auto& volume : volumes) volume->save(changed);
    changed.commit();
}

ExportedScreens export_screens(const std::vector<fs::path>& store, const ScreenChoice& choice,
                               const fs::path& output) {
    const std::vector<fs::path> files = block_store_files(store);
    for (const fs::path& file : files) require_other_output(output, file);
    StoredBlocks stored = read_blocks(files);
    const int columns = choice.columns.value_or(stored.screens.columns);
    const Screens screens = with_columns(chosen_from(std::move(stored.screens), choice), columns);
    std::string text = choice.numbered ? format_numbered_screens(screens) : format_screens(screens);
    if (!output.empty()) write_file(output, text);
    return {std::move(text), std::move(stored.damage)};
}

void import_screens(const fs::path& text, const std::vector<fs::path>& store, const ScreenChoice& choice) {
    const std::vector<fs::path> files = block_store_files(store);
    Screens screens = parse_screens(SourceFile::load(text), store_columns(files.front()));
    write_blocks(files, chosen_from(std::move(screens), choice), choice.layout);
}

}  // namespace vft::media
