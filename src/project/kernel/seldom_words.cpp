#include "project/kernel/seldom_words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/layout.hpp"
#include "language/primitives.hpp"

namespace vft::project {
namespace {

using metacompiler::Word;
using metacompiler::WordKind;

constexpr std::string_view thread_prefix = "seldom:";
constexpr int code_field_bytes = 3;

bool is_paged(const Word& word) { return word.xt >= language::heap_window; }
bool is_paged_thread(const Word& word) { return word.name.starts_with(thread_prefix); }
std::string plain_name(const Word& word) {
    return word.name.substr(is_paged_thread(word) ? thread_prefix.size() : 0);
}

bool is_named(const Word* word, std::initializer_list<std::string_view> names) {
    return word != nullptr && std::ranges::count(names, word->name) > 0;
}

// One word of a thread, as it was written: a fused word counts as its parts.
struct Call {
    const Word* word = nullptr;
    int operand = 0;
    bool keeps_page = false;  // it is made through (SELDOM)
};

class Threads {
public:
    explicit Threads(const metacompiler::Kernel& kernel) : kernel_(kernel) {
        for (const Word& word : kernel.words) by_xt_[word.xt] = &word;
        const auto rules = kernel.labels.find("fusion_rules");
        if (rules == kernel.labels.end()) return;
        for (int rule = rules->second; cell(rule) != 0; rule += 6)
            parts_.emplace(cell(rule + 4), std::pair{cell(rule), cell(rule + 2)});
    }

    int byte(int address) const {
        const bool is_in_heap = address >= language::heap_window;
        const Bytes& memory = is_in_heap ? kernel_.heap : kernel_.code;
        const int offset = address - (is_in_heap ? language::heap_window : kernel_.origin);
        return offset >= 0 && offset < std::ssize(memory) ? memory[offset] : 0;
    }

    int cell(int address) const { return byte(address) | byte(address + 1) << 8; }

    const Word* at(int xt) const {
        const auto found = by_xt_.find(xt);
        return found == by_xt_.end() ? nullptr : found->second;
    }

    bool is_stub(const Word& word) const {
        return word.kind == WordKind::colon && is_named(at(cell(word.xt + code_field_bytes)), {"(STUB)"});
    }

    // Up to the word's end, or to the part that its children run.
    std::vector<Call> calls_of(const Word& word) const {
        std::vector<Call> calls;
        int address = word.xt + (is_paged_thread(word) ? 0 : code_field_bytes);
        while (word.kind == WordKind::colon && address < word.xt + word.size) {
            address = read_call(cell(address), address + 2, calls);
            if (is_named(calls.back().word, {"_DOES>_", "(;CODE)"})) break;
        }
        return calls;
    }

private:
    // Gives the address after the operands, which start at `address`.
    int read_call(int xt, int address, std::vector<Call>& calls) const {
        if (const auto fused = parts_.find(xt); fused != parts_.end())
            return read_call(fused->second.second, read_call(fused->second.first, address, calls), calls);
        const Word* word = at(xt);
        if (is_named(word, {"(SELDOM)"})) {
            calls.push_back({.word = at(cell(address)), .keeps_page = true});
            return address + 2;
        }
        calls.push_back({word, cell(address)});
        if (is_named(word, {"COMPILE"})) return address + 2;
        switch (word == nullptr ? language::Operand::none : language::operand_of(word->name)) {
            case language::Operand::none: return address;
            case language::Operand::string: return address + byte(address) + 2;
            default: return address + 2;
        }
    }

    const metacompiler::Kernel& kernel_;
    std::map<int, const Word*> by_xt_;
    std::map<int, std::pair<int, int>> parts_;
};

// By the convention of the stack comments.
bool takes_address(const Word& word) {
    for (const std::string_view item : split_words(word.stack_comment)) {
        if (item == "--") break;
        const std::string_view stem = item.substr(0, item.find_first_of("0123456789'"));
        for (const std::string_view name : {"a", "addr", "c-addr", "nfa", "lfa", "from", "to"})
            if (stem == name) return true;
    }
    return false;
}

class PagingCheck {
public:
    explicit PagingCheck(const metacompiler::Kernel& kernel) : threads_(kernel) {
        for (const Word& word : kernel.words) {
            const std::vector<Call> calls = threads_.calls_of(word);
            is_paged(word) ? check_paged(word, calls) : check_resident(word, calls);
        }
    }

