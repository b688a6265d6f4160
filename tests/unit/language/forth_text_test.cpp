#include "language/spectrum_text.hpp"

#include "support/support.hpp"

using namespace vft;
using namespace vft::language;
using namespace vft::test;

namespace {

std::string converted(std::string_view text) { return spectrum_source(SourceFile("f.f", text)); }

std::string refusal_of(std::string_view text) {
    return error_of([&] { converted(text); });
}

}  // namespace

TEST_CASE("accents pass wherever Forth skips the text") {
    CHECK(converted("1\t( é ) 2 \\ ü €") == "1 ( e ) 2 \\ u ?\n");
    CHECK(converted("TESTING l'été") == "TESTING l'ete\n");
    CHECK(converted("0 [IF]\nà voir\n[THEN]") == "0 [IF]\na voir\n[THEN]\n");
    CHECK(converted(": X CHAR ( é ) ;") == ": X CHAR ( e ) ;\n");
    CHECK(converted("HELP S\" \\ é") == "HELP S\" \\ e\n");
}

TEST_CASE("a character that the Spectrum lacks is named, in a string or a name") {
    CHECK(converted(".\" £©\"") == ".\" `\x7F\"\n");
    for (const char* text : {".\" é\"", ".( é)", "S\" \\ é\"", "S\\\" \\\" ( é )\"", "CHAR ( é", ": é ;",
                             "NEEDS TESTING é", "1 [IF] .\" é\" [THEN]", "0 [IF] [THEN] é", "( a\né )"}) {
        CHECK_MESSAGE(contains(refusal_of(text), "error: the Spectrum has no character 'é' (U+00E9)"), text);
    }
    CHECK(contains(refusal_of(std::string_view("1 2 3 4 5 \0 6", 13)),
                   "f.f:1:11: error: there is a zero byte"));
}

TEST_CASE("a line is measured in characters, and one that is too long is not cut") {
    std::string line = "\\ ";
    for (std::size_t count = 2; count < max_forth_line; ++count) line += "é";
    CHECK(converted(line).size() == max_forth_line + 1);
    CHECK(contains(refusal_of(line + "x"), "f.f:1:511: error: this line has 511 characters"));
}

TEST_CASE("a name that is made up is plain") {
    CHECK(plain_name("été 5€") == "ete 5_");
    CHECK(plain_name("e\u0301te\u0301") == "ete");
}
