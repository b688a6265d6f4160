#include "base/text/source.hpp"

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace std::string_view_literals;

TEST_CASE("every saved form of a text gives the clean one") {
    for (const std::string_view saved : {"a\nb\n"sv, "a\r\nb\r\n"sv, "a\rb\r"sv, "a\nb"sv,
                                         "\xEF\xBB\xBF"
                                         "a\nb\n"sv,
                                         "a\r\nb\r\n\x1A"sv, "a\nb\x1A\r\n"sv,
                                         "\xFF\xFE"
                                         "a\0\n\0b\0"sv,
                                         "\xFE\xFF\0a\0\r\0\n\0b"sv, "a\0\n\0b\0\n\0"sv}) {
        CHECK(normalise_text(as_bytes(saved)) == "a\nb\n");
    }
    CHECK(normalise_text({}).empty());
}

TEST_CASE("the pound and copyright signs have Spectrum codes and accents have none") {
    CHECK(to_spectrum(U'£') == 0x60);
    CHECK(to_spectrum(U'©') == 0x7F);
    CHECK(to_spectrum(U'█') == 0x8F);
    CHECK_FALSE(to_spectrum(U'é'));
    CHECK(describe_character(U'é') == "'é' (U+00E9)");
}

TEST_CASE("a diagnostic counts columns in characters and keeps tabs under the line") {
    const SourceFile file("a.f", "first\n\té oops\n");
    const Diagnostic diagnostic{Severity::error, file.locate(file.line(2).substr(4)), "no"};
    CHECK(render(diagnostic) == "a.f:2:4: error: no\n\té oops\n\t  ^~~~\n");
}

TEST_CASE("a suggestion is made only for a near miss") {
    CHECK(closest_match("biuld", {"verify", "build"}) == "build");
    CHECK_FALSE(closest_match("xyzzy", {"verify", "build"}));
}

TEST_CASE("bytes that only look like UTF-8 are read one by one") {
    for (const char* bytes : {"\xE0\x80\xBC", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"}) {
        CHECK(count_characters(bytes) == std::string_view(bytes).size());
    }
    CHECK(count_characters("£€😀") == 3);
    CHECK(escape_markup("\xEF\xBF\xBF\x01") == "\uFFFD\uFFFD");
}

TEST_CASE("half of a UTF-16 pair does not swallow the line end after it") {
    CHECK(normalise_text(as_bytes("\xFF\xFE\x3D\xD8\n\0z\0"sv)) == "\uFFFD\nz\n");
}

TEST_CASE("Forth names stay text in markup") { CHECK(escape_markup("<# .\" &") == "&lt;# .&quot; &amp;"); }
