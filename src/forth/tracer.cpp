#include "forth/tracer.hpp"

#include <utility>

namespace vft::forth {

Tracer::Tracer(Probe& probe, Arrivals wanted, Listener listener)
    : probe_(probe), wanted_(wanted), listener_(std::move(listener)) {
    probe.follow_definitions();
    for (const auto& entry : probe.dictionary.words()) follow(entry.first);
    probe.sources.on_new_word([this](const Word& word) { follow(word.xt); });
    probe.watch("EXECUTE", [this] {
        executed_ = probe_.system.cell(probe_.system.sp());
        if (!watches_.contains(executed_)) follow(executed_);
        // A new word's code pointer changes after its header has been laid.
        if (probe_.system.threading() == Threading::indirect) {
            if (const Address newest = probe_.dictionary.newest()->xt; watches_[newest]) follow(newest);
        }
    });
}

void Tracer::follow(Address xt) {
    probe_.watches.remove(watches_[xt]);
    watches_[xt] = probe_.watches.at_word(xt, [this, xt] { arrive(xt); });
}

void Tracer::arrive(Address xt) {
    const System& system = probe_.system;
    const bool by_next = system.machine().registers().hl == system.code_of(xt);
    const bool by_execute = xt == executed_;
    if (by_execute) executed_ = 0;
    if (!by_next && !by_execute) {
        const Word* word = probe_.dictionary.at(xt);
        if (word == nullptr || (wanted_ == Arrivals::from_threads && probe_.dictionary.is_primitive(*word)))
            return;
    }
    if (!listener_(xt)) probe_.watches.remove(std::exchange(watches_[xt], nullptr));
}

}  // namespace vft::forth
