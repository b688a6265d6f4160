#include "report/profile/profile.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "base/text/text.hpp"
#include "runner/inspect/tracer.hpp"
#include "runner/run_then.hpp"

namespace vft::report {
namespace {

// Keeps a stack of the words at work, beside Forth's return stack. All the time between two arrivals at a
// word belongs to the first of them.
class CallRecorder {
public:
    CallRecorder(runner::Inspector& inspector, const ProfileRequest& request)
        : inspector_(inspector),
          with_interpreter_(request.with_interpreter),
          most_chains_(request.most_chains),
          execute_(inspector.require("EXECUTE").xt),
          tracer_(inspector, runner::Tracer::Arrivals::from_threads,
                  [this](runner::Address xt) { return arrive(xt); }) {
        inspector.sources.on_new_word([this](const runner::Word& word) { words_by_xt_.erase(word.xt); });
        inspector.watch("INTERPRET", [this] {
            if (is_on_ || is_retired_) return;
            is_on_ = true;
            inspector_.watches.at_return([this] { stop(); });  // a source may be typed, line by line
        });
        inspector.watch("QUIT", [this] { stop(); });
    }

    void stop() {
        if (is_on_) charge();
        is_on_ = false;
        frames_.clear();
        last_arrival_.reset();
    }

    Profile retire() {
        stop();
        is_retired_ = true;
        return std::move(profile_);
    }

private:
    struct Frame {
        std::size_t node = 0;
        runner::Address rp = 0;
        runner::Address return_address = 0;
        const runner::Word* thread = nullptr;  // the word whose cells it runs; null until it has entered one
        bool has_entered = false;
    };

    void charge() {
        const std::uint64_t now = inspector_.system.machine().tstates();
        const std::uint64_t spent = now - std::exchange(last_arrival_, now).value_or(now);
        (frames_.empty() ? profile_.interpreter : profile_.nodes[frames_.back().node].own) += spent;
    }

    // A word that has taken its return address off the stack for a moment is still inside its own thread.
    void drop_finished_frames() {
        const runner::ForthSystem& system = inspector_.system;
        const runner::Address rp = system.rp();
        const runner::Address cell = system.ip() - 2;
        if (!frames_.empty() && !frames_.back().has_entered) {
            Frame& newest = frames_.back();
            newest.has_entered = rp == newest.rp - 2 && system.cell(rp) == newest.return_address &&
                                 cell != newest.return_address;
            if (newest.has_entered) {
                newest.thread = inspector_.dictionary.containing(cell);
            } else {
                frames_.pop_back();
            }
        }
        while (!frames_.empty() && rp >= frames_.back().rp) {
            const Frame& frame = frames_.back();
            if (cell != frame.return_address && inspector_.dictionary.containing(cell) == frame.thread)
                return;
            frames_.pop_back();
        }
    }

    bool arrive(runner::Address xt) {
        if (!is_on_) return true;
        charge();
        const bool was_executed = std::exchange(follows_execute_, xt == execute_);
        drop_finished_frames();
        if (frames_.empty() && !with_interpreter_ && !(was_executed && is_users_wish(xt))) return true;
        const std::size_t node = child_of(frames_.empty() ? 0 : frames_.back().node, word_of(xt));
        ++profile_.nodes[node].calls;
        frames_.push_back({node, inspector_.system.rp(), inspector_.system.ip()});
        return true;
    }

    // Neither the INCLUDE that we typed is, nor the word with which the official kernel ends a line.
    bool is_users_wish(runner::Address xt) const {
        // The kernel reaches its hidden words in the heap by EXECUTE too.
        const runner::Word* word = inspector_.dictionary.at(xt);
        if (word != nullptr && word->hidden) return false;
        const runner::Word* end_of_line = inspector_.dictionary.kernel_word("(NUL)");
        return (end_of_line == nullptr || xt != end_of_line->xt) && !inspector_.sources.place().file.empty();
    }

