// Joins the Forth interpreter to the assembler, and gathers what the two made.
#include "metacompiler/metacompiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <set>

#include "assembler/assembler.hpp"
#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {
namespace {

WordKind kind_of(const Entry& entry, const Target& target) {
    const auto routine = target.routine_of(entry.xt);
    const Routines& routines = target.routines();
    if (routine == routines.colon) return WordKind::colon;
    if (routine == routines.constant) return WordKind::constant;
    if (routine == routines.variable) return WordKind::variable;
    if (routine == routines.user) return WordKind::user;
    return entry.is_code ? WordKind::code : WordKind::child;
}

class ForthDirectives final : public assembler::Extension {
public:
    explicit ForthDirectives(const Request& request) : job_{request, Steps(request.max_steps)} {}

    std::vector<std::string> directives() const override {
        return {"word", "hidden", "conceal", "forth", "extensions"};
    }

    void begin_pass(assembler::Host& host) override {
        forth_ = std::make_unique<Interpreter>(host, job_);
        // Once the steps have run out, every later pass would only say so in the wrong place.
        if (!job_.steps.have_run_out()) failure_.reset();
        failure_is_told_ = false;
    }

    void run(assembler::Host& host, const assembler::DirectiveCall& call) override {
        try {
            if (call.name == "word" || call.name == "hidden")
                forth_->declare(call, call.name == "hidden");
            else if (call.name == "conceal")
                forth_->compiler.conceal(call.text);
            else if (call.name == "forth")
                compile(host, quoted_name(call), call.where, Author::kernel);
            else
                compile_extensions(host, call.where);
        } catch (const Error& error) {
            if (!failure_) failure_ = error.diagnostics().front();
        }
        // The assembler puts it after its own errors so far, which may be the cause.
        if (failure_ && !failure_->message.empty() && !std::exchange(failure_is_told_, true))
            throw Error(ExitStatus::fault, std::vector{*failure_});
    }

    void end_pass(assembler::Host& host) override {
        forth_->target.take_over();
        host.define_constant("latest_name", forth_->dictionary.newest_link(), {});
        host.define_constant("seldom_top", forth_->target.other_area(), {});
        host.define_constant("heap_end", forth_->target.get(User::hp), {});
        host.define_constant("latest_vocabulary", forth_->target.get(User::voc_link), {});
        if (auto learnt = forth_->dictionary.foresight(); learnt != job_.foresight) {
            job_.foresight = std::move(learnt);
            host.request_pass("a Forth word that is used before its definition");
        }
        if (!failure_) {
            for (Diagnostic& diagnostic : forth_->input.take_reports()) host.report(std::move(diagnostic));
            forth_->dictionary.report_unresolved();
        }
        describe_words(host);
    }

    const std::optional<Diagnostic>& failure() const { return failure_; }
    std::vector<Word> take_words() { return std::move(words_); }
    const std::string& printed() const { return forth_->printed; }

private:
    static std::string_view quoted_name(const assembler::DirectiveCall& call) {
        const std::size_t close = call.text.find('"', 1);
        if (!call.text.starts_with('"') || close == std::string_view::npos)
            throw Error(ExitStatus::fault, call.where.location(), "forth needs a file name in double quotes");
        return call.text.substr(1, close - 1);
    }

    // What follows a failure would only fail for the want of its words.
    void compile(assembler::Host& host, std::string_view name, Span where, Author author) {
        if (failure_) return;
        if (const SourceFile* file = host.load(name, where))
            forth_->compile_file(*file, author);
        else
            failure_ = Diagnostic{};
    }

    void compile_extensions(assembler::Host& host, Span where) {
        for (const fs::path& file : job_.request.extensions)
            compile(host, path_to_utf8(fs::absolute(file)), where, Author::user);
    }

