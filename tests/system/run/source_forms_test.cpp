// Forth source as editors save it: named on the command line, included, needed, and raw.
#include "system/run/users.hpp"

namespace vft::test {
namespace {

using namespace std::string_literals;

std::string as_utf16(std::string_view ascii, bool big_endian) {
    std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) bytes += big_endian ? "\0"s + c : c + "\0"s;
    return bytes;
}

// Each defines W, which prints "1 2 ". The comment shows whether a line has ended.
const std::vector<std::string> kernels_own_forms{
    ": W 1 . \\ 3 .\n2 . ;\n",
    ": W 1 . \\ 3 .\r2 . ;\r",
    ": W 1 . \\ 3 .\r\n2 . ;\r\n",
    ":\tW\t1\t.\t\\\t3 .\n\t2 .\t;\t\n",
    "\xEF\xBB\xBF: W 1 . \\ 3 .\r\n2 . ;\r\n",
    ": W 1 . \\ 3 .\n2 . ;",
    ": W 1 . \\ 3 .\r\n\r\n\n\r2 . ;\r\n\x1A",
    ": W 1 . \\ déjà 3 .\n( \xE9 ) 2 . ;\n",
};

}  // namespace

TEST_CASE("the kernel's own INCLUDE takes every form, with no help from the host") {
    for (const std::string& target : every_target) {
        for (const std::string& form : kernels_own_forms) {
            const User user(target);
            user.save("w.f", form);
            const Outcome outcome = user.run({"--verbatim", "-e", "INCLUDE w.f W"});
            CHECK_MESSAGE(outcome.out + outcome.err == "1 2 ", target, ": ", form);
        }
    }
}

TEST_CASE("with --verbatim the host really does not help") {
    for (const std::string& target : every_target) {
        const User user(target);
        user.save("w.f", as_utf16("1 .\n", false));
        CHECK(user.run({"--verbatim", "-e", "INCLUDE w.f"}).status == 1);
    }
}

TEST_CASE("the kernel goes on in the right place after a nested file, with any line end") {
    for (const std::string& target : every_target) {
        for (const std::string end : {"\r", "\n", "\r\n", ""}) {
            const User user(target);
            user.save("outer.f",
                      "\xEF\xBB\xBF"
                      "1 . INCLUDE inner.f 3 ." +
                          end + " 4 .");
            user.save("inner.f", "2 ." + end);
            CHECK(user.run({"--verbatim", "-e", "INCLUDE outer.f"}).out == "1 2 3 4 ");
        }
    }
}

TEST_CASE("every form works as a named, an included and a needed file") {
    std::vector<std::string> forms = kernels_own_forms;
    for (const bool big_endian : {false, true}) forms.push_back(as_utf16(kernels_own_forms[2], big_endian));
    for (const std::string target : {"next", "microdrive"}) {
        for (const std::string& form : forms) {
            const User user(target);
            user.save("inc/W.f", form);
            CAPTURE(target);
            CAPTURE(form);
            CHECK(user.run({"inc/W.f", "-e", "W"}).out == "1 2 ");
            CHECK(user.run({"-e", "INCLUDE INC\\w.F W"}).out == "1 2 ");
            CHECK(user.run({"-e", "NEEDS W W"}).out == "1 2 ");
        }
    }
}

TEST_CASE("an included file may be saved in any form, in any letter case, beside the file that names it") {
    using namespace std::string_view_literals;
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const User user(target);
        user.save("sub dir/main.f", "\xEF\xBB\xBF\\ é\rINCLUDE wide.f\t2 .\x1A");
        user.save("sub dir/Wide.F", "\xFF\xFE.\0(\0 \0\xA3\0\xA9\0)\0"sv);
        CHECK(user.run({"sub dir\\main.f"}).out == "£©2 ");
    }
}

TEST_CASE("INCLUDE takes a name with accents, however the host has stored them") {
    for (const std::string target : {"next", "microdrive"}) {
        for (const std::string stored : {"Données/Été.f", "donne\u0301es/e\u0301te\u0301.f"}) {
            const User user(target);
            user.save(stored, "1 .");
            const Outcome outcome = user.run({"-e", "INCLUDE données/été.f"});
            CHECK(outcome.out + outcome.err == "1 ");
        }
    }
}

TEST_CASE("what the Spectrum cannot read is an error in an included or a needed file too") {
    for (const std::string target : {"next", "disciple"}) {
        for (const std::string text : {"INCLUDE inc/W.f", "NEEDS W"}) {
            const User user(target);
            user.save("inc/W.f", "1 .\n: W .\" 5 €\" ;");
            CHECK(user.run({"-e", text})
                      .err.starts_with("inc/W.f:2:10: error: '€' (U+20AC) has no Spectrum code"));
            user.save("inc/W.f", "\n" + std::string(511, ' ') + ": W ;");
            CHECK(user.run({"-e", text}).err.starts_with("inc/W.f:2:512: error: the line is too long"));
        }
    }
}

TEST_CASE("a line that is too long is an error of the kernel's own too") {
    for (const std::string& target : every_target) {
        const User user(target);
        user.save("w.f", std::string(600, ' ') + "1 .\n");
        const Outcome outcome = user.run({"--verbatim", "-e", "INCLUDE w.f"});
        CHECK(outcome.out == "");
        CHECK(contains(outcome.err, "(error 35)"));
    }
}

TEST_CASE("a piped line has the limit of any source") {
    const Outcome outcome = User().run({}, std::string(max_source_bytes + 1, ' '));
    CHECK(outcome.err.starts_with("<stdin>: error: a line is over"));
    CHECK(outcome.status == 2);
}

TEST_CASE("an included file has the limit of any source") {
    const User user;
    user.save("big.f", "");
    for (const std::uintmax_t size : {max_source_bytes + 1, max_file_bytes + 1, std::size_t{1} << 32}) {
        fs::resize_file(user.folder() / "big.f", size);
        CHECK(user.run({"-e", "INCLUDE big.f"})
                  .err.starts_with("-e:1:9: error: cannot include big.f: it is over"));
    }
}

}  // namespace vft::test
