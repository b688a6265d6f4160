#include "machine/firmware/faults.hpp"

#include <fmt/core.h>

#include <array>

namespace vft::machine {

std::string BasicReport::text() const {
    static constexpr std::array reports = {"0 OK",
                                           "1 NEXT without FOR",
                                           "2 Variable not found",
                                           "3 Subscript wrong",
                                           "4 Out of memory",
                                           "5 Out of screen",
                                           "6 Number too big",
                                           "7 RETURN without GOSUB",
                                           "8 End of file",
                                           "9 STOP statement",
                                           "A Invalid argument",
                                           "B Integer out of range",
                                           "C Nonsense in BASIC",
                                           "D BREAK - CONT repeats",
                                           "E Out of DATA",
                                           "F Invalid file name",
                                           "G No room for line",
                                           "H STOP in INPUT",
                                           "I FOR without NEXT",
                                           "J Invalid I/O device",
                                           "K Invalid colour",
                                           "L BREAK into program",
                                           "M RAMTOP no good",
                                           "N Statement lost",
                                           "O Invalid stream",
                                           "P FN without DEF",
                                           "Q Parameter error",
                                           "R Tape loading error"};
    const auto number = static_cast<std::uint8_t>(code + 1);
    return number < reports.size() ? reports[number] : fmt::format("report ${:02X}", code);
}

}  // namespace vft::machine
