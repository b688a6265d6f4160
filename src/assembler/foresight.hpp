// What one pass learns for the next, besides the values of symbols.
#pragma once

#include "assembler/output/device.hpp"

namespace vft::assembler {

struct Foresight {
    std::optional<Device> lone_device;
    std::vector<DeviceModel> defined_devices;
    std::optional<std::int32_t> start_address;
    bool has_relocation = false;
    std::vector<int> relocated;
    bool measures_sizes = false;
    bool has_symbol_u16 = false;

    // What the current pass has relied on and found to be wrong. Any of it asks for another pass.
    std::vector<std::string> unsettled;
};

}  // namespace vft::assembler
