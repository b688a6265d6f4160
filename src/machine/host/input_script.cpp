#include "machine/host/input_script.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/diagnostic.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "machine/hardware/input.hpp"

namespace vft::machine {
namespace {

struct NamedValue {
    std::string_view name;
    int value;
};

constexpr auto named_keys = std::to_array<NamedValue>({{"true-video", 4},
                                                       {"inverse-video", 5},
                                                       {"caps-lock", 6},
                                                       {"edit", 7},
                                                       {"left", 8},
                                                       {"right", 9},
                                                       {"down", 10},
                                                       {"up", 11},
                                                       {"delete", 12},
                                                       {"enter", 13},
                                                       {"extend", 14},
                                                       {"graph", 15},
                                                       {"space", ' '},
                                                       {"caps", caps_shift_key},
                                                       {"symbol", symbol_shift_key},
                                                       {"break", break_key}});
constexpr auto mouse_buttons = std::to_array<NamedValue>({{"right", 1}, {"left", 2}, {"middle", 4}});
constexpr auto joystick_ways = std::to_array<NamedValue>({{"right", joystick::right},
                                                          {"left", joystick::left},
                                                          {"down", joystick::down},
                                                          {"up", joystick::up},
                                                          {"fire", joystick::fire}});
constexpr std::array script_commands = {"wait",  "frame",   "press", "release",  "hold",     "mouse",
                                        "click", "buttons", "wheel", "joystick", "joystick2"};

constexpr int tap_frames = 5;  // long enough to be seen, too short to repeat
constexpr int most_frames = 10'000'000;

class ScriptReader {
public:
    explicit ScriptReader(std::string_view text) : text_(text), rest_(text) {}

    InputScript read() {
        while (!rest_.empty()) {
            if (rest_.starts_with("{{") || rest_.starts_with("\r\n")) {
                rest_.remove_prefix(1);
            } else if (rest_[0] == '{') {
                read_braces();
                continue;
            }
            add(Kind::type, character(rest_));
        }
        return script_;
    }

private:
    using Kind = InputStep::Kind;

    void add(Kind kind, int first, int second = 0) { script_.push_back({kind, first, second}); }

    [[noreturn]] void fail(std::string_view part, std::string message) const {
        const std::string_view before = text_.substr(0, part.data() - text_.data());
        const std::size_t line_start = before.rfind('\n') + 1;
        const std::string_view line = text_.substr(line_start, text_.find('\n', line_start) - line_start);
        const Location where{"--keys", static_cast<int>(std::count(before.begin(), before.end(), '\n')) + 1,
                             count_characters(before.substr(line_start)) + 1,
                             std::max(1, count_characters(part)), std::string(line)};
        throw Error(ExitStatus::usage, where, std::move(message));
    }

    int character(std::string_view& from) const {
        const std::string_view start = from;
        const char32_t taken = take_character(from);
        if (taken < ' ') return taken == '\n' ? '\r' : static_cast<int>(taken);
        const std::optional<std::uint8_t> code = to_spectrum(taken);
        if (!code)
            fail(start.substr(0, start.size() - from.size()),
                 "the Spectrum has no key for " + describe_character(taken));
        return *code;
    }

    void read_braces() {
        const std::size_t close = rest_.find('}');
        if (close == std::string_view::npos)
            fail(rest_.substr(0, 1), "this { has no }; write {{ for the character");
        braces_ = rest_.substr(0, close + 1);
        words_ = split_words(rest_.substr(1, close - 1));
        rest_.remove_prefix(close + 1);
        read_command(next_word("a key or a command"));
        if (!words_.empty()) fail(words_[0], "this is one word too many");
    }

    void read_command(std::string_view word) {
        const std::string command = to_lower(word);
        if (command == "wait" || command == "frame") {
            add(command == "wait" ? Kind::wait : Kind::wait_until, number(0, most_frames));
        } else if (command == "press" || command == "release") {
            add(command == "press" ? Kind::press : Kind::release, matrix_key());
        } else if (command == "hold") {
            const int code = matrix_key();
            hold(code, words_.empty() ? tap_frames : number(1, most_frames));
        } else if (command == "mouse") {
            const int across = number(-127, 127);
            add(Kind::mouse, across, number(-127, 127));
        } else if (command == "click") {
            add(Kind::buttons, words_.empty() ? 2 : combination(mouse_buttons));
            add(Kind::wait, tap_frames);
            add(Kind::buttons, 0);
            add(Kind::wait, tap_frames);
        } else if (command == "buttons") {
            add(Kind::buttons, combination(mouse_buttons));
        } else if (command == "wheel") {
            add(Kind::wheel, number(-7, 7));
        } else if (command == "joystick" || command == "joystick2") {
            add(Kind::joystick, combination(joystick_ways), command == "joystick" ? 0 : 1);
        } else if (word[0] >= '0' && word[0] <= '9') {
            words_.insert(words_.begin(), word);
            add(Kind::type, number(0, 255));
        } else if (const int code = named(word, named_keys, {script_commands.begin(), script_commands.end()});
                   code > 255) {
            hold(code, tap_frames);
        } else {
            add(Kind::type, code);
        }
    }

    void hold(int code, int frames) {
        add(Kind::press, code);
        add(Kind::wait, frames);
        add(Kind::release, code);
        add(Kind::wait, 2);
    }

    std::string_view next_word(std::string_view wanted) {
        if (words_.empty()) fail(braces_, fmt::format("{} is missing", wanted));
        const std::string_view word = words_.front();
        words_.erase(words_.begin());
        return word;
    }

    int number(int lowest, int highest) {
        const std::string_view word = next_word("a number");
        int value = 0;
        const std::from_chars_result result = std::from_chars(word.data(), word.data() + word.size(), value);
        if (result.ec != std::errc() || result.ptr != word.data() + word.size() || value < lowest ||
            value > highest) {
            fail(word, fmt::format("a number from {} to {} is needed here", lowest, highest));
        }
        return value;
    }

    int matrix_key() {
        const std::string_view word = next_word("a key");
        std::string_view rest = word;
        const int code = count_characters(word) == 1 ? character(rest) : named(word, named_keys);
        if (keys_for_code(code) == 0) fail(word, "no keys of the matrix make this character");
        return code;
    }

    int named(std::string_view word, std::span<const NamedValue> choices,
              std::vector<std::string> others = {}) const {
        for (const NamedValue& choice : choices) {
            if (equal_ignoring_case(word, choice.name)) return choice.value;
            others.emplace_back(choice.name);
        }
        fail(word, fmt::format("'{}' means nothing here{}", word, did_you_mean(to_lower(word), others)));
    }

    int combination(std::span<const NamedValue> choices) {
        int bits = 0;
        while (!words_.empty()) bits |= named(next_word(""), choices);
        return bits;
    }

    std::string_view text_;
    std::string_view rest_;
    std::string_view braces_;
    std::vector<std::string_view> words_;
    InputScript script_;
};

}  // namespace

InputScript parse_input_script(std::string_view text) { return ScriptReader(text).read(); }

}  // namespace vft::machine
