// One line of a screen, to and from the UTF-8 that stands for it in either kind of screen text.
#pragma once

#include <optional>

#include "base/text/source.hpp"
#include "language/scanner.hpp"

namespace vft::media {

// Digits alone, for a value up to `most`.
std::optional<int> whole_number(std::string_view text, int most, int base = 10);

// Takes the lines in order, as a comment may run on from one to the next.
class ScreenLineReader {
public:
    explicit ScreenLineReader(const SourceFile& text) : text_(text) {}

    void start_screen() { scanner_.start_screen(); }
    // `written` is a view into the text. A line of more than `columns` is an Error.
    std::string read(std::string_view written, int columns);
    void require_fit(const std::string& line, int columns, std::string_view culprit) const;

private:
    void take_item(std::string_view& rest, bool is_prose, int columns, std::string& line) const;
    void take_raw_bytes(std::string_view& rest, int columns, std::string& line) const;

    const SourceFile& text_;
    language::ForthScanner scanner_{language::ForthScanner::Layout::screen};
};

// How codes $60 and $7F are written: as £ and ©, or as the bytes that they are.
enum class Signs { unicode, ascii };

// Without the blanks at its end.
std::string screen_line_text(std::string_view line, Signs signs);
// Such as "«0D 00*16»".
std::string raw_bytes_text(std::string_view bytes);

}  // namespace vft::media
