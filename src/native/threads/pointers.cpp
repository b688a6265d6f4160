#include "native/threads/pointers.hpp"

#include <algorithm>

#include "native/threads/decoder.hpp"

namespace vft::native {
namespace {

constexpr Cell mode_2_instruction = 0x5EED;
// Longer data is likely to hold a number that points into some word by chance.
constexpr std::size_t most_bytes_of_pointers = 4;

// Data that was laid after a colon word is not its thread.
bool is_in_body(const LoadedForth& forth, const runner::Word& word, Cell cell) {
    if (forth.kind_of(word.xt) != WordKind::colon) return true;
    const std::set<Address> cells = decode_word(forth, word.xt).cells;
    return cells.contains(cell) || cells.contains(cell - 2);
}

void note_pointer(Pointers& pointers, const LoadedForth& forth, Cell cell, bool is_deliberate) {
    const runner::Word* word = forth.dictionary().containing(cell);
    if (word == nullptr) return;
    if (cell == word->xt) {
        pointers.to_xts.insert(word->xt);
    } else if (cell == forth.body_of(word->xt) ||
               (is_deliberate && !forth.is_kernel(cell) && is_in_body(forth, *word, cell))) {
        pointers.to_bodies.insert(word->xt);
    }
}

// Threads are searched and not decoded, since some cannot be.
void note_literals(Pointers& pointers, const LoadedForth& forth, const runner::Word& word,
                   const std::set<Address>& literal_words) {
    const int end = forth.dictionary().end_of(word);
    for (int address = forth.body_of(word.xt); address + 4 <= end; ++address) {
        if (literal_words.contains(forth.cell(address)))
            note_pointer(pointers, forth, forth.cell(address + 2), true);
    }
}

bool takes_free_memory(const LoadedForth& forth, const runner::Word& word) {
    if (word.provenance != runner::Provenance::user) return false;
    const std::vector<Cell> cells = cells_in(forth, word);
    const auto holds = [&cells](Address xt) { return std::ranges::count(cells, xt) > 0; };
    const auto is_unused = [&forth](Cell cell) { return forth.known_name(cell) == "UNUSED"; };
    return holds(forth.kernel_xt("ALLOT")) &&
           (holds(forth.kernel_xt("SP@")) || std::ranges::any_of(cells, is_unused));
}

}  // namespace

std::vector<Cell> cells_in(const LoadedForth& forth, const runner::Word& word) {
    std::vector<Cell> cells;
    const int start = forth.action_of(word.xt) == 0 ? word.xt : forth.body_of(word.xt);
    for (int address = start, end = forth.dictionary().end_of(word); address + 2 <= end; ++address)
        cells.push_back(forth.is_leftover(address) ? 0 : forth.cell(address));
    return cells;
}

Pointers find_pointers(const LoadedForth& forth) {
    const runner::Dictionary& dictionary = forth.dictionary();
    std::set<Address> literal_words;
    for (const auto& [xt, word] : dictionary.words()) {
        const auto is_literal = [](const runner::Word* part) { return part->name == "LIT"; };
        if (forth.is_kernel(xt) && std::ranges::any_of(dictionary.unfused(word), is_literal))
            literal_words.insert(xt);
    }
    Pointers pointers{.may_use_mode_2 = forth.system().machine().registers().im == 2};
    for (const auto& [xt, word] : dictionary.words()) {
        if (forth.is_kernel(xt)) continue;
        const WordKind kind = forth.kind_of(xt);
        if (kind == WordKind::colon) {
            note_literals(pointers, forth, word, literal_words);
            if (takes_free_memory(forth, word)) pointers.memory_takers.insert(xt);
            continue;
        }
        const std::vector<Cell> cells = cells_in(forth, word);
        for (const Cell cell : cells) {
            note_pointer(pointers, forth, cell, cells.size() < most_bytes_of_pointers);
            if (kind == WordKind::machine_code && cell == mode_2_instruction) pointers.may_use_mode_2 = true;
        }
    }
    const runner::ForthSystem& system = forth.system();
    for (int address = system.sp(); address < system.stack_top(); address += 2)
        note_pointer(pointers, forth, system.cell(address), true);
    return pointers;
}

}  // namespace vft::native
