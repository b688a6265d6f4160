// Reads the ASSEMBLER notation, such as `LDN A'| 5 N,`: an op-code, its fixups, then a commaer for
// each value. The values are Forth's business, so a Writer says what becomes of them.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "metacompiler/code/forms.hpp"

namespace vft::metacompiler {

enum class Commaer {
    byte,             // N,
    word,             // NN,
    address,          // AA,
    port,             // P,
    word_high_first,  // LH,
    distance,         // D,
    distance_back,    // BACK,
    distance_later,   // HOLDPLACE
    index_offset,     // )|
};

std::string_view name_of(Commaer commaer);
// The one that lays the value of an instruction's operand, if that has a value.
std::optional<Commaer> commaer_for(const z80::Instruction& instruction, std::size_t index);
// A fixup, a commaer or a shorthand, in upper case.
bool is_operand_word(std::string_view name);

class Notation {
public:
    // `word` is always a view that was given to accept().
    class Writer {
    public:
        virtual void lay(ByteView bytes, std::string_view word) = 0;
        // At )| the offset is on the stack, but the bytes before it may not be known yet.
        virtual void note_index_offset() = 0;
        virtual void lay_operand(Commaer commaer, std::string_view word) = 0;
        virtual void run_forth(std::string_view text, std::string_view word) = 0;
        virtual void resolve_jump(std::string_view word) = 0;  // DISP,

    protected:
        ~Writer() = default;
    };

    // NEXT jumps to `next_routine` if there is one, and else through IX.
    Notation(Writer& writer, bool z80n, std::optional<std::uint16_t> next_routine = std::nullopt)
        : writer_(writer), z80n_(z80n), next_routine_(next_routine) {}

    // False for a word that is not part of the notation, and so is Forth's. Both throw a Fault.
    bool accept(std::string_view word);
    void finish();

private:
    using Piece = std::variant<std::uint8_t, Commaer>;

    bool accept_as(std::string_view name, std::string_view word);
    bool expand(std::string_view name, std::string_view word);
    void begin(const Opcode& opcode, std::string_view word);
    void add_fixup(const Fixup& fixup, std::string_view word);
    void close_index(std::string_view word);
    void add_value(Commaer commaer, std::string_view word);
    void encode(bool must);
    void lay_known_bytes(std::string_view word);

    Writer& writer_;
    bool z80n_;
    std::optional<std::uint16_t> next_routine_;
    std::string spelling_;          // of the instruction so far, for messages
    std::optional<Opcode> opcode_;  // until it is encoded
    std::string_view opcode_word_;
    std::vector<Fixup> fixups_;
    bool index_is_open_ = false;
    std::string_view index_word_;
    std::deque<Piece> pieces_;  // not laid yet
};

}  // namespace vft::metacompiler
