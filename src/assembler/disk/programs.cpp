#include "assembler/disk/programs.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "assembler/directives/directives.hpp"
#include "assembler/disk/trust.hpp"

namespace vft::assembler {

void show_outputs(Pass& pass, const std::optional<fs::path>& only) {
    if (pass.work.schedule.stage() != Schedule::last_stage || pass.reporter.error_count() > 0) return;
    flush_stream(pass);
    pass.outputs.hand_over(only);
}

void prepare_for_program(Pass& pass) {
    constexpr std::size_t steps_for_a_program = 5000;
    require_trust(pass.work.options, "this runs a program");
    pass.spend(steps_for_a_program);
    show_outputs(pass);
    pass.work.overlay.expect_any_change();
    std::fflush(nullptr);  // the files that scripts have open, too
}

void run_command(Pass& pass, const std::string& command) {
    prepare_for_program(pass);
    if (std::system(command.c_str()) != 0) throw Fault{fmt::format("the command '{}' failed", command)};
}

}  // namespace vft::assembler
