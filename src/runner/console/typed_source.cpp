#include "runner/console/typed_source.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"

namespace vft::runner {
namespace {

// The stretches of a line that must stay together: a string, or a word with the name that it takes.
std::vector<std::string> unbreakable_parts(std::string_view line) {
    using Kind = language::ForthToken::Kind;
    std::vector<std::string> parts;
    language::ForthScanner scanner;
    scanner.start_line(line);
    while (const std::optional<language::ForthToken> token = scanner.next()) {
        if (token->kind == Kind::name && !parts.empty()) {
            parts.back().append(" ").append(token->text);
        } else if (token->kind != Kind::comment) {
            parts.emplace_back(token->text);
        }
    }
    return parts;
}

}  // namespace

std::vector<TypedLine> typed_lines(const SourceFile& source, std::size_t longest) {
    const std::string all = language::spectrum_source(source);
    std::vector<TypedLine> lines;
    int number = 0;
    for (const std::string_view whole : split(all, '\n')) {
        ++number;
        const std::string_view keys = trim_end(whole);
        if (keys.empty() || split_words(keys).front() == "\\") continue;
        if (keys.size() <= longest) {
            lines.push_back({number, std::string(source.line(number)), std::string(keys)});
            continue;
        }
        for (const std::string& part : unbreakable_parts(keys)) {
            if (part.size() > longest) {
                throw Error(ExitStatus::fault, source.locate(source.line(number)),
                            fmt::format("this kernel has no INCLUDE, so the source is typed, and no word or "
                                        "string may have more than {} characters",
                                        longest));
            }
            if (lines.empty() || lines.back().number != number ||
                lines.back().keys.size() + 1 + part.size() > longest) {
                lines.push_back({number});
            }
            lines.back().keys += (lines.back().keys.empty() ? "" : " ") + part;
            lines.back().text = lines.back().keys;
        }
    }
    return lines;
}

}  // namespace vft::runner
