#pragma once

#include <cstdint>

namespace vft::machine {

// The esxDOS error codes. The card throws them, and the call returns them in A.
enum class DosError : std::uint8_t {
    nonsense = 2,
    no_such_file = 5,
    input_output = 6,
    bad_name = 7,
    access_denied = 8,
    full = 9,
    no_drive = 11,
    bad_handle = 13,
    no_device = 14,
    not_a_directory = 17,
    exists = 18,
    bad_path = 19,
    path_too_long = 21,
    no_such_command = 22,
    read_only = 24,
    device_busy = 31,
};

}  // namespace vft::machine
