#include "base/diagnostic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "base/platform/process.hpp"
#include "base/text/charset.hpp"

namespace vft {
namespace {

std::string severity_label(Severity severity, bool colour) {
    const auto label = [colour](std::string_view name, int ansi) {
        return colour ? fmt::format("\x1b[1;{}m{}:\x1b[0m", ansi, name) : fmt::format("{}:", name);
    };
    switch (severity) {
        case Severity::note: return label("note", 36);
        case Severity::warning: return label("warning", 35);
        case Severity::error: break;
    }
    return label("error", 31);
}

std::string place_label(const Location& where) {
    if (where.file.empty()) return "vft";
    if (where.line == 0) return where.file;
    if (where.column == 0) return fmt::format("{}:{}", where.file, where.line);
    return fmt::format("{}:{}:{}", where.file, where.line, where.column);
}

// The source line, or a window on a very long one, with a caret under the place.
std::string excerpt(const Location& where) {
    constexpr int window = 240;
    const int first_shown = where.column > window ? where.column - window / 2 : 1;
    std::string shown;
    std::string lead;
    std::string_view rest = where.source_line;
    for (int column = 1; !rest.empty() && column < first_shown + window; ++column) {
        const char32_t character = take_character(rest);
        if (column < first_shown) continue;
        const bool is_control = character < ' ' && character != '\t';
        append_utf8(shown, is_control ? U'?' : character);
        if (column < where.column) lead += character == '\t' ? '\t' : ' ';
    }
    if (where.column == 0) return shown + '\n';
    return fmt::format("{}\n{}^{}\n", shown, lead, std::string(std::clamp(where.width, 1, window) - 1, '~'));
}

std::string render_all(const std::vector<Diagnostic>& diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) text += render(diagnostic);
    return text;
}

}  // namespace

Diagnostic& Diagnostic::note(Location place, std::string text) {
    notes.push_back({Severity::note, std::move(place), std::move(text), {}});
    return *this;
}

std::string render(const Diagnostic& diagnostic, bool colour) {
    std::string text = fmt::format("{}: {} {}\n", place_label(diagnostic.where),
                                   severity_label(diagnostic.severity, colour), diagnostic.message);
    if (!diagnostic.where.source_line.empty()) text += excerpt(diagnostic.where);
    for (const Diagnostic& note : diagnostic.notes) text += render(note, colour);
    return text;
}

void tell(std::string_view text) {
    std::fflush(stdout);
    if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stderr);
}

void tell(const Diagnostic& diagnostic) {
    tell(render(diagnostic, platform::is_terminal(stderr) && std::getenv("NO_COLOR") == nullptr));
}

Error::Error(ExitStatus status, std::vector<Diagnostic> diagnostics)
    : std::runtime_error(render_all(diagnostics)), status_(status), diagnostics_(std::move(diagnostics)) {}

Error::Error(ExitStatus status, Location where, std::string message)
    : Error(status, std::vector<Diagnostic>{{Severity::error, std::move(where), std::move(message), {}}}) {}

Error::Error(ExitStatus status, std::string message) : Error(status, Location{}, std::move(message)) {}

}  // namespace vft
