#include "base/make_syntax.hpp"

namespace vft {

std::string escaped_for_make(const fs::path& path) {
    std::string text;
    for (const char c : path_to_utf8(path)) {
        const bool is_drive_colon = c == ':' && text.size() == 1 && path.has_root_name();
        if (c == ' ' || c == '\t' || c == '#' || (c == ':' && !is_drive_colon)) text += '\\';
        text.append(c == '$' ? 2 : 1, c);
    }
    return text;
}

}  // namespace vft
