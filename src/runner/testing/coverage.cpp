#include "runner/testing/coverage.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "runner/needs_names.hpp"

namespace vft::runner {

void Coverage::note(const Inspector& inspector, const Word& word, bool has_run) {
    const bool is_users =
        word.provenance == Provenance::user || (scope_ == Scope::user && word.is_from_manifest);
    if (word.hidden || is_users != (scope_ == Scope::user)) return;
    const std::scoped_lock lock(mutex_);
    Entry& entry = entries_[{word.where.file, word.where.line, word.name}];
    // A variable has no code of its own, and the compiler may turn it into a plain literal.
    const bool is_data = inspector.dictionary.is_variable(word);
    entry = {word.name, word.where, entry.has_run || has_run || is_data};
    loaded_.insert(to_upper(file_of_word(word.name)));
    loaded_.insert(to_upper(path_to_utf8(path_from_utf8(word.where.file).stem())));
}

std::unique_ptr<Tracer> Coverage::record(Inspector& inspector) {
    for (const auto& entry : inspector.dictionary.words()) {
        if (entry.second.provenance == Provenance::kernel) note(inspector, entry.second, false);
    }
    inspector.sources.on_new_word([this, &inspector](const Word& word) { note(inspector, word, false); });
    return std::make_unique<Tracer>(inspector, Tracer::Arrivals::all, [this, &inspector](Address xt) {
        if (const Word* word = inspector.dictionary.at(xt)) {
            for (const Word* part : inspector.dictionary.unfused(*word)) note(inspector, *part, true);
        }
        return false;
    });
}

void Coverage::add_unloaded(const Image& image) {
    for (const LibraryFile& file : library_files(image)) {
        const std::string stem = to_upper(file_of_word(file.word));
        if (!loaded_.contains(stem) && stem != "AUTOEXEC")
            entries_[{file.path, 0, file.word}] = {file.word, {file.path}, false};
    }
}

std::string Coverage::report(const Image& image) {
    if (scope_ == Scope::image) add_unloaded(image);
    std::string text;
    std::size_t run = 0;
    for (const auto& [key, entry] : entries_) {
        if (entry.has_run) {
            ++run;
            continue;
        }
        const Location& where = entry.where;
        const std::string place = where.file.empty() ? "kernel"
                                  : where.line == 0  ? where.file
                                                     : fmt::format("{}:{}", where.file, where.line);
        text += fmt::format("  {:<20} {}\n", entry.name, place);
    }
    if (!text.empty()) text = "Never run:\n" + text;
    return text + fmt::format("Coverage: {} of {} words ran\n", run, entries_.size());
}

}  // namespace vft::runner
