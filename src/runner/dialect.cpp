#include "runner/dialect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "runner/needs_names.hpp"

namespace vft::runner {
namespace {

struct Dialect {
    std::string_view name;
    std::string_view package;
};

constexpr std::array dialects{Dialect{"standard", "STANDARD"}, Dialect{"es", "ES-FORTH"},
                              Dialect{"acornsoft", "ACORNSOFT"}};

}  // namespace

std::string_view package_of_dialect(std::string_view dialect, const Image& image) {
    const auto found = std::ranges::find_if(
        dialects, [&](const Dialect& known) { return equal_ignoring_case(known.name, dialect); });
    if (found == dialects.end()) {
        throw Error(ExitStatus::usage,
                    fmt::format("'{}' is not a dialect: there are standard, es and acornsoft", dialect));
    }
    const auto is_package = [&](const std::string& word) {
        return equal_ignoring_case(word, found->package);
    };
    if (std::ranges::none_of(library_words(image), is_package)) {
        throw Error(ExitStatus::usage, Location{image.name},
                    fmt::format("has no {} dialect: lib/{}.f is missing", dialect, found->package));
    }
    return found->package;
}

}  // namespace vft::runner
