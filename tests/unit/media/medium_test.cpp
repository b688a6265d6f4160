#include <libspectrum.h>

#include <algorithm>

#include "media/blocks/block_store.hpp"
#include "media/containers/mdr.hpp"
#include "media/containers/mgt.hpp"
#include "media/containers/tap.hpp"
#include "samples.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::media;
using namespace vft::test;

namespace {

std::string fault_text(const Medium& medium) {
    std::string text;
    for (const Fault& fault : medium.faults()) text += describe(fault, "m").message + "\n";
    return text;
}

CartridgeSector& sector_of_record(Cartridge& cartridge, int record) {
    return *std::find_if(cartridge.sectors().begin(), cartridge.sectors().end(),
                         [&](auto& sector) { return sector.holds_record() && sector.record() == record; });
}

// The sectors with a wrong checksum. An empty last record gives -1, as it does when the ROM wrote it.
int rejected_by_libspectrum(Bytes image) {
    libspectrum_init();
    libspectrum_microdrive* drive = libspectrum_microdrive_alloc();
    REQUIRE(libspectrum_microdrive_mdr_read(drive, image.data(), image.size()) == LIBSPECTRUM_ERROR_NONE);
    CHECK(libspectrum_microdrive_cartridge_len(drive) == image.size() / CartridgeSector::size);
    int rejected = 0;
    for (int index = 0; index < libspectrum_microdrive_cartridge_len(drive); ++index) {
        rejected += libspectrum_microdrive_checksum(drive, index) > 0 ? 1 : 0;
    }
    libspectrum_microdrive_free(drive);
    return rejected;
}

}  // namespace

TEST_CASE("every kind of file comes back from every medium") {
    for (const MediumFormat format :
         {MediumFormat::mdr, MediumFormat::img, MediumFormat::mgt, MediumFormat::tap}) {
        const Bytes empty = format == MediumFormat::mdr   ? Cartridge::formatted("x").bytes()
                            : format == MediumFormat::tap ? Bytes()
                                                          : Disk().bytes();
        const auto medium = parse_medium(format, empty, "m");
        for (const File& file : files_of_every_kind()) medium->add(file);
        const auto again = parse_medium(format, medium->bytes(), "m");
        CHECK(fault_text(*again) == "");
        for (File file : files_of_every_kind()) {
            CAPTURE(file.name);
            if (format == MediumFormat::tap && file.type == FileType::text) file.type = FileType::code;
            CHECK(again->find(file.name).value().file == file);
            again->remove(again->find(file.name).value());
        }
        CHECK(again->entries().empty());
        CHECK(again->free_sectors() == parse_medium(format, empty, "m")->free_sectors());
    }
}

TEST_CASE("libspectrum accepts our cartridges and tapes, and notices a changed byte") {
    Cartridge cartridge = Cartridge::formatted("short", 180);
    Tape tape;
    for (const File& file : files_of_every_kind()) {
        cartridge.add(file);
        tape.add(file);
    }
    CHECK(rejected_by_libspectrum(cartridge.bytes()) == 0);
    CHECK(rejected_by_libspectrum(make_block_cartridge({}, 0).bytes()) == 0);
    cartridge.sectors()[0].raw[40] ^= 1;
    CHECK(rejected_by_libspectrum(cartridge.bytes()) == 1);

    const Bytes image = tape.bytes();
    libspectrum_tape* judge = libspectrum_tape_alloc();
    REQUIRE(libspectrum_tape_read(judge, image.data(), image.size(), LIBSPECTRUM_ID_TAPE_TAP, nullptr) == 0);
    libspectrum_tape_iterator iterator = nullptr;
    std::size_t count = 0;
    for (auto* block = libspectrum_tape_iterator_init(&iterator, judge); block;
         block = libspectrum_tape_iterator_next(&iterator)) {
        const std::size_t expected = count % 2 == 0 ? 17 : files_of_every_kind()[count / 2].data.size();
        CHECK(libspectrum_tape_block_data_length(block) == expected + 2);
        ++count;
    }
    CHECK(count == 2 * files_of_every_kind().size());
    libspectrum_tape_free(judge);
}

TEST_CASE("a used cartridge is ordinary: any order, stale free sectors, an unusable one, no last byte") {
    Cartridge cartridge = Cartridge::formatted("used", 20);
    cartridge.add(code_file("game", 2000));
    cartridge.sectors()[1].set_record("old", 0, 3, Bytes(100, 7));
    cartridge.sectors()[1].raw[200] ^= 0x55;
    cartridge.sectors()[3].set_record(std::string(1, '\0'), CartridgeSector::last_record_flag, 0, {});
    std::shuffle(cartridge.sectors().begin(), cartridge.sectors().end(), std::minstd_rand(1));
    Bytes image = cartridge.bytes();
    image.pop_back();
    const Cartridge used(image, "m");
    CHECK(fault_text(used) == "");
    CHECK(used.entries().size() == 1);
    CHECK(used.entries()[0].file == code_file("game", 2000));
    CHECK(used.free_sectors() == 15);
    CHECK(used.bytes() == image);
}

