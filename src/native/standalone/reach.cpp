#include "native/standalone/reach.hpp"

#include <algorithm>

#include "z80/isa/disassembler.hpp"

namespace vft::native {
namespace {

using z80::Mnemonic;
using z80::Operand;

// They need the names, the block buffers or the start-up of the whole system.
constexpr auto system_words = std::to_array<std::string_view>(
    {"INTERPRET", "(FIND)",        "(SEARCH)", "(STUB)", "(SELDOM)", "(ABORT)", "(OPEN)", "(HOOK)",
     "BLOCK",     "BUFFER",        "MESSAGE",  "LATEST", "<NAME",    "ID.",     "COLD",   "WARM",
     "R/W",       "EMPTY-BUFFERS", "FLUSH",    "HP",     "FIRST",    "LIMIT"});

class ReachFinder {
public:
    explicit ReachFinder(const Compiled& compiled)
        : compiled_(compiled), forth_(compiled.program.forth), dictionary_(forth_.dictionary()) {}

    Reach find(Address main) {
        const Program& program = compiled_.program;
        keep_word(main);
        for (const Address xt : program.order) {
            for (const Step& step : program[xt].steps().list) {
                if (step.kind == Step::call && !program[step.number].is_compiled()) keep_word(step.number);
                if (step.kind == Step::literal) keep_pointed_at(step.number);
            }
        }
        keep_word(forth_.kernel_xt("EXIT"));
        keep_code(forth_.next_routine());
        return std::move(reach_);
    }

private:
    void keep_bytes(int from, int to) {
        for (int address = from; address < to; ++address) reach_.bytes.set(static_cast<Address>(address));
    }

    void keep_word(Address xt) {
        if (reach_.needs_system || !reach_.words.insert(xt).second) return;
        const std::string_view name = forth_.is_kernel(xt) ? forth_.known_name(xt) : "";
        const WordKind kind = forth_.kind_of(xt);
        const bool is_ending = std::ranges::count(endings, name) > 0;
        if (xt >= language::heap_window || std::ranges::count(system_words, name) > 0 ||
            (is_ending && kind != WordKind::colon)) {
            reach_.needs_system = xt;
        } else if (is_ending ||
                   (compiled_.map.entries.contains(xt) && !compiled_.program[xt].may_interrupt)) {
            keep_bytes(xt, forth_.body_of(xt));
        } else if (kind == WordKind::machine_code) {
            keep_code(xt);
            if (!forth_.is_kernel(xt)) keep_data(*dictionary_.containing(xt));
        } else {
            keep_bytes(xt, forth_.body_of(xt));
            kind == WordKind::does_child ? keep_word(forth_.action_of(xt)) : keep_code(forth_.action_of(xt));
            kind == WordKind::colon ? keep_thread(xt) : keep_data(*dictionary_.containing(xt));
        }
    }

    void keep_thread(Address xt) {
        const runner::Word& word = *dictionary_.containing(xt);
        keep_bytes(xt, dictionary_.end_of(word));
        const Decoded thread = decode_word(forth_, xt);
        for (const Address cell : thread.cells) {
            if (forth_.is_xt(forth_.cell(cell))) keep_word(forth_.cell(cell));
        }
        for (const Step& step : thread.steps.list) {
            if (step.kind == Step::literal) keep_pointed_at(step.number);
        }
        // A word such as EXEC: has cells after it that only it can read.
        const auto planned = compiled_.program.words.find(xt);
        const bool is_plain = planned != compiled_.program.words.end() ? !planned->second.analysis.prying_call
                                                                       : forth_.is_kernel(xt);
        if (thread.unreadable || !is_plain) keep_data(word);
    }

    // Any cell of it may be a pointer. Only an aligned one is believed to be a kernel word's xt.
    void keep_data(const runner::Word& word) {
        if (!searched_.insert(word.xt).second) return;
        keep_bytes(word.xt, dictionary_.end_of(word));
        const bool is_table =
            forth_.kind_of(word.xt) != WordKind::colon && forth_.kind_of(word.xt) != WordKind::machine_code;
        const std::vector<Cell> cells = cells_in(forth_, word);
        for (std::size_t offset = 0; offset < cells.size(); ++offset) {
            if (!is_table || offset % 2 == 0 || !forth_.is_kernel(cells[offset]))
                keep_pointed_at(cells[offset]);
        }
    }

