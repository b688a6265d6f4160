// Reports each word that the inner interpreter arrives at.
#pragma once

#include <functional>
#include <unordered_map>

#include "runner/inspect/inspector.hpp"

namespace vft::runner {

class Tracer {
public:
    // Gives false to hear no more of that word. An xt that is no word of the dictionary is a :NONAME.
    using Listener = std::function<bool(Address xt)>;

    // One primitive may also run into, jump to or call another.
    enum class Arrivals { from_threads, all };

    // It must live as long as the inspector runs.
    Tracer(Inspector& inspector, Arrivals wanted, Listener listener);

private:
    void follow(Address xt);
    void arrive(Address xt);

    Inspector& inspector_;
    Arrivals wanted_;
    Listener listener_;
    std::unordered_map<Address, Watches::Handle> watches_;
    Address executed_ = 0;  // what EXECUTE is about to run
};

}  // namespace vft::runner
