#include "runner/guard/guard.hpp"

#include <fmt/core.h>

#include <utility>

namespace vft::runner {

Guard::Guard(Inspector& inspector)
    : inspector_(inspector),
      stacks_(inspector.system, inspector.dictionary),
      jumps_(
          inspector, [this](Hazard hazard) { fail(std::move(hazard)); }, [this] { check_stacks(); }),
      stores_(inspector, [this](Hazard hazard) { fail(std::move(hazard)); }) {}

void Guard::start_line(std::size_t length) {
    is_in_line_ = true;
    stacks_.start_line(length);
}

void Guard::end_line() {
    is_in_line_ = false;
    jumps_.forget_stray();
}

void Guard::pass_interpreter() {
    check_return_stack();
    jumps_.forget_stray();
}

void Guard::check_return_stack() {
    if (!is_in_line_ || !stacks_.line_is_overwritten()) return;
    inspector_.sources.take_new_words();
    if (const auto overflow = stacks_.return_stack_overflow()) fail(*overflow);
}

void Guard::check_stacks() {
    if (const auto hazard = is_in_line_ ? stacks_.inspect() : std::nullopt) fail(*hazard);
}

Diagnostic Guard::describe(Hazard& hazard) {
    const ForthSystem& system = inspector_.system;
    const std::optional<Stray>& stray = jumps_.stray();
    if (!stray) {
        if (const auto overflow = is_in_line_ ? stacks_.return_stack_overflow() : std::nullopt) {
            if (const auto file = inspector_.sources.file_including_itself())
                throw Error(ExitStatus::fault, inspector_.sources.place(),
                            fmt::format("{} includes itself", *file));
            hazard = *overflow;
        }
        has_spoiled_buffers_ = hazard.kind == Hazard::Kind::stack && system.sp() > system.first_buffer();
        Diagnostic diagnostic = inspector_.describe_running(
            hazard.thread ? hazard.thread : find_thread(system, inspector_.dictionary));
        diagnostic.message.insert(0, hazard.message);
        return diagnostic;
    }
    has_spoiled_buffers_ = stray->block_buffers != system.block_buffers();
    Diagnostic diagnostic = stray->moment;
    if (hazard.kind == Hazard::Kind::stopped) {
        diagnostic.note({}, "this came after " + std::exchange(diagnostic.message, hazard.message));
    } else {
        hazard.kind = Hazard::Kind::crash;
        diagnostic.note({}, "after that, " + hazard.message);
    }
    diagnostic.message += stray->running;
    return diagnostic;
}

void Guard::fail(Hazard hazard) {
    inspector_.sources.take_new_words();
    Diagnostic diagnostic = describe(hazard);
    stores_.add_overrun(diagnostic);
    if (hazard.kind == Hazard::Kind::crash) stores_.add_kernel_damage(diagnostic);
    if (has_spoiled_buffers_)
        diagnostic.note({}, "the block buffers may have been written over, and are given up");
    throw Error(hazard.status(), {diagnostic});
}

bool Guard::start_afresh() {
    end_line();
    jumps_.arm();
    return !std::exchange(has_spoiled_buffers_, false);
}

}  // namespace vft::runner
