// Messages for the user, and the exception that carries them to the command line.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace vft {

enum class ExitStatus {
    success = 0,
    fault = 1,    // the user's source, test or image is wrong
    usage = 2,    // wrong usage or unreadable input
    machine = 3,  // the simulated machine crashed, ran out of T-states or waits for ever
};

// A place in a file. It owns its text, so it outlives the file that it came from.
struct Location {
    std::string file;  // empty for none
    int line = 0;      // from 1; 0 for the file as a whole
    int column = 0;    // from 1, in characters
    int width = 1;     // characters to underline
    std::string source_line;
};

enum class Severity { note, warning, error };

struct Diagnostic {
    Severity severity = Severity::error;
    Location where;
    std::string message;
    std::vector<Diagnostic> notes;

    Diagnostic& note(Location place, std::string text);
};

// "file:line:column: error: message", the source line, a caret, then the notes.
std::string render(const Diagnostic& diagnostic, bool colour = false);

// To standard error. If that cannot be written there is nobody left to tell, and the command goes on.
void tell(std::string_view text);
// In colour on a terminal.
void tell(const Diagnostic& diagnostic);

// Ends a command with one or more diagnostics. what() is their rendering.
class Error : public std::runtime_error {
public:
    Error(ExitStatus status, std::vector<Diagnostic> diagnostics);
    Error(ExitStatus status, Location where, std::string message);
    Error(ExitStatus status, std::string message);

    ExitStatus status() const { return status_; }
    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

private:
    ExitStatus status_;
    std::vector<Diagnostic> diagnostics_;
};

}  // namespace vft
