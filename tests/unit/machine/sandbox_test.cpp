// What a program can reach on the host, and when its writes get there.
#include "rig.hpp"

namespace vft::test {

TEST_CASE("the user's folders lie over the image, and directories merge") {
    const ScratchFolder second;
    machine::NextOptions options;
    options.card.user_folders = {second.path()};
    Rig rig(options);
    write_file(rig.image / "inc/a.f", "image a");
    write_file(rig.image / "inc/b.f", "image b");
    write_file(second.path() / "INC/A.F", "second a");
    write_file(second.path() / "c.f", "second c");
    write_file(rig.user / "c.f", "first c");
    CHECK(rig.read_whole("inc/a.f") == "second a");
    CHECK(rig.read_whole("inc/b.f") == "image b");
    CHECK(rig.read_whole("c.f") == "first c");
}

TEST_CASE("a file that the user saves during a session is seen") {
    Rig rig;
    CHECK(rig.read_whole("a.f") == "error 5");
    write_file(rig.user / "a.f", "one");
    CHECK(rig.read_whole("a.f") == "one");
    write_file(rig.user / "a.f", "longer");
    CHECK(rig.read_whole("a.f") == "longer");
    fs::remove(rig.user / "a.f");
    CHECK(rig.read_whole("a.f") == "error 5");
    const int handle = rig.open("a.f", 0x06);
    CHECK(rig.write(handle, "new") == 0);
    rig.close(handle);
    CHECK(read_text(rig.user / "a.f") == "new");
}

TEST_CASE("nothing outside is reached by .., a drive or a full path") {
    Rig rig;
    const fs::path secret = rig.scratch.path() / "secret";
    write_file(secret, "secret");
    for (const std::string& name :
         std::vector<std::string>{"../secret", "..\\secret", "../../../../secret", "../user/../secret",
                                  "D:/secret", "C:" + secret.string(), secret.string()}) {
        CAPTURE(name);
        CHECK(rig.open(name) < 0);
        CHECK(Rig::error(rig.hook_on(0xAD, name)) != 0);
    }
    write_file(rig.user / "mine", "mine");
    CHECK(rig.read_whole("c:mine") == "mine");
    CHECK(rig.read_whole("D:mine") == "error 11");
    const int above = rig.open("../made", 0x0E);
    rig.write(above, "kept in memory");
    rig.close(above);
    rig.next->files().flush();
    CHECK(rig.read_whole("/tools/made") == "kept in memory");
    CHECK_FALSE(fs::exists(rig.scratch.path() / "made"));
    for (const char* name : {"nul", "CON.txt", "a:b:c", "ab:stream", "..", "a\nb"})
        CHECK(rig.open(name, 0x0E) < 0);
}

TEST_CASE("a link is followed only if it stays inside") {
    Rig rig;
    const fs::path outside = rig.scratch.path() / "outside";
    write_file(outside / "secret", "secret");
    write_file(rig.user / "a/b/real", "real");
    fs::create_symlink(outside / "secret", rig.user / "file");
    fs::create_directory_symlink(outside, rig.user / "folder");
    fs::create_symlink(outside / "absent", rig.user / "dangling");
    fs::create_symlink("a/b/real", rig.user / "inner");
    CHECK(rig.read_whole("inner") == "real");
    for (const char* name : {"file", "folder/secret", "folder/new", "dangling"}) {
        CAPTURE(name);
        CHECK(rig.open(name) < 0);
        CHECK(rig.open(name, 0x0E) < 0);
    }

    // Moving a directory up changes where a relative link in it leads.
    write_file(rig.user / "outside/secret", "harmless");
    fs::create_symlink("../../outside/secret", rig.user / "a/b/link");
    CHECK(rig.read_whole("a/b/link") == "harmless");
    rig.next->write(buffer_address, Bytes{'b', 0});
    CHECK(Rig::error(rig.hook_on(0xB0, "a/b", {.de = buffer_address})) == 0);
    CHECK(rig.read_whole("b/link") == "error 5");
    rig.next->files().flush();
    CHECK(read_text(outside / "secret") == "secret");
    CHECK_FALSE(fs::exists(outside / "absent"));
}

TEST_CASE("nothing outside is reached by renaming, making or removing a directory, or listing one") {
    Rig rig;
    const fs::path outside = rig.scratch.path() / "outside";
    write_file(outside / "secret", "secret");
    fs::create_directories(outside / "empty");
    write_file(rig.user / "mine/file", "mine");
    fs::create_directory_symlink(outside, rig.user / "link");
    const auto rename = [&](const std::string& from, const std::string& to) {
        rig.next->write(buffer_address, as_bytes(to + '\0'));
        return Rig::error(rig.hook_on(0xB0, from, {.de = buffer_address}));
    };
    for (const std::string& there : std::vector<std::string>{"../outside", "link", "D:", outside.string()}) {
        CAPTURE(there);
        CHECK(rename("mine/file", there + "/moved") != 0);
        CHECK(rename("mine", there + "/moved") != 0);
        CHECK(rename(there + "/secret", "taken") != 0);
        CHECK(Rig::error(rig.hook_on(0xAA, there + "/made")) != 0);                            // F_MKDIR
        CHECK(Rig::error(rig.hook_on(0xAB, there + "/empty")) != 0);                           // F_RMDIR
        CHECK(Rig::error(rig.hook_on(0xA9, there)) != 0);                                      // F_CHDIR
        CHECK(Rig::error(rig.hook_on(0xA3, there)) != 0);                                      // F_OPENDIR
        CHECK(Rig::error(rig.hook_on(0xAC, there + "/secret", {.de = buffer_address})) != 0);  // F_STAT
    }
    CHECK(rename("mine/file", "link") != 0);
    CHECK(rename("mine", "../moved") != 0);
    CHECK(Rig::error(rig.hook_on(0xAA, "../made")) == 0);
    rig.next->files().flush();
    CHECK(std::distance(fs::directory_iterator(outside), {}) == 2);
    CHECK(std::distance(fs::directory_iterator(rig.scratch.path()), {}) == 3);
    CHECK(read_text(rig.user / "mine/file") == "mine");

    const std::uint8_t listing = rig.hook_on(0xA3, ".", {.bc = 0x1000}).a;
    std::string names;
    while (rig.hook(0xA4, {.a = listing, .ix = buffer_address}).a != 0) {
        const Bytes entry = rig.next->read(buffer_address + 1, 20);
        names += std::string(as_text(entry).substr(0, as_text(entry).find('\0'))) + ' ';
    }
    CHECK(names == ". .. mine ");
}

TEST_CASE("a folder that becomes a link during a session leads nowhere") {
    Rig rig;
    const fs::path outside = rig.scratch.path() / "outside";
    write_file(outside / "file", "secret");
    write_file(rig.user / "sub/file", "mine");
    const int handle = rig.open("sub/new", 0x0E);
    CHECK(rig.read_whole("sub/file") == "mine");
    fs::remove_all(rig.user / "sub");
    fs::create_directory_symlink(outside, rig.user / "sub");
    CHECK(rig.read_whole("sub/file") == "error 5");
    CHECK(Rig::error(rig.hook_on(0xAD, "sub/file")) != 0);
    CHECK(rig.close(handle) != 0);
    CHECK(std::distance(fs::directory_iterator(outside), {}) == 1);
}

TEST_CASE("the image and any block file change only in memory") {
    Rig rig;
    write_file(rig.image / "lib/a.f", "image");
    write_file(rig.image / "gone.f", "image");
    write_file(rig.user / "!Blocks-64.bin", "blocks");
    for (const char* name : {"lib/a.f", "!Blocks-64.bin"}) {
        const int handle = rig.open(name, 3);
        rig.write(handle, "XY");
        rig.close(handle);
        CHECK(rig.read_whole(name).starts_with("XY"));
    }
    CHECK(Rig::error(rig.hook_on(0xAD, "gone.f")) == 0);
    CHECK(rig.open("gone.f") == -5);
    CHECK(Rig::error(rig.hook_on(0xAD, "!Blocks-64.bin")) == 0);
    rig.close(rig.open("!Blocks-64.bin", 0x0E));
    rig.close(rig.open("lib/new.f", 0x06));
    rig.next->files().flush();
    CHECK(read_text(rig.image / "lib/a.f") == "image");
    CHECK(fs::exists(rig.image / "gone.f"));
    CHECK(read_text(rig.user / "!Blocks-64.bin") == "blocks");
    CHECK(fs::exists(rig.user / "lib/new.f"));
}

TEST_CASE("a named block file starts as the image's and takes the writes") {
    const ScratchFolder elsewhere;
    machine::NextOptions options;
    options.card.blocks = elsewhere.path() / "mine.bin";
    Rig rig(options);
    write_file(rig.image / "!Blocks-64.bin", "blocks");
    rig.write(rig.open("!Blocks-64.bin", 3), "XY");
    rig.next->files().flush();
    CHECK(read_text(options.card.blocks) == "XYocks");
    rig.restart();
    CHECK(rig.read_whole("!Blocks-64.bin") == "XYocks");
    CHECK(read_text(rig.image / "!Blocks-64.bin") == "blocks");
}

TEST_CASE("a file reaches the host whole, when it is closed") {
    Rig rig;
    write_file(rig.user / "a.f", "earlier");
    const int handle = rig.open("a.f", 0x0E);
    rig.write(handle, "half");
    CHECK(read_text(rig.user / "a.f") == "earlier");
    rig.close(handle);
    CHECK(read_text(rig.user / "a.f") == "half");
}

TEST_CASE("a write that the host refuses is an error to the program, and then to the user") {
    Rig rig;
    const int handle = rig.open("a.f", 0x0E);
    rig.write(handle, "text");
    fs::create_directories(rig.user / "a.f/in the way");
    CHECK(rig.close(handle) == 6);
    CHECK(contains(error_of([&] { rig.next->files().flush(); }), "a.f: error: cannot write"));
}

TEST_CASE("one file that the host refuses does not cost the others") {
    Rig rig;
    rig.write(rig.open("a.f", 0x0E), "lost");
    rig.write(rig.open("b.f", 0x0E), "kept");
    fs::create_directories(rig.user / "a.f/in the way");
    CHECK(contains(error_of([&] { rig.next->files().flush(); }), "a.f: error: cannot write"));
    CHECK(fs::exists(rig.user / "b.f"));
}

TEST_CASE("the card takes 10,000 new files") {
    Rig rig;
    for (int made = 0; made < 10'000; ++made) {
        if (made % 100 == 0) {
            REQUIRE(Rig::error(rig.hook_on(0xAA, fmt::format("/{}", made / 100))) == 0);
        } else {
            rig.close(rig.open(fmt::format("/{}/{}", made / 100, made), 0x06));
        }
    }
    CHECK(rig.open("/one more", 0x06) == -9);
}

TEST_CASE("the card fills at 256 MB") {
    Rig rig;
    CHECK(Rig::error(rig.hook(0xA2, {.a = low_byte(rig.open("/one", 0x06)), .bc = 0x0C00})) == 0);
    CHECK(Rig::error(rig.hook(0xA2, {.a = low_byte(rig.open("/two", 0x06)), .bc = 0x0C00})) == 9);
}

TEST_CASE("a file over 256 MB can be read, but not changed or moved") {
    Rig rig;
    write_file(rig.user / "big", "start");
    fs::resize_file(rig.user / "big", max_file_bytes + 1);
    CHECK(rig.read_whole("big").starts_with("start"));
    CHECK(rig.open("big", 0x03) == -6);
    CHECK(rig.open("big", 0x0E) == -6);
    rig.next->write(buffer_address, Bytes{'b', 0});
    CHECK(Rig::error(rig.hook_on(0xB0, "big", {.de = buffer_address})) == 6);
    rig.next->files().flush();
    CHECK(fs::file_size(rig.user / "big") == max_file_bytes + 1);
    CHECK_FALSE(fs::exists(rig.user / "b"));
}

TEST_CASE("the driver can add a file, and swap its content") {
    Rig rig;
    rig.next->add_file("text.f", to_bytes("added"));
    const int handle = rig.open("text.f");
    CHECK(rig.read(handle, 3) == "add");
    rig.next->files().replace_content(handle, to_bytes("other"));
    CHECK(rig.read(handle) == "other");
    rig.close(handle);
    rig.next->files().flush();
    CHECK(fs::is_empty(rig.user));
}

}  // namespace vft::test
