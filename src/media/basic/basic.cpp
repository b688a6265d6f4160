// What the tokeniser, the lister and the simulator all need: keywords, numbers and lines.
#include "media/basic/basic.hpp"

#include <algorithm>
#include <cmath>

namespace vft::media {
namespace {

constexpr std::uint8_t first_next_keyword = 0x81;
constexpr std::uint8_t first_128_keyword = 0xA3;
constexpr std::uint8_t first_48_keyword = 0xA5;

// clang-format off
constexpr std::array<std::string_view, 0x100 - first_next_keyword> keywords_from_81{
    "TIME", "PRIVATE", "IFELSE", "ENDIF", "EXIT", "REF", "PEEK$",
    "REG", "DPOKE", "DPEEK", "MOD", "<<", ">>", "UNTIL", "ERROR",
    "ON", "DEFPROC", "ENDPROC", "PROC", "LOCAL", "DRIVER", "WHILE", "REPEAT",
    "ELSE", "REMOUNT", "BANK", "TILE", "LAYER", "PALETTE", "SPRITE", "PWD",
    "CD", "MKDIR", "RMDIR", "SPECTRUM", "PLAY", "RND", "INKEY$", "PI",
    "FN", "POINT", "SCREEN$", "ATTR", "AT", "TAB", "VAL$", "CODE",
    "VAL", "LEN", "SIN", "COS", "TAN", "ASN", "ACS", "ATN",
    "LN", "EXP", "INT", "SQR", "SGN", "ABS", "PEEK", "IN",
    "USR", "STR$", "CHR$", "NOT", "BIN", "OR", "AND", "<=",
    ">=", "<>", "LINE", "THEN", "TO", "STEP", "DEF FN", "CAT",
    "FORMAT", "MOVE", "ERASE", "OPEN #", "CLOSE #", "MERGE", "VERIFY", "BEEP",
    "CIRCLE", "INK", "PAPER", "FLASH", "BRIGHT", "INVERSE", "OVER", "OUT",
    "LPRINT", "LLIST", "STOP", "READ", "DATA", "RESTORE", "NEW", "BORDER",
    "CONTINUE", "DIM", "REM", "FOR", "GO TO", "GO SUB", "INPUT", "LOAD",
    "LIST", "LET", "PAUSE", "NEXT", "POKE", "PRINT", "PLOT", "RUN",
    "SAVE", "RANDOMIZE", "IF", "CLS", "DRAW", "CLEAR", "RETURN", "COPY"};
// clang-format on

constexpr int exponent_bias = 128;
constexpr int mantissa_bits = 32;

}  // namespace

std::string_view basic_keyword(std::uint8_t code, BasicDialect dialect) {
    const std::uint8_t first = dialect == BasicDialect::next    ? first_next_keyword
                               : dialect == BasicDialect::zx128 ? first_128_keyword
                                                                : first_48_keyword;
    return code < first ? "" : keywords_from_81.at(code - first_next_keyword);
}

std::vector<BasicLine> basic_lines(const File& program) {
    const std::size_t variables = std::min<std::size_t>(program.variables_size, program.data.size());
    ByteView rest = ByteView(program.data).first(program.data.size() - variables);
    std::vector<BasicLine> lines;
    while (rest.size() > 4) {
        const std::size_t length = word_at(rest, 2);
        if (length == 0 || length > rest.size() - 4 || rest[3 + length] != '\r') break;
        lines.push_back({make_word(rest[0], rest[1]), rest.subspan(4, length - 1)});
        rest = rest.subspan(4 + length);
    }
    return lines;
}

std::optional<BasicNumber> to_basic_number(double value) {
    if (!std::isfinite(value)) return std::nullopt;
    if (value == std::floor(value) && std::abs(value) <= 0xFFFF) {
        const auto word = static_cast<unsigned>(static_cast<int>(value));
        return BasicNumber{0, low_byte(value < 0 ? 0xFF : 0), low_byte(word), high_byte(word), 0};
    }
    int exponent = 0;
    auto mantissa = std::llround(std::ldexp(std::frexp(std::abs(value), &exponent), mantissa_bits));
    if (mantissa >> mantissa_bits != 0) {
        mantissa >>= 1;
        ++exponent;
    }
    if (exponent >= exponent_bias) return std::nullopt;
    if (exponent <= -exponent_bias) return BasicNumber{};
    // The mantissa's top bit is always set, so the sign takes its place.
    const auto bits = static_cast<std::uint32_t>(value < 0 ? mantissa : mantissa & 0x7FFFFFFF);
    return BasicNumber{low_byte(exponent + exponent_bias), low_byte(bits >> 24), low_byte(bits >> 16),
                       high_byte(bits), low_byte(bits)};
}

double from_basic_number(ByteView five_bytes) {
    if (five_bytes[0] == 0) return word_at(five_bytes, 2) - (five_bytes[1] == 0 ? 0 : 0x10000);
    const double mantissa =
        make_word(five_bytes[1] | 0x80, five_bytes[2]) * 65536.0 + make_word(five_bytes[3], five_bytes[4]);
    return std::ldexp(five_bytes[1] >= 0x80 ? -mantissa : mantissa,
                      five_bytes[0] - exponent_bias - mantissa_bits);
}

}  // namespace vft::media
