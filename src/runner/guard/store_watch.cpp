#include "runner/guard/store_watch.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/text/text.hpp"

namespace vft::runner {
namespace {

bool is_library_roll(const Word& word, const Dictionary& dictionary) {
    return equal_ignoring_case(word.name, "ROLL") && word.provenance != Provenance::user &&
           dictionary.is_primitive(word);
}

}  // namespace

StoreWatch::StoreWatch(Inspector& inspector, Alarm alarm) : inspector_(inspector), alarm_(std::move(alarm)) {
    for (const auto& [xt, word] : inspector.dictionary.words()) {
        if (xt < heap_window && word.provenance == Provenance::kernel)
            code_fields_[xt] = inspector.system.cell(xt);
    }
    for (const std::string_view name : {"FILL", "CMOVE", "CMOVE>"}) {
        inspector.watch(name,
                        [this, word = inspector.dictionary.kernel_word(name), is_fill = name == "FILL"] {
                            const auto argument = [this](int depth) {
                                return inspector_.system.cell(inspector_.system.sp() + 2 * depth);
                            };
                            inspect(is_fill ? Store{*word, argument(2), argument(1), argument(0), true}
                                            : Store{*word, argument(1), argument(0), argument(2), false});
                        });
    }
    if (const Word* roll = inspector.dictionary.kernel_word("ROLL")) watch_roll(*roll);
    inspector.sources.on_new_word([this](const Word& word) { watch_roll(word); });
}

void StoreWatch::watch_roll(const Word& word) {
    if (!is_library_roll(word, inspector_.dictionary)) return;
    inspector_.watches.remove(roll_);
    roll_ = inspector_.watches.at_word(word.xt, [this, xt = word.xt] { inspect_roll(xt); });
}

// ROLL leaves SP in its place however deep it goes, so no look at the stacks would see this underflow.
void StoreWatch::inspect_roll(Address xt) {
    const ForthSystem& system = inspector_.system;
    const Address depth = system.cell(system.sp());
    if (system.sp() >= system.rp() || system.sp() + 2 + 2 * depth < system.rp()) return;
    inspector_.sources.take_new_words();  // it may have been forgotten
    const Word* word = inspector_.dictionary.at(xt);
    if (word == nullptr || !is_library_roll(*word, inspector_.dictionary)) return;
    alarm_({Hazard::Kind::stack,
            fmt::format("the stack is empty (underflow): {} ROLL would move the return stack",
                        static_cast<std::int16_t>(depth)),
            ThreadState{system.ip(), system.rp()}});
}

bool StoreWatch::changes(const Store& store, Address cell) const {
    const ForthSystem& system = inspector_.system;
    const auto offset = static_cast<Address>(cell - store.to);
    if (offset + 1 >= store.count || !system.machine().reads_back_writes(cell)) return false;
    const Address filler = make_word(low_byte(store.source), low_byte(store.source));
    return system.cell(cell) != (store.is_fill ? filler : system.cell(store.source + offset));
}

const Word* StoreWatch::first_word_hit(const Store& store) const {
    const std::map<Address, Word>& words = inspector_.dictionary.words();
    const auto above = words.lower_bound(store.to);
    const bool is_hit =
        above != words.end() && above->first < inspector_.system.here() && changes(store, above->first);
    return is_hit ? &above->second : nullptr;
}

void StoreWatch::inspect(const Store& store) {
    const ForthSystem& system = inspector_.system;
    const auto refuse = [&](std::string_view victim) {
        alarm_({Hazard::Kind::crash,
                fmt::format("{} of {} bytes at ${:04X} would overwrite {}", store.word.name, store.count,
                            store.to, victim),
                ThreadState{system.ip(), system.rp()}});
    };
    if (changes(store, system.code_of(store.word.xt)) || changes(store, inspector_.next_routine()))
        refuse("the kernel");
    if (changes(store, system.return_top() - 2) &&
        changes(store, system.user_area() + static_cast<int>(User::dp)))
        refuse("the stacks and the user variables");
    if (overrun_ || first_word_hit(store) == nullptr) return;
    inspector_.sources.take_new_words();  // it may have been forgotten
    if (const Word* victim = first_word_hit(store)) {
        overrun_ = {Severity::note,
                    inspector_.sources.place(),
                    fmt::format("before that, {} of {} bytes wrote over '{}'", store.word.name, store.count,
                                victim->name),
                    {}};
    }
}

void StoreWatch::add_overrun(Diagnostic& diagnostic) {
    if (const auto overrun = std::exchange(overrun_, std::nullopt)) diagnostic.notes.push_back(*overrun);
}

void StoreWatch::add_kernel_damage(Diagnostic& diagnostic) const {
    for (const auto& [xt, code_field] : code_fields_) {
        const bool is_intercepted = inspector_.dictionary.at(inspector_.system.action_of(xt)) != nullptr;
        if (inspector_.system.cell(xt) == code_field || is_intercepted) continue;
        diagnostic.note(
            {}, fmt::format("the kernel's '{}' has been written over", inspector_.dictionary.at(xt)->name));
        return;
    }
}

}  // namespace vft::runner
