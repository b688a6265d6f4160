// Which words stay threaded, and where threads may enter native code.
#include <fmt/core.h>

#include <algorithm>

#include "native/program/patches.hpp"
#include "native/program/plan.hpp"
#include "native/threads/idioms.hpp"

namespace vft::native {
namespace {

// Crossing from a thread takes about as long as this much does in the thread.
constexpr int weight_of_crossing = 4;

// THREADED lays its own xt after the word.
bool is_marked(const LoadedForth& forth, Address xt) {
    const runner::Word* word = forth.dictionary().containing(xt);
    if (word == nullptr || forth.is_kernel(xt) || forth.kind_of(word->xt) != WordKind::colon) return false;
    const auto is_mark = [&forth](Cell cell) { return forth.known_name(cell) == "THREADED"; };
    return std::ranges::any_of(cells_in(forth, *word), is_mark);
}

// Its code would be several times as long, and its time goes in the firmware.
bool does_system_work(const Program& program, const Definition& word) {
    return program.forth.is_kernel(word.xt) && std::ranges::any_of(word.callees, [&](Address xt) {
               const Definition& callee = program[xt];
               return !callee.is_compiled() && (!callee.effect() || callee.effect()->returns);
           });
}

std::string reason_to_stay(const Program& program, const Definition& word) {
    const LoadedForth& forth = program.forth;
    const StackAnalysis& analysis = word.analysis;
    const auto is_patched = [&program](Address xt) { return may_be_patched(program, xt); };
    const std::string_view name = forth.known_name(word.xt);
    if (word.xt >= language::heap_window && forth.is_kernel(word.xt)) return "it lies in the heap";
    if (word.effect_of_vector || does_system_work(program, word)) return "it is the system's";
    if (name == "T{" || name == "->" || name == "}T" || name == "LOOKS-LIKE") return "it judges tests";
    if (is_marked(forth, word.xt)) return "it is marked THREADED";
    if (is_patched(word.xt) || std::ranges::any_of(word.decoded.prefixes, is_patched))
        return "the program can store into its body";
    if (analysis.prying_call) {
        return fmt::format("it calls '{}', which uses its caller's thread or return stack",
                           forth.name_of(word.steps().list[*analysis.prying_call].number));
    }
    if (analysis.prying_step) return "it uses its return address, or what its caller has on the return stack";
    if (analysis.returns) return "it leaves the return stack unbalanced";
    if (word.decoded.unreadable) return "its thread holds a cell that is no word";
    if (has_delay_loop(word.steps())) return "its empty loop is taken for a delay";
    return "";
}

// All that any stored xt leads to.
std::set<Address> words_of_interrupts(const Program& program) {
    if (!program.pointers.may_use_mode_2) return {};
    const Program handlers = gather_program(program.forth, program.pointers.to_xts);
    std::set<Address> words;
    for (const auto& entry : handlers.words) words.insert(entry.first);
    return words;
}

}  // namespace

void choose_threaded_words(Program& program, const Economy& economy) {
    const std::set<Address>& takers = program.pointers.memory_takers;
    const auto taker = std::ranges::find_if(
        takers, [&](Address xt) { return program.finds_names || program.words.contains(xt); });
    std::set<int> mixed_cycles;
    for (const Address xt : program.order) {
        Definition& word = program[xt];
        if (!word.has_steps) continue;
        word.stays_threaded = reason_to_stay(program, word);
        if (const auto call = word.analysis.unknown_call)
            word.unknown_callee = word.steps().list[*call].number;
        if (word.is_compiled() && economy.left_out.contains(xt)) word.stays_threaded = no_room;
        if (taker != takers.end())
            word.stays_threaded =
                fmt::format("'{}' can ALLOT all the free memory", program.forth.name_of(*taker));
        if (!word.is_compiled() && word.cycle != 0) mixed_cycles.insert(word.cycle);
    }
    for (auto& entry : program.words) {
        Definition& word = entry.second;
        if (word.is_compiled() && mixed_cycles.contains(word.cycle))
            word.stays_threaded = "it recurses through a word that stays threaded";
    }
}

void choose_entries(Program& program, Address entry) {
    std::set<Address> wanted = program.tokens;
    for (const auto& [xt, word] : program.words) {
        if (!word.is_compiled() && !is_marked(program.forth, xt))
            wanted.insert(word.callees.begin(), word.callees.end());
    }
    wanted.insert(entry);
    const std::set<Address> barred = words_of_interrupts(program);
    for (auto& [xt, word] : program.words) word.may_interrupt = barred.contains(xt);
    for (const Address xt : wanted) {
        Definition& word = program[xt];
        const WordKind kind = program.forth.kind_of(xt);
        const bool gains =
            word.steps().weight() > weight_of_crossing || word.steps().has_loop() ||
            std::ranges::any_of(word.callees, [&](Address callee) { return program[callee].is_compiled(); });
        word.has_entry = word.is_compiled() && !program.forth.is_kernel(xt) &&
                         (xt == entry || (gains && kind == WordKind::colon));
    }
}

}  // namespace vft::native
