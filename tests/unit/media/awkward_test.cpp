// Media as people really have them: copied, padded, renamed, or in TZX form.
#include "media/basic/basic.hpp"
#include "media/containers/catalogue.hpp"
#include "media/containers/mdr.hpp"
#include "media/containers/mgt.hpp"
#include "media/containers/tap.hpp"
#include "media/containers/transfer.hpp"
#include "samples.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

using media::Cartridge;
using media::Disk;

// The file's three records are in sectors 0, 2 and 4, and again ten and twenty further on.
Cartridge with_three_copies(const media::File& file) {
    Cartridge cartridge = Cartridge::formatted("copies", 40);
    cartridge.add(file);
    for (const std::size_t index : {10, 12, 14, 20, 22, 24}) {
        const media::CartridgeSector& first = cartridge.sectors()[index % 10];
        cartridge.sectors()[index].set_record(first.name(), first.flags(), first.record(),
                                              first.data().first(first.length()));
    }
    return cartridge;
}

Bytes tzx_of(const media::File& file, std::string_view notes) {
    Bytes tape;
    media::append_tape_file(tape, file);
    Bytes image = to_bytes("ZXTape!\x1A\x01\x14");
    for (ByteView rest = tape; !rest.empty(); rest = rest.subspan(2 + word_at(rest, 0))) {
        append(image, as_bytes(notes));
        append(image, as_bytes("\x10\xE8\x03"));
        append(image, rest.first(2 + word_at(rest, 0)));
    }
    return image;
}

}  // namespace

TEST_CASE("copies of a file on a cartridge are no fault, and stand in for worn records") {
    const media::File file = code_file("payload", 1300);
    Cartridge cartridge = with_three_copies(file);
    CHECK(cartridge.faults().empty());
    for (const std::size_t worn : {0, 12, 22, 24}) cartridge.sectors()[worn].raw[99] ^= 1;
    CHECK(cartridge.find("payload")->file == file);
    CHECK(cartridge.find("payload")->faults.empty());
    CHECK(cartridge.faults().size() == 4);
    CHECK(cartridge.faults().front().severity == Severity::warning);
    cartridge.sectors()[2].raw[99] ^= 1;
    CHECK(cartridge.find("payload")->faults.size() == 1);

    Cartridge disagreeing = with_three_copies(file);
    disagreeing.sectors()[10].set_data(Bytes(20, 7));
    CHECK(contains(disagreeing.faults().at(0).problem, "with other data"));
}

TEST_CASE("a cartridge of zeros is not formatted, and padding is no part of one") {
    const Cartridge blank(Bytes(137923), "");
    CHECK(media::text_listing(blank) == "cartridge: not formatted\n");
    CHECK(blank.faults().size() == 1);
    for (const int sectors : {180, 254}) {
        for (const std::uint8_t filler : {0x00, 0x1A, 0xFF}) {
            for (const bool is_protected : {false, true}) {
                Cartridge made = Cartridge::formatted("padded", sectors);
                made.add(code_file("payload", 1300));
                made.set_write_protected(is_protected);
                Bytes image = made.bytes();
                image.resize(139264, filler);
                const Cartridge read(image, "");
                CHECK(read.faults().empty());
                CHECK(media::json_listing(read) == media::json_listing(made));
                CHECK(read.bytes() == image);
            }
        }
    }
}

TEST_CASE("the content tells the order of a disk's sides") {
    for (const Disk::Order order : {Disk::Order::side_after_side, Disk::Order::alternate_sides}) {
        const std::vector<std::vector<media::File>> contents{{code_file("long", 30000)},
                                                             {code_file("short", 5)},
                                                             {{"t", media::FileType::text, {'a'}}},
                                                             files_of_every_kind()};
        for (const std::vector<media::File>& files : contents) {
            Disk made(order);
            for (const media::File& file : files) made.add(file);
            for (const Disk::Order named : {Disk::Order::side_after_side, Disk::Order::alternate_sides}) {
                INFO(files.front().name, " in order ", static_cast<int>(order));
                Disk read(made.bytes(), named, "");
                CHECK(read.faults().empty());
                Disk expected = made;
                for (Disk* disk : {&read, &expected}) disk->add(code_file("more", 9000));
                CHECK((read.bytes() == expected.bytes()));
            }
        }
        Disk blocks(order);
        blocks.reserve_for_blocks();
        for (int index = Disk::directory_sectors; index < Disk::sector_count; ++index)
            std::fill_n(blocks.sector(media::DiskAddress::from_index(index)).begin(), 512, ' ');
        for (const Disk::Order named : {Disk::Order::side_after_side, Disk::Order::alternate_sides})
            CHECK(Disk(blocks.bytes(), named, "").entries().size() == 1);
    }
}

TEST_CASE("nothing is written to a disk with a broken chain, until the broken file is removed") {
    const ScratchFolder scratch;
    const fs::path path = scratch.path() / "d.img";
    Disk disk;
    disk.add(code_file("broken", 3000));
    disk.add(code_file("sound", 3000));
    disk.sector({4, 2})[510] = 99;
    write_file(path, disk.bytes());
    write_file(scratch.path() / "new", "text\n");
    CHECK(contains(error_of([&] { media::put_files(path, {scratch.path() / "new"}, {}); }),
                   "nothing is written"));
    CHECK(contains(error_of([&] { media::remove_files(path, {"sound"}); }), "nothing is written"));
    CHECK((read_file(path) == disk.bytes()));
    media::remove_files(path, {"broken"});
    media::put_files(path, {scratch.path() / "new"}, {});
    CHECK(media::open_medium(path)->entries().size() == 2);
}

TEST_CASE("a TZX tape is read, past its notes, and never written") {
    using namespace std::string_view_literals;
    const media::File file = code_file("payload", 1300);
    for (const std::string_view notes : {""sv, "\x30\x04note"sv, "\x20\x00\x01\x21\x01g\x22"sv,
                                         "\x32\x04\x00\x01\x00\x01T"sv, "\x60\x01\0\0\0x"sv}) {
        const media::Tape tape(tzx_of(file, notes));
        CHECK(tape.faults().empty());
        CHECK(tape.find("payload")->file == file);
    }
    Bytes cut = tzx_of(file, "");
    cut.resize(cut.size() - 10);
    CHECK(contains(media::Tape(cut).faults().at(0).problem, "ends inside"));

    const ScratchFolder scratch;
    write_file(scratch.path() / "t.tap", tzx_of(file, ""));
    CHECK(
        contains(error_of([&] { media::remove_files(scratch.path() / "t.tap", {"payload"}); }), "only read"));
}

TEST_CASE("a no-break space in BASIC is a blank") {
    CHECK(media::tokenise_basic({"a.bas", "\u00A010\u00A0PRINT\u00A0\"a\u00A0b\""}).data ==
          media::tokenise_basic({"a.bas", "10 PRINT \"a b\""}).data);
}

}  // namespace vft::test
