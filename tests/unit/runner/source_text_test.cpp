#include "runner/source_text.hpp"

#include "language/spectrum_text.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

std::string spectrum_form(std::string_view saved) {
    return std::string(as_text(runner::to_spectrum_source(SourceFile("a.f", saved))));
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
    CHECK(spectrum_form("( café ) 1 \\ über") == "( caf? ) 1 \\ ?ber\n");
    CHECK(spectrum_form("TESTING déjà vu") == "TESTING d?j? vu\n");
    CHECK(spectrum_form("0 [IF]\nMüller\n[THEN]") == "0 [IF]\nM?ller\n[THEN]\n");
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
    CHECK(contains(refusal_of("1\xC2\xA0."),
                   "(U+00A0) has no Spectrum code, so it cannot be outside a comment"));
    CHECK(contains(refusal_of("[IF] [THEN] : größe ;"), "a.f:1:17"));
}

TEST_CASE("a line that is too long is an error, unless only a comment is lost") {
    const std::string full(language::max_forth_line, '1');
    CHECK(spectrum_form(full + "  ") == full + "\n");
    CHECK(contains(refusal_of(full + "2"), "a.f:1:511: error: the line is too long"));
    CHECK(spectrum_form("\\ " + full).size() == full.size() + 1);
    CHECK(contains(refusal_of("1 [IF]\n" + full + " 2 ."), "a.f:2:512: error: the line is too long"));
}

TEST_CASE("a TESTING that is compiled makes no comment of its line") {
    CHECK(contains(refusal_of(": X TESTING " + std::string(language::max_forth_line, ' ') + "1 ;"),
                   "too long"));
    CHECK(contains(refusal_of(": X TESTING .\" é\" ;"), "in a string"));
}

}  // namespace vft::test
