#include "base/files/file_names.hpp"

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft {
namespace {

// Capitals from `first` to `last`, every `step`, whose small letters lie `distance` further on.
struct Capitals {
    char32_t first, last;
    unsigned step;
    int distance;
};

constexpr Capitals capitals[] = {
    {U'À', U'Ö', 1, 32}, {U'Ø', U'Þ', 1, 32}, {U'Ā', U'Į', 2, 1},    {U'Ĳ', U'Ķ', 2, 1},
    {U'Ĺ', U'Ň', 2, 1},  {U'Ŋ', U'Ŷ', 2, 1},  {U'Ÿ', U'Ÿ', 1, -121}, {U'Ź', U'Ž', 2, 1},
    {U'Ș', U'Ț', 2, 1},  {U'Ά', U'Ά', 1, 38}, {U'Έ', U'Ί', 1, 37},   {U'Ό', U'Ό', 1, 64},
    {U'Ύ', U'Ώ', 1, 63}, {U'Α', U'Ϋ', 1, 32}, {U'Ѐ', U'Џ', 1, 80},   {U'А', U'Я', 1, 32},
};

struct Accent {
    char32_t mark;
    std::u32string_view with, without;
};

constexpr Accent accents[] = {
    {U'\u0300', U"àèìòùѐѝ", U"aeiouеи"},                              // grave
    {U'\u0301', U"áéíóúýćĺńŕśźάέήίόύώѓќ", U"aeiouyclnrszαεηιουωгк"},  // acute
    {U'\u0302', U"âêîôûĉĝĥĵŝŵŷ", U"aeioucghjswy"},                    // circumflex
    {U'\u0303', U"ãñõĩũ", U"anoiu"},                                  // tilde
    {U'\u0304', U"āēīōū", U"aeiou"},                                  // macron
    {U'\u0306', U"ăĕğĭŏŭйў", U"aegiouиу"},                            // breve
    {U'\u0307', U"ċėġż", U"cegz"},                                    // dot above
    {U'\u0308', U"äëïöüÿϊϋёї", U"aeiouyιυеі"},                        // diaeresis
    {U'\u030A', U"åů", U"au"},                                        // ring above
    {U'\u030B', U"őű", U"ou"},                                        // double acute
    {U'\u030C', U"čďěľňřšťž", U"cdelnrstz"},                          // caron
    {U'\u0326', U"șț", U"st"},                                        // comma below
    {U'\u0327', U"çģķļņŗşţ", U"cgklnrst"},                            // cedilla
    {U'\u0328', U"ąęįų", U"aeiu"},                                    // ogonek
};

char32_t small_letter(char32_t letter) {
    for (const Capitals& run : capitals) {
        if (letter >= run.first && letter <= run.last && (letter - run.first) % run.step == 0) {
            return letter + run.distance;
        }
    }
    return letter;
}

void append_decomposed(std::string& key, char32_t letter) {
    for (const Accent& accent : accents) {
        if (const std::size_t found = accent.with.find(letter); found != std::u32string_view::npos) {
            append_utf8(key, accent.without[found]);
            return append_utf8(key, accent.mark);
        }
    }
    append_utf8(key, letter);
}

// Windows ignores the extension, and blanks before it.
bool is_device_name(std::string_view name) {
    const std::string stem = to_upper(trim_end(name.substr(0, name.find('.'))));
    if (stem.starts_with("COM") || stem.starts_with("LPT")) {
        const std::string_view port = std::string_view(stem).substr(3);
        return (port.size() == 1 && port >= "1" && port <= "9") || port == "¹" || port == "²" || port == "³";
    }
    return stem == "CON" || stem == "PRN" || stem == "AUX" || stem == "NUL" || stem == "CONIN$" ||
           stem == "CONOUT$";
}

}  // namespace

std::string file_name_key(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        if (const char32_t character = take_character(name); character < 0x80) {
            key += to_lower(static_cast<char>(character));
        } else {
            append_decomposed(key, small_letter(character));
        }
    }
    return key;
}

bool is_windows_device(std::string_view path) {
    const std::vector<std::string_view> steps = split(path, '/');
    return std::any_of(steps.begin(), steps.end(), is_device_name);
}

}  // namespace vft
