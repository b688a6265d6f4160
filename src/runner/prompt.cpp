#include "runner/prompt.hpp"

#include <algorithm>

#include "runner/boot/target_machine.hpp"

namespace vft::runner {

ExitStatus run_prompt(Session& session, StreamConsole& console) {
    ExitStatus worst = ExitStatus::success;
    for (int number = 1;;) {
        try {
            if (session.machine().keys_waiting() > 0) {
                if (session.use_queued_keys().ending == Ending::left) return worst;
                continue;
            }
            save_blocks_while_idle(session.machine());
            const std::optional<std::string> line = console.read_line();
            if (!line) return worst;
            if (session.converse("<stdin>", number++, *line).ending == Ending::left) return worst;
        } catch (const Error& error) {
            console.start_line();
            if (console.is_broken()) throw;
            if (!session.recover()) throw;
            for (const Diagnostic& diagnostic : error.diagnostics()) console.warn(diagnostic);
            worst = std::max(worst, error.status());
        }
    }
}

}  // namespace vft::runner
