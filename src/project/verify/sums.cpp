#include "project/verify/sums.hpp"

#include "base/text/source.hpp"
#include "base/text/text.hpp"

namespace vft::project {

Sums read_sums(const fs::path& file, BadLines bad_lines) {
    if (std::error_code ignored; !fs::exists(file, ignored)) return {};
    constexpr std::size_t digits = 64;
    const SourceFile source = SourceFile::load(file);
    Sums sums;
    for (int number = 1; number <= source.line_count(); ++number) {
        const std::string_view line = source.line(number);
        if (trim(line).empty() || line.starts_with('#')) continue;
        const std::string digest = to_lower(line.substr(0, digits));
        if (line.size() <= digits + 2 || digest.find_first_not_of("0123456789abcdef") != std::string::npos ||
            line[digits] != ' ') {
            if (bad_lines == BadLines::skip) continue;
            throw Error(ExitStatus::fault, source.locate(line),
                        "this is not a line of sha256sum's; 'vft verify --update' writes the file anew");
        }
        sums[std::string(line.substr(digits + 2))] = digest;
    }
    return sums;
}

std::string format_sums(const Sums& sums) {
    std::string text;
    for (const auto& [name, digest] : sums) text.append(digest).append("  ").append(name).push_back('\n');
    return text;
}

Sums sums_under(const Sums& sums, const std::string& folder) {
    Sums inside;
    for (const auto& [name, digest] : sums) {
        if (name.starts_with(folder + '/')) inside[name.substr(folder.size() + 1)] = digest;
    }
    return inside;
}

}  // namespace vft::project
