// Forth source as a Spectrum holds it, and just enough of its syntax to tell comments from strings.
#pragma once

#include "base/source.hpp"

namespace vft::media {

class ForthScanner {
public:
    enum class Region { code, comment, string };

    // Says where the next character lies. The blank that ends an opening word is the first of its region.
    Region take(char character);
    // A comment in brackets, or a string, is still open.
    bool is_open() const { return closer_ != '\0' && closer_ != '\n'; }
    Region region() const { return region_; }
    // On a screen only a backslash comment ends with its line.
    void end_screen_line();

private:
    void end_word();

    Region region_ = Region::code;
    char closer_ = '\0';
    std::string word_;
    bool word_is_quoted_ = false;
};

// Removes the first character from `rest`, a view into `text`, and gives its Spectrum code. In a
// comment a letter loses its accent; elsewhere a character that the Spectrum lacks is an Error.
char take_forth_character(const SourceFile& text, std::string_view& rest, ForthScanner& scanner);

bool is_forth_source(const std::filesystem::path& path);

// A whole source file in the Spectrum's character set, with a CR after each line.
std::string spectrum_source(const SourceFile& text);

}  // namespace vft::media
