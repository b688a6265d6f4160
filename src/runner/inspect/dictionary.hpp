// The words of a running Forth, read from its memory and kept up to date as it grows and forgets.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"
#include "language/symbol_map.hpp"
#include "runner/inspect/forth_system.hpp"

namespace vft::runner {

enum class Provenance { kernel, library, user };

struct Word {
    std::string name;
    Address xt = 0;
    Address start = 0;  // of all that the word takes in main memory: its header or mirror comes first
    int size = 0;       // from the xt on; 0 where only the next word's start tells
    bool hidden = false;
    Provenance provenance = Provenance::kernel;
    Location where;
    std::string stack_comment;
    std::vector<Address> fused_from;  // the two xts that a fused word stands for
    bool is_from_manifest = false;    // a project has compiled it into the kernel
};

class Dictionary {
public:
    // Also finds out how the system is threaded. Throws an Error if the headers cannot be read.
    Dictionary(ForthSystem& system, const language::SymbolMap& map);

    // Takes in new headers and drops forgotten ones. Gives the new words, oldest first.
    std::vector<Word*> refresh();

    bool has_heap_headers() const { return heap_headers_; }
    const std::map<Address, Word>& words() const { return words_; }
    const Word* at(Address xt) const;
    const Word* containing(Address address) const;
    // The colon word that is running when IP holds this, if any.
    const Word* thread_at(Address ip) const;
    // The kernel's word of this name, whatever has been defined since.
    const Word* kernel_word(std::string_view name) const;
    const Word* newest_named(std::string_view name) const;
    const Word* newest() const;
    std::vector<std::string> visible_names() const;
    Address end_of(const Word& word) const;

    bool is_colon(const Word& word) const;
    bool is_variable(const Word& word) const { return system_.action_of(word.xt) == do_variable_; }
    bool is_immediate(const Word& word) const;
    bool is_primitive(const Word& word) const;
    // Whether this could be the xt of a word with no header, such as :NONAME makes.
    bool has_code_field(Address xt) const;
    // Whether a colon word's call to another could have left this on the return stack.
    bool is_return_address(Address address) const;
    // The words that a fused word stands for, in order; any other word stands for itself.
    std::vector<const Word*> unfused(const Word& word) const;
    // Such as "DUP", or "DUP 0BRANCH" for a fused word.
    std::string spelling(const Word& word) const;

private:
    struct Header {
        Word word;
        Address link = 0;
    };

    std::optional<Header> read_header(Address name_field) const;
    std::vector<Address> chain_heads() const;
    void read_kernel(const language::SymbolMap& map);
    void read_fusion_rules(Address table);
    Address action_named(std::initializer_list<std::string_view> names) const;

    const ForthSystem& system_;
    bool heap_headers_ = false;
    std::map<Address, Word> words_;
    std::map<std::string, Address, std::less<>> kernel_names_;
    Address known_end_ = 0;  // HERE, at the last refresh
    Address do_colon_ = 0;
    Address do_constant_ = 0;
    Address do_variable_ = 0;
    Address do_user_ = 0;
};

}  // namespace vft::runner
