// A kernel at rest, cut into named parts, so that an address can be told as a word and an offset.
#pragma once

#include <map>

#include "language/kernel_image.hpp"

namespace vft::report {

// A word, or a stretch that is none: the origin table with what follows it, or a gap in the heap.
struct KernelPart {
    std::string name;
    int xt = 0;  // or the first address, if it is no word
    int size = 0;
    std::optional<language::Header> header;
    bool is_word = true;
};

struct KernelPlace {
    const KernelPart* part = nullptr;
    int offset = 0;  // from the xt; negative in the header or its mirror
};

class KernelParts {
public:
    // `hidden` are the words without a header, which only a symbol map knows.
    KernelParts(language::KernelImage image, const std::vector<language::MappedWord>& hidden);

    const language::KernelImage& image() const { return image_; }
    // In the order of their addresses.
    const std::vector<KernelPart>& parts() const { return parts_; }
    const KernelPart* word_at(int xt) const;
    // The address just after the kernel's end counts as in its last part.
    std::optional<KernelPlace> place_of(int address) const;
    // Such as "DUP" or "ORIGIN+$30"; empty for an address outside the kernel.
    std::string name_of(int address) const;
    bool is_thread(const KernelPart& word) const {
        return word.is_word && enter_ != 0 && image_.action_of(word.xt) == enter_;
    }
    // Its code field leads to another word's code, as a variable's does.
    bool has_body(const KernelPart& word) const;

private:
    void add_heap_gaps();
    void measure();

    language::KernelImage image_;
    std::vector<KernelPart> parts_;
    std::map<int, std::size_t> by_start_;
    int enter_ = 0;
};

// Such as "DUP", "DUP+3" or "ORIGIN+$30".
std::string place_name(std::string_view word, int offset);

}  // namespace vft::report
