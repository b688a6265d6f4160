// The paged memory of a machine, into which code is assembled.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"

namespace vft::assembler {

inline constexpr int address_space = 0x10000;

struct DeviceModel {
    std::string name;  // in lower case
    int page_size = address_space;
    int page_count = 1;
    std::vector<int> first_pages{0};  // one for each slot
    bool starts_in_basic = false;

    bool operator==(const DeviceModel&) const = default;
};

// The first is "none", a plain 64K that the source cannot read or save.
const std::vector<DeviceModel>& built_in_devices();

// What happens when code runs off the end of a slot.
enum class SlotEnd : std::uint8_t { carry_on, error, warning, next_page };

class Device {
public:
    static constexpr int default_ramtop = 0x5D5B;

    // With a negative `ramtop`, even a Spectrum's memory starts as zeros.
    explicit Device(DeviceModel kind, int ramtop = default_ramtop);

    struct Slot {
        int page = 0;
        SlotEnd at_end = SlotEnd::carry_on;
    };

    DeviceModel model;
    std::vector<Slot> slots;
    int current_slot = 0;
    int basic_stack = 0;  // where BASIC's stack pointer starts; 0 if there is no BASIC

    bool is_none() const { return model.name == "none"; }
    int slot_at(int address) const { return (address & 0xFFFF) / model.page_size; }
    int page_at(int address) const { return slots[slot_at(address)].page; }
    int total_size() const { return model.page_size * model.page_count; }

    std::span<std::uint8_t> page(int number);
    bool page_is_empty(int number) const;
    std::uint8_t& at(int address) { return page(page_at(address))[(address & 0xFFFF) % model.page_size]; }

    // Through the slots as they are mapped, and straight from the pages in their order.
    Bytes read(int address, int length);
    Bytes read_pages(int offset, int length);

private:
    void start_basic(int ramtop);

    std::vector<Bytes> pages_;  // empty until touched
};

}  // namespace vft::assembler
