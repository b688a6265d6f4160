// What the program has used that is not simulated. It is told of each once.
#pragma once

#include <functional>
#include <set>
#include <string>

#include "base/diagnostic.hpp"

namespace vft::machine {

class Notices {
public:
    using Sink = std::function<void(const Diagnostic&)>;

    void redirect(Sink sink) { sink_ = std::move(sink); }

    void tell(std::string_view what) {
        if (told_.contains(what)) return;
        told_.emplace(what);
        sink_({Severity::warning, {}, "the program uses " + std::string(what) + ", which is not simulated"});
    }

private:
    Sink sink_ = [](const Diagnostic& notice) { vft::tell(notice); };
    std::set<std::string, std::less<>> told_;
};

}  // namespace vft::machine