    void keep_pointed_at(Cell cell) {
        // A pointer may also stand just past what it is about.
        for (const Address address : {cell, static_cast<Address>(cell - 1)}) {
            const runner::Word* word = dictionary_.containing(address);
            if (word == nullptr || address >= language::heap_window) continue;
            const WordKind kind = forth_.kind_of(word->xt);
            if (word->xt == cell) return word->hidden ? void() : keep_word(cell);
            if (kind == WordKind::colon) {
                if (!forth_.is_kernel(address) || cell == forth_.body_of(word->xt))
                    keep_inside_thread(*word, cell);
            } else if (kind == WordKind::machine_code) {
                if (!forth_.is_kernel(address)) keep_word(word->xt);
            } else {
                keep_data(*word);
            }
        }
    }

    // It is a string in the thread, a cell to be patched, or data that was laid after the word.
    void keep_inside_thread(const runner::Word& word, Address pointer) {
        keep_bytes(word.xt, dictionary_.end_of(word));
        if (pointer == forth_.body_of(word.xt)) keep_word(word.xt);
        if (pointer > *decode_word(forth_, word.xt).cells.rbegin() && !forth_.is_kernel(pointer))
            keep_data(word);
    }

    void keep_code(Address address) {
        while (address >= forth_.system().origin() && traced_.insert(address).second) {
            const runner::Word* word = dictionary_.at(address);
            if (word != nullptr && !reach_.words.contains(address)) {
                traced_.erase(address);
                return keep_word(address);
            }
            const z80::Decoded decoded = forth_.instruction_at(address);
            const z80::Instruction* instruction = decoded.instruction;
            const bool has_code_byte =
                instruction != nullptr && instruction->mnemonic == Mnemonic::rst && instruction->literal == 8;
            const int length = decoded.encoding.length + (has_code_byte ? 1 : 0);
            keep_bytes(address, address + length);
            if (instruction != nullptr && !follow_operands(decoded, address)) return;
            address += length;
        }
    }

    // A number that an instruction loads may be the address of a routine, or of a table after one.
    void keep_operand(Address value, Address instruction) {
        const runner::Word* holder = dictionary_.containing(value);
        if (value >= language::heap_window) {
            // This is how the kernel calls what it keeps in the heap's first page.
            const bool is_called =
                forth_.byte(instruction + 3) == language::call_opcode && dictionary_.has_heap_headers();
            if (is_called && forth_.is_kernel(instruction)) keep_code(value);
        } else if (holder == nullptr || holder->xt == value) {
            keep_code(value);
        } else {
            keep_bytes(value, dictionary_.end_of(*holder));
        }
    }

    // False if the processor does not go on to the next instruction.
    bool follow_operands(const z80::Decoded& decoded, Address address) {
        const z80::Instruction& instruction = *decoded.instruction;
        const Mnemonic mnemonic = instruction.mnemonic;
        const bool is_jump = mnemonic == Mnemonic::jp || mnemonic == Mnemonic::jr;
        const bool is_transfer = is_jump || mnemonic == Mnemonic::call || mnemonic == Mnemonic::djnz;
        for (std::size_t index = 0; index < instruction.operands.size(); ++index) {
            const Operand operand = instruction.operands[index];
            const auto value = static_cast<Address>(decoded.values[index]);
            if (operand == Operand::at_word && value >= forth_.system().origin() &&
                value < forth_.system().here())
                keep_bytes(value, value + 2);
            if (operand != Operand::word && operand != Operand::relative) continue;
            is_transfer ? keep_code(value) : keep_operand(value, address);
        }
        const bool ends = (is_jump && instruction.operands[1] == Operand::none) ||
                          (mnemonic == Mnemonic::ret && instruction.operands[0] == Operand::none);
        return !ends;
    }

    const Compiled& compiled_;
    const LoadedForth& forth_;
    const runner::Dictionary& dictionary_;
    Reach reach_;
    std::set<Address> traced_;
    std::set<Address> searched_;
};

}  // namespace

Reach find_reach(const Compiled& compiled, Address main) { return ReachFinder(compiled).find(main); }

}  // namespace vft::native
