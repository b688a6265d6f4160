#include "project/pack/suite_file.hpp"

#include <fmt/core.h>

namespace vft::project {

void SuiteFile::add(const ShippedFile& test, std::string_view stored_name) {
    runs_ += fmt::format("CR .( {} ) MARKER (SUITE) INCLUDE {}\nFORTH DEFINITIONS DECIMAL (SUITE)\n",
                         test.name, stored_name);
}

Bytes SuiteFile::content() const {
    return to_bytes("NEEDS TESTING\n" + runs_ + "CR .( End of the suite:) .TESTS\n");
}

}  // namespace vft::project
