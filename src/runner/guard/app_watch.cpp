#include "runner/guard/app_watch.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "runner/inspect/backtrace.hpp"

namespace vft::runner {

std::unique_ptr<AppWatch> AppWatch::attach(machine::Machine& machine) {
    const std::optional<ForthSystem> system = ForthSystem::find(machine, std::nullopt);
    try {
        auto watch = system ? std::make_unique<AppWatch>(*system) : nullptr;
        if (!watch || watch->dictionary_.newest_named("(APP-START)") == nullptr) return nullptr;
        watch->watch_for_failure();
        return watch;
    } catch (const Error&) {
        return nullptr;  // its names have yet to be loaded
    }
}

AppWatch::AppWatch(const ForthSystem& system) : system_(system), dictionary_(system_, {}), watches_(system_) {
    dictionary_.refresh();
}

// An error that the program catches does not get as far as its message.
void AppWatch::watch_for_failure() {
    const Word* error = dictionary_.kernel_word("ERROR");
    const Word* message = dictionary_.kernel_word("MESSAGE");
    const Word* abort = dictionary_.kernel_word("ABORT");
    if (error == nullptr || message == nullptr || abort == nullptr) return;
    const auto fail = [this](std::string cause) {
        if (!failure_) add_backtrace(failure_.emplace(Diagnostic{Severity::error, {}, std::move(cause), {}}));
    };
    watches_.at_word(message->xt, [this, error, fail] {
        if (dictionary_.thread_at(system_.ip()) == error)
            fail(fmt::format("error {}", static_cast<std::int16_t>(system_.cell(system_.sp()))));
    });
    watches_.at_word(abort->xt, [fail] { fail("the program aborted"); });
}

void AppWatch::add_backtrace(Diagnostic& diagnostic) const {
    const std::optional<ThreadState> thread = find_thread(system_, dictionary_);
    if (!thread) return;
    std::vector<const Word*> words = backtrace(system_, dictionary_, *thread);
    std::erase_if(words, [](const Word* word) {
        return word->provenance == Provenance::kernel || word->name.starts_with("(APP-");
    });
    runner::add_backtrace(diagnostic, words);
}

}  // namespace vft::runner
