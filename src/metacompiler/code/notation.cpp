#include "metacompiler/code/notation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {
namespace {

struct CommaerName {
    std::string_view name;
    Commaer commaer;
};

constexpr CommaerName commaer_names[] = {
    {"N,", Commaer::byte},
    {"NN,", Commaer::word},
    {"AA,", Commaer::address},
    {"P,", Commaer::port},
    {"LH,", Commaer::word_high_first},
    {"D,", Commaer::distance},
    {"BACK,", Commaer::distance_back},
    {"HOLDPLACE", Commaer::distance_later},
    {")|", Commaer::index_offset},
};

struct Shorthand {
    std::string_view name;
    std::string_view meaning;
};

constexpr Shorthand shorthands[] = {
    {"PSH1", "PUSH HL| NEXT"},
    {"PSH2", "PUSH DE| PUSH HL| NEXT"},
    {"THEN,", "HERE DISP,"},
    {"ELSE,", "JR HOLDPLACE SWAP HERE DISP,"},
    {"LD(IX+", "LD (IX'+"},
    {"LD(IY+", "LD (IY'+"},
    {")'|", ")|"},
};

int size_of(Commaer commaer) {
    return commaer == Commaer::word || commaer == Commaer::address || commaer == Commaer::word_high_first ? 2
                                                                                                          : 1;
}

}  // namespace

std::string_view name_of(Commaer commaer) {
    return std::ranges::find(commaer_names, commaer, &CommaerName::commaer)->name;
}

std::optional<Commaer> commaer_for(const z80::Instruction& instruction, std::size_t index) {
    using z80::Mnemonic, z80::Operand;
    const bool jumps = instruction.mnemonic == Mnemonic::jp || instruction.mnemonic == Mnemonic::call;
    switch (instruction.operands[index]) {
        case Operand::ix_offset:
        case Operand::iy_offset: return Commaer::index_offset;
        case Operand::at_word: return Commaer::address;
        case Operand::at_byte: return Commaer::port;
        case Operand::word: return jumps ? Commaer::address : Commaer::word;
        case Operand::byte:
            return instruction.mnemonic == Mnemonic::nextreg && index == 0 ? Commaer::port : Commaer::byte;
        case Operand::word_high_first: return Commaer::word_high_first;
        case Operand::relative: return Commaer::distance;
        default: return std::nullopt;
    }
}

bool is_operand_word(std::string_view name) {
    return fixup_named(name) || std::ranges::count(commaer_names, name, &CommaerName::name) > 0 ||
           std::ranges::count(shorthands, name, &Shorthand::name) > 0;
}

bool Notation::accept(std::string_view word) {
    const std::string name = to_upper(word);
    return expand(name, word) || accept_as(name, word);
}

bool Notation::expand(std::string_view name, std::string_view word) {
    const auto* const shorthand = std::ranges::find(shorthands, name, &Shorthand::name);
    if (shorthand == std::end(shorthands)) return false;
    for (const auto part : split_words(shorthand->meaning))
        if (!accept_as(part, word)) writer_.run_forth(part, word);
    return true;
}

bool Notation::accept_as(std::string_view name, std::string_view word) {
    const auto* const commaer = std::ranges::find(commaer_names, name, &CommaerName::name);
    if (name == ")|") {
        close_index(word);
    } else if (commaer != std::end(commaer_names)) {
        add_value(commaer->commaer, word);
    } else if (const auto fixup = fixup_named(name)) {
        add_fixup(*fixup, word);
    } else if (name == "NEXT" && next_routine_) {
        finish();
        const auto* jump = z80::find_instruction(z80::Mnemonic::jp, {z80::Operand::word});
        writer_.lay(z80::encode(*jump, {*next_routine_}).view(), word);
    } else if (const auto opcode = opcode_named(name)) {
        begin(*opcode, word);
    } else if (name == "DISP,") {
        encode(false);
        writer_.resolve_jump(word);
    } else {
        // Forth may now ask for HERE, so the op-code has to be in place.
        encode(false);
        return false;
    }
    return true;
}

