#include "project/manifest/budgets_section.hpp"

#include <algorithm>

#include "project/manifest/fields.hpp"

namespace vft::project {
namespace {

constexpr std::int64_t most_budgeted_frames = 100'000;

Budget budget_of(const Json& value) { return {number_of(value), value.span}; }

auto budget_into(std::optional<Budget>& budget) {
    return [&budget](const Json& value) { budget = budget_of(value); };
}

auto budgets_into(WordBudgets& budgets) {
    return [&budgets](const Json& words) {
        for (const Json& word : members_of(words)) budgets[word.key] = budget_of(word);
    };
}

machine::InputScript keys_of(const Json& value) {
    const std::string& text = prose_of(value);
    try {
        return machine::parse_input_script(text);
    } catch (const Error& error) {
        reject(value, error.diagnostics().front().message);
    }
}

FrameBudget frame_budget(const Json& object) {
    FrameBudget frame;
    read_fields(object, {{"count",
                          [&](const Json& value) {
                              frame.count = number_of(value, most_budgeted_frames);
                              if (frame.count == 0) reject(value, "at least one frame must be run");
                          }},
                         {"sync", [&](const Json& value) { frame.sync = text_of(value); }},
                         {"keys", [&](const Json& value) { frame.keys = keys_of(value); }},
                         {"tstates", budget_into(frame.tstates)},
                         {"true_tstates", budget_into(frame.true_tstates)},
                         {"missed", budget_into(frame.missed)}});
    if (!frame.tstates && !frame.true_tstates && !frame.missed)
        reject(object, R"(this needs a budget: "tstates", "true_tstates" or "missed")");
    return frame;
}

ProgramBudget program_budget(const Json& item, const fs::path& folder) {
    ProgramBudget program;
    program.span = item.span;
    read_fields(item, {{"file", file_into(program.file, folder)},
                       {"run", [&](const Json& value) { program.run = prose_of(value); }},
                       {"prints", [&](const Json& value) { program.prints = prose_of(value); }},
                       {"load_tstates", budget_into(program.load_tstates)},
                       {"tstates", budget_into(program.tstates)},
                       {"true_tstates", budget_into(program.true_tstates)},
                       {"frame", [&](const Json& value) { program.frame = frame_budget(value); }}});
    const bool measures_run = program.tstates || program.true_tstates || program.prints || program.frame;
    if (program.run.empty() && (program.file.empty() || measures_run))
        reject(item, R"(this needs a "run": the Forth to time)");
    if (program.file.empty() && program.load_tstates) reject(item, R"(this needs a "file" to load)");
    return program;
}

}  // namespace

void read_budgets_section(const Json& section, const fs::path& folder, Budgets& budgets) {
    read_fields(section, {{"free", budget_into(budgets.free)},
                          {"kernel_bytes", budget_into(budgets.kernel_bytes)},
                          {"tstates", budgets_into(budgets.tstates)},
                          {"true_tstates", budgets_into(budgets.true_tstates)},
                          {"programs", [&](const Json& list) {
                               for (const Json& item : items_of(list))
                                   budgets.programs.push_back(program_budget(item, folder));
                           }}});
}

std::map<std::string, int> limits_of(const WordBudgets& budgets) {
    std::map<std::string, int> limits;
    for (const auto& [word, budget] : budgets)
        limits[word] = static_cast<int>(std::min<std::int64_t>(budget.limit, INT32_MAX));
    return limits;
}

}  // namespace vft::project
