#include "report/profile/profile.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "base/text/text.hpp"
#include "report/profile/frame_meter.hpp"
#include "report/profile/native_calls.hpp"
#include "runner/frames/program_time.hpp"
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
          machine_(inspector.system.machine()),
          meter_(machine_),
          sync_(request.sync),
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
        inspector.frames.on_frame([this] {
            if (is_on_) charge();  // machine code may run for many frames
        });
    }

    void stop() {
        if (is_on_) charge();
        is_on_ = false;
        active_.clear();
        if (native_) inspector_.system.machine().observe({});
        native_.reset();
        last_reading_.reset();
    }

    Profile retire() {
        stop();
        is_retired_ = true;
        if (inspector_.frames.has_run_out()) meter_.cut_off();
        profile_.frames = meter_.figures(profile_);
        if (machine_.counts_waits()) profile_.true_speed = machine_.speed();
        return std::move(profile_);
    }

private:
    struct Call {
        std::size_t node = 0;
        runner::Address rp = 0;
        runner::Address return_address = 0;
        const runner::Word* thread = nullptr;  // the word whose cells it runs; null until it has entered one
        bool has_entered = false;
        bool is_waiting = false;  // it is the sync word, or inside it
    };

    struct Reading {
        std::uint64_t tstates = 0;
        std::uint64_t idle = 0;
        std::uint64_t firmware_calls = 0;
    };

    std::size_t current_node() const { return active_.empty() ? 0 : active_.back().node; }
    bool is_waiting() const { return !active_.empty() && active_.back().is_waiting; }

    void charge() {
        const Reading now{machine_.tstates(), machine_.idle_tstates(), machine_.firmware_calls()};
        const Reading before = std::exchange(last_reading_, now).value_or(now);
        const std::uint64_t spent = now.tstates - before.tstates;
        const std::size_t node = current_node();
        (node == 0 ? profile_.interpreter : profile_.nodes[node].own) += spent;
        if (node == 0) return;
        profile_.firmware_calls += now.firmware_calls - before.firmware_calls;
        if (is_waiting()) return;
        const std::uint64_t idle = now.idle - before.idle;
        const std::uint64_t since_waking = idle > 0 ? now.tstates - machine_.idle_until() : 0;
        meter_.add_work(node, spent - idle - since_waking);
        if (idle > 0) meter_.end_wait(machine_.idle_until());
        meter_.add_work(node, since_waking);
    }

    // A word that has taken its return address off the stack for a moment is still inside its own thread.
    void drop_finished_calls() {
        const runner::ForthSystem& system = inspector_.system;
        const runner::Address rp = system.rp();
        const runner::Address cell = system.ip() - 2;
        if (!active_.empty() && !active_.back().has_entered) {
            Call& newest = active_.back();
            newest.has_entered = rp == newest.rp - 2 && system.cell(rp) == newest.return_address &&
                                 cell != newest.return_address;
            if (newest.has_entered) {
                newest.thread = inspector_.dictionary.containing(cell);
            } else {
                active_.pop_back();
            }
        }
        while (!active_.empty() && rp >= active_.back().rp) {
            const Call& call = active_.back();
            if (cell != call.return_address && inspector_.dictionary.containing(cell) == call.thread) return;
            active_.pop_back();
        }
    }

    bool arrive(runner::Address xt) {
        if (!is_on_) return true;
        charge();
        const bool was_executed = std::exchange(follows_execute_, xt == execute_);
        const bool was_waiting = is_waiting();
        drop_finished_calls();
        if (was_waiting && !is_waiting()) meter_.end_wait(machine_.tstates());
        if (active_.empty() && !with_interpreter_ && !(was_executed && is_users_wish(xt))) return true;
        start_call(xt, true);
        follow_native_code();
        return true;
    }

    void start_call(runner::Address xt, bool is_counted) {
        const std::size_t word = word_of(xt);
        const std::size_t node = child_of(current_node(), word);
        const bool waits = is_waiting() || equal_ignoring_case(profile_.words[word].name, sync_);
        profile_.nodes[node].calls += is_counted ? 1 : 0;
        if (is_counted && !waits) meter_.add_call(node);
        active_.push_back({.node = node,
                           .rp = inspector_.system.rp(),
                           .return_address = inspector_.system.ip(),
                           .is_waiting = waits});
    }

    // Native code has no NEXT to stop at, so while there is any, every instruction is looked at.
    void follow_native_code() {
        const runner::NativeCode* code = inspector_.system.native_code();
        if ((code != nullptr) == native_.has_value()) return;
        machine::Machine& machine = inspector_.system.machine();
        if (code == nullptr) {
            machine.observe({});
            return native_.reset();
        }
        native_.emplace(*code);
        machine.observe([this](runner::Address address, unsigned, const z80::Registers& after) {
            if (const auto change = native_->step(address, after, active_.size()); change && is_on_)
                enter_native(*change);
        });
    }

    void enter_native(const NativeCalls::Change& change) {
        charge();
        const bool was_waiting = is_waiting();
        active_.resize(std::min(active_.size(), change.depth));
        for (const runner::Address xt : *change.words) {
            start_call(xt, change.is_call && active_.size() == change.depth);
            active_.back().has_entered = true;
            active_.back().rp = change.rp;
        }
        if (was_waiting && !is_waiting()) meter_.end_wait(machine_.tstates());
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
    const machine::Machine& machine_;
    FrameMeter meter_;
    std::string sync_;
    Profile profile_;
    bool with_interpreter_;
    std::size_t most_chains_;
    runner::Address execute_;
    bool is_on_ = false;
    bool is_retired_ = false;
    bool follows_execute_ = false;
    std::optional<Reading> last_reading_;
    std::vector<Call> active_;
    std::optional<NativeCalls> native_;
    std::unordered_map<runner::Address, std::size_t> words_by_xt_;
    std::map<std::tuple<std::string, std::string, int>, std::size_t> words_by_name_;
    runner::Tracer tracer_;
};

std::optional<Error> unused_sync_word(const Profile& profile, const std::string& sync) {
    std::vector<std::string> names;
    for (const ProfiledWord& word : profile.words) {
        if (equal_ignoring_case(word.name, sync)) return std::nullopt;
        names.push_back(word.name);
    }
    if (sync.empty()) return std::nullopt;
    return Error(ExitStatus::fault, fmt::format("the program never ran '{}', in which it was to wait{}", sync,
                                                did_you_mean(sync, names)));
}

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
    const auto loaded = static_cast<std::ptrdiff_t>(everything ? 0 : runner::files_only_loaded(inputs));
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
    if (request.frames) runner::count_program_frames(session.inspector(), request.frames);
    std::optional<Error> failure;
    try {
        for (const SourceFile& source : request.measure) {
            const runner::Outcome outcome = session.include(source);
            recorder->stop();
            if (outcome.ends_session()) break;
        }
    } catch (const Error& error) {
        failure = error;
    }
    Profile profile = recorder->retire();
    profile.title = request.title;
    profile.failure = failure ? failure : unused_sync_word(profile, request.sync);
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
