// A Forth source that lays a kernel in the memory of a running vForth, and leaves to BASIC with its origin.
#include <fmt/core.h>

#include "language/spectrum_text.hpp"
#include "project/incremental/fresh_image.hpp"
#include "project/kernel/ways.hpp"
#include "runner/console/console.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/session.hpp"

namespace vft::project {
namespace {

constexpr std::uint64_t longest_pass = 40'000'000'000;
constexpr std::size_t most_keys_typed = 10'000;
constexpr std::size_t heap_page_bytes = 0x2000;

// Shows nothing, and types the keys whenever the machine waits for one.
class Typist final : public runner::Console {
public:
    explicit Typist(Bytes keys) : keys_(std::move(keys)) {}

    void show(const machine::ConsoleEvent& /*event*/) override {}
    bool supply_key(machine::Machine& machine) override {
        if (keys_.empty() || typed_ == most_keys_typed) return false;
        const std::uint8_t key = keys_[typed_++ % keys_.size()];
        machine.input().type(Bytes{key == '\n' ? std::uint8_t{'\r'} : key});
        return true;
    }

private:
    Bytes keys_;
    std::size_t typed_ = 0;
};

runner::Image build_host(const Manifest& host, const fs::path& folder, Inputs& inputs) {
    FreshImage fresh(host);
    write_outputs(fresh.outputs, folder);
    runner::Image image = open_built(fresh.recipe, folder);
    inputs.merge(fresh.recipe.inputs());
    return image;
}

runner::Image open_host(const fs::path& path, Inputs& inputs) {
    inputs.follow([&] { return inputs.list(path); });
    return runner::open_image(path);
}

// USR's result is in BC. A source that stays in Forth leaves the origin on the stack.
runner::Address origin_left_by(runner::Session& session, const runner::Outcome& outcome,
                               const SourceFile& source) {
    if (outcome.ending == runner::Ending::left) return session.machine().registers().bc;
    if (const std::vector<std::uint16_t> stack = session.stack(); !stack.empty()) return stack.back();
    throw Error(ExitStatus::fault, Location{source.name()},
                "this ends without saying where its kernel is: leave the origin on the stack, for BASIC or "
                "for the build");
}

language::KernelImage kernel_at(runner::Session& session, runner::Address origin, const SourceFile& source) {
    const runner::ForthSystem& system = session.inspector().system;
    const Bytes memory = session.machine().read(origin, 0x10000 - origin);
    Bytes heap;
    if (session.inspector().dictionary.has_heap_headers()) {
        for (int pointer = 0; pointer <= 0xFFFF; ++pointer) heap.push_back(system.heap_byte(pointer));
    }
    std::optional<language::KernelImage> kernel = language::read_kernel_image(memory, heap);
    if (kernel && kernel->layout.origin == origin && kernel->code_offset == 0) return std::move(*kernel);
    throw Error(
        ExitStatus::fault, Location{source.name()},
        fmt::format("this gives ${:04X} as its kernel's origin, and there is no whole kernel there", origin));
}

}  // namespace

KernelFiles self_compile_kernel(const KernelSettings& settings, const SelfCompiled& way, Inputs& inputs) {
    const ScratchFolder scratch;
    const runner::Image host =
        way.host ? build_host(*way.host, scratch.path(), inputs) : open_host(way.host_image, inputs);
    const SourceFile source = inputs.source(settings.source);
    const fs::path folder = fs::absolute(settings.source).parent_path();
    // It may include the sources beside it.
    inputs.follow([&] { return inputs.list(folder, language::forth_extensions); });

    Typist typist(to_bytes(way.keys));
    runner::SessionOptions options{.folders = {folder}, .max_tstates = longest_pass, .console = &typist};
    options.write_to_scratch();
    runner::Session session(host, options);
    const runner::Address home = session.inspector().system.origin();
    for (int pass = 1;; ++pass) {
        const runner::Outcome outcome = session.include(source);
        language::KernelImage kernel = kernel_at(session, origin_left_by(session, outcome, source), source);
        if (way.passes ? pass == way.passes : kernel.layout.origin == home) {
            if (!kernel.heap.empty())
                kernel.heap.resize((kernel.heap.size() + heap_page_bytes - 1) / heap_page_bytes *
                                   heap_page_bytes);
            return {std::move(kernel.code), std::move(kernel.heap)};
        }
        if (pass == max_passes) {
            throw Error(
                ExitStatus::fault, Location{source.name()},
                fmt::format(
                    R"(after {} passes the kernel lies at ${:04X}, and not at ${:04X}; say how many "passes" it takes)",
                    pass, kernel.layout.origin, home));
        }
        session.enter_kernel(kernel.layout);
    }
}

}  // namespace vft::project
