// A profile as a table, and in callgrind's format.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text/text.hpp"
#include "report/figures.hpp"
#include "report/profile/profile.hpp"

namespace vft::report {
namespace {

using Words = std::vector<const ProfiledWord*>;

double percent(std::uint64_t part, std::uint64_t whole) {
    return 100.0 * static_cast<double>(part) / static_cast<double>(std::max<std::uint64_t>(whole, 1));
}

std::string profile_table(const Words& words, std::uint64_t whole, std::size_t rows) {
    std::string text = fmt::format("{:>12}{:>16}{:>7}{:>16}{:>7}  Word\n", "Calls", "Own", "%", "Total", "%");
    for (std::size_t row = 0; row < std::min(rows, words.size()); ++row) {
        const ProfiledWord& word = *words[row];
        const std::string place =
            word.where.line > 0 ? fmt::format("{}:{}", word.where.file, word.where.line) : word.where.file;
        text += trim_end(fmt::format("{:>12}{:>16}{:>7.1f}{:>16}{:>7.1f}  {:<18} {}", with_commas(word.calls),
                                     with_commas(word.own), percent(word.own, whole), with_commas(word.total),
                                     percent(word.total, whole), word.name, place));
        text += '\n';
    }
    if (words.size() > rows)
        text += fmt::format("{:>12}  and {} more; --top shows them\n", "", words.size() - rows);
    return text;
}

// `words` have the most own T-states first.
std::string both_tables(const Words& words, std::uint64_t whole, std::size_t rows, std::string_view span) {
    Words defined = words;
    std::erase_if(defined, [](const ProfiledWord* word) { return word->where.file.empty(); });
    std::stable_sort(defined.begin(), defined.end(),
                     [](const auto* left, const auto* right) { return left->total > right->total; });
    std::string text;
    if (!defined.empty()) {
        text = fmt::format("\nThe program's words{}, by total T-states\n{}", span,
                           profile_table(defined, whole, rows));
    }
    return text + fmt::format("\nAll words{}, by own T-states\n{}", span, profile_table(words, whole, rows));
}

std::string frames_text(const FrameFigures& frames, bool has_waits, std::size_t rows) {
    constexpr std::size_t most_rows = 10;
    std::string text = fmt::format("\nFrames: {} done, {} missed. The machine's has {} T-states at {} MHz.\n",
                                   with_commas(frames.count), with_commas(frames.missed),
                                   with_commas(frames.available), megahertz(frames.speed));
    for (const auto& [name, tstates] : {std::pair{"worst", frames.worst}, {"mean", frames.mean}})
        text += fmt::format("{:>12}{:>16}{:>7.1f}%\n", name, with_commas(tstates),
                            percent(tstates, frames.available));
    if (!has_waits)
        text += "These are nominal, and a real machine may be slower; --waits shows by how much.\n";
    if (!frames.has_waited)
        return text +
               "The program never waited for a frame. If it does so without HALT, name the word with "
               "--sync.\n";
    Words words;
    for (const ProfiledWord& word : frames.worst_words) words.push_back(&word);
    return text + both_tables(words, frames.worst, std::min(rows, most_rows), " in the worst frame");
}

// Callgrind's "(id) name" form, which also keeps a name such as (LOOP) from being read as an id.
class CallgrindNames {
public:
    std::string spell(std::size_t key, const std::string& name) {
        const auto found = ids_.try_emplace({key, name}, ids_.size() + 1);
        return found.second ? fmt::format("({}) {}", found.first->second, name)
                            : fmt::format("({})", found.first->second);
    }

private:
    std::map<std::pair<std::size_t, std::string>, std::size_t> ids_;
};

}  // namespace

std::string profile_as_text(const Profile& profile, std::size_t rows) {
    const double mhz = megahertz(profile.true_speed.value_or(0));
    std::string text =
        fmt::format("Profile of {}: {} {}, {:.3f} s at {} MHz\n", profile.title, with_commas(profile.total()),
                    unit_of(profile.true_speed ? true_clock : nominal_clock),
                    static_cast<double>(profile.total()) / (mhz * 1e6), mhz);
    if (profile.firmware_calls > 0)
        text += fmt::format("That is with {}.\n", runner::free_calls_text(profile.firmware_calls));
    if (profile.interpreter > 0) {
        text += fmt::format("Reading the text took {} more; --all takes that in.\n",
                            with_commas(profile.interpreter));
    }
    text += both_tables(profile.ranking(), profile.total(), rows, "");
    return profile.frames ? text + frames_text(*profile.frames, profile.true_speed.has_value(), rows) : text;
}

std::string profile_as_callgrind(const Profile& profile) {
    struct Calls {
        std::uint64_t count = 0;
        std::uint64_t tstates = 0;
    };
    std::vector<std::map<std::size_t, Calls>> callees(profile.words.size());
    for (const CallNode& node : profile.nodes) {
        if (node.parent == 0) continue;
        Calls& calls = callees[profile.nodes[node.parent].word][node.word];
        calls.count += node.calls;
        calls.tstates += node.total;
    }
    CallgrindNames files;
    CallgrindNames functions;
    const auto name = [&](std::string_view file_key, std::string_view function_key, std::size_t index) {
        const ProfiledWord& word = profile.words[index];
        const std::string file = files.spell(0, word.where.file.empty() ? "???" : word.where.file);
        return fmt::format("{}={}\n{}={}\n", file_key, file, function_key, functions.spell(index, word.name));
    };
    std::string text = fmt::format(
        "# callgrind format\nversion: 1\ncreator: vft\ncmd: {}\npositions: line\n"
        "events: Tstates\nsummary: {}\n",
        profile.title, profile.total());
    for (std::size_t index = 0; index < profile.words.size(); ++index) {
        const int line = profile.words[index].where.line;
        text += '\n' + name("fl", "fn", index) + fmt::format("{} {}\n", line, profile.words[index].own);
        for (const auto& [callee, calls] : callees[index]) {
            text += name("cfi", "cfn", callee);
            text += fmt::format("calls={} {}\n{} {}\n", calls.count, profile.words[callee].where.line, line,
                                calls.tstates);
        }
    }
    return text;
}

}  // namespace vft::report
