#include "runner/testing/testing.hpp"
#include "language/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <thread>
#include <utility>

#include "base/text/text.hpp"
#include "runner/console/console.hpp"
#include "runner/errors/error_numbers.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/run_then.hpp"
#include "runner/testing/coverage.hpp"
#include "runner/testing/harness.hpp"
#include "runner/testing/screen_test.hpp"

namespace vft::runner {
namespace {

constexpr std::size_t most_tests = 500'000;
constexpr std::size_t most_cells_shown = 64;

std::string spell_cells(const std::vector<Address>& cells) {
    std::vector<std::string> numbers;
    for (const Address cell : std::span(cells).first(std::min(cells.size(), most_cells_shown)))
        numbers.push_back(std::to_string(static_cast<std::int16_t>(cell)));
    if (cells.size() > most_cells_shown)
        numbers.push_back(fmt::format("and {} more", cells.size() - most_cells_shown));
    return numbers.empty() ? "nothing" : join(numbers, " ");
}

// Looks on while the Forth harness does the testing. A test fails if the harness complains, or if the two
// stacks are seen to differ, so that a user's own harness works too.
class TestWatcher {
public:
    TestWatcher(Inspector& inspector, fs::path folder, std::vector<TestCase>& cases)
        : inspector_(inspector), folder_(std::move(folder)), cases_(cases) {
        inspector.follow_definitions();
        for (const auto& entry : inspector.dictionary.words()) adopt(entry.second);
        inspector.sources.on_new_word([this](const Word& word) { adopt(word); });
        inspector.watch("MESSAGE", [this] { hear_message(); });
    }

    void finish() {
        if (open_) cases_.push_back({*std::exchange(open_, std::nullopt), "this test has no }T"});
    }

private:
    void adopt(const Word& word) {
        const std::string name = to_upper(word.name);
        const auto bind = [&](void (TestWatcher::*action)()) {
            inspector_.watches.remove(bound_[name]);
            bound_[name] = inspector_.watches.at_word(word.xt, [this, action, name, xt = word.xt] {
                const Word* now = inspector_.dictionary.at(xt);  // it may have been forgotten since
                if (now != nullptr && equal_ignoring_case(now->name, name)) (this->*action)();
            });
        };
        if (name == "T{") bind(&TestWatcher::begin);
        if (name == "->") bind(&TestWatcher::take_results);
        if (name == "}T") bind(&TestWatcher::end);
        if (is_screen_test(word)) bind(&TestWatcher::look_at_screen);
    }

    void require_room(const Location& where) const {
        if (cases_.size() < most_tests) return;
        throw Error(ExitStatus::machine, where,
                    fmt::format("a file may run {} tests; is this an endless loop?", most_tests));
    }

    void begin() {
        const Location where = inspector_.sources.users_place();
        if (open_ && open_->line == where.line && open_->column == where.column) open_.reset();
        finish();
        require_room(where);
        open_ = where;
        bottom_ = inspector_.system.sp();
        results_.reset();
        is_judging_ = false;
    }

    void take_results() {
        if (!open_) return;
        results_ = inspector_.stack_above(bottom_);
        took_too_much_ = inspector_.system.sp() > bottom_;
    }

    void end() {
        if (!open_) return;
        const std::vector<Address> expected = inspector_.stack_above(bottom_);
        TestCase& test = cases_.emplace_back(TestCase{*std::exchange(open_, std::nullopt), ""});
        if (!results_) {
            test.failure = "this test has no ->";
        } else if (*results_ != expected && !took_too_much_) {
            test.failure = fmt::format("expected {}, got {}", spell_cells(expected), spell_cells(*results_));
        }
        is_judging_ = true;
    }

    // The word leaves the name that it has read at HERE.
    void look_at_screen() {
        inspector_.watches.at_return([this] {
            const ForthSystem& system = inspector_.system;
            const Bytes name = system.machine().read(system.here() + 1, system.byte(system.here()));
            const Location where = inspector_.sources.users_place();
            require_room(where);
            cases_.push_back({where, judge_screen(system.machine().picture(), folder_, name)});
            is_judging_ = false;
        });
    }

