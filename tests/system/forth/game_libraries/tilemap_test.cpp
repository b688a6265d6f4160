// The tilemap, against the pixels that its tiles and its map make.
#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

struct World {
    int width;
    int height;
    Bytes tiles = random_bytes(0x2000);
    Bytes cells = random_bytes(2 * static_cast<std::size_t>(width * height), 2);

    std::size_t place(int column, int row) const {
        return 2 * static_cast<std::size_t>(wrapped(row, height) * width + wrapped(column, width));
    }
    int cell(int column, int row) const {
        return make_word(cells[place(column, row) + 1], cells[place(column, row)]);
    }

    int faults(Player& player, int left, int top) const {
        return player.faults([&](int x, int y) {
            if ((width != 40 && x >= 312) || (height != 32 && y >= 248)) return black;
            x = wrapped(x + left, width * 8);
            y = wrapped(y + top, height * 8);
            const int found = cell(x / 8, y / 8);
            const int index =
                nibble_of(tiles, (found & 255) * 64 + styled_index(x % 8, y % 8, 8, found >> 8));
            return index == 15 ? black : colour_of((found >> 8 & 0xF0) | index);
        });
    }
};

}  // namespace

TEST_CASE("MAP-VIEW shows any part of a map of any size, and MAP! changes it") {
    Player player("TILEMAP");
    for (World world : {World{150, 100}, World{40, 32}, World{7, 5}, World{40, 50}, World{41, 32}}) {
        INFO(world.width, " by ", world.height);
        player.store(data_page, world.tiles);
        player.store(data_page + 1, world.cells);
        player.act(fmt::format("TILEMAP-ON 60 8192 TILES-LOAD 61 {} {} MAP-LOAD", world.width, world.height));
        CHECK(world.faults(player, 0, 0) == 0);
        for (const auto& [x, y] : {std::pair{3, 7}, {301, 7}, {1100, 700}, {-13, -30}}) {
            player.act(fmt::format("{} {} MAP-VIEW", x, y));
            CHECK(world.faults(player, x, y) == 0);
        }
        for (const auto& [column, row] : {std::pair{-1, -1}, {3, 4}, {100, 60}}) {
            player.act(fmt::format("{0} {1} MAP@ $B000 !  $5807 {0} {1} MAP!", column, row));
            CHECK(player.machine().peek_word(0xB000) == world.cell(column, row));
            put_word(world.cells, world.place(column, row), 0x5807);
        }
        CHECK(world.faults(player, -13, -30) == 0);
        CHECK(player.fetch(data_page + 1, world.cells.size()) == world.cells);
    }
    for (const std::string size : {"0 5", "5 0", "4096 1", "256 128", "300 300", "-1 -1"})
        CHECK_MESSAGE(player.refuses(fmt::format("61 {} MAP-LOAD", size)), size);
    CHECK(player.refuses("60 8193 TILES-LOAD"));
}

TEST_CASE("tiles and cells need no map, and leave Forth whole in any layer") {
    for (const auto& [target, layer] : {std::pair{"next", "12"}, {"next", "0"}, {"dot", "11"}}) {
        const std::string row = fmt::format("{} {}", target, layer);
        INFO(row);
        Player player("TILEMAP", target);
        player.run(fmt::format("NEEDS LAYER! {} LAYER!", layer));
        World world{40, 32};
        player.store(data_page, world.tiles);
        player.machine().write(0xB000, ByteView(world.tiles).last(64));
        player.act("60 8128 TILES-LOAD $B000 64 254 TILES! TILEMAP-ON $10FE TILES-FILL");
        player.act(
            "$22FF 39 31 TILE!  9 40 0 TILE!  9 0 32 TILE!  9 -1 3 TILE!  100 0 -1 MAP!  5 9 MAP-VIEW");
        for (std::size_t place = 0; place < world.cells.size(); place += 2)
            put_word(world.cells, place, 0x10FE);
        put_word(world.cells, world.place(39, 31), 0x22FF);
        put_word(world.cells, world.place(0, 31), 100);
        CHECK(world.faults(player, 5, 9) == 0);
        CHECK(player.act("0 31 TILE@ . 40 63 MAP@ . 40 0 TILE@ . 0 -1 TILE@ .") == "100 100 -1 -1 ");
        CHECK(player.refuses("$B000 65 254 TILES!"));

        player.act("TILEMAP-OFF");
        const std::uint32_t paper = player.machine().picture().dot(0, 0);
        CHECK(player.faults([&](int, int) { return paper; }, 640) == 0);
        CHECK(player.run("6 7 * .") == "42 ");
    }
}

}  // namespace vft::test
