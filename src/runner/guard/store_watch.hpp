// Looks at the arguments of FILL, CMOVE and ROLL, and knows which words have been written over.
#pragma once

#include "runner/guard/hazard.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

class StoreWatch {
public:
    // The alarm comes before a store that Forth could not survive.
    StoreWatch(Inspector& inspector, Alarm alarm);

    // Programs do patch words, so damage to one is only a note on whatever goes wrong afterwards.
    void add_overrun(Diagnostic& diagnostic);
    void add_kernel_damage(Diagnostic& diagnostic) const;

private:
    struct Store {
        const Word& word;
        Address to;
        Address count;
        Address source;  // or the byte, for a fill
        bool is_fill;
    };

    void inspect(const Store& store);
    void watch_roll(const Word& word);
    void inspect_roll(Address xt);
    bool changes(const Store& store, Address cell) const;
    const Word* first_word_hit(const Store& store) const;

    Inspector& inspector_;
    Alarm alarm_;
    std::map<Address, Address> code_fields_;  // of the kernel's words, as they started
    std::optional<Diagnostic> overrun_;
    Watches::Handle roll_;
};

}  // namespace vft::runner
