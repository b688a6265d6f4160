// EXECUTE first compares its xt with those that it is likely to be given, and calls them directly. A wrong
// guess only costs time.
#include <span>

#include "native/program/plan.hpp"
#include "native/threads/phrases.hpp"

namespace vft::native {
namespace {

constexpr std::size_t most_guesses = 48;
constexpr std::size_t most_distant_guesses = 6;  // of words that the caller does not itself lead to
constexpr std::size_t longest_chain = 2;

struct Dispatch {
    Steps& steps;
    const LoadedForth& forth;
    Origin origin;
    int otherwise = steps.new_label();
    int done = steps.new_label();

    void add(Step::Kind kind, int number, bool is_rare = false) {
        steps.list.push_back({.kind = kind, .number = number, .is_rare = is_rare, .origin = origin});
    }

    // Goes on if the xt passes `test` against `guess`, and gives the label for when it does not.
    int compare(Address guess, std::string_view test) {
        const int failed = steps.new_label();
        add(Step::pick, 0);
        add(Step::literal, guess);
        append_phrase(steps, test, forth, origin, failed);
        return failed;
    }

    void search(std::span<const Address> guesses) {
        if (guesses.size() > longest_chain) {
            const std::size_t half = guesses.size() / 2;
            const int upper = compare(guesses[half], "U< 0BRANCH");
            search(guesses.first(half));
            add(Step::label, upper);
            return search(guesses.subspan(half));
        }
        for (const Address guess : guesses) {
            const int next = compare(guess, "= 0BRANCH DROP");
            append_use(steps, guess, forth, origin);
            add(Step::jump, done);
            add(Step::label, next, guess == guesses.back());
        }
        add(Step::jump, otherwise);
    }

    void write(const std::set<Address>& guesses) {
        search(std::vector(guesses.begin(), guesses.end()));
        add(Step::label, otherwise, true);
        append_phrase(steps, "EXECUTE", forth, origin);
        add(Step::jump, done, true);
        add(Step::label, done);
    }
};

}  // namespace

void guess_executed_words(Program& program) {
    const Address execute = program.forth.kernel_xt("EXECUTE");
    std::set<Address> called;
    for (auto& [xt, word] : program.words) {
        if (!word.callees.contains(execute) || program.forth.is_kernel(xt)) continue;
        const bool are_few = program.tokens.size() <= most_distant_guesses;
        const std::set<Address>& guesses = are_few || word.tokens.empty() ? program.tokens : word.tokens;
        if (guesses.empty() || guesses.size() > most_guesses) continue;
        const std::vector<int> depths = word.steps().loop_depths();
        const std::vector<Step> list = std::exchange(word.steps().list, {});
        for (std::size_t index = 0; index < list.size(); ++index) {
            const Step& step = list[index];
            if (step.kind == Step::call && step.number == execute && (word.is_hot || depths[index] > 0)) {
                Dispatch{word.steps(), program.forth, step.origin}.write(guesses);
            } else {
                word.steps().list.push_back(step);
            }
        }
        for (const Step& step : word.steps().list) {
            if (step.kind == Step::call) word.callees.insert(step.number);
        }
        called.insert(word.callees.begin(), word.callees.end());
    }
    add_to_program(program, called);
}

}  // namespace vft::native
