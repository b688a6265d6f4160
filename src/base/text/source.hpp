// Source text, and spans of it: the one way in which assembly, Forth and manifests name a place.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"

namespace vft {

inline constexpr std::size_t max_source_bytes = std::size_t{32} << 20;

class SourceFile {
public:
    // `saved` may be in any form that normalise_text takes.
    SourceFile(std::string name, std::string_view saved);
    static SourceFile load(const std::filesystem::path& path);

    const std::string& name() const { return name_; }
    std::string_view text() const { return text_; }

    // Lines count from 1 and come without their line feed.
    int line_count() const { return static_cast<int>(line_starts_.size()) - 1; }
    std::string_view line(int number) const;
    std::string_view saved_line_end(int number) const;  // LF, CR or both
    int line_of(std::size_t offset) const;

    Location locate(std::size_t offset, std::size_t length = 1) const;
    // `part` is a view into text().
    Location locate(std::string_view part) const;

private:
    std::string name_;
    std::string text_;
    std::vector<std::uint32_t> line_starts_;  // ends with the size of the text
    std::vector<std::uint8_t> line_ends_;     // of which kind each was; empty if all were LF
};

struct Span {
    const SourceFile* file = nullptr;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    std::string_view text() const { return file ? file->text().substr(begin, end - begin) : ""; }
    Location location() const { return file ? file->locate(begin, end - begin) : Location{}; }
};

}  // namespace vft
