#include "assembler/macros/substitution.hpp"

#include <fmt/core.h>

#include "assembler/pass.hpp"
#include "assembler/syntax/arguments.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

// Sources test these to learn which dialect they are in.
constexpr std::pair<std::string_view, std::string_view> fixed_defines[]{
    {"__SJASMPLUS__", "0x011701"},
    {"__VERSION__", "\"1.23.1\""},
    {"_SJASMPLUS", "1"},
    {"_VERSION", "\"1.23.1\""},
    {"_RELEASE", "0"},
    {"__VFT__", "1"},
    {"__DATE__", "\"1970-01-01\""},
    {"__TIME__", "\"00:00:00\""},  // no clock reaches an image
};

std::string errors_so_far(Pass& pass) { return std::to_string(pass.reporter.error_count()); }
std::string warnings_so_far(Pass& pass) { return std::to_string(pass.reporter.warning_count()); }

// Sources take pass 3 to be the last.
std::string pass_number(Pass& pass) {
    pass.work.schedule.require_three_passes();
    return std::to_string(pass.work.schedule.stage());
}

std::string base_file(Pass& pass) {
    const Frame* frame = pass.at.frame;
    while (frame->caller != nullptr) frame = frame->caller;
    return frame->source_piece().file->name();
}

const std::pair<std::string_view, std::string (*)(Pass&)> computed_defines[]{
    {"__ERRORS__", errors_so_far},
    {"_ERRORS", errors_so_far},
    {"__WARNINGS__", warnings_so_far},
    {"_WARNINGS", warnings_so_far},
    {"__PASS__", pass_number},
    {"__BASE_FILE__", base_file},
    {"__FILE__", [](Pass& pass) { return pass.at.frame->source_piece().file->name(); }},
    {"__LINE__", [](Pass& pass) { return std::to_string(pass.at.frame->piece->line); }},
    {"__INCLUDE_LEVEL__", [](Pass& pass) { return std::to_string(pass.at.frame->include_level); }},
    {"__COUNTER__", [](Pass& pass) { return std::to_string(pass.substitution.take_count()); }},
};

// An array's items are left out: nothing that uses one is remembered.
std::uint64_t fingerprint(const Name& name, const Define& meaning) {
    const std::uint64_t kind = (meaning.is_array ? 1 : 0) + (meaning.compute != nullptr ? 2 : 0);
    return mix_hash(mix_hash(hash_text(meaning.text) + kind, &name), &name);
}

// After one of these, defines stand for themselves.
bool shields_the_rest(std::string_view word) {
    const char first = to_lower(word[0]);
    if (word.size() < 5 || (first != 'd' && first != 'i' && first != 'u')) return false;
    constexpr std::string_view directives[]{"define", "undefine", "defarray", "ifdef", "ifndef"};
    return std::any_of(std::begin(directives), std::end(directives),
                       [word](std::string_view directive) { return equal_ignoring_case(word, directive); });
}

// A word's parts are its runs of underscores and its runs of anything else.
std::size_t end_of_part(std::string_view text, std::size_t at, std::size_t end) {
    const bool underscores = text[at] == '_';
    while (at < end && (text[at] == '_') == underscores) ++at;
    return at;
}

// " _ " joins what stands on its two sides.
bool apply_glue(std::string& text) {
    if (text.find('_') == std::string::npos) return false;
    std::string joined;
    std::size_t copied = 0;
    for (std::size_t at = 1; at + 1 < text.size(); at = skip_character_or_string(text, at)) {
        if (text[at] != '_' || !is_blank(text[at - 1]) || !is_blank(text[at + 1])) continue;
        joined += trim_end(std::string_view(text).substr(copied, at - copied));
        copied = skip_blanks(text, at + 1);
    }
    if (copied != 0) text = joined + text.substr(copied);
    return copied != 0;
}

}  // namespace

Substitution::Substitution(Pass& pass) : pass_(pass) {
    Names& names = pass.work.names;
    for (const auto& [name, text] : fixed_defines) define(names.intern(name), {text});
    for (const auto& [name, compute] : computed_defines) define(names.intern(name), {{}, {}, false, compute});
    for (const auto& [name, text] : pass.work.options.defines) {
        if (!name.empty()) define(names.intern(name), {text});
    }
}

Substitution::~Substitution() { undefine_all(); }

void Substitution::expect_parameter(const Name& name) {
    first_letters_[static_cast<std::uint8_t>(name.text[0])] = true;
    all_start_with_underscore_ &= name.text[0] == '_';
    lengths_[std::min(name.text.size(), limits::substituted_name)] = true;
}

void Substitution::define(Name& name, Define meaning) {
    undefine(name);
    expect_parameter(name);
    state_ ^= fingerprint(name, meaning);
    name.define = &(defines_[&name] = std::move(meaning));
}

void Substitution::extend_array(Name& name, const std::vector<std::string_view>& items) {
    std::vector<std::string_view>& all = defines_.at(&name).items;
    all.insert(all.end(), items.begin(), items.end());
}

void Substitution::undefine(Name& name) {
    if (name.define == nullptr) return;
    state_ ^= fingerprint(name, *std::exchange(name.define, nullptr));
    defines_.erase(&name);
}

void Substitution::undefine_all() {
    while (!defines_.empty()) undefine(*defines_.begin()->first);
}

