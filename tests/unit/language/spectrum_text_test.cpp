
#include "language/spectrum_text.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

std::string spectrum_form(std::string_view saved) {
    return language::spectrum_source(SourceFile("a.f", saved));
}

std::string refusal_of(std::string_view saved) {
    return error_of([saved] { spectrum_form(saved); });
}

}  // namespace

TEST_CASE("every way of saving a Forth source gives the same bytes") {
    using namespace std::string_view_literals;
    for (const std::string_view saved : {"1 .\n2 .\n"sv, "1 .\r\n2 .\r\n"sv, "1 .\r2 ."sv,
                                         "\xEF\xBB\xBF"
                                         "1\t.\n2 .\x1A"sv,
                                         "\xFF\xFE"
                                         "1\0 \0.\0\n\0"
                                         "2\0 \0.\0"sv}) {
        CHECK(spectrum_form(saved) == "1 .\n2 .\n");
    }
}

TEST_CASE("the pound and copyright signs become the Spectrum's own") {
    CHECK(spectrum_form(".\" £5 ©\" CHAR £") ==
          ".\" \x60"
          "5 \x7F\" CHAR \x60\n");
    CHECK(spectrum_form(".( \xA3)") == ".( \x60)\n");
}

TEST_CASE("accents in comments keep their columns") {
    CHECK(spectrum_form("( café ) 1 \\ über") == "( cafe ) 1 \\ uber\n");
    CHECK(spectrum_form("TESTING déjà vu") == "TESTING deja vu\n");
    CHECK(spectrum_form("0 [IF]\nMüller\n[THEN]") == "0 [IF]\nMuller\n[THEN]\n");
    CHECK(spectrum_form("1\t( é ) 2 \\ ü €") == "1 ( e ) 2 \\ u ?\n");
    CHECK(spectrum_form(": X CHAR ( é ) ;") == ": X CHAR ( e ) ;\n");
    CHECK(spectrum_form("HELP S\" \\ é") == "HELP S\" \\ e\n");
}

TEST_CASE("the name after INCLUDE keeps its accents") {
    CHECK(spectrum_form("INCLUDE été.f") == "INCLUDE \xE9t\xE9.f\n");
}

TEST_CASE("a no-break space is a blank") {
    CHECK(spectrum_form("1\u00A0.\u00A0(\u00A0é ) .\" a\u00A0b\"") == "1 . ( e ) .\" a b\"\n");
}

TEST_CASE("the later lines of a bracketed comment may hold any character") {
    CHECK(spectrum_form("( a\ncafé )") == "( a\ncafe )\n");
}

TEST_CASE("a character with no Spectrum code is named") {
    CHECK(refusal_of("\n: X .\" café\" ;") ==
          "a.f:2:11: error: 'é' (U+00E9) has no Spectrum code, so it cannot be in a string\n"
          ": X .\" café\" ;\n"
          "          ^\n");
    CHECK(
        contains(refusal_of("S\" \\ €\""), "'€' (U+20AC) has no Spectrum code, so it cannot be in a string"));
    CHECK(contains(refusal_of(".( ( ü)"), "in a string"));
    CHECK(contains(refusal_of("CHAR ( .\" é\""), "in a string"));
    for (const char* text : {"S\\\" \\\" ( é )\"", "CHAR ( é", ": é ;", "NEEDS TESTING é",
                             "1 [IF] .\" é\" [THEN]", "( a\n.\" é\"", "( a\n) é"})
        CHECK_MESSAGE(contains(refusal_of(text), "'é' (U+00E9) has no Spectrum code"), text);
    CHECK(contains(refusal_of(std::string_view("1 2 3 4 5 \0 6", 13)),
                   "a.f:1:11: error: there is a zero byte"));
    CHECK(contains(refusal_of("[IF] [THEN] : größe ;"), "a.f:1:17"));
}

TEST_CASE("a line that is too long is an error, unless only a comment is lost") {
    const std::string full(language::max_forth_line, '1');
    CHECK(spectrum_form(full + "  ") == full + "\n");
    CHECK(contains(refusal_of(full + "2"), "a.f:1:512: error: the line is too long"));
    CHECK(spectrum_form("\\ " + full).size() == full.size() + 1);
    CHECK(contains(refusal_of("1 [IF]\n" + full + " 2 ."), "a.f:2:513: error: the line is too long"));
}

TEST_CASE("a TESTING that is compiled makes no comment of its line") {
    CHECK(contains(refusal_of(": X TESTING " + std::string(language::max_forth_line, ' ') + "1 ;"),
                   "too long"));
    CHECK(contains(refusal_of(": X TESTING .\" é\" ;"), "in a string"));
}

TEST_CASE("a name that is made up is plain") {
    CHECK(language::plain_name("été 5€") == "ete 5_");
    CHECK(language::plain_name("e\u0301te\u0301") == "ete");
}

}  // namespace vft::test
