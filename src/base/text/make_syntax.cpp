#include "base/text/make_syntax.hpp"

namespace vft {
namespace {

std::string spelling_of(char c) {
    if (c == ' ' || c == '\t' || c == '#' || c == ':') return {'\\', c};
    return std::string(c == '$' ? 2 : 1, c);
}

// Each means the same before the colon and after it, as ninja needs an input to be spelt alike in both.
std::string input_spelling_of(char c) {
    switch (c) {
        case '=': return "$(or =)";
        case ';': return R"(\\\;)";
        case '|': return R"(\|)";
        case '\\': return R"([\\])";
        case '[':
        case '*':
        case '?': return {'[', c, ']'};
        default: return spelling_of(c);
    }
}

std::string spelt(const fs::path& path, std::string (*spell)(char)) {
    std::string text;
    for (const char c : path_to_utf8(path)) {
        const bool is_drive_colon = c == ':' && text.size() == 1 && path.has_root_name();
        text += is_drive_colon ? ":" : spell(c);
    }
    return text;
}

}  // namespace

std::string escaped_for_make(const fs::path& path) { return spelt(path, spelling_of); }

std::string input_for_make(const fs::path& path) {
    // Make would take a folder such as "levels (2)" for a member of an archive.
    std::error_code ignored;
    const bool looks_like_member = path_to_utf8(path).ends_with(')') && fs::is_directory(path, ignored);
    return spelt(looks_like_member ? path / "." : path, input_spelling_of);
}

}  // namespace vft
