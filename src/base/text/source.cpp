#include "base/text/source.hpp"

#include <algorithm>

#include "base/files/files.hpp"
#include "base/text/charset.hpp"

namespace vft {
namespace {

constexpr std::string_view kinds_of_line_end[] = {"\n", "\r", "\r\n"};

std::vector<std::uint8_t> line_ends_in(std::string_view text) {
    std::vector<std::uint8_t> ends;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\n' && text[at] != '\r') continue;
        ends.push_back(text[at] == '\n' ? 0 : text.substr(at).starts_with("\r\n") ? 2 : 1);
        at += kinds_of_line_end[ends.back()].size() - 1;
    }
    return ends;
}

}  // namespace

SourceFile::SourceFile(std::string name, std::string_view saved)
    : name_(std::move(name)), text_(decode_text(as_bytes(saved))), line_starts_{0} {
    if (text_.find('\r') != std::string::npos) line_ends_ = line_ends_in(text_);
    if (!line_ends_.empty() || !text_.ends_with('\n')) text_ = with_line_feeds(text_);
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

std::string_view SourceFile::saved_line_end(int number) const {
    return kinds_of_line_end[number >= 1 && number <= std::ssize(line_ends_) ? line_ends_[number - 1] : 0];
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
