// Everything that NEEDS can load on one target.
#pragma once

#include <map>

#include "project/incremental/staleness.hpp"
#include "project/library/unit.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

inline constexpr std::size_t max_library_bytes = std::size_t{8} << 20;

class Library {
public:
    // `generated` are packages that have no source file. Any other unit may replace them.
    static Library read(const Manifest& manifest, Inputs& inputs, std::vector<Unit> generated = {});

    // Each layer's words and packages replace those of the same names in the layers before it.
    explicit Library(std::vector<std::vector<Unit>> layers);

    // In the order of their sources. A unit that has been replaced is not among them.
    const std::vector<Unit>& units() const { return units_; }
    // The unit that `NEEDS word` loads, in any letter case; null for a kernel word or an unknown one.
    const Unit* find(std::string_view word) const;
    // The names for which find() gives this unit, its own first.
    std::vector<std::string> names_of(const Unit& unit) const;
    // The units for these words, each once and after those that it needs.
    std::vector<const Unit*> closure(const std::vector<std::string>& words) const;

    // inc/NAME.f and lib/NAME.f, as they go on an SD card.
    struct File {
        std::string text;
        std::vector<const Unit*> units;  // whose texts it starts with, in order
    };
    std::map<std::string, File> files() const;

private:
    void index_words();
    void refuse_cycles() const;

    std::vector<Unit> units_;
    std::map<std::string, std::size_t> index_;  // by name in upper case
};

}  // namespace vft::project
