#include "metacompiler/fuser.hpp"

#include "metacompiler/parsing.hpp"

namespace vft::metacompiler {

void Fuser::load_rules() {
    constexpr int rule_size = 6;
    rules_.clear();
    parts_.clear();
    const auto table = target_.host().symbol("fusion_rules");
    if (!table) return;
    for (int row = to_cell(*table); row + rule_size < memory_size; row += rule_size) {
        const Cell first = target_.fetch(to_cell(row));
        if (first == 0) break;
        const Cell second = target_.fetch(to_cell(row + 2));
        const Cell fused = target_.fetch(to_cell(row + 4));
        rules_[first].emplace(second, fused);
        parts_.emplace(fused, std::pair{first, second});
    }
}

std::optional<std::pair<Cell, Cell>> Fuser::parts_of(Cell fused) const {
    const auto found = parts_.find(fused);
    if (found == parts_.end()) return std::nullopt;
    return found->second;
}

void Fuser::begin_definition() {
    fence();
    held_ = false;
    const Entry* fusing = dictionary_.kernel_word("FUSING");
    if (fusing && target_.fetch(target_.body_of(fusing->xt)) == 0)
        first_cell_.reset();
    else
        first_cell_ = target_.here();
}

void Fuser::end_definition() {
    fence();
    first_cell_.reset();
}

void Fuser::fence() {
    last_.reset();
    before_last_.reset();
}

void Fuser::hold() {
    fence();
    held_ = true;
}

void Fuser::append(Cell xt) {
    const Entry* word = dictionary_.at(xt);
    if (word && word->reads_caller) hold();
    lay(xt, std::nullopt);
}

void Fuser::append_literal(Cell lit, Cell value) {
    lay(lit, value);
    held_ = false;
}

void Fuser::append_branch(Cell xt) {
    lay(xt, std::nullopt);
    held_ = false;
    fence();
}

void Fuser::lay(Cell xt, std::optional<Cell> literal) {
    const Cell address = target_.here();
    if (address != end_ || !allowed_) fence();
    target_.comma(xt);
    if (literal) target_.comma(*literal);

    // Programs patch the first cell of a definition, so it has to stay what they wrote.
    const bool patchable = address == first_cell_ && !literal;
    if (!first_cell_ || !allowed_ || held_ || patchable) {
        fence();
    } else if (!last_ || !merge(*last_, address)) {
        before_last_ = std::exchange(last_, address);
    } else if (before_last_ && merge(*before_last_, *last_)) {
        last_ = std::exchange(before_last_, std::nullopt);
    }
    end_ = target_.here();
}

bool Fuser::merge(Cell first, Cell second) {
    const Cell first_xt = target_.fetch(first);
    const Cell second_xt = target_.fetch(second);
    if (const auto fused = rule_for(first_xt, second_xt)) {
        target_.store(first, *fused);
        for (int cell = second; cell + 2 < target_.here(); cell += 2)
            target_.store(to_cell(cell), target_.fetch(to_cell(cell + 2)));
        target_.allot(-2);
        target_.store(target_.here(), 0);
        return true;
    }
    if (rules_.empty() || rules_.contains(first_xt)) return false;
    const auto value = literal_value_of(first_xt);
    const Entry* lit = value ? dictionary_.kernel_word("LIT") : nullptr;
    const auto fused = lit ? rule_for(lit->xt, second_xt) : std::nullopt;
    if (!fused) return false;
    target_.store(first, *fused);
    target_.store(second, *value);
    return true;
}

std::optional<Cell> Fuser::rule_for(Cell first, Cell second) const {
    const auto seconds = rules_.find(first);
    if (seconds == rules_.end()) return std::nullopt;
    const auto fused = seconds->second.find(second);
    if (fused == seconds->second.end()) return std::nullopt;
    return fused->second;
}

// Other constants do not count: programs store into their bodies.
std::optional<Cell> Fuser::literal_value_of(Cell xt) const {
    if (target_.routine_of(xt) == target_.routines().variable) return target_.body_of(xt);
    const Entry* word = dictionary_.at(xt);
    if (!word || word->author != Author::kernel) return std::nullopt;
    for (const std::string_view name : {"0", "1", "2", "3", "-1"})
        if (word->name == name) return to_cell(read_number(name, 10)->value);
    return std::nullopt;
}

}  // namespace vft::metacompiler
