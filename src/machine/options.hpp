#pragma once

#include <filesystem>

namespace vft::machine {

// What every kind of machine is made with.
struct Options {
    // A 16K ROM for the calculator and the font. If empty, OpenSE BASIC where it is installed.
    std::filesystem::path rom;
    bool without_rom = false;
    // Makes a fault of each lapse (see Firmware::lapses).
    bool pedantic = false;
    // Counts contention and wait states. Without it T-states are nominal.
    bool waits = false;
};

}  // namespace vft::machine
