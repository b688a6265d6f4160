#include "assembler/lua/pattern_cost.hpp"

#include <cctype>

#include "assembler/syntax/literals.hpp"

namespace vft::assembler::lua {
namespace {

// What follows a '%'.
bool is_in_class(char letter, unsigned char c) {
    constexpr std::string_view letters = "acdglpsuwxz";
    constexpr int (*tests[])(int){std::isalpha,
                                  std::iscntrl,
                                  std::isdigit,
                                  std::isgraph,
                                  std::islower,
                                  std::ispunct,
                                  std::isspace,
                                  std::isupper,
                                  std::isalnum,
                                  std::isxdigit,
                                  [](int code) { return static_cast<int>(code == 0); }};
    const std::size_t kind =
        is_letter(letter) ? letters.find(static_cast<char>(letter | 0x20)) : letters.size();
    if (kind >= letters.size()) return letter == static_cast<char>(c);
    return (tests[kind](c) != 0) == (letter >= 'a');
}

// `set` has its brackets.
bool is_in_set(std::string_view set, unsigned char c) {
    const bool is_negated = set.substr(1).starts_with('^');
    for (std::size_t at = is_negated ? 2 : 1; at + 1 < set.size(); ++at) {
        const bool is_range = set[at] != '%' && set[at + 1] == '-' && at + 3 < set.size();
        const auto code = [set](std::size_t place) { return static_cast<unsigned char>(set[place]); };
        if (is_range         ? code(at) <= c && c <= code(at + 2)
            : set[at] == '%' ? is_in_class(set[++at], c)
                             : code(at) == c)
            return !is_negated;
        if (is_range) at += 2;
    }
    return is_negated;
}

// The character, class or set that starts a pattern.
std::string_view first_item(std::string_view pattern) {
    if (!pattern.starts_with('[')) return pattern.substr(0, pattern.starts_with('%') ? 2 : 1);
    std::size_t at = pattern.starts_with("[^") ? 2 : 1;
    do at += pattern.substr(std::min(at, pattern.size())).starts_with('%') ? 2 : 1;
    while (at < pattern.size() && pattern[at] != ']');
    return pattern.substr(0, at + 1);
}

// It takes the turns that Lua takes. Where Lua would refuse the pattern, it takes any.
class Rehearsal {
public:
    static constexpr std::size_t no_match = std::string_view::npos;

    Rehearsal(Budget& budget, std::string_view text) : budget_(budget), text_(text) {}

    void count(std::size_t tries) {
        constexpr std::size_t tries_in_a_step = 8;
        budget_.spend((tries_ += tries) / tries_in_a_step);
        tries_ %= tries_in_a_step;
    }

    // Where the match that starts at `at` ends. Lua refuses to go half as deep as this may.
    std::size_t match(std::string_view pattern, std::size_t at, int depth = 0) {
        constexpr int deepest = 400;
        while (!pattern.empty() && at != no_match && depth < deepest) {
            count(1);
            if (pattern[0] == '(' || pattern[0] == ')') return match_capture(pattern, at, depth);
            if (pattern == "$") return at == text_.size() ? at : no_match;
            if (match_special(pattern, at)) continue;
            const std::string_view item = first_item(pattern);
            pattern.remove_prefix(item.size());
            const char repeat = pattern.empty() ? '\0' : pattern[0];
            if (repeat != '?' && repeat != '+' && repeat != '*' && repeat != '-') {
                at = accepts(item, at) ? at + 1 : no_match;
                continue;
            }
            pattern.remove_prefix(1);
            if (!accepts(item, at)) {
                if (repeat == '+') return no_match;
            } else if (repeat != '?') {
                return match_repeat(item, repeat, pattern, at, depth + 1);
            } else if (const std::size_t end = match(pattern, at + 1, depth + 1); end != no_match) {
                return end;
            }
        }
        return at;
    }

private:
    struct Capture {
        std::size_t begin = 0;
        std::size_t end = no_match;  // while it is open
    };

