// The figures that budgets of time are set on: words, programs and frames.
#include <fmt/core.h>

#include "base/text/text.hpp"
#include "project/verify/check.hpp"
#include "report/figures.hpp"
#include "report/profile/profile.hpp"

namespace vft::project {
namespace {

void add_figure(std::string what, std::uint64_t value, std::string_view unit,
                const std::optional<Budget>& budget, Check& check) {
    if (budget)
        check.figures.push_back(
            {std::move(what), static_cast<std::int64_t>(value), std::string(unit), *budget});
}

void add_words(const report::Timing& timing, const WordBudgets& budgets, report::Clock clock, Check& check) {
    std::vector<std::string> names;
    for (const report::Routine* routine : timing.routines()) names.push_back(routine->name);
    for (const report::WordTiming& word : timing.words) names.push_back(word.name);
    for (const auto& [name, budget] : budgets) {
        if (const report::Duration* most = timing.most_of(name)) {
            add_figure(name + " takes", most->*clock, report::unit_of(clock), budget, check);
        } else if (check.faults.size() < most_faults_told) {
            check.faults.push_back(
                {Severity::error, budget.span.location(),
                 fmt::format("'vft timing' has no figure for {}{}", name, did_you_mean(name, names))});
        }
    }
}

// Each measure has a fresh boot. The text runs as a compiled word, so that the interpreter does not count.
class ProgramTrial {
public:
    ProgramTrial(const runner::Image& image, const ProgramBudget& program, Check& check)
        : image_(image),
          program_(program),
          check_(check),
          name_(program.file.empty() ? program.run : path_to_utf8(program.file.filename())) {}

    void run() {
        // A program with a budget for its frames may never end.
        if (program_.tstates || !program_.frame) time_run(report::nominal_clock, program_.tstates);
        if (program_.true_tstates) time_run(report::true_clock, program_.true_tstates);
        if (program_.prints) compare_output(*program_.prints);
        if (const std::optional<FrameBudget>& frame = program_.frame) {
            if (frame->tstates) time_frames(*frame, report::nominal_clock);
            if (frame->true_tstates || frame->missed) time_frames(*frame, report::true_clock);
        }
        if (program_.load_tstates) {
            runner::Session session(image_, options_for(report::nominal_clock));
            add_figure("loading " + name_ + " takes", load(session), "T-states", program_.load_tstates,
                       check_);
        }
    }

private:
    runner::SessionOptions options_for(report::Clock clock) const {
        runner::SessionOptions options =
            program_.file.empty() ? runner::SessionOptions() : seeing({program_.file}, {});
        options.waits = clock == report::true_clock;
        return options;
    }

    std::uint64_t load(runner::Session& session) const {
        const std::uint64_t tstates =
            program_.file.empty() ? 0 : session.include(SourceFile::load(program_.file)).tstates;
        session.evaluate(": (TIMED) " + program_.run + "\n;", "run");
        return tstates;
    }

    void time_run(report::Clock clock, const std::optional<Budget>& budget) {
        runner::Session session(image_, options_for(clock));
        load(session);
        add_figure(name_ + " takes", session.time_word("(TIMED)"), report::unit_of(clock), budget, check_);
    }

    void compare_output(const std::string& wanted) {
        runner::Session session(image_, options_for(report::nominal_clock));
        load(session);
        const std::string output = session.evaluate("(TIMED)", "run").output;
        if (trim(output) != trim(wanted))
            fault(fmt::format("{} prints \"{}\", and should print \"{}\"", name_, trim(output), wanted));
    }

    void time_frames(const FrameBudget& budget, report::Clock clock) {
        runner::SessionOptions options = options_for(clock);
        options.keys = budget.keys;
        options.max_tstates = runner::default_max_tstates_for(budget.count);
        runner::Session session(image_, options);
        load(session);
        const report::Profile profile = report::take_profile(
            session,
            {.measure = {SourceFile("run", "(TIMED)")}, .sync = budget.sync, .frames = budget.count});
        if (profile.failure) throw Error(*profile.failure);
        if (!profile.frames || !profile.frames->has_waited)
            return fault(name_ +
                         R"( does not wait for frames; if it does so without HALT, name the word in "sync")");
        const bool is_true = clock == report::true_clock;
        add_figure("the worst frame of " + name_ + " takes", profile.frames->worst, report::unit_of(clock),
                   is_true ? budget.true_tstates : budget.tstates, check_);
        if (is_true) add_figure(name_ + " misses", profile.frames->missed, "frames", budget.missed, check_);
    }

    void fault(std::string message) {
        check_.faults.push_back({Severity::error, program_.span.location(), std::move(message)});
    }

    const runner::Image& image_;
    const ProgramBudget& program_;
    Check& check_;
    std::string name_;
};

}  // namespace

Check check_primitives(const runner::Image& image, const Budgets& budgets) {
    const report::Timing timing = report::measure_timing(image, {.waits = !budgets.true_tstates.empty()});
    Check check{
        .finding = fmt::format("{} measured, {} with budgets", timing.routines().size() + timing.words.size(),
                               budgets.tstates.size() + budgets.true_tstates.size()),
        .faults = timing.differences};
    add_words(timing, budgets.tstates, report::nominal_clock, check);
    add_words(timing, budgets.true_tstates, report::true_clock, check);
    return check;
}

Check check_programs(const runner::Image& image, const Budgets& budgets) {
    Check check;
    for (const ProgramBudget& program : budgets.programs) ProgramTrial(image, program, check).run();
    if (!budgets.programs.empty()) check.finding = fmt::format("{} timed", budgets.programs.size());
    return check;
}

}  // namespace vft::project