    std::size_t word_of(runner::Address xt) {
        if (const auto known = words_by_xt_.find(xt); known != words_by_xt_.end()) return known->second;
        const runner::Word* word = inspector_.dictionary.at(xt);
        ProfiledWord entry{word ? inspector_.dictionary.spelling(*word)
                                : fmt::format("(nameless ${:04X})", xt)};
        if (word != nullptr) entry.where = word->where;
        const auto found = words_by_name_.try_emplace({entry.name, entry.where.file, entry.where.line},
                                                      profile_.words.size());
        if (found.second) profile_.words.push_back(std::move(entry));
        return words_by_xt_[xt] = found.first->second;
    }

    std::size_t child_of(std::size_t parent, std::size_t word) {
        for (const std::size_t child : profile_.nodes[parent].children) {
            if (profile_.nodes[child].word == word) return child;
        }
        if (profile_.nodes.size() > most_chains_) {
            throw Error(ExitStatus::machine, inspector_.sources.place(),
                        fmt::format("a profile can hold {} different chains of calls", most_chains_));
        }
        profile_.nodes[parent].children.push_back(profile_.nodes.size());
        profile_.nodes.push_back({word, parent});
        return profile_.nodes.size() - 1;
    }

    runner::Inspector& inspector_;
    Profile profile_;
    bool with_interpreter_;
    std::size_t most_chains_;
    runner::Address execute_;
    bool is_on_ = false;
    bool is_retired_ = false;
    bool follows_execute_ = false;
    std::optional<std::uint64_t> last_arrival_;
    std::vector<Frame> frames_;
    std::unordered_map<runner::Address, std::size_t> words_by_xt_;
    std::map<std::tuple<std::string, std::string, int>, std::size_t> words_by_name_;
    runner::Tracer tracer_;
};

}  // namespace

void Profile::add_up() {
    for (CallNode& node : nodes) node.total = node.own;
    for (std::size_t index = nodes.size() - 1; index > 0; --index)
        nodes[nodes[index].parent].total += nodes[index].total;
    for (std::size_t index = 1; index < nodes.size(); ++index) {
        const CallNode& node = nodes[index];
        ProfiledWord& word = words[node.word];
        word.calls += node.calls;
        word.own += node.own;
        std::size_t outer = node.parent;
        while (outer != 0 && nodes[outer].word != node.word) outer = nodes[outer].parent;
        if (outer == 0) word.total += node.total;
    }
}

std::vector<const ProfiledWord*> Profile::ranking() const {
    std::vector<const ProfiledWord*> ranked;
    for (const ProfiledWord& word : words) ranked.push_back(&word);
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto* left, const auto* right) { return left->own > right->own; });
    return ranked;
}

ProfileRequest plan_profile(const std::vector<runner::Input>& inputs, const runner::Image& image,
                            bool everything) {
    const auto text =
        std::find_if(inputs.begin(), inputs.end(), [](const auto& input) { return !input.is_file; });
    const std::ptrdiff_t loaded = everything || text == inputs.end() ? 0 : text - inputs.begin();
    const std::vector<SourceFile> sources = runner::load_inputs(inputs, image);
    std::vector<std::string> names;
    for (auto input = inputs.begin() + loaded; input != inputs.end(); ++input) {
        for (const std::string_view line : split(input->value, '\n')) names.emplace_back(trim(line));
    }
    return {join(names, " "),
            {sources.begin(), sources.begin() + loaded},
            {sources.begin() + loaded, sources.end()},
            everything,
            runner::visible_folders(inputs)};
}

Profile take_profile(runner::Session& session, const ProfileRequest& request) {
    for (const SourceFile& source : request.load) session.include(source);
    const auto recorder = std::make_shared<CallRecorder>(session.inspector(), request);
    session.inspector().observers.push_back(recorder);
    std::optional<Error> failure;
    try {
        for (const SourceFile& source : request.measure) {
            const runner::Ending ending = session.include(source).ending;
            recorder->stop();
            if (ending == runner::Ending::left) break;
        }
    } catch (const Error& error) {
        failure = error;
    }
    Profile profile = recorder->retire();
    profile.title = request.title;
    profile.failure = failure;
    profile.add_up();
    return profile;
}

Profile take_profile(const runner::Image& image, runner::SessionOptions options,
                     const ProfileRequest& request) {
    options.folders = request.folders;
    runner::Session session(image, std::move(options));
    Profile profile;
    runner::run_then([&] { profile = take_profile(session, request); }, [&] { session.close(); });
    return profile;
}

}  // namespace vft::report
