#include "base/files/file_names.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "base/bytes.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft {
namespace {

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
    if (std::all_of(name.begin(), name.end(), [](unsigned char c) { return c < 0x80; }))
        return to_lower(name);
    // Letter by letter, as a file system does it: full case folding would make one name of "Maße" and
    // "Masse".
    std::string small;
    while (!name.empty())
        append_utf8(small, utf8proc_tolower(static_cast<utf8proc_int32_t>(take_character(name))));
    utf8proc_uint8_t* decomposed = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(as_bytes(small).data(), std::ssize(small), &decomposed, UTF8PROC_DECOMPOSE);
    const std::unique_ptr<void, decltype(&std::free)> owner(decomposed, std::free);
    if (size < 0) throw std::bad_alloc();
    return {decomposed, decomposed + size};
}

bool is_windows_device(std::string_view path) {
    const std::vector<std::string_view> steps = split(path, '/');
    return std::any_of(steps.begin(), steps.end(), is_device_name);
}

}  // namespace vft
