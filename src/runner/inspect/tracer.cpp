#include "runner/inspect/tracer.hpp"

#include <utility>

namespace vft::runner {

Tracer::Tracer(Inspector& inspector, Arrivals wanted, Listener listener)
    : inspector_(inspector), wanted_(wanted), listener_(std::move(listener)) {
    inspector.follow_definitions();
    for (const auto& entry : inspector.dictionary.words()) follow(entry.first);
    inspector.sources.on_new_word([this](const Word& word) { follow(word.xt); });
    inspector.watch("EXECUTE", [this] {
        executed_ = inspector_.system.cell(inspector_.system.sp());
        if (!watches_.contains(executed_)) follow(executed_);
        // A new word's code pointer changes after its header has been laid.
        if (inspector_.system.threading() == Threading::indirect) {
            if (const Address newest = inspector_.dictionary.newest()->xt; watches_[newest]) follow(newest);
        }
    });
}

void Tracer::follow(Address xt) {
    inspector_.watches.remove(watches_[xt]);
    watches_[xt] = inspector_.watches.at_word(xt, [this, xt] { arrive(xt); });
}

void Tracer::arrive(Address xt) {
    const ForthSystem& system = inspector_.system;
    const bool by_next = system.machine().registers().hl == system.code_of(xt);
    const bool by_execute = xt == executed_;
    if (by_execute) executed_ = 0;
    if (!by_next && !by_execute) {
        const Word* word = inspector_.dictionary.at(xt);
        if (word == nullptr ||
            (wanted_ == Arrivals::from_threads && inspector_.dictionary.is_primitive(*word)))
            return;
    }
    if (!listener_(xt)) inspector_.watches.remove(std::exchange(watches_[xt], nullptr));
}

}  // namespace vft::runner
