#include "native/program/plan.hpp"

#include <algorithm>

#include "native/program/patches.hpp"

namespace vft::native {
namespace {

// An xt on the stack is the entry word's to run.
std::set<Address> tokens_on_stack(const LoadedForth& forth) {
    std::set<Address> tokens;
    const runner::ForthSystem& system = forth.system();
    for (int address = system.sp(); address < system.stack_top(); address += 2) {
        const Cell cell = system.cell(address);
        if (forth.is_users(cell) && forth.dictionary().at(cell) != nullptr) tokens.insert(cell);
    }
    return tokens;
}

// True if EXECUTE turns out to reach into its caller, because a word that it may run does.
bool pass_reach_to_execute(Program& program) {
    const auto execute = program.words.find(program.forth.kernel_xt("EXECUTE"));
    if (execute == program.words.end()) return false;
    int& reach = execute->second.analysis.behaviour.return_reach;
    for (const Address token : program.tokens)
        reach = std::max(reach, program[token].analysis.behaviour.return_reach);
    return reach > 0;
}

void keep_words_with_code(Program& program) {
    std::set<Address> needed;
    std::vector<Address> waiting;
    for (const auto& [xt, word] : program.words) {
        if (word.has_entry && needed.insert(xt).second) waiting.push_back(xt);
    }
    while (!waiting.empty()) {
        const Definition& word = program[waiting.back()];
        waiting.pop_back();
        for (const Step& step : word.steps().list) {
            if (step.kind == Step::call && program[step.number].is_compiled() &&
                needed.insert(step.number).second)
                waiting.push_back(step.number);
        }
    }
    std::erase_if(program.order, [&needed](Address xt) { return !needed.contains(xt); });
}

}  // namespace

void mark_hot_words(Program& program) {
    for (auto xt = program.order.rbegin(); xt != program.order.rend(); ++xt) {
        Definition& word = program[*xt];
        word.is_hot = word.is_hot || word.cycle != 0 || program.tokens.contains(*xt);
        const std::vector<int> depths = word.steps().loop_depths();
        for (std::size_t index = 0; index < word.steps().list.size(); ++index) {
            const Step& step = word.steps().list[index];
            if (step.kind == Step::call && (word.is_hot || depths[index] > 0))
                program[step.number].is_hot = true;
        }
    }
}

Program plan_program(const LoadedForth& forth, Address entry, const Economy& economy) {
    Program program = gather_program(forth, {entry});
    std::set<Address> arguments = tokens_on_stack(forth);
    arguments.erase(entry);
    add_to_program(program, arguments);
    program.tokens.insert(arguments.begin(), arguments.end());
    find_patches(program);
    fold_constants(program);
    infer_behaviour(program);
    mark_hot_words(program);
    if (!pass_reach_to_execute(program) && !economy.is_compact) guess_executed_words(program);
    infer_behaviour(program);
    choose_threaded_words(program, economy);
    choose_entries(program, entry);
    inline_calls(program, economy);
    keep_words_with_code(program);
    return program;
}

}  // namespace vft::native
