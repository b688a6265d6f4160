// Pages and the DMA, against the same moves made in the test.
#include "system/forth/game_libraries/player.hpp"

namespace vft::test {

TEST_CASE("bytes go to and from pages at any offset, across their ends") {
    Player player("PAGES");
    Bytes pages = random_bytes(10 * machine::page_bytes);
    player.store(data_page, pages);
    unsigned seed = 2;
    for (const auto& [offset, count] :
         {std::pair{0, 0}, {5, 1}, {8000, 192}, {8191, 2}, {100, 17'000}, {65'535, 8193}}) {
        const std::string row = fmt::format("{} {}", offset, count);
        INFO(row);
        constexpr std::uint16_t buffer = 0x8C00;
        player.machine().write(buffer, Bytes(count + 1, 7));
        player.act(fmt::format("60 {} {} {} PAGE>", offset, buffer, count));
        Bytes expected(pages.begin() + offset, pages.begin() + offset + count);
        expected.push_back(7);
        CHECK(player.machine().read(buffer, count + 1) == expected);

        const Bytes written = random_bytes(count, ++seed);
        player.machine().write(buffer, written);
        player.act(fmt::format("{} 60 {} {} >PAGE", buffer, offset, count));
        std::ranges::copy(written, pages.begin() + offset);
        CHECK(player.fetch(data_page, pages.size()) == pages);
    }
    CHECK(player.act("$1234 60 8191 PAGE!  7 60 8191 PAGE-C!  61 0 PAGE-C@ . 60 8191 PAGE@ .") == "18 4615 ");
}

TEST_CASE("whole pages are copied and filled") {
    for (const char* target : {"next", "dot"}) {
        Player player("PAGES", target);
        Bytes pages = random_bytes(8 * machine::page_bytes);
        player.store(data_page, pages);
        player.act("60 63 2 PAGES-COPY  9 66 1 PAGES-FILL  60 61 0 PAGES-COPY  9 60 0 PAGES-FILL  VSYNC");
        std::copy_n(pages.begin(), 0x4000, pages.begin() + 0x6000);
        std::fill_n(pages.begin() + 0xC000, 0x2000, 9);
        CHECK(player.fetch(data_page, pages.size()) == pages);
    }
}

TEST_CASE("the DMA copies, fills, and reaches ports both ways") {
    Player player("DMA");
    Bytes memory = random_bytes(0x1000);
    player.machine().write(0xB000, memory);
    player.act("$B000 $B400 300 DMA-COPY  7 $B800 257 DMA-FILL  $B000 $BA00 0 DMA-COPY  7 $BA00 0 DMA-FILL");
    player.act("$7F $243B P!  $B000 $253B 20 DMA-OUT  $253B $BC00 3 DMA-IN");  // register $7F is the user's
    std::copy_n(memory.begin(), 300, memory.begin() + 0x400);
    std::fill_n(memory.begin() + 0x800, 257, 7);
    std::fill_n(memory.begin() + 0xC00, 3, memory[19]);
    CHECK(player.machine().read(0xB000, memory.size()) == memory);

    CHECK(player.act("$B000 $B100 4 DMA-COPY DMA-DONE? . DMA-CONTINUE DMA-DONE? . DMA-ENABLE") == "-1 0 ");
    std::copy_n(memory.begin(), 8, memory.begin() + 0x100);
    player.act("$B100 8 ERASE DMA-LOAD DMA-ENABLE DMA-DISABLE DMA-RESET");
    std::fill_n(memory.begin() + 0x104, 4, 0);
    CHECK(player.machine().read(0xB000, memory.size()) == memory);
    CHECK(player.act("DMA-ENABLE DMA-RESET-STATUS DMA-DONE? .") == "0 ");
}

}  // namespace vft::test
