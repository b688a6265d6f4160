#include "assembler/schedule.hpp"

namespace vft::assembler {

// A variable may count the passes. It is enough that it ends each round alike.
std::vector<const Name*> Schedule::moving_symbols() const {
    std::vector<const Name*> moving = symbols_.wrong_guesses();
    if (!last_third_pass_) return moving;
    std::erase_if(moving, [&before = last_third_pass_->values](const Name* name) {
        const auto found = before.find(name);
        return name->symbol.kind == SymbolKind::variable && found != before.end() &&
               found->second == name->symbol.now;
    });
    return moving;
}

// A script may lay out the third pass unlike the second, so each third pass guesses from the one before it.
void Schedule::prepare_next_pass() {
    if (!in_rounds_) return;
    if (stage() == last_stage) {
        last_third_pass_ = {symbols_.values(), foresight_};
        symbols_.forget_lasting();
    } else if (stage() == last_stage - 1 && last_third_pass_) {
        symbols_.guess_from(last_third_pass_->values);
        foresight_ = last_third_pass_->foresight;
    }
}

}  // namespace vft::assembler
