#include "runner/errors/forth_error.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "runner/errors/advice.hpp"

namespace vft::runner {
namespace {

// WORD leaves what it has read at HERE, but anything that has been compiled since overwrites it.
std::string word_at_here(const ForthSystem& system) {
    std::string word;
    const int length = system.byte(system.here());
    for (int index = 1; index <= length; ++index) {
        const std::uint8_t code = system.byte(system.here() + index);
        if (code <= ' ' || code > 0x7F) return "";
        append_utf8(word, *from_spectrum(code));
    }
    return word;
}

std::optional<std::string> plain_cause(const Inspector& inspector, int number,
                                       const std::vector<const Word*>& callers) {
    if (inspector.system.is_wrecked()) return "the user variables have been written over";
    const std::optional<std::string> file = inspector.sources.file_including_itself();
    if (file && (number == nested_too_deeply || number == file_not_found)) return *file + " includes itself";
    const auto is_skipping = [](const Word* word) { return word->name == "[IF]" || word->name == "[ELSE]"; };
    if (number == structures_do_not_pair && std::any_of(callers.begin(), callers.end(), is_skipping))
        return "the text ends, and an [IF] has no [THEN]";
    return std::nullopt;
}

}  // namespace

ForthError::ForthError(Inspector& inspector, int number)
    : number_(number),
      raised_by_{inspector.system.ip(), inspector.system.rp()},
      word_(word_at_here(inspector.system)),
      is_seeking_library_(inspector.sources.is_seeking_library()) {
    inspector.sources.take_new_words();
    auto callers = backtrace(inspector.system, inspector.dictionary, raised_by_);
    plain_cause_ = plain_cause(inspector, number, callers);
    std::erase_if(callers, [](const Word* word) { return word->provenance != Provenance::user; });
    context_ = inspector.describe(callers);
    raiser_ = context_.message;
    const std::string underlined = underlined_text(context_.where);
    if (word_.empty() || (number != undefined_word && !underlined.empty())) word_ = underlined;
}

bool ForthError::is_being_handled(const ForthSystem& system) const {
    return system.rp() < raised_by_.rp && system.cell(raised_by_.rp - 2) == raised_by_.ip;
}

Diagnostic ForthError::describe(const Inspector& inspector, const Image& image,
                                std::string_view message) const {
    Diagnostic diagnostic = context_;
    std::string text(message.substr(0, message.find_last_not_of(". \n") + 1));
    text = trim(text);
    if (plain_cause_) {
        diagnostic.message = *plain_cause_;
        return diagnostic;
    }
    if (number_ == undefined_word) {
        diagnostic.message = fmt::format("'{}' is undefined{}{}", word_, raiser_,
                                         advice_on_undefined(inspector.dictionary, image, word_));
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
    if (number_ == file_not_found && is_seeking_library_)
        diagnostic.message += advice_on_library(image, word_);
    if (raiser_.empty()) diagnostic.message += advice_on_error(number_);
    return diagnostic;
}

}  // namespace vft::runner