void Notation::finish() {
    encode(true);
    if (!pieces_.empty())
        throw Fault{fmt::format("the instruction before this, {}, still needs its {}", spelling_,
                                name_of(std::get<Commaer>(pieces_.front())))};
}

void Notation::begin(const Opcode& opcode, std::string_view word) {
    finish();
    opcode_ = opcode;
    opcode_word_ = word;
    spelling_ = word;
    fixups_.clear();
    if (std::ranges::none_of(opcode.slots, [](const Slot& slot) { return slot.role.has_value(); }))
        encode(true);
}

void Notation::add_fixup(const Fixup& fixup, std::string_view word) {
    if (!opcode_ || index_is_open_ || fixups_.size() == z80::Operands{}.size())
        throw Fault{fmt::format("no instruction is waiting for the operand {}", word)};
    fixups_.push_back(fixup);
    spelling_ += fmt::format(" {}", word);
    index_is_open_ = fixup.operand == z80::Operand::ix_offset || fixup.operand == z80::Operand::iy_offset;
}

void Notation::close_index(std::string_view word) {
    if (!index_is_open_) throw Fault{"there is no (IX+ or (IY+ for this to close"};
    index_is_open_ = false;
    index_word_ = word;
    spelling_ += " )|";
    writer_.note_index_offset();
}

void Notation::add_value(Commaer commaer, std::string_view word) {
    encode(true);
    if (pieces_.empty()) throw Fault{fmt::format("no instruction is waiting for {}", word)};
    const Commaer wanted = std::get<Commaer>(pieces_.front());
    const bool is_distance = commaer == Commaer::distance_back || commaer == Commaer::distance_later;
    if (wanted != (is_distance ? Commaer::distance : commaer))
        throw Fault{fmt::format("{} takes {} here, not {}", spelling_, name_of(wanted), word)};
    pieces_.pop_front();
    writer_.lay_operand(commaer, word);
    lay_known_bytes(word);
}

void Notation::encode(bool must) {
    if (!opcode_) return;
    const z80::Instruction* instruction = index_is_open_ ? nullptr : instruction_for(*opcode_, fixups_);
    if (!instruction && !must) return;
    if (index_is_open_) throw Fault{fmt::format("{} still needs its )|", spelling_)};
    if (!instruction) throw Fault{fmt::format("{} is not an instruction", spelling_)};
    if (instruction->standing == z80::Standing::z80n && !z80n_)
        throw Fault{fmt::format("{} is a Z80N instruction, and this target has a plain Z80", spelling_)};
    opcode_.reset();

    // The bytes that change with the values are those that the commaers lay.
    const auto blank = z80::encode(*instruction);
    const auto filled = z80::encode(*instruction, {-1, -1, -1});
    std::size_t operand = 0;
    for (std::size_t at = 0; at < blank.length;) {
        if (blank.bytes[at] == filled.bytes[at]) {
            pieces_.emplace_back(blank.bytes[at++]);
            continue;
        }
        while (!commaer_for(*instruction, operand)) ++operand;
        const Commaer commaer = *commaer_for(*instruction, operand++);
        pieces_.emplace_back(commaer);
        at += size_of(commaer);
    }
    lay_known_bytes(opcode_word_);
    if (!pieces_.empty() && pieces_.front() == Piece{Commaer::index_offset}) {
        pieces_.pop_front();
        writer_.lay_operand(Commaer::index_offset, index_word_);
        lay_known_bytes(index_word_);
    }
}

void Notation::lay_known_bytes(std::string_view word) {
    Bytes bytes;
    for (; !pieces_.empty() && std::holds_alternative<std::uint8_t>(pieces_.front()); pieces_.pop_front())
        bytes.push_back(std::get<std::uint8_t>(pieces_.front()));
    writer_.lay(bytes, word);
}

}  // namespace vft::metacompiler
