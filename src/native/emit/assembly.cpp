#include "native/emit/assembly.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "native/emit/runtime.hpp"

namespace vft::native {
namespace {

class AssemblyWriter {
public:
    AssemblyWriter(const Program& program, const runner::CellPlaces* places)
        : program_(program), places_(places) {}

    std::string write(const std::vector<WordCode>& words) {
        const LoadedForth& forth = program_.forth;
        line(fmt::format("Z80N equ {}", forth.has_z80n() ? 1 : 0));
        line(fmt::format("next_word equ ${:04X}", forth.next_routine()));
        line(fmt::format("exit_word equ ${:04X}", forth.kernel_xt("EXIT")));
        line("        include \"macros.asm\"");
        line("        org     ORIGIN");
        for (const WordCode& word : words) write_word(word);
        line("\n; The variables that no instruction holds.");
        for (const std::string& slot : slots_) line(slot + ": dw 0");
        if (transfer_bytes_ > 0) line(fmt::format("transfer: ds {}", transfer_bytes_));
        for (const auto& [op, number] : macro_routines_)
            line(fmt::format("{}:\n        {} {}", routine_label(op, number), routine_for(op).name, number));
        line("\n        include \"bridge.asm\"");
        if (calls_routines_) line("        include \"runtime.asm\"");
        return std::move(text_);
    }

private:
    void line(const std::string& text) { text_ += text + '\n'; }

    std::string word_label(Address xt) const {
        std::string name = to_lower(program_.forth.name_of(xt));
        std::erase_if(name, [](char letter) {
            return (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9') && letter != '-';
        });
        std::ranges::replace(name, '-', '_');
        return fmt::format("{}{}_{:04X}", name.empty() || name[0] < 'a' ? "word" : "", name, xt);
    }

    void write_word(const WordCode& word) {
        const Definition& definition = program_[word.xt];
        const std::string name = program_.forth.name_of(word.xt);
        owner_ = word_label(word.xt) + (word.is_entry ? "_entry" : "");
        if (word.is_entry) {
            line(fmt::format("\n; From a thread into {}", name));
        } else if (const std::optional<Effect>& effect = definition.effect()) {
            line(fmt::format("\n; {} takes {} and gives {}", name, effect->takes, effect->gives));
        } else {
            line(fmt::format("\n; {} works on the data stack", name));
        }
        line(owner_ + ":");
        held_.clear();
        for (const Code& code : word.listing) held_.insert(code.holds_slot);
        source_.clear();
        for (const Code& code : word.listing) {
            if (!code.is_label() && !word.is_entry) write_source(code.origin);
            write_instruction(code);
        }
    }

    // The innermost line that is known, or failing that the word.
    void write_source(Origin origin) {
        std::string source = program_.forth.name_of(origin.cell == 0 ? 0 : words_at(program_, origin).back());
        for (Origin site = origin; places_ != nullptr; site = program_.inlinings[site.inlining]) {
            if (const Location* place = places_->of(site.cell)) {
                source = fmt::format("{}:{}: {}", place->file, place->line, trim(place->source_line));
                break;
            }
            if (site.inlining == 0) break;
        }
        if (origin.cell != 0 && source != std::exchange(source_, source)) line("; " + source);
    }

    void write_instruction(const Code& code) {
        if (code.is_label()) return line(fmt::format(".l{}:", code.first.id));
        if (code.first.symbol == Place::thread) {
            const auto xt = static_cast<Address>(code.first.id);
            return line(fmt::format("        threaded ${:04X}                  ; {}", xt,
                                    program_.forth.name_of(xt)));
        }
        if (code.holds_slot >= 0) line(fmt::format(".v{} equ $ + 1", code.holds_slot));
        std::string operands = operand_text(code.first);
        if (code.second.kind != Operand::none) operands += "," + operand_text(code.second);
        const z80::Instruction& encoding = code.encoding();
        const bool varies = encoding.cost.tstates != encoding.taken.tstates;
        line(fmt::format("        {:<8}{:<24}; {}{}", z80::name(code.mnemonic), operands,
                         varies ? fmt::format("{}/", encoding.taken.tstates) : "", encoding.cost.tstates));
    }

    std::string operand_text(Place place) {
        if (!z80::carries_value(place.kind))
            return place.kind == Operand::none ? "" : std::string(z80::name(place.kind));
        if (place.kind == Operand::ix_offset) return fmt::format("(ix+{})", place.value);
        return place.kind == Operand::at_word ? "(" + value_text(place) + ")" : value_text(place);
    }

    std::string value_text(Place place) {
        const std::string offset = place.value == 0 ? "" : fmt::format("+{}", place.value);
        switch (place.symbol) {
            case Place::label: return fmt::format(".l{}", place.id);
            case Place::word: return word_label(static_cast<Address>(place.id));
            case Place::from_thread: return "from_thread";
            case Place::back_to_thread: return "back_to_thread";
            case Place::slot:
                if (held_.contains(place.id)) return fmt::format(".v{}{}", place.id, offset);
                return *slots_.insert(fmt::format("{}_v{}", owner_, place.id)).first + offset;
            case Place::transfer:
                transfer_bytes_ = std::max(transfer_bytes_, place.value + 2);
                return "transfer" + offset;
            case Place::routine: {
                const auto op = static_cast<Op>(place.id);
                calls_routines_ = true;
                if (routine_for(op).is_macro) macro_routines_.emplace(op, place.value);
                return routine_label(op, place.value);
            }
            default:
                return place.value < 0x4000 ? std::to_string(place.value)
                                            : fmt::format("${:04X}", place.value);
        }
    }

    const Program& program_;
    const runner::CellPlaces* places_;
    std::string text_;
    std::string owner_;   // the label of the present word
    std::string source_;  // that was last shown
    std::set<int> held_;  // its variables that lie in its instructions
    std::set<std::string> slots_;
    std::set<std::pair<Op, int>> macro_routines_;
    int transfer_bytes_ = 0;
    bool calls_routines_ = false;
};

}  // namespace

std::vector<Address> words_at(const Program& program, Origin origin) {
    std::vector<Address> words;
    for (Origin site = origin;; site = program.inlinings[site.inlining]) {
        const runner::Word* word = program.forth.dictionary().containing(site.cell);
        words.insert(words.begin(), word != nullptr ? word->xt : site.cell);
        if (site.inlining == 0) return words;
    }
}

std::string write_assembly(const Program& program, const std::vector<WordCode>& words,
                           const runner::CellPlaces* places) {
    return AssemblyWriter(program, places).write(words);
}

}  // namespace vft::native