const Name* Substitution::replaceable(std::string_view text, bool shielded) const {
    if (!lengths_[std::min(text.size(), limits::substituted_name)]) return nullptr;
    const Name* name = pass_.work.names.find(text);
    return name != nullptr && (name->argument != nullptr || (name->define != nullptr && !shielded)) ? name
                                                                                                    : nullptr;
}

// The whole word wins; then the leftmost run of parts, and the shortest.
Substitution::Match Substitution::find_in_word(std::string_view text, std::size_t begin, std::size_t from,
                                               std::size_t end, bool shielded) const {
    const auto may_start = [&](std::size_t at) {
        return first_letters_[static_cast<std::uint8_t>(text[at])] && (text[at] != '_' || at == begin);
    };
    if (from == begin && may_start(begin)) {
        if (const Name* name = replaceable(text.substr(begin, end - begin), shielded))
            return {begin, end, name};
    }
    if ((pass_.switches.settings.syntax & whole_words) != 0) return {};
    for (std::size_t start = from; start < end; start = end_of_part(text, start, end)) {
        if (!may_start(start)) continue;
        for (std::size_t stop = start; stop < end && stop - start < limits::substituted_name;) {
            stop = end_of_part(text, stop, end);
            if (stop - start == end - begin) break;
            pass_.spend(1);
            if (const Name* name = replaceable(text.substr(start, stop - start), shielded))
                return {start, stop, name};
        }
    }
    return {};
}

// Gives the place after the index.
std::size_t Substitution::append_item(std::string_view text, const Match& match, std::string& result,
                                      int depth) {
    const std::size_t open = skip_blanks(text, match.end);
    std::size_t close = open;
    for (int level = 0; close < text.size(); close = skip_character_or_string(text, close)) {
        level += text[close] == '[' ? 1 : text[close] == ']' ? -1 : 0;
        if (level <= 0) break;
    }
    if (close == open || close == text.size()) {
        throw Fault{fmt::format("the array '{}' needs an index in square brackets", match.name->text)};
    }
    const std::vector<std::string_view>& items = match.name->define->items;
    const std::string_view written = trim(text.substr(open + 1, close - open - 1));
    if (written == "#") {
        result += std::to_string(items.size());
        return close + 1;
    }
    std::string index_text;
    if (!replace_all(written, index_text, depth + 1)) index_text = written;
    Arguments index(pass_, pass_.statement("= " + index_text));
    const Value value = index.value();
    index.finish();
    const bool in_range = value.number >= 0 && static_cast<std::size_t>(value.number) < items.size();
    if (!in_range && value.known) {
        throw Fault{
            fmt::format("'{}' has {} items, so no index {}", match.name->text, items.size(), value.number)};
    }
    result += in_range ? items[value.number] : "0";
    return close + 1;
}

bool Substitution::may_hold_name(std::string_view text) const {
    if (all_start_with_underscore_) return text.find('_') != std::string_view::npos;
    return std::any_of(text.begin(), text.end(), [this](std::uint8_t c) { return first_letters_[c]; });
}

bool Substitution::replace_once(std::string_view text, std::string& result, int depth) {
    pass_.spend(text.size() / 8);
    if (!may_hold_name(text)) return false;
    result.clear();
    std::size_t copied = 0;
    bool shielded = arguments_only_;
    for (std::size_t at = 0; at < text.size();) {
        if (!starts_name(text[at])) {
            at = text[at] == '"' || text[at] == '\'' ? skip_character_or_string(text, at) : at + 1;
            continue;
        }
        const std::size_t begin = at;
        std::size_t end = at;
        while (end < text.size() && continues_name(text[end])) ++end;
        for (Match match;
             at < end && (match = find_in_word(text, begin, at, end, shielded)).name != nullptr;) {
            result += text.substr(copied, match.begin - copied);
            at = match.end;
            const Define* define = match.name->define;
            if (match.name->argument != nullptr) {
                result += *match.name->argument;
            } else if (define->is_array) {
                repeatable_ = false;
                at = append_item(text, match, result, depth);
            } else if (define->compute != nullptr) {
                repeatable_ = false;
                result += define->compute(pass_);
            } else {
                result += define->text;
            }
            copied = at;
            if (result.size() > limits::substituted_line) {
                throw Overrun{fmt::format("substitution makes this line longer than {} bytes",
                                          limits::substituted_line)};
            }
        }
        shielded = shielded || shields_the_rest(text.substr(begin, end - begin));
        at = std::max(at, end);
    }
    if (copied == 0) return false;
    result += text.substr(copied);
    return result != text;
}

bool Substitution::replace_all(std::string_view text, std::string& result, int depth) {
    if (depth > limits::substitution_rounds)
        throw Fault{fmt::format("array indexes nest more than {} deep", limits::substitution_rounds)};
    if (!replace_once(text, result, depth)) return false;
    if (drafts_.size() <= static_cast<std::size_t>(depth)) drafts_.resize(depth + 1);
    for (int round = 1; round < limits::substitution_rounds; ++round) {
        if (replace_once(result, drafts_[depth], depth)) {
            result.swap(drafts_[depth]);
        } else if (arguments_only_ || !apply_glue(result)) {
            return true;
        }
    }
    throw Fault{"substitution never ends here: a define or a macro argument contains its own name"};
}

Substitution::Outcome Substitution::apply(std::string_view text, bool arguments_only) {
    if (!may_hold_name(text)) return {text};
    arguments_only_ = arguments_only;
    repeatable_ = true;
    const bool changed = replace_all(text, result_, 0);
    return {changed ? std::string_view(result_) : text, changed, repeatable_};
}

}  // namespace vft::assembler