    void hear_message() {
        const int number = inspector_.system.cell(inspector_.system.sp());
        if (number < first_test_message || number > last_test_message) return;
        if (is_judging_ && cases_.back().failure.empty()) {
            cases_.back().failure =
                number == first_test_message ? "incorrect result" : "wrong number of results";
        }
    }

    Inspector& inspector_;
    fs::path folder_;  // of the test file
    std::vector<TestCase>& cases_;
    std::map<std::string, Watches::Handle> bound_;
    std::optional<Location> open_;
    Address bottom_ = 0;
    std::optional<std::vector<Address>> results_;
    bool took_too_much_ = false;
    bool is_judging_ = false;
};

std::string name_of_test(const Image& image, const fs::path& path) {
    return path.is_absolute() || image.unzipped ? shown_path(path, image) : path_to_utf8(path);
}

void require_whole_run(const Outcome& outcome, const SourceFile& source, Session& session) {
    if (outcome.ending == Ending::quit)
        throw Error(ExitStatus::fault, session.inspector().sources.place(),
                    "the tests stop here, before their end");
    if (outcome.ending == Ending::left && !to_upper(trim_end(source.text())).ends_with("BYE"))
        throw Error(ExitStatus::fault, Location{source.name()}, "Forth was left before the end of the tests");
}

void run_in_fresh_boot(const Image& image, const fs::path& path, const SourceFile& source,
                       SessionOptions options, Coverage* coverage, TestFile& file) {
    // The official suite asks for a line from the keyboard.
    if (image.is_foreign() && options.keys.empty()) options.keys = machine::parse_input_script("text\n");
    const std::string dialect = std::exchange(options.dialect, "");
    Session session(image, std::move(options));
    const std::unique_ptr<Tracer> tracer = coverage ? coverage->record(session.inspector()) : nullptr;
    TestWatcher watcher(session.inspector(), path.parent_path(), file.cases);
    const bool has_own_harness = language::defines_word(source, "T{");
    if (!has_own_harness) load_harness(session, image);
    if (!dialect.empty()) session.use_dialect(dialect);  // after the harness, which is plain vForth
    run_then(
        [&] {
            const Outcome outcome = session.include(source);
            file.tstates = outcome.tstates;
            watcher.finish();
            require_whole_run(outcome, source, session);
        },
        [&] { session.close(); });
}

TestFile run_test_file(const Image& image, const fs::path& path, SessionOptions options, Coverage* coverage) {
    TestFile file{name_of_test(image, path)};
    CollectingConsole console;
    options.console = &console;
    try {
        const SourceFile source(file.name, as_text(read_file(path, max_source_bytes)));
        run_in_fresh_boot(image, path, source, std::move(options), coverage, file);
    } catch (const Error& error) {
        file.errors = error.diagnostics();
        file.status = error.status();
    } catch (const std::exception& error) {  // it must not escape from a thread
        file.errors = {{Severity::error, {file.name}, error.what(), {}}};
        file.status = ExitStatus::usage;
    }
    if (file.status == ExitStatus::success && file.failures() > 0) file.status = ExitStatus::fault;
    file.output = console.take();
    return file;
}

}  // namespace

std::vector<TestFile> run_tests(const Image& image, const std::vector<fs::path>& files,
                                const SessionOptions& options, Coverage* coverage) {
    std::vector<TestFile> results(files.size());
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < files.size(); index = next++) {
            results[index] = run_test_file(image, files[index], options, coverage);
        }
    };
    const bool shares_files = !options.blocks.empty() || !options.folders.empty();
    const std::size_t workers =
        shares_files ? 1 : std::min<std::size_t>(std::thread::hardware_concurrency(), files.size());
    std::vector<std::thread> threads;
    for (std::size_t count = 1; count < workers; ++count) threads.emplace_back(work);
    work();
    for (std::thread& thread : threads) thread.join();
    return results;
}

}  // namespace vft::runner
