#include "runner/prompt.hpp"

#include <algorithm>

#include "runner/boot/target_machine.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

ExitStatus run_prompt(Session& session, StreamConsole& console) {
    ExitStatus worst = ExitStatus::success;
    const std::string input_name = "<stdin>";
    bool has_ended = false;
    for (int number = 1; !has_ended;) {
        try {
            if (session.machine().input().keys_waiting() > 0 || session.inspector().frames.is_live()) {
                if (session.use_queued_keys().ends_session()) return worst;
                continue;
            }
            save_blocks_while_idle(session.machine());
            const std::optional<std::string> line = console.read_line();
            if (!line) {
                has_ended = true;
                session.require_finished_definition(input_name);
            } else if (session.converse(input_name, number++, *line).ends_session()) {
                return worst;
            }
        } catch (const Error& error) {
            console.start_line();
            if (console.is_broken()) throw;
            if (!session.recover()) throw;
            for (const Diagnostic& diagnostic : error.diagnostics()) console.warn(diagnostic);
            worst = std::max(worst, error.status());
        }
    }
    return worst;
}

}  // namespace vft::runner
