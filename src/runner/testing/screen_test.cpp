#include "runner/testing/screen_test.hpp"

#include <fmt/core.h>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "media/pictures/likeness.hpp"

namespace vft::runner {
namespace {

// Neither by .. nor by a link may a program reach a file outside its folder.
bool stays_in(const fs::path& folder, const fs::path& file) {
    std::error_code unreadable;
    const fs::path real = fs::weakly_canonical(file, unreadable);
    return !unreadable && is_within(real, fs::canonical(folder, unreadable));
}

std::string leave_screen(const media::Raster& screen, const fs::path& file) {
    try {
        write_file(file, media::encode_png(screen));
        return fmt::format("the screen is in {}", path_to_utf8(file.filename()));
    } catch (const Error& error) {
        return "the screen was not saved: " + error.diagnostics().front().message;
    }
}

std::string judge_by_file(const media::Picture& screen, const fs::path& file, const fs::path& actual,
                          const std::string& name) {
    if (std::error_code unreadable; !fs::exists(file, unreadable))
        return fmt::format("there is no {}; {}", name, leave_screen(media::whole_screen(screen), actual));
    const media::Raster expected = media::read_raster(read_file(file, media::max_raster_file_bytes), name);
    const media::Raster seen = media::screen_at_size(screen, expected.width, expected.height, name);
    const std::string difference = media::describe_difference(expected, seen);
    if (difference.empty()) return "";
    return fmt::format("the screen is not like {}: {}; {}", name, difference, leave_screen(seen, actual));
}

}  // namespace

bool is_screen_test(const Word& word) {
    return word.provenance == Provenance::library && word.name == "LOOKS-LIKE";
}

std::string judge_screen(const media::Picture& screen, const fs::path& folder, ByteView name) {
    std::string text;
    for (const std::uint8_t code : name)
        append_utf8(text, code == '\\' ? U'/' : from_spectrum(code).value_or(U'?'));
    if (!to_lower(text).ends_with(".png")) return "LOOKS-LIKE needs the name of a .png file after it";
    const fs::path home = fs::current_path() / folder;
    const fs::path file = find_file(home, text).value_or(home / path_from_utf8(text));
    const fs::path actual = fs::path(file).replace_extension(".actual.png");
    if (!stays_in(home, file) || !stays_in(home, actual))
        return fmt::format("{} is not in or under the test's folder", text);
    try {
        return judge_by_file(screen, file, actual, text);
    } catch (const Error& error) {
        return fmt::format("{}: {}", text, error.diagnostics().front().message);
    }
}

void warn_of_screen_tests(Inspector& inspector, Console& console) {
    inspector.sources.on_new_word([&console](const Word& word) {
        if (is_screen_test(word))
            console.warn({Severity::warning, {}, "LOOKS-LIKE compares pictures only under 'vft test'"});
    });
}

}  // namespace vft::runner
