#include "native/emit/layout.hpp"

#include <algorithm>

#include "native/registers/coder.hpp"

namespace vft::native {
namespace {

// For each block, the one that follows it at once, or -1.
std::vector<int> choose_followers(const std::vector<CodeBlock>& blocks) {
    struct Link {
        double gain = 0;
        int from = 0;
        int to = 0;
    };
    std::vector<Link> links;
    for (int from = 0; from < std::ssize(blocks); ++from) {
        const std::vector<CodeBlock::Way>& ways = blocks[from].ways;
        // A conditional jump takes as long either way, so a branch only gains by not needing a second jump.
        for (const CodeBlock::Way& way : ways)
            links.push_back({std::min(ways.front().frequency, ways.back().frequency), from, way.to});
    }
    std::ranges::stable_sort(links, std::greater(),
                             [](const Link& link) { return std::pair(link.gain, link.to > link.from); });
    std::vector<int> followers(blocks.size(), -1);
    std::vector<bool> follows(blocks.size());
    for (const Link& link : links) {
        if (followers[link.from] >= 0 || follows[link.to]) continue;
        int last = link.to;
        while (followers[last] >= 0) last = followers[last];
        if (last == link.from) continue;
        followers[link.from] = link.to;
        follows[link.to] = true;
    }
    return followers;
}

void add_jumps(Listing& listing, const CodeBlock& block, int follower) {
    if (block.ways.empty()) return;
    CodeBlock::Way onward = block.ways.back();
    if (block.ways.size() == 2) {
        CodeBlock::Way taken = block.ways.front();
        const bool turns =
            taken.to == follower || (onward.to != follower && onward.frequency > taken.frequency);
        if (turns) std::swap(taken, onward);
        listing.push_back({Mnemonic::jp, turns ? opposite(block.condition) : block.condition,
                           label_place(taken.to), block.origin});
    }
    if (onward.to != follower) listing.push_back({Mnemonic::jp, label_place(onward.to), {}, block.origin});
}

}  // namespace

Listing lay_out(const std::vector<CodeBlock>& blocks) {
    const std::vector<int> followers = choose_followers(blocks);
    const std::set<int> following(followers.begin(), followers.end());
    Listing listing;
    int spare_label = static_cast<int>(blocks.size());
    for (int head = 0; head < std::ssize(blocks); ++head) {
        for (int number = head; number >= 0 && !following.contains(head); number = followers[number]) {
            const CodeBlock& block = blocks[number];
            const std::size_t start = listing.size();
            listing.push_back({Mnemonic::nop, label_place(number)});
            for (Code code : block.code) {
                if (code.target() == label_place(skip_label))
                    code.target().id = code.is_label() ? spare_label++ : spare_label;
                listing.push_back(code);
            }
            add_jumps(listing, block, followers[number]);
            for (Code& code : std::span(listing).subspan(start))
                code.frequency = static_cast<float>(block.frequency);
        }
    }
    return listing;
}

}  // namespace vft::native
