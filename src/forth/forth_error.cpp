#include "forth/forth_error.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/charset.hpp"
#include "base/text.hpp"
#include "forth/needs_names.hpp"

namespace vft::forth {
namespace {

// WORD leaves what it has read at HERE, but anything that has been compiled since overwrites it.
std::string word_at_here(const System& system) {
    std::string word;
    const int length = system.byte(system.here());
    for (int index = 1; index <= length; ++index) {
        const std::uint8_t code = system.byte(system.here() + index);
        if (code <= ' ' || code > 0x7F) return "";
        append_utf8(word, *from_spectrum(code));
    }
    return word;
}

std::string underlined_text(const Location& where) {
    std::string text;
    std::string_view rest = where.source_line;
    for (int column = 1; !rest.empty() && column < where.column + where.width; ++column) {
        const char32_t character = take_character(rest);
        if (column >= where.column) append_utf8(text, character);
    }
    return text;
}

bool is_in_library(const Image& image, const std::string& word) {
    const std::string name = file_of_word(word);
    return find_file(image.folder, "inc/" + name + ".f") || find_file(image.folder, "lib/" + name + ".f");
}

std::string advice_on_undefined(const Probe& probe, const Image& image, const std::string& word) {
    std::vector<std::string> names;
    for (const auto& entry : probe.dictionary.words()) {
        if (!entry.second.hidden) names.push_back(entry.second.name);
    }
    const Word* same = probe.dictionary.newest_named(word);
    if (same == probe.dictionary.newest()) return "; a word cannot use its own name: see RECURSE";
    if (same != nullptr) return "";
    if (is_in_library(image, word))
        return fmt::format("; it is in the library: put NEEDS {} before it", word);
    return did_you_mean(word, names);
}

}  // namespace

Diagnostic describe_moment(Probe& probe, std::string message, std::optional<ThreadState> thread) {
    probe.sources.take_new_words();
    Diagnostic diagnostic{Severity::error, probe.sources.place(), std::move(message), {}};
    add_backtrace(diagnostic,
                  thread ? backtrace(probe.system, probe.dictionary, *thread) : std::vector<const Word*>{});
    probe.sources.add_origins(diagnostic);
    return diagnostic;
}

ForthError::ForthError(Probe& probe, int number)
    : number_(number),
      word_(word_at_here(probe.system)),
      recursive_file_(probe.sources.file_including_itself()) {
    probe.sources.take_new_words();
    context_.where = probe.sources.place();
    auto callers = backtrace(probe.system, probe.dictionary, {probe.system.ip(), probe.system.rp()});
    std::erase_if(callers, [](const Word* word) { return word->provenance != Provenance::user; });
    add_backtrace(context_, callers);
    raiser_ = context_.message;
    probe.sources.add_origins(context_);
    const std::string underlined = underlined_text(context_.where);
    if (word_.empty() || (number != undefined_word && !underlined.empty())) word_ = underlined;
}

Diagnostic ForthError::describe(const Probe& probe, const Image& image, std::string_view message) const {
    Diagnostic diagnostic = context_;
    std::string text(message.substr(0, message.find_last_not_of(". \n") + 1));
    text = trim(text);
    if (number_ == undefined_word) {
        diagnostic.message =
            fmt::format("'{}' is undefined{}{}", word_, raiser_, advice_on_undefined(probe, image, word_));
        return diagnostic;
    }
    if (recursive_file_) {
        diagnostic.message = fmt::format("{} includes itself", *recursive_file_);
        return diagnostic;
    }
    const bool has_text = !text.empty() && text.find('#') == std::string::npos;
    const bool continues_word = has_text && text.front() != to_upper(text.front());
    std::string subject;
    if (continues_word) {
        subject = fmt::format("'{}' ", word_);
    } else if (raiser_.empty() && !word_.empty()) {
        subject = fmt::format("'{}': ", word_);
    }
    const std::string cause =
        has_text ? fmt::format("{} (error {})", text, number_) : fmt::format("error {}", number_);
    diagnostic.message = subject + cause + raiser_;
    return diagnostic;
}

}  // namespace vft::forth
