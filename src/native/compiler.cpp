#include "native/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/assembler.hpp"
#include "native/emit/assembly.hpp"
#include "native/emit/entry.hpp"
#include "native/graph/lift.hpp"
#include "native/passes/passes.hpp"
#include "native/program/plan.hpp"
#include "native/report.hpp"
#include "native/select/word_search.hpp"

namespace vft::native {
namespace {

// Recipes to try in the search for registers, shared out among the words by their size.
constexpr long program_effort = 400'000;
constexpr int most_runtime_bytes = 1024;
constexpr int thread_cell_offset = 5;  // in a call to a thread, of the cell that comes back

// With a cell for each variable, and a copy of each routine that is made for the occasion.
int most_bytes_for(const Listing& listing) {
    constexpr int longest_macro_routine = 96;
    int bytes = 0;
    for (const Code& code : listing) {
        bytes += code.length() +
                 (code.first.symbol == Place::slot || code.first.symbol == Place::transfer ? 2 : 0);
        if (code.first.symbol == Place::routine && code.first.value != 0) bytes += longest_macro_routine;
    }
    return bytes;
}

Surroundings surroundings_of(const Program& program, const Economy& economy) {
    Surroundings surroundings{program.forth.has_z80n(), economy.is_compact};
    if (program.pointers.may_use_mode_2) return surroundings;
    const runner::ForthSystem& system = program.forth.system();
    surroundings.quiet_from = system[language::Origin::kernel_end];
    surroundings.quiet_to = system.here();
    return surroundings;
}

std::vector<WordCode> generate(const Program& program, const Economy& economy) {
    const Surroundings surroundings = surroundings_of(program, economy);
    long total_weight = 1;
    for (const Address xt : program.order) total_weight += program[xt].steps().weight();
    std::map<Address, PairSet> changes;
    std::vector<WordCode> words;
    for (const Address xt : program.order) {
        const Definition& word = program[xt];
        const CalleeOf callee_of = [&](Address other) {
            const Definition& callee = program[other];
            const bool is_known = callee.effect() && callee.cycle == 0 && changes.contains(other);
            return Callee{!callee.effect(), word.cycle != 0 && callee.cycle == word.cycle,
                          is_known ? changes[other] : any_pair};
        };
        Graph graph = lift(program, word);
        optimise(graph, surroundings);
        std::vector<bool> is_byte = narrow_to_bytes(graph);
        const Setting setting{make_variables(graph, std::move(is_byte), callee_of), callee_of,
                              surroundings.has_z80n, graph.is_open};
        const long effort = program_effort * word.steps().weight() / total_weight;
        Listing listing = lay_out(search_word(graph, setting, word.is_hot && !economy.is_compact, effort));
        polish(listing);
        changes[xt] = pairs_changed_by(listing);
        words.push_back({xt, false, std::move(listing)});
        if (word.has_entry) words.push_back({xt, true, code_entry(program.forth, word)});
    }
    return words;
}

Bytes assemble_at(Address origin, const std::string& text, const Program& program,
                  const fs::path& runtime_folder) {
    assembler::Result result = assembler::assemble({.inputs = {{"native code", text}},
                                                    .include_folders = {runtime_folder},
                                                    .symbols = {{"ORIGIN", origin}},
                                                    .z80n = program.forth.has_z80n(),
                                                    .want_symbols = false});
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);
    return std::move(result.raw);
}

runner::NativeCode map_code(const Program& program, const std::vector<WordCode>& words, Address start,
                            std::size_t size) {
    runner::NativeCode map{start, static_cast<Address>(start + size)};
    Address address = start;
    for (const WordCode& word : words) {
        if (word.is_entry) map.entries[word.xt] = address;
        if (!word.is_entry) map.word_starts.insert(address);
        map.stretches[address] = {{}, false};
        std::optional<Origin> last;
        for (const Code& code : word.listing) {
            if (!word.is_entry && !code.is_label() && last != code.origin) {
                last = code.origin;
                map.stretches[address] = {
                    words_at(program, code.origin.cell == 0 ? Origin{word.xt} : code.origin),
                    program[word.xt].effect().has_value()};
            }
            if (code.mnemonic == Mnemonic::call)
                map.return_points.insert(
                    address + (code.first.symbol == Place::thread ? thread_cell_offset : code.length()));
            address += code.length();
        }
    }
    map.stretches[address] = {};
    return map;
}

// The coldest and largest go first, until about `excess` bytes are saved.
void leave_out_words(const Program& program, const std::vector<WordCode>& words, int excess,
                     Economy& economy) {
    std::vector<std::tuple<bool, int, Address>> candidates;
    for (const WordCode& word : words) {
        const int bytes = most_bytes_for(word.listing);
        const Definition& definition = program[word.xt];
        if (!word.is_entry)
            candidates.emplace_back(definition.is_hot || definition.steps().has_loop(), -bytes, word.xt);
    }
    std::ranges::sort(candidates);
    for (const auto& [is_hot, negated_bytes, xt] : candidates) {
        economy.left_out.insert(xt);
        excess += negated_bytes;
        if (excess <= 0) return;
    }
}

}  // namespace

Compiled compile(const LoadedForth& forth, const CompileRequest& request) {
    for (Economy economy;;) {
        Program program = plan_program(forth, request.entry, economy);
        const std::vector<WordCode> words = generate(program, economy);
        if (words.empty()) return {std::move(program)};
        const std::string text = write_assembly(program, words, request.places);
        int size = most_runtime_bytes;
        for (const WordCode& word : words) size += most_bytes_for(word.listing);
        if (size > request.most_bytes)
            size = static_cast<int>(assemble_at(0, text, program, request.runtime_folder).size());
        if (size <= request.most_bytes) {
            const Address start = request.place(size);
            Bytes bytes = assemble_at(start, text, program, request.runtime_folder);
            runner::NativeCode map = map_code(program, words, start, bytes.size());
            return {std::move(program), std::move(bytes), std::move(map),
                    fmt::format("{} The comments give each instruction's T-states.\n\nORIGIN equ ${:04X}\n{}",
                                assembly_heading, start, text)};
        }
        if (std::exchange(economy.is_compact, true))
            leave_out_words(program, words, size - request.most_bytes, economy);
    }
}

void require_native_kernel(const runner::Inspector& inspector) {
    if (inspector.system.threading() == language::Threading::direct &&
        inspector.dictionary.kernel_word("(HERE)") != nullptr)
        return;
    throw Error(ExitStatus::usage,
                "--native needs one of vft's own direct-threaded kernels: next, dot, microdrive or disciple");
}

Bytes jump_to(Address entry) {
    const z80::Encoding jump = z80::encode(*z80::find_instruction(Mnemonic::jp, {Operand::word}), {entry});
    return {jump.view().begin(), jump.view().end()};
}

}  // namespace vft::native
