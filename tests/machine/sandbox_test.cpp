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
    const int above = rig.open("../made", 0x0E);
    rig.write(above, "kept in memory");
    rig.close(above);
    rig.next->flush();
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
    rig.next->flush();
    CHECK(read_text(outside / "secret") == "secret");
    CHECK_FALSE(fs::exists(outside / "absent"));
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
    rig.next->flush();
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
    rig.next->flush();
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
    CHECK(contains(error_of([&] { rig.next->flush(); }), "a.f: error: cannot write"));
}

TEST_CASE("the card fills at 256 MB") {
    Rig rig;
    CHECK(Rig::error(rig.hook(0xA2, {.a = low_byte(rig.open("/one", 0x06)), .bc = 0x0C00})) == 0);
    CHECK(Rig::error(rig.hook(0xA2, {.a = low_byte(rig.open("/two", 0x06)), .bc = 0x0C00})) == 9);
}

TEST_CASE("packed files are read when first needed, and their names stay inside") {
    int reads = 0;
    const auto content = [&] { return ++reads, to_bytes("packed"); };
    machine::NextOptions options;
    options.card.image_files = {{"inc/a.f", 6, content}, {"../b.f", 6, content}};
    Rig rig(options);
    CHECK(rig.open("INC/A.F") == 1);
    CHECK(reads == 0);
    CHECK(rig.read(1) == "packed");
    CHECK(rig.read_whole("inc/a.f") == "packed");
    CHECK(reads == 1);
    CHECK(rig.open("../b.f") == -5);
    write_file(rig.user / "inc/c.f", "user");
    CHECK(rig.read_whole("inc/c.f") == "user");
}

TEST_CASE("the driver can follow files, and add or swap their content") {
    Rig rig;
    std::string seen;
    rig.next->watch_files([&](const machine::FileEvent& event) {
        seen += fmt::format("{}:{} ", static_cast<int>(event.kind), event.name);
    });
    rig.next->add_file("text.f", to_bytes("added"));
    rig.open("none");
    const int handle = rig.open("text.f");
    CHECK(rig.read(handle, 3) == "add");
    rig.next->replace_content(handle, to_bytes("other"));
    CHECK(rig.read(handle) == "other");
    rig.close(handle);
    CHECK(seen == "2:none 0:C:/tools/vForth/text.f 1:C:/tools/vForth/text.f ");
    rig.next->flush();
    CHECK(fs::is_empty(rig.user));
}

}  // namespace vft::test