    std::vector<Diagnostic> faults() && { return std::move(faults_); }

private:
    void refuse(const Word& word, const std::string& reason) {
        faults_.push_back(
            {Severity::error, word.where,
             fmt::format("{} cannot lie between SELDOM and OFTEN: {}", plain_name(word), reason)});
    }

    void check_paged(const Word& word, const std::vector<Call>& calls) {
        if (!calls.empty() && is_named(calls.back().word, {"_DOES>_", "(;CODE)"}))
            refuse(word, "its children would run without its page");
        if (is_paged_thread(word)) check_entry(word);
        for (const Call& call : calls) {
            std::set<const Word*> seen;
            if (const std::string way = way_to_window(call, seen); !way.empty())
                refuse(word, "it may take its own page out of the window, by " + way);
        }
    }

    void check_resident(const Word& word, const std::vector<Call>& calls) {
        for (const Call& call : calls) {
            if (call.word == nullptr) continue;
            const bool names_a_word = is_named(call.word, {"LIT", "COMPILE"});
            if (const Word* used = names_a_word ? paged_word_holding(call.operand) : nullptr)
                refuse(*used, word.name + " uses its address from outside the page");
            if (!is_paged(*call.word) || !entered_.insert(call.word).second) continue;
            if (call.word->kind == WordKind::colon)
                check_entry(*call.word);
            else
                refuse(*call.word, word.name + " uses it from outside the page");
        }
    }

    // For a word that is called from the dictionary.
    void check_entry(const Word& word) {
        if (takes_address(word))
            refuse(word, "it takes an address, which may lie in the window that its page fills");
        for (const Call& call : threads_.calls_of(word)) {
            if (is_named(call.word, {">R", "(DO)", "(?DO)"})) break;
            if (is_named(call.word, {"R>", "R@", "I", "RP@"}))
                return refuse(word, "it looks for its caller on the return stack, where the page lies");
        }
    }

    // A fused variable is a literal for its body.
    const Word* paged_word_holding(int address) const {
        for (const int xt : {address, address - code_field_bytes})
            if (const Word* word = threads_.at(xt); word != nullptr && is_paged(*word)) return word;
        return nullptr;
    }

    // The names from the call to one that may change the window; empty if it leads to none. Paged words
    // answer for themselves, and what does not return does no harm.
    std::string way_to_window(const Call& call, std::set<const Word*>& seen) const {
        const Word* word = call.word;
        if (word == nullptr || call.keeps_page || is_paged(*word) || !seen.insert(word).second ||
            is_named(word, {"ERROR", "ABORT", "QUIT"})) {
            return "";
        }
        if (is_named(word, {"MMU7!", "FAR", "REG!", "P!", "EXECUTE"})) return word->name;
        for (const Call& inner : threads_.calls_of(*word)) {
            if (const std::string way = way_to_window(inner, seen); !way.empty())
                return word->name + ", then " + way;
        }
        return "";
    }

    Threads threads_;
    std::set<const Word*> entered_;
    std::vector<Diagnostic> faults_;
};

}  // namespace

void name_paged_threads(metacompiler::Kernel& kernel) {
    const auto top = kernel.labels.find("seldom_top");
    if (kernel.heap.empty() || top == kernel.labels.end()) return;
    const Threads threads(kernel);
    std::vector<Word> words;
    std::set<int> starts{top->second};
    for (const Word& word : kernel.words) {
        words.push_back(word);
        if (threads.is_stub(word)) {
            const int xt_field = language::heap_window + threads.cell(word.xt - 2);
            words.push_back({.name = std::string(thread_prefix) + word.name,
                             .xt = static_cast<std::uint16_t>(threads.cell(xt_field + 2)),
                             .kind = WordKind::colon,
                             .hidden = true,
                             .where = word.where,
                             .stack_comment = word.stack_comment});
        }
        starts.insert(words.back().xt);
    }
    for (Word& word : words) {
        if (is_paged(word) && word.xt < top->second) word.size = *starts.upper_bound(word.xt) - word.xt;
    }
    kernel.words = std::move(words);
}

std::vector<Diagnostic> paging_faults(const metacompiler::Kernel& kernel) {
    return kernel.heap.empty() ? std::vector<Diagnostic>{} : PagingCheck(kernel).faults();
}

}  // namespace vft::project