TEST_CASE("a cartridge's faults name sector and file, and the rest of the file is saved") {
    Cartridge cartridge = Cartridge::formatted("worn", 20);
    const File file = code_file("game", 2000);
    cartridge.add(file);
    sector_of_record(cartridge, 1).raw[100] ^= 1;
    sector_of_record(cartridge, 2).raw[16] ^= 8;
    CHECK(fault_text(cartridge) ==
          "sector 16, file 'game': damaged record descriptor\n"
          "sector 18, file 'game': record 1 has a wrong data checksum\n"
          "sector 14, file 'game': record 3 follows missing record 2\n");
    const Bytes saved = cartridge.entries().at(0).file.data;
    REQUIRE(saved.size() == 2000);
    CHECK(std::equal(saved.begin() + 1527, saved.end(), file.data.begin() + 1527));
    CHECK(contains(fault_text(Cartridge(Bytes(543 * 10, 0xFF), "m")), "not formatted"));
    CHECK(contains(error_of([] { Cartridge(Bytes(100), "m"); }), "cannot be a cartridge"));
}

TEST_CASE("a disk's chain faults name sector and file") {
    Disk disk;
    disk.add(code_file("game", 2000));
    SUBCASE("a loop") {
        put_word(disk.sector({4, 2}), 510, make_word(1, 4));
        CHECK(fault_text(disk) == "track 4 sector 2, file 'game': the chain goes back to track 4 sector 1\n");
    }
    SUBCASE("an early end") {
        put_word(disk.sector({4, 2}), 510, 0);
        CHECK(fault_text(disk) == "track 4 sector 2, file 'game': the chain ends after 2 of 4 sectors\n");
    }
    SUBCASE("a sector that does not exist") {
        put_word(disk.sector({4, 2}), 510, make_word(11, 90));
        CHECK(contains(fault_text(disk), "track 90 sector 11"));
    }
    CHECK(disk.entries().at(0).file.data.size() == 1011);
}

TEST_CASE("the two disk orders place a sector as the formats say") {
    Disk image(Disk::Order::side_after_side);
    Disk mgt(Disk::Order::alternate_sides);
    image.sector({129, 2})[0] = mgt.sector({129, 2})[0] = 1;
    CHECK(image.bytes()[((80 + 1) * 10 + 1) * 512] == 1);
    CHECK(mgt.bytes()[((1 * 2 + 1) * 10 + 1) * 512] == 1);
}

TEST_CASE("a file that does not fit changes nothing") {
    Disk disk;
    for (int number = 0; number < Disk::slot_count; ++number)
        disk.add(code_file("f" + std::to_string(number), 1));
    const Bytes full = disk.bytes();
    CHECK(contains(error_of([&] { disk.add(code_file("more", 1)); }), "directory is full"));
    CHECK(contains(error_of([&] { disk.add(code_file("F1", 1)); }), "already has"));
    CHECK(disk.bytes() == full);
    disk.remove(disk.find("F7").value());
    disk.add(code_file("more", 1));
    CHECK(disk.find("more").value().position == 8);

    Cartridge cartridge = Cartridge::formatted("small", 10);
    CHECK(contains(error_of([&] { cartridge.add(code_file("big", 5120)); }), "needs 11 sectors"));
    CHECK(cartridge.bytes() == Cartridge::formatted("small", 10).bytes());
}

TEST_CASE("a SAVE cannot take a sector of a block disk") {
    Disk disk = make_block_disk({});
    const Bytes image = disk.bytes();
    CHECK(std::count(&image[15], &image[210], 0xFF) == 195);
    CHECK(fault_text(disk) == "");
    disk.sector({0, 1})[16] = 0;
    CHECK(contains(fault_text(disk), "a SAVE to this disk could overwrite"));
    CHECK(contains(error_of([&] { disk.add(code_file("x", 1)); }), "has 0 free"));
}

TEST_CASE("a damaged tape gives what it has") {
    Bytes image;
    append_tape_block(image, tape_data_flag, Bytes(5, 1));
    append_tape_file(image, code_file("flipped", 10));
    image[image.size() - 3] ^= 1;
    append_tape_file(image, code_file("cut", 100));
    image.resize(image.size() - 41);
    const Tape tape(image);
    CHECK(fault_text(tape) ==
          "block 3, file 'flipped': wrong checksum\nblock 5, file 'cut': the tape ends inside this block\n");
    CHECK(tape.entries().at(0).file.name == "block 1");
    CHECK(tape.entries().at(2).file.data.size() == 60);
}
