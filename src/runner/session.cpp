#include "runner/session.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "runner/console/typed_source.hpp"
#include "runner/dialect.hpp"
#include "runner/line_runner.hpp"
#include "runner/run_then.hpp"

namespace vft::runner {
namespace {

constexpr int pad_offset = 68;
constexpr std::size_t longest_typed_line = input_line_characters - 1;

// For a source of one line. An empty line is typed as a blank.
Bytes typed_keys(const SourceFile& source, int lines_before) {
    try {
        Bytes keys = to_bytes(language::spectrum_source(source));
        if (!keys.empty()) keys.pop_back();
        return keys.empty() ? Bytes{' '} : keys;
    } catch (const Error& error) {
        Diagnostic diagnostic = error.diagnostics().front();
        diagnostic.where.line += lines_before;
        throw Error(error.status(), {diagnostic});
    }
}

}  // namespace

Session::Session(const Image& image, SessionOptions options) : image_(image), options_(std::move(options)) {
    if (options_.console == nullptr) collector_ = std::make_unique<CollectingConsole>();
    lines_ = std::make_unique<LineRunner>(image_, options_, console());
    check_start();
    if (options_.on_start) options_.on_start(inspector());
    if (!options_.dialect.empty()) use_dialect(options_.dialect);
    machine().input().play(options_.keys);
}

void Session::use_dialect(const std::string& dialect) { need(package_of_dialect(dialect, image_)); }

Session::~Session() = default;

void Session::check_start() {
    try {
        if (lines_->start_error()) throw Error(ExitStatus::fault, {*lines_->start_error()});
        require_finished_definition("the autoexec");
    } catch (const Error& error) {
        if (!options_.bears_start_error) throw;
        started_well_ = false;
        console().warn(error.diagnostics().front());
    }
}

machine::Machine& Session::machine() { return lines_->target().machine(); }

Inspector& Session::inspector() { return lines_->inspector(); }

Console& Session::console() { return collector_ ? *collector_ : *options_.console; }

void Session::enter_silently(std::string_view line) {
    inspector().sources.expect_ours();
    lines_->enter(to_bytes(line), LineRunner::Manner::silent);
}

void Session::need(std::string_view name) { enter_silently(fmt::format("NEEDS {}", name)); }

Bytes Session::offer(const SourceFile& source, int lines_before) {
    Bytes bytes = options_.verbatim ? to_bytes(source.text()) : to_bytes(language::spectrum_source(source));
    if (image_.is_foreign()) bytes.push_back('\n');  // it crashes without an empty last line
    inspector().sources.expect_offered(source, bytes, lines_before);
    lines_->target().offer(std::move(bytes));
    return to_bytes(fmt::format("INCLUDE {}", offered_name));
}

Outcome Session::with_output(Outcome outcome) {
    if (collector_) outcome.output = collector_->take();
    return outcome;
}

Outcome Session::type_in(const SourceFile& source) {
    Outcome outcome;
    for (const TypedLine& line : typed_lines(source, longest_typed_line)) {
        inspector().sources.expect_typed(SourceFile(source.name(), line.text), line.number - 1);
        const Outcome step = lines_->enter(to_bytes(line.keys), LineRunner::Manner::batch);
        outcome.tstates += step.tstates;
        outcome.firmware_calls += step.firmware_calls;
        outcome.ending = step.ending;
        if (step.ending != Ending::finished) return with_output(outcome);
    }
    require_finished_definition(source.name());
    return with_output(outcome);
}

Outcome Session::include(const SourceFile& source) {
    if (collector_) collector_->take();
    if (inspector().dictionary.kernel_word("INCLUDE") == nullptr) return type_in(source);
    // The official kernel keeps an included line in a block buffer, where block words trample on it.
    const bool is_typed = image_.is_foreign() && source.line_count() == 1 && !trim(source.line(1)).empty() &&
                          source.line(1).size() <= longest_typed_line;
    if (is_typed) inspector().sources.expect_typed(source, 0);
    Outcome outcome = with_output(
        lines_->enter(is_typed ? typed_keys(source, 0) : offer(source, 0), LineRunner::Manner::batch));
    if (outcome.ending == Ending::finished) require_finished_definition(source.name());
    return outcome;
}

void Session::require_finished_definition(const std::string& source) {
    if (inspector().system[User::state] == 0) return;
    const Word unfinished = *inspector().dictionary.newest();
    enter_silently("[");
    if (unfinished.provenance != Provenance::user)
        throw Error(ExitStatus::fault, Location{source},
                    "the text ends while Forth is compiling, after a ] or a nameless definition");
    throw Error(ExitStatus::fault, unfinished.where,
                fmt::format("the definition of '{}' has no ; before the end of {}", unfinished.name, source));
}

Outcome Session::evaluate(std::string_view text, std::string name) {
    return include(SourceFile(std::move(name), text));
}

Outcome Session::converse(std::string name, int number, std::string_view line) {
    const SourceFile source(std::move(name), std::string(line) + "\n");
    Bytes keys = typed_keys(source, number - 1);
    if (keys.size() <= longest_typed_line) {
        inspector().sources.expect_typed(source, number - 1);
    } else if (inspector().system[User::state] == 0) {
        keys = offer(source, number - 1);  // too long for the input buffer, so it goes as a file
    } else {
        Location where = source.locate(source.line(1).substr(longest_typed_line));
        where.line = number;
        throw Error(
            ExitStatus::fault, std::move(where),
            fmt::format("inside a definition, a typed line may have {} characters", longest_typed_line));
    }
    return with_output(lines_->enter(std::move(keys), LineRunner::Manner::conversation));
}

Outcome Session::use_queued_keys() {
    inspector().sources.expect_ours();
    return with_output(lines_->enter({}, LineRunner::Manner::conversation));
}

void Session::enter_kernel(const language::Layout& layout) {
    std::unique_ptr<TargetMachine> target = lines_->give_up_machine();
    lines_.reset();
    image_.map = {};
    language::write_layout(layout, image_.map);
    lines_ = std::make_unique<LineRunner>(image_, options_, console(), std::move(target));
    check_start();
}

std::uint64_t Session::time_word(std::string_view name) {
    Inspector& watcher = inspector();
    const Word* word = watcher.dictionary.newest_named(name);
    if (word == nullptr) throw Error(ExitStatus::fault, fmt::format("'{}' is undefined", name));
    const auto times = std::make_shared<std::vector<std::uint64_t>>();
    const auto note_time = [this, times] { times->push_back(machine().tstates()); };
    // The interpreter uses many words itself, but starts this one through EXECUTE.
    const Watches::Handle start = watcher.watch("EXECUTE", [&watcher, times, note_time, xt = word->xt] {
        if (!times->empty() || watcher.system.cell(watcher.system.sp()) != xt) return;
        const auto own = std::make_shared<std::weak_ptr<Watches::Watch>>();
        *own = watcher.watches.at_word(xt, [&watcher, own, note_time] {
            note_time();
            watcher.watches.remove(own->lock());
            watcher.watches.at_return(note_time);
        });
    });
    evaluate(name);
    watcher.watches.remove(start);
    if (times->size() != 2)
        throw Error(ExitStatus::fault, fmt::format("'{}' did not return to its caller", name));
    return times->back() - times->front();
}

std::vector<std::uint16_t> Session::stack() const {
    const Inspector& watcher = lines_->inspector();
    return watcher.stack_above(watcher.system.stack_top());
}

int Session::free_bytes() const {
    const ForthSystem& system = lines_->inspector().system;
    return system.stack_top() - system.here() - pad_offset;
}

bool Session::recover() { return lines_->recover(); }

void Session::close() {
    if (lines_->has_failed()) abandon_open_files(machine(), console());
    run_then(
        [this] {
            if (!options_.blocks.empty() && !lines_->has_left() && recover()) enter_silently("[ FLUSH");
        },
        [this] { machine().files().flush(); });
}

}  // namespace vft::runner
