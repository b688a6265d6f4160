#include "runner/inspect/backtrace.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace vft::runner {
namespace {

constexpr std::size_t most_caller_notes = 12;

bool could_be_rp(const ForthSystem& system, Address value) {
    constexpr int overflow_allowance = 4096;
    return value <= system.return_top() && value > system.input_buffer() - overflow_allowance;
}

// Native code keeps the return addresses of most words on the data stack, and the others on the return stack.
class NativeCallers {
public:
    NativeCallers(const ForthSystem& system, const Dictionary& dictionary)
        : system_(system), dictionary_(dictionary), code_(system.native_code()), cell_(system.sp()) {}

    bool is_in_code(Address address) const { return code_ != nullptr && code_->contains(address); }
    bool is_return_point(Address address) const {
        return code_ != nullptr && code_->return_points.contains(address);
    }

    // The words at work at an address, and those that the data stack shows to have called them.
    void add(Address address, std::vector<const Word*>& words) {
        while (true) {
            const NativeCode::Stretch& stretch = code_->stretch_at(address);
            for (auto xt = stretch.words.rbegin(); xt != stretch.words.rend(); ++xt) {
                if (const Word* word = dictionary_.at(*xt)) words.push_back(word);
            }
            if (!stretch.returns_by_sp) return;
            while (cell_ < system_.stack_top() && !is_return_point(system_.cell(cell_))) cell_ += 2;
            if (cell_ >= system_.stack_top()) return;
            address = system_.cell(cell_) - 1;
            cell_ += 2;
        }
    }

private:
    const ForthSystem& system_;
    const Dictionary& dictionary_;
    const NativeCode* code_;
    int cell_;
};

}  // namespace

std::optional<ThreadState> find_thread(const ForthSystem& system, const Dictionary& dictionary) {
    const z80::Registers& registers = system.machine().registers();
    if (system.is_in_native_code()) return ThreadState{registers.pc, system.rp()};
    const bool in_memory = system.keeps_rp_in_memory();
    const std::array<ThreadState, 2> choices{
        {{registers.bc, system.rp()}, {registers.bc_alt, in_memory ? system.rp() : registers.de_alt}}};
    for (const ThreadState& choice : choices) {
        if (could_be_rp(system, choice.rp) && dictionary.thread_at(choice.ip) != nullptr) return choice;
    }
    if (could_be_rp(system, choices[0].rp)) return choices[0];
    if (dictionary.is_return_address(registers.bc)) return ThreadState{registers.bc, system.return_top()};
    return std::nullopt;
}

std::vector<const Word*> backtrace(const ForthSystem& system, const Dictionary& dictionary,
                                   ThreadState thread) {
    std::vector<const Word*> words;
    NativeCallers native(system, dictionary);
    if (native.is_in_code(thread.ip)) native.add(thread.ip, words);
    if (const Word* running = dictionary.thread_at(thread.ip)) words.push_back(running);
    for (int cell = thread.rp; cell < system.return_top(); cell += 2) {
        const Address address = system.cell(cell);
        if (native.is_return_point(address)) native.add(address - 1, words);
        if (!dictionary.is_return_address(address)) continue;
        // If IP is lost, the innermost caller's thread still says which word it has called.
        const Word* callee = dictionary.at(system.cell(address - 2));
        if (words.empty() && dictionary.is_colon(*callee)) words.push_back(callee);
        words.push_back(dictionary.containing(address - 2));
    }
    words.erase(std::find(words.begin(), words.end(), dictionary.kernel_word("INTERPRET")), words.end());
    if (system[User::state] != 0 && !system.is_wrecked())
        std::erase(words, dictionary.newest());  // it is still being compiled
    auto first_own = std::find_if(words.begin(), words.end(),
                                  [](const Word* word) { return word->provenance != Provenance::kernel; });
    if (first_own != words.begin()) words.erase(words.begin(), std::prev(first_own));
    std::erase_if(words, [](const Word* word) { return word->hidden; });
    return words;
}

void add_backtrace(Diagnostic& diagnostic, const std::vector<const Word*>& words) {
    if (words.empty()) return;
    diagnostic.message += fmt::format(", in '{}'", words.front()->name);
    std::vector<Diagnostic> notes;
    for (auto word = words.begin(); word != words.end();) {
        const auto run_end =
            std::find_if(word, words.end(), [word](const Word* other) { return other != *word; });
        const bool is_first = word == words.begin();
        std::string text =
            fmt::format(fmt::runtime(is_first ? "'{}' is defined here" : "called by '{}'"), (*word)->name);
        if (run_end - word > 1)
            text += fmt::format(", and has called itself at least {} times", run_end - word - 1);
        if (!is_first || !(*word)->where.file.empty())
            notes.push_back({Severity::note, (*word)->where, text, {}});
        word = run_end;
    }
    if (notes.size() > most_caller_notes) {
        const auto middle = notes.begin() + most_caller_notes / 2;
        *middle = {
            Severity::note, {}, fmt::format("{} more callers", notes.size() - most_caller_notes + 1), {}};
        notes.erase(middle + 1, notes.end() - most_caller_notes / 2 + 1);
    }
    diagnostic.notes.insert(diagnostic.notes.begin(), notes.begin(), notes.end());
}

}  // namespace vft::runner
