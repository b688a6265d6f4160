#include "base/text/source.hpp"

#include <algorithm>

#include "base/files/files.hpp"
#include "base/text/charset.hpp"

namespace vft {

SourceFile::SourceFile(std::string name, std::string_view saved)
    : name_(std::move(name)), text_(normalise_text(as_bytes(saved))), line_starts_{0} {
    for (std::size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1)) {
        line_starts_.push_back(static_cast<std::uint32_t>(end + 1));
    }
}

SourceFile SourceFile::load(const std::filesystem::path& path) {
    return {path_to_utf8(path), as_text(read_file(path, max_source_bytes))};
}

std::string_view SourceFile::line(int number) const {
    if (number < 1 || number > line_count()) return {};
    return text().substr(line_starts_[number - 1], line_starts_[number] - line_starts_[number - 1] - 1);
}

int SourceFile::line_of(std::size_t offset) const {
    const auto after = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
    return std::max(1, std::min(static_cast<int>(after - line_starts_.begin()), line_count()));
}

Location SourceFile::locate(std::size_t offset, std::size_t length) const {
    const int number = line_of(offset);
    const std::string_view whole = line(number);
    const std::size_t start = std::min(offset - line_starts_[number - 1], whole.size());
    return {name_, number, count_characters(whole.substr(0, start)) + 1,
            std::max(1, count_characters(whole.substr(start, length))), std::string(whole)};
}

Location SourceFile::locate(std::string_view part) const {
    return locate(static_cast<std::size_t>(part.data() - text_.data()), part.size());
}

}  // namespace vft
