#include "media/basic/basic.hpp"

#include "media/containers/plus3.hpp"
#include "samples.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::media;
using namespace vft::test;
using namespace std::string_literals;

namespace {

File program_of(const std::string& text) { return tokenise_basic(SourceFile("p.bas", text)); }

std::string statement_bytes(const std::string& text) {
    const File program = program_of(text);
    return std::string(as_text(basic_lines(program).at(0).content));
}

std::string hidden(char value) { return "\x0E\0\0"s + value + "\0\0"s; }

}  // namespace

TEST_CASE("keywords become tokens and numbers get their hidden value") {
    CHECK(as_text(program_of("258 PRINT 7").data) == "\1\2\x09\0\xF5"s + "7" + hidden(7) + "\r");
    CHECK(statement_bytes("1 goto10") ==
          "\xEC"
          "10" +
              hidden(10));
    CHECK(statement_bytes("1 LET total2=in1") == "\xF1total2=in1");
    CHECK(statement_bytes("1 REM TO 1: \"") == "\xEATO 1: \"");
    CHECK(statement_bytes("1 PRINT \"£©\\a\\{22,$0A}\"") == "\xF5\"\x60\x7F\x90\x16\x0A\"");
    CHECK(statement_bytes("1 PRINT BIN 101") ==
          "\xF5\xC4"
          "101" +
              hidden(5));
    CHECK(statement_bytes("1 PRINT .5") == "\xF5.5\x0E\x80\0\0\0\0"s);
    CHECK(statement_bytes("1 DEF FN f(x,s$)=x") ==
          "\xCE"
          "f(x" +
              hidden(0) + ",s$" + hidden(0) + ")=x");
}

TEST_CASE("GDOS drive and program numbers are numbers") {
    CHECK(statement_bytes("1 LOAD d1\"x\"") ==
          "\xEF"
          "d1" +
              hidden(1) + "\"x\"");
    CHECK(statement_bytes("1 LOAD p6") == "\xEFp6" + hidden(6));
    CHECK(statement_bytes("1 FOR i=a TO d2") ==
          "\xEBi=a\xCC"
          "d2");
}

TEST_CASE("NextBASIC has more keywords, integer expressions and dot commands") {
    CHECK(statement_bytes("#basic next\n1 LAYER 1,2") ==
          "\x9C"
          "1" +
              hidden(1) + ",2" + hidden(2));
    CHECK(statement_bytes("#basic next\n1 POKE %a+1,2") == "\xF4%a+1,2" + hidden(2));
    CHECK(statement_bytes("#basic next\n1 .cd to 1:CLS") == ".cd to 1:\xFB");
    CHECK(statement_bytes("1 LET bank=on") ==
          "\xF1"
          "bank=on");
}

TEST_CASE("whatever follows the % of an integer expression, the line comes to an end") {
    CHECK(statement_bytes("#basic next\n1 POKE %.5,2") == "\xF4%.5,2" + hidden(2));
    const std::string marks = "%.5e$@(:;";
    for (const char first : marks) {
        for (const char second : marks) {
            const std::string expression{'%', first, second};
            CHECK(statement_bytes("#basic next\n1 POKE " + expression).starts_with("\xF4%"s + first));
        }
    }
}

TEST_CASE("numbers keep their value in five bytes") {
    for (const double value : {0.0, 1.0, -1.0, 65535.0, 65536.0, -0.375, 1e30}) {
        CHECK(from_basic_number(to_basic_number(value).value()) == doctest::Approx(value).epsilon(1e-9));
    }
    CHECK(to_basic_number(65536) == BasicNumber{0x91, 0, 0, 0, 0});
}

TEST_CASE("mistakes in BASIC name their place") {
    CHECK(contains(error_of([] { program_of("10 PRNT 1"); }),
                   "p.bas:1:4: error: a statement begins with a keyword"));
    CHECK(contains(error_of([] { program_of("10 PRINT \"é\""); }),
                   "p.bas:1:11: error: the Spectrum has no character 'é'"));
    CHECK(contains(error_of([] { program_of("10 CLS\n10 CLS"); }),
                   "p.bas:2:1: error: line 10 comes after line 10"));
    CHECK(contains(error_of([] { program_of("CLS"); }), "expected a line number"));
    CHECK(contains(error_of([] { program_of("1 PRINT \"x"); }), "no closing quote"));
    CHECK(contains(error_of([] { program_of("1 PRINT 1e39"); }), "too big"));
}

TEST_CASE("BASIC may be saved in any ordinary form, with accents in its remarks") {
    const File clean = program_of("10 PRINT \"£\": REM ete\n20 CLS\n");
    CHECK(program_of("\xEF\xBB\xBF# é\r\n10\tPRINT \"£\": REM été \r\n\r\n\t20 CLS\x1A") == clean);
    CHECK(program_of("10 PRINT \"\xA3\": REM \xE9t\xE9\r20 CLS") == clean);
}

TEST_CASE("a program that is too long is refused where it passes the limit") {
    CHECK(contains(error_of([] { program_of("1 PRINT " + std::string(100000, '+')); }),
                   "p.bas:1:65544: error: the program is longer than 65535 bytes"));
    const std::string remark = " REM " + std::string(40000, 'x') + "\n";
    CHECK(contains(error_of([&] { program_of("1" + remark + "2" + remark); }),
                   "p.bas:2:1: error: the program is longer"));
}

TEST_CASE("a listing reads as it was typed") {
    const std::string text =
        "#autostart 10\n  10 IF a<=1 THEN PRINT AT 1,2;\"hi\": GO TO VAL \"10\"\n  20 CLOSE #4: LET x=USR "
        "0\n";
    CHECK(list_basic(program_of(text)) == text);
}

TEST_CASE("any bytes list to text that gives the same bytes") {
    const std::string likely = "\"\" 01.e%$:(ato\x0E\xEA\xF5\xCC\xCE\xC4\xEF\\d";
    for (unsigned seed = 0; seed < 300; ++seed) {
        Bytes content = random_bytes(seed % 30, seed);
        for (std::uint8_t& byte : content) byte = byte % 4 == 0 ? byte : likely[byte % likely.size()];
        File program{.type = FileType::basic, .data = {0, 9, low_byte(content.size() + 1), 0}};
        append(program.data, content);
        program.data.push_back('\r');
        append(program.data, random_bytes(seed % 7, seed));
        program.variables_size = seed % 7 / 2;
        const std::string text = list_basic(program, static_cast<BasicDialect>(seed % 3));
        CAPTURE(text);
        CHECK(program_of(text) == program);
    }
}

TEST_CASE("a +3DOS header carries the file's description") {
    const File program = program_of("#autostart 20\n20 CLS");
    Bytes stored = with_plus3_header(program);
    CHECK(as_text(stored).substr(0, 22) == "PLUS3DOS\x1A\1\0\x86\0\0\0\0\6\0\x14\0\6\0"s);
    CHECK(read_plus3_file(stored) == program);
    stored[30] = 1;
    CHECK(!read_plus3_file(stored));
}
