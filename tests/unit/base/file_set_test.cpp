#include "base/files/file_set.hpp"

#include "base/files/file_names.hpp"
#include "base/text/number.hpp"
#include "support/support.hpp"

namespace vft::test {

TEST_CASE("a set of files is written all or not at all") {
    const ScratchFolder scratch;
    const fs::path& here = scratch.path();
    write_file(here / "first", "old");
    write_file(here / "last", "old");
    const auto write_all = [&] {
        FileSet files;
        for (const char* name : {"first", "new/folder/file", "last"}) files.add(here / name, as_bytes("new"));
        files.commit();
    };
    fs::permissions(here / "last", fs::perms::owner_read);
    CHECK(contains(error_of(write_all), "last: error: cannot write: it is read-only"));
    CHECK(read_text(here / "first") == "old");
    CHECK(std::distance(fs::directory_iterator(here), {}) == 2);

    fs::permissions(here / "last", fs::perms::owner_all);
    write_all();
    for (const char* name : {"first", "new/folder/file", "last"}) CHECK(read_text(here / name) == "new");
    CHECK(fs::status(here / "last").permissions() == fs::perms::owner_all);
}

TEST_CASE("a write goes through a link, and never replaces a folder") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "real", "old");
    fs::create_symlink("real", scratch.path() / "link");
    write_file(scratch.path() / "link", "new");
    CHECK(read_text(scratch.path() / "real") == "new");
    CHECK(contains(error_of([&] { write_file(scratch.path(), "new"); }), "Is a directory"));
}

TEST_CASE("the names that Windows keeps for devices are known in all their forms") {
    for (const char* name : {"con", "AUX.f", "nul .txt", "a/Prn/b", "com1", "LPT9.x.y", "COM²", "conout$"})
        CHECK_MESSAGE(is_windows_device(name), name);
    for (const char* name : {"cons", "x.con", "com", "com10", "COM!", "auxiliary/f"})
        CHECK_FALSE_MESSAGE(is_windows_device(name), name);
}

TEST_CASE("a number is decimal, or hexadecimal after its mark") {
    for (const char* text : {"255", "$FF", "0xff"}) CHECK(parse_number(text) == 255U);
    for (const char* text : {"", "$", "0x", "-1", "12a", " 1", "$-1", "18446744073709551616"})
        CHECK_FALSE(parse_number(text).has_value());
    CHECK_FALSE(parse_hexadecimal("255").has_value());
}

}  // namespace vft::test
