// The words defined so far: their headers in the target, and the host's own record of them.
//
//   heap:    count|$80  name|$80  link  xt          main memory:  mirror  code field  body
//   inline:  count|$80  name|$80  link  code field  body
#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "metacompiler/limits.hpp"
#include "metacompiler/metacompiler.hpp"
#include "metacompiler/primitive.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {

enum class Author { kernel, library, user };

struct Entry {
    std::string name;
    Span where;
    std::string stack_comment;
    std::string purpose;
    Author author = Author::kernel;
    bool hidden = false;
    const Primitive* primitive = nullptr;  // what the host does in its place
    bool concealed = false;  // hidden, yet still what the kernel means by the name after it is redefined
    bool immediate = false;
    bool smudged = false;
    bool is_code = false;       // made by CODE or by the assembler
    bool reads_caller = false;  // may read the cells that follow it in a thread
    Cell vocabulary = 0;        // the address of its vocabulary's newest-name cell; 0 for FORTH
    Cell start = 0;             // its first byte in main memory
    Cell name_field = 0;
    Cell xt = 0;
};

// What a pass learnt about the names that were used before their definitions, in order of use.
struct Foresight {
    Cell xt = 0;
    bool immediate = false;

    bool operator==(const Foresight&) const = default;
};

class Dictionary {
public:
    Dictionary(Target& target, Steps& steps, std::vector<Foresight> last_pass);

    // Lays the header, unless the word is hidden, and resolves the references that waited for it.
    Entry& add(Entry entry);
    Entry& latest();
    void make_immediate(Entry& entry);
    void toggle_smudge(Entry& entry);

    // The kernel sees only itself; the others see everything but the kernel's hidden words.
    const Entry* find(std::string_view name, Author seeker) const;
    // The oldest word of this name in the kernel, whatever has been redefined since.
    const Entry* kernel_word(std::string_view name) const;
    const Entry* at(Cell xt) const;
    const std::deque<Entry>& entries() const { return entries_; }

    // The cell gets the word's xt when the word is defined.
    void refer_forward(std::string_view name, Span where, Author seeker, Cell cell, bool may_be_immediate);
    // For a use that cannot be patched later: the answer comes from the pass before.
    Foresight foresee(std::string_view name, Span where, Author seeker);
    // The same, for a name that may never be defined.
    bool will_define(std::string_view name, Author seeker);
    std::vector<Foresight> foresight() const;
    void report_unresolved() const;
    std::string explain_unknown(std::string_view name, Author seeker) const;

    // A link is a heap pointer or, for inline headers, the address of a name field.
    Cell newest_link() const { return newest_link_; }
    Cell link_to(Cell name_field) const;
    // The cell of FORTH's body that holds the newest link; 0 until FORTH is defined.
    Cell forth_cell() const;
    bool defines_in_forth() const { return vocabulary_in(User::current) == 0; }
    // Makes FORTH, CONTEXT and CURRENT what a user's source would find at the first prompt.
    void enter_forth_vocabulary();

private:
    struct Reference {
        std::string name;
        Span where;
        Author seeker = Author::kernel;
        std::optional<Cell> cell;
        bool may_be_immediate = false;
        const Entry* word = nullptr;
        bool may_be_missing = false;
    };

    Cell vocabulary_in(User variable) const;
    Bytes name_field_bytes(const Entry& entry) const;
    void lay_header(Entry& entry);
    void lay_heap_header(Entry& entry, Bytes header);
    void write_flags(const Entry& entry);
    void resolve_references_to(const Entry& entry, const std::string& key);
    void wait_for(Reference reference);

    Target& target_;
    Steps& steps_;
    std::deque<Entry> entries_;
    std::unordered_map<std::string, std::vector<const Entry*>> by_name_;  // in upper case
    std::unordered_map<Cell, const Entry*> by_xt_;
    std::vector<Reference> references_;
    std::unordered_map<std::string, std::vector<std::size_t>> waiting_;
    std::vector<Foresight> last_pass_;
    std::size_t foreseen_ = 0;
    Cell newest_link_ = 0;
};

}  // namespace vft::metacompiler