    bool accepts(std::string_view item, std::size_t at) {
        count(1 + item.size() / 4);
        if (at >= text_.size()) return false;
        if (item[0] == '[') return is_in_set(item, text_[at]);
        return item[0] == '%' ? is_in_class(item.back(), text_[at]) : item[0] == '.' || item[0] == text_[at];
    }

    std::size_t match_repeat(std::string_view item, char repeat, std::string_view rest, std::size_t at,
                             int depth) {
        if (repeat == '-') {
            for (;; ++at) {
                if (const std::size_t end = match(rest, at, depth); end != no_match || !accepts(item, at))
                    return end;
            }
        }
        const std::size_t shortest = repeat == '+' ? at + 1 : at;
        while (accepts(item, at)) ++at;
        for (;; --at) {
            if (const std::size_t end = match(rest, at, depth); end != no_match || at == shortest) return end;
        }
    }

    std::size_t match_capture(std::string_view pattern, std::size_t at, int depth) {
        if (pattern[0] == '(') {
            captures_.push_back({at});
            const std::size_t end = match(pattern.substr(1), at, depth + 1);
            captures_.pop_back();
            return end;
        }
        std::size_t open = captures_.size();
        while (open > 0 && captures_[open - 1].end != no_match) --open;
        if (open == 0) return at;
        captures_[open - 1].end = at;
        const std::size_t end = match(pattern.substr(1), at, depth + 1);
        captures_[open - 1].end = no_match;
        return end;
    }

    // Takes %b(), %f[set] or %1 off the pattern, if that is next.
    bool match_special(std::string_view& pattern, std::size_t& at) {
        if (pattern.size() < 2 || pattern[0] != '%') return false;
        std::size_t length = 2;
        if (pattern[1] == 'b' && pattern.size() >= 4) {
            at = after_balanced(pattern[2], pattern[3], at);
            length = 4;
        } else if (pattern.starts_with("%f[")) {
            const std::string_view set = first_item(pattern.substr(2));
            count(set.size());
            if (is_in_set(set, at > 0 ? text_[at - 1] : 0) ||
                !is_in_set(set, at < text_.size() ? text_[at] : 0))
                at = no_match;
            length += set.size();
        } else if (const auto number = static_cast<std::size_t>(pattern[1] - '1');
                   number < std::min<std::size_t>(captures_.size(), 9)) {
            const std::string_view again =
                text_.substr(captures_[number].begin, captures_[number].end - captures_[number].begin);
            count(again.size() / 32);
            at = text_.substr(at).starts_with(again) ? at + again.size() : no_match;
        } else {
            return false;
        }
        pattern.remove_prefix(length);
        return true;
    }

    std::size_t after_balanced(char opening, char closing, std::size_t at) {
        if (!text_.substr(at).starts_with(opening)) return no_match;
        for (std::size_t open = 1; ++at < text_.size(); count(1)) {
            if (text_[at] == closing && --open == 0) return at + 1;
            if (text_[at] == opening && opening != closing) ++open;
        }
        return no_match;
    }

    Budget& budget_;
    std::string_view text_;
    std::vector<Capture> captures_;
    std::size_t tries_ = 0;
};

}  // namespace

void pay_for_search(Budget& budget, std::string_view text, std::string_view pattern, Search search) {
    Rehearsal rehearsal(budget, text);
    const bool is_anchored = search.may_anchor && !search.is_plain && pattern.starts_with('^');
    if (is_anchored) pattern.remove_prefix(1);
    std::size_t last_end = Rehearsal::no_match;
    for (std::size_t at = search.from; at <= text.size() && search.most_matches > 0;) {
        rehearsal.count(1 + (search.is_plain && text.substr(at).starts_with(pattern.substr(0, 1))
                                 ? pattern.size() / 32
                                 : 0));
        const std::size_t end = !search.is_plain                       ? rehearsal.match(pattern, at)
                                : text.substr(at).starts_with(pattern) ? at + pattern.size()
                                                                       : Rehearsal::no_match;
        const bool has_matched = end != Rehearsal::no_match && end != last_end;
        search.most_matches -= has_matched ? 1 : 0;
        at = has_matched ? (last_end = end) : at + 1;
        if (is_anchored) break;
    }
}

}  // namespace vft::assembler::lua
