#include <algorithm>

#include "media/containers/nex.hpp"
#include "media/containers/zip.hpp"
#include "samples.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::media;
using namespace vft::test;

namespace {

// An archive whose one name the writer would have refused.
Bytes zip_with_name(const std::string& name) {
    const std::string stand_in(name.size(), 'Q');
    std::string archive(as_text(write_zip({{stand_in, {1}}})));
    for (int header = 0; header < 2; ++header) archive.replace(archive.find(stand_in), name.size(), name);
    return to_bytes(archive);
}

}  // namespace

TEST_CASE("a zip gives back its files, and the order of writing does not matter") {
    const std::vector<ZipEntry> entries{
        {"a/empty", {}}, {"a/é.f", Bytes(5000, ' ')}, {"run", random_bytes(300, 1), true}};
    const Bytes archive = write_zip(entries);
    CHECK(archive.size() < 1000);
    CHECK(read_zip(archive, "z") == entries);
    CHECK(write_zip({entries.rbegin(), entries.rend()}) == archive);
}

TEST_CASE("a zip holds no date but the first of 1980") {
    constexpr std::size_t time = 10, date = 12;
    const Bytes archive = write_zip({{"x", {1}}});
    CHECK(word_at(archive, time) == 0);
    CHECK(word_at(archive, date) == 0x21);
    CHECK(read_zip(write_zip({}), "z").empty());
}

TEST_CASE("no name in a zip leads outside it") {
    for (const char* name : {"../x", "a/../../x", "..\\x", "/etc/x", "\\x", "C:x", "a/.. /x"}) {
        CHECK(contains(error_of([&] { read_zip(zip_with_name(name), "z"); }), "leads outside the archive"));
    }
    CHECK(read_zip(zip_with_name(".\\a\\b"), "z").at(0).name == "a/b");
}

TEST_CASE("a link in a zip, and a name that Windows keeps for a device, are not unpacked") {
    for (const char* name : {"aux.f", "lib/CON/x", "nul .txt"})
        CHECK(read_zip(zip_with_name(name), "z").empty());
    Bytes archive = write_zip({{"link", to_bytes("/etc")}});
    constexpr std::size_t unix_mode = 40;
    put_word(archive, as_text(archive).find("PK\1\2") + unix_mode, 0120777);
    CHECK(read_zip(archive, "z").empty());
}

TEST_CASE("a zip that would make too many folders is neither read nor written") {
    std::vector<ZipEntry> flat;
    for (char first = 'a'; first <= 'z'; ++first) {
        flat.push_back({{first}});
        for (int depth = 0; depth < 400; ++depth) flat.back().name += "-x";
    }
    Bytes archive = write_zip(flat);
    for (auto at = archive.begin() + 1; at + 1 != archive.end(); ++at) {
        if (at[0] == '-' && at[1] == 'x') *at = '/';
    }
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "z: error: it has more than 10000 folders"));
    for (ZipEntry& entry : flat) std::replace(entry.name.begin(), entry.name.end(), '-', '/');
    CHECK(contains(error_of([&] { write_zip(flat); }), "more than 10000 folders"));
}

TEST_CASE("a zip has limits on its names and on their number") {
    CHECK(
        contains(error_of([] { write_zip({{std::string(1025, 'x')}}); }), "a name of more than 1024 bytes"));
    CHECK(
        contains(error_of([] { write_zip(std::vector<ZipEntry>(65535, {"x"})); }), "more than 65534 files"));
    Bytes archive = write_zip({{"x"}});
    for (const std::size_t count : {8, 10})
        put_word(archive, as_text(archive).find("PK\5\6") + count, 0xFFFF);
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "list of files is damaged"));
    archive = write_zip({{std::string(1024, 'x')}});
    CHECK(read_zip(archive, "z").at(0).name.size() == 1024);
    constexpr std::size_t name_length_offset = 28;
    put_word(archive, as_text(archive).find("PK\1\2") + name_length_offset, 1025);
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "a name of more than 1024 bytes"));
}

TEST_CASE("a damaged or oversized zip is refused") {
    const Bytes good = write_zip({{"file", Bytes(5000, 'x')}});
    for (std::size_t size = 0; size < good.size(); ++size)
        CHECK(error_of([&] { read_zip(ByteView(good).first(size), "z"); }) != "");
    Bytes archive = good;
    archive[40] ^= 1;
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "'file' is damaged"));
    archive = good;
    archive[as_text(good).find("PK\1\2") + 27] = 0x7F;
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "more than 512 MB"));
    std::fill_n(&archive[as_text(good).find("PK\1\2") + 24], 4, 0xFF);
    CHECK(contains(error_of([&] { read_zip(archive, "z"); }), "Zip64"));
}

TEST_CASE("a .nex file keeps its banks in the loader's order") {
    Nex nex{.pc = 0x8000, .sp = 0xFF00, .entry_bank = 16, .needs_2mb = true, .appended = {1, 2, 3}};
    for (const int bank : {0, 2, 5, 50}) nex.banks[bank] = Bytes(Nex::bank_size, bank);
    nex.screens[Nex::lores] = random_bytes(Nex::screen_size(Nex::lores), 1);
    const Bytes file = write_nex(nex);
    CHECK(file[10] == 0x84);
    CHECK(file[512 + 12288] == 5);
    CHECK(file[512 + 12288 + Nex::bank_size] == 2);
    CHECK(read_nex(file, "n") == nex);
    CHECK(contains(error_of([&] { read_nex(ByteView(file).first(40000), "n"); }), "ends inside bank 2"));
    CHECK(contains(error_of([] { read_nex(Bytes(600), "n"); }), "not a .nex file"));
}
