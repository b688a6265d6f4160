// The Next's pages that a source fills, or takes from NextZXOS, while it loads.
#pragma once

#include <map>
#include <set>

#include "base/diagnostic.hpp"
#include "machine/machine.hpp"
#include "project/manifest/asset_rules.hpp"

namespace vft::project {

struct FilledPages {
    std::map<int, Bytes> content;
    std::set<int> reserved;   // those of them that NextZXOS has given out
    std::set<int> of_system;  // written to as well, but no program can be loaded there
};

// What such a program cannot carry, and what it then asks of the machine.
std::vector<Diagnostic> remarks_on_pages(const FilledPages& pages, AppKind kind, const Location& source);

class PageWatch {
public:
    // On a 48K it finds nothing.
    explicit PageWatch(machine::Machine& machine);

    // Those that are taken, or have changed since it began. Main memory and the screen do not count, nor do
    // the heap's first `heap_bytes`.
    FilledPages filled(std::size_t heap_bytes) const;

private:
    std::set<int> reserved_now() const;

    machine::Machine& machine_;
    std::optional<int> index_page_;
    std::vector<Bytes> before_;
};

}  // namespace vft::project
