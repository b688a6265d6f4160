// The best few ways to code a block, from given registers: a beam search over its instructions.
#pragma once

#include <map>

#include "native/registers/coder.hpp"

namespace vft::native {

struct BlockPlan {
    Registers exit;
    int cost = 0;
    int outlook = 0;  // a guess at what `exit` saves or costs later
    Operand condition = Operand::none;
    Listing code;
};

class BlockSearch {
public:
    // `frequencies` say where speed matters, and where size does.
    BlockSearch(const Graph& graph, const Setting& setting, const Liveness& liveness,
                const std::vector<double>& frequencies);

    // Best first. They last as long as this does.
    const std::vector<BlockPlan>& plans(int block, const Registers& entry);
    // The cost of making `exit` into the registers that a block starts with. The code is added to `out`.
    int join(const Registers& exit, int block, const Registers& entry, Listing& out) const;
    // Recipes tried so far.
    long effort() const { return effort_; }

private:
    std::vector<BlockPlan> search(int block, const Registers& entry);
    int size_weight(int block) const;

    const Graph& graph_;
    const Setting& setting_;
    const Liveness& liveness_;
    const std::vector<double>& frequencies_;
    std::vector<std::vector<LiveSet>> live_after_;
    std::map<std::pair<int, Registers>, std::vector<BlockPlan>> known_;
    long effort_ = 0;
};

}  // namespace vft::native
