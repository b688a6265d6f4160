// Directives that emit data.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/charset.hpp"

namespace vft::assembler {
namespace {

// Each item is emitted before the next is worked out, so {b ...} can read it.
void emit_byte_items(Pass& pass, Arguments& arguments, Arguments::ByteStyle style) {
    Bytes& bytes = pass.work.scratch;
    do {
        bytes.clear();
        arguments.append_bytes(bytes, style);
        pass.spend(1);
        pass.code.emit(bytes);
    } while (arguments.comma());
}

template <bool Offset, bool MarksEnds, bool EndsWithZero>
void emit_bytes(Pass& pass, Arguments& arguments) {
    emit_byte_items(pass, arguments, {Offset ? arguments.value().number : 0, MarksEnds});
    if (EndsWithZero) pass.code.emit(Bytes{0});
}

void emit_counted(Pass& pass, Arguments& arguments) {
    Bytes bytes{0};
    do arguments.append_bytes(bytes, {});
    while (arguments.comma());
    if (bytes.size() > 256) throw Fault{fmt::format("a count byte cannot hold {}", bytes.size() - 1)};
    bytes[0] = low_byte(bytes.size() - 1);
    pass.code.emit(bytes);
}

template <int Size>
void emit_numbers(Pass& pass, Arguments& arguments) {
    do {
        const Expression& item = arguments.expression();
        const Value value = pass.values.evaluate(item);
        pass.values.check_size(value, Size, item.text);
        pass.relocator.add(pass.relocator.movement(item), 0,
                           Size == 2 ? z80::Operand::word : z80::Operand::none, item.text);
        std::array<std::uint8_t, Size> bytes{};
        for (int n = 0; n < Size; ++n) bytes[n] = low_byte(static_cast<std::uint32_t>(value.number) >> 8 * n);
        pass.spend(1);
        pass.code.emit(bytes);
    } while (arguments.comma());
}

void emit_hex(Pass& pass, Arguments& arguments) {
    if (arguments.at_end()) arguments.fail_expecting("pairs of hex digits");
    const std::string_view text = arguments.rest();
    Bytes bytes;
    for (std::size_t at = 0; (at = text.find_first_not_of(" \t,\"'", at)) != std::string_view::npos;
         at += 2) {
        const std::string_view pair = text.substr(at, 2);
        if (pair.size() < 2 || digit_value(pair[0]) > 15 || digit_value(pair[1]) > 15) {
            throw Fault{fmt::format("'{}' is not a pair of hex digits", pair), pair};
        }
        bytes.push_back(low_byte(digit_value(pair[0]) * 16 + digit_value(pair[1])));
    }
    pass.spend(text.size() / 4);
    pass.code.emit(bytes);
}

void emit_picture(Pass& pass, Arguments& arguments) {
    const std::string_view text = arguments.rest();
    pass.spend(text.size() / 4);
    Bytes bytes;
    std::size_t bits = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const char c = rest[0];
        take_character(rest);  // one beyond ASCII is one bit, however many bytes it has
        if (is_blank(c) || c == '"' || c == '\'') continue;
        if (bits++ % 8 == 0) bytes.push_back(0);
        bytes.back() = low_byte(bytes.back() * 2U + (c == '-' || c == '.' || c == '_' ? 0 : 1));
    }
    if (bits == 0 || bits % 8 != 0) throw Fault{fmt::format("{} bits do not make whole bytes", bits), text};
    pass.code.emit(bytes);
}

void emit_space(Pass& pass, Arguments& arguments) {
    constexpr auto most = static_cast<std::int32_t>(limits::binary_bytes);
    const Expression& written = arguments.expression();
    const Value size = pass.values.evaluate(written);
    Bytes bytes;
    while (arguments.comma()) arguments.append_bytes(bytes, {});
    if (size.number < -most || size.number > most) {
        if (size.known) throw Fault{fmt::format("a block cannot have {} bytes", size.number), written.text};
    } else if (size.number < 0) {
        if (!size.known) return;
        pass.reporter.warn("negative", fmt::format("a block of {} bytes moves the address back", size.number),
                           written.text);
        pass.code.move_back(-size.number);
    } else {
        if (bytes.size() > std::max<std::size_t>(size.number, 1) && size.known) {
            pass.reporter.warn("shortblock", fmt::format("only {} of these {} bytes fit in the block",
                                                         size.number, bytes.size()));
        }
        bytes.resize(size.number, bytes.empty() ? 0 : bytes.back());
        pass.code.emit(bytes);
    }
}

void align_address(Pass& pass, Arguments& arguments) {
    const Value boundary = arguments.at_end() ? Value{4} : arguments.value();
    const std::optional<std::int32_t> fill = arguments.further(-256, 255, "the fill");
    if (boundary.number < 1 || boundary.number > 0x8000 || (boundary.number & (boundary.number - 1)) != 0) {
        if (boundary.known)
            throw Fault{fmt::format("{} is not a power of two from 1 to 32768", boundary.number),
                        arguments.statement.rest()};
        return;
    }
    const auto gap = static_cast<std::size_t>(-pass.code.address() & (boundary.number - 1));
    if (!fill) return pass.code.skip(gap);
    pass.code.emit(Bytes(gap, low_byte(*fill)));
}

void include_binary(Pass& pass, Arguments& arguments) {
    emit_slice(pass, arguments, read_input(pass, arguments.file_name()));
}

// The CSpect emulator gives meanings to some opcodes that do nothing on a Z80.
template <std::uint8_t Prefix, std::uint8_t Opcode>
void emit_cspect_opcode(Pass& pass, Arguments& arguments) {
    if ((arguments.statement.syntax & cspect) == 0) {
        throw Fault{fmt::format("'{}' is the CSpect emulator's; it needs --zxnext=cspect",
                                arguments.statement.word->text)};
    }
    Bytes bytes{Prefix, Opcode};
    if (Prefix == 0xED) {
        arguments.append_bytes(bytes, {});
        for (const char* what : {"the first address", "the last address"}) {
            arguments.expect(',');
            append_word(bytes, arguments.address(what));
        }
    }
    pass.code.emit(bytes);
}

constexpr Directive data_table[]{
    {"db defb byte dm defm", emit_bytes<false, false, false>},
    {"dc", emit_bytes<false, true, false>},
    {"dz", emit_bytes<false, false, true>},
    {"abyte", emit_bytes<true, false, false>},
    {"abytec", emit_bytes<true, true, false>},
    {"abytez", emit_bytes<true, false, true>},
    {"dp defp", emit_counted},
    {"dw defw word", emit_numbers<2>},
    {"d24", emit_numbers<3>},
    {"dd defd dword", emit_numbers<4>},
    {"dh defh hex", emit_hex},
    {"dg defg", emit_picture},
    {"ds defs block", emit_space},
    {"align", align_address},
    {"incbin binary insert", include_binary},
    {"exit", emit_cspect_opcode<0xDD, 0>},
    {"break", emit_cspect_opcode<0xFD, 0>},
    {"setbrk", emit_cspect_opcode<0xED, 1>},
    {"clrbrk", emit_cspect_opcode<0xED, 2>},
};

}  // namespace

std::span<const Directive> data_directives() { return data_table; }

}  // namespace vft::assembler