    void describe_words(assembler::Host& host) {
        const auto& entries = forth_->dictionary.entries();
        std::set<int> boundaries{memory_size, host.symbol("kernel_end").value_or(memory_size)};
        if (forth_->target.heap_headers())
            boundaries.insert(heap_window | host.symbol("heap_start").value_or(0));
        for (const Entry& entry : entries) boundaries.insert(entry.start);

        words_.clear();
        for (const Entry& entry : entries) {
            const int end = *boundaries.lower_bound(std::max<int>(entry.xt, entry.start + 1));
            const std::string name = entry.concealed ? "kernel:" + entry.name : entry.name;
            words_.push_back({name, entry.xt, end - entry.xt, kind_of(entry, forth_->target), entry.hidden,
                              entry.immediate, entry.where.location(), entry.stack_comment, entry.purpose});
        }
    }

    Job job_;
    std::unique_ptr<Interpreter> forth_;
    std::optional<Diagnostic> failure_;  // with no message if the assembler has reported it
    bool failure_is_told_ = false;
    std::vector<Word> words_;
};

assembler::Options assembler_options(const Request& request, assembler::Extension& extension) {
    assembler::Options options;
    options.inputs.push_back({request.kernel, std::nullopt});
    options.include_folders = request.include_folders;
    for (const auto& [name, value] : request.symbols) options.symbols.emplace_back(name, value);
    options.z80n = request.symbols.contains("Z80N") && request.symbols.at("Z80N") != 0;
    options.extension = &extension;
    return options;
}

// Once Forth has stopped, the assembler misses what it would have made: the errors after that are noise.
void raise_errors(const assembler::Result& result, const std::optional<Diagnostic>& failure) {
    if (result.ok()) return;
    if (!failure || failure->message.empty()) throw Error(ExitStatus::fault, result.diagnostics);
    std::vector<Diagnostic> errors;
    for (const Diagnostic& earlier : result.diagnostics) {
        if (earlier.message == failure->message) break;
        if (earlier.severity == Severity::error) errors.push_back(earlier);
    }
    errors.push_back(*failure);
    throw Error(ExitStatus::fault, std::move(errors));
}

int required_symbol(const assembler::Result& result, const Request& request, std::string_view name) {
    if (const auto value = result.symbol(name)) return *value;
    throw Error(ExitStatus::fault, Location{path_to_utf8(request.kernel)},
                fmt::format("the kernel does not define {}", name));
}

void cut_out_memory(Kernel& kernel, const assembler::Result& result, const Request& request) {
    const auto require = [&](std::string_view name) { return required_symbol(result, request, name); };
    const auto fault = [&](const std::string& message) {
        return Error(ExitStatus::fault, Location{path_to_utf8(request.kernel)}, message);
    };
    for (const auto* routine : {"do_colon", "do_constant", "do_variable", "do_user"}) require(routine);
    const int origin = require("ORIGIN");
    const int end = require("kernel_end");
    if (origin < 0 || end < origin || end > memory_size) throw fault("kernel_end does not lie after ORIGIN");
    if (const int limit = result.symbol("STACK_TOP").value_or(memory_size); end > limit)
        throw fault(
            fmt::format("the kernel ends at ${:04X}, {} bytes past the top of the stack", end, end - limit));

    kernel.origin = to_cell(origin);
    kernel.code.assign(result.memory.begin() + origin, result.memory.begin() + end);
    if (result.symbol("HEAP_HEADERS").value_or(0) != 0) {
        require("heap_start");
        kernel.heap.assign(result.memory.begin() + heap_window, result.memory.end());
    }
}

}  // namespace

std::string_view kind_name(WordKind kind) {
    constexpr std::string_view names[] = {"code", "colon", "constant", "variable", "user", "child"};
    return names[static_cast<std::size_t>(kind)];
}

Kernel metacompile(const Request& request) {
    ForthDirectives forth(request);
    assembler::Result result = assembler::assemble(assembler_options(request, forth));
    raise_errors(result, forth.failure());

    Kernel kernel;
    cut_out_memory(kernel, result, request);
    kernel.words = forth.take_words();
    for (auto& symbol : result.symbols) kernel.labels.emplace(std::move(symbol.name), symbol.value);
    kernel.dependencies = std::move(result.dependencies);
    kernel.warnings = std::move(result.diagnostics);
    kernel.printed = forth.printed();
    return kernel;
}

}  // namespace vft::metacompiler
