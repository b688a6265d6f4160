// Where vForth keeps its blocks: a block file, a set of cartridges, a disk or a tape.
#pragma once

#include "media/blocks/screens.hpp"
#include "media/containers/mdr.hpp"
#include "media/containers/mgt.hpp"

namespace vft::media {

inline constexpr int blocks_per_cartridge = Cartridge::max_sectors;
inline constexpr int block_cartridges = 7;

// "M2.MDR" for index 0.
std::string block_cartridge_file(int index);
inline constexpr const char* block_disk_file = "Forth2.IMG";

// New stores, blank but for `screens`. The caller sees to it that the screens have the store's width.
Bytes make_block_file(const Screens& screens, int block_count = max_block);
// `index` counts from 0, the cartridge in drive 2.
Cartridge make_block_cartridge(const Screens& screens, int index, int sectors = Cartridge::max_sectors);
Disk make_block_disk(const Screens& screens, Disk::Order order = Disk::Order::side_after_side);
Bytes make_block_tape(const Screens& screens);

// The files of one store: those given, or those that a folder holds.
std::vector<fs::path> block_store_files(const std::vector<fs::path>& given);

struct StoredBlocks {
    Screens screens;  // its extent is the blocks that could be read
    std::vector<Diagnostic> damage;
};

StoredBlocks read_blocks(const std::vector<fs::path>& files);

enum class BlockLayout { by_screen, by_block };

// Writes the blocks of `given` and blanks the rest of its extent. A file that is missing is made.
// Throws an Error, having changed nothing, if the store has no place for a block that is not blank.
void write_blocks(const std::vector<fs::path>& files, const Screens& given,
                  BlockLayout layout = BlockLayout::by_screen);

struct ScreenChoice {
    std::optional<BlockRange> screens;            // all of them by default
    std::optional<int> columns;                   // export: the store's own by default
    bool numbered = false;                        // export: with "Scr#" headings
    BlockLayout layout = BlockLayout::by_screen;  // import
};

struct ExportedScreens {
    std::string text;
    std::vector<Diagnostic> damage;
};

// What `vft blocks` does. `store` is as block_store_files takes it. Export also writes `output`, if given.
ExportedScreens export_screens(const std::vector<fs::path>& store, const ScreenChoice& choice,
                               const fs::path& output = {});
void import_screens(const fs::path& text, const std::vector<fs::path>& store, const ScreenChoice& choice);

// 64 for a block file and 32 for the others.
int store_columns(const fs::path& file);

}  // namespace vft::media
