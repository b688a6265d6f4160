#include "runner/inspect/inspector.hpp"

#include <fmt/core.h>

namespace vft::runner {

Inspector::Inspector(const ForthSystem& found, const Image& image, bool verbatim)
    : system(found),
      dictionary(system, image.map),
      watches(system),
      sources(system, dictionary, watches, image, verbatim) {
    if (const auto layout = language::read_layout(image.map)) next_routine_ = layout->next.value_or(0);
    // Forth reads a screen in one piece, so there is no end of a line at which to look for new words.
    if (image.sources && image.sources->has_users_blocks()) follow_definitions();
}

Watches::Handle Inspector::watch(std::string_view kernel_word, Watches::Action action) {
    const Word* word = dictionary.kernel_word(kernel_word);
    return word == nullptr ? nullptr : watches.at_word(word->xt, std::move(action));
}

const Word& Inspector::require(std::string_view kernel_word) const {
    const Word* word = dictionary.kernel_word(kernel_word);
    if (word == nullptr)
        throw Error(ExitStatus::fault, fmt::format("the image's kernel has no {}", kernel_word));
    return *word;
}

// The interpreter starts every word through EXECUTE.
void Inspector::follow_definitions() {
    if (following_) return;
    following_ = watch("EXECUTE", [this, seen = Address{0}, newest = Address{0}]() mutable {
        const Address latest = system.cell(system[User::current]);
        if (system.here() == seen && latest == newest) return;
        seen = system.here();
        newest = latest;
        sources.take_new_words();
    });
}

std::vector<Address> Inspector::stack_above(Address bottom) const {
    std::vector<Address> cells;
    for (int address = bottom - 2; address >= system.sp(); address -= 2)
        cells.push_back(system.cell(address));
    return cells;
}

void Inspector::find_next_routine() {
    if (next_routine_ == 0) next_routine_ = system.machine().registers().ix;
}

Diagnostic Inspector::describe(const std::vector<const Word*>& running) {
    Diagnostic diagnostic{Severity::error, sources.place(), "", {}};
    add_backtrace(diagnostic, running);
    sources.add_origins(diagnostic);
    return diagnostic;
}

Diagnostic Inspector::describe_running(std::optional<ThreadState> thread) {
    sources.take_new_words();
    std::vector<const Word*> running =
        thread ? backtrace(system, dictionary, *thread) : std::vector<const Word*>{};
    const Word* started = dictionary.newest_named(underlined_text(sources.place()));
    if (running.empty() && started != nullptr && system[User::state] == 0) running = {started};
    return describe(running);
}

}  // namespace vft::runner
