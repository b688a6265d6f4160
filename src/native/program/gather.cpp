#include <algorithm>
#include <array>

#include "language/primitives.hpp"
#include "native/program/program.hpp"
#include "native/threads/machine_code.hpp"

namespace vft::native {
namespace {

// These lead to the interpreter or to the blocks, and are not looked into.
const std::map<std::string_view, std::optional<Effect>> trusted_words{
    {"MESSAGE", Effect{1, 0}},    {"ERROR", Effect{1, 0, false}}, {"ABORT", Effect{0, 0, false}},
    {"BYE", Effect{0, 0, false}}, {"BLOCK", Effect{1, 1}},        {"BUFFER", Effect{1, 1}},
    {"QUIT", std::nullopt},  // it keeps the data stack
    {"COLD", std::nullopt},       {"WARM", std::nullopt},         {"BASIC", std::nullopt},
    {"INTERPRET", std::nullopt},  {"EXECUTE", std::nullopt},
};

// Drivers patch these. One whose effect cannot be found is taken to keep the usual one.
const std::map<std::string_view, Effect> vectors{{"EMIT", {1, 0}}, {"EMITC", {1, 0}}, {"CLS", {}}};

constexpr auto name_finders = std::to_array<std::string_view>({"INTERPRET", "'", "-FIND", "2FIND", "(FIND)"});

Behaviour behaviour_of_code(const LoadedForth& forth, Address xt) {
    const bool is_kernel = forth.is_kernel(xt);
    const language::Primitive* primitive =
        is_kernel ? language::find_primitive(forth.known_name(xt)) : nullptr;
    if (primitive != nullptr && primitive->returns == language::CellCounts{} &&
        primitive->operand == language::Operand::none)
        return {Effect{primitive->data.takes, primitive->data.gives}};
    const CodeBehaviour code = study_machine_code(forth, xt);
    // Machine code has no return address of its own, so the first cell that it can take is its caller's.
    return {code.effect, !code.uses_caller ? 0 : is_kernel ? 1 : 2};
}

class Gatherer {
public:
    explicit Gatherer(Program& program) : program_(program), forth_(program.forth) {}

    void gather(std::set<Address> waiting) {
        while (!waiting.empty()) {
            const Address xt = waiting.extract(waiting.begin()).value();
            if (program_.words.contains(xt)) continue;
            const Definition& word = program_.words[xt] = define(xt);
            waiting.insert(word.callees.begin(), word.callees.end());
            waiting.insert(word.tokens.begin(), word.tokens.end());
            program_.tokens.insert(word.tokens.begin(), word.tokens.end());
        }
    }

private:
    Definition define(Address xt) {
        Definition word{xt};
        const std::string_view name = forth_.is_kernel(xt) ? forth_.known_name(xt) : "";
        if (std::ranges::find(name_finders, name) != name_finders.end()) program_.finds_names = true;
        if (const auto trusted = trusted_words.find(name); trusted != trusted_words.end()) {
            word.analysis.behaviour.effect = trusted->second;
        } else if (forth_.kind_of(xt) == WordKind::machine_code) {
            word.analysis.behaviour = behaviour_of_code(forth_, xt);
        } else {
            if (vectors.contains(name)) word.effect_of_vector = vectors.at(name);
            word.has_steps = true;
            word.decoded = decode_word(forth_, xt);
            read_steps(word);
        }
        return word;
    }

    void read_steps(Definition& word) {
        for (const Step& step : word.steps().list) {
            if (step.kind == Step::call) word.callees.insert(step.number);
            if (step.kind != Step::literal || forth_.is_kernel(word.xt)) continue;
            const std::set<Address>& tokens = tokens_behind(step.number);
            word.tokens.insert(tokens.begin(), tokens.end());
        }
        if (!word.decoded.unreadable) return;
        // What follows data of an unknown length can only be searched.
        const runner::Word* whole = forth_.dictionary().containing(word.xt);
        for (const Cell cell : whole == nullptr ? std::vector<Cell>() : cells_in(forth_, *whole)) {
            if (forth_.dictionary().at(cell) != nullptr && forth_.kind_of(cell) == WordKind::colon)
                word.callees.insert(cell);
        }
    }

    // The cell itself if it is an xt, and those in the data that it points to, and so on.
    const std::set<Address>& tokens_behind(Cell start) {
        const auto [known, is_new] = behind_.try_emplace(start);
        std::set<Address> seen;
        for (std::vector<Cell> cells(is_new ? 1 : 0, start); !cells.empty();) {
            const Cell cell = cells.back();
            cells.pop_back();
            const runner::Word* word = forth_.dictionary().containing(cell);
            if (word == nullptr) continue;
            if (word->xt == cell && !word->hidden) known->second.insert(cell);
            const bool is_pointer = cell == start || cell == forth_.body_of(word->xt);
            if (!is_pointer || forth_.is_kernel(cell) || forth_.kind_of(word->xt) == WordKind::colon ||
                !seen.insert(word->xt).second)
                continue;
            const std::vector<Cell> inside = cells_in(forth_, *word);
            cells.insert(cells.end(), inside.begin(), inside.end());
        }
        return known->second;
    }

    Program& program_;
    const LoadedForth& forth_;
    std::map<Cell, std::set<Address>> behind_;
};

}  // namespace

void add_to_program(Program& program, const std::set<Address>& entries) { Gatherer(program).gather(entries); }

Program gather_program(const LoadedForth& forth, const std::set<Address>& entries) {
    Program program{.forth = forth, .pointers = find_pointers(forth), .inlinings = {Origin{}}};
    add_to_program(program, entries);
    return program;
}

}  // namespace vft::native
