// Directives that choose where code goes: addresses, devices and pages.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

int read_page(Pass& pass, Arguments& arguments) {
    return arguments.number(0, pass.code.required_device().model.page_count - 1, "the page");
}

bool ignores_paging(Pass& pass, Arguments& arguments) {
    if (pass.code.has_device()) return false;
    pass.reporter.warn("nodevice", "slots and pages mean nothing without a device", arguments.rest());
    return true;
}

// By its number, or by the address at which it starts.
int read_slot(Pass& pass, Arguments& arguments) {
    const Device& device = pass.code.required_device();
    const std::string_view written = arguments.ahead();
    const int number = arguments.address("the slot");
    if (static_cast<std::size_t>(number) < device.slots.size()) return number;
    if (number % device.model.page_size == 0) return device.slot_at(number);
    throw Fault{fmt::format("there is no slot {}; the last is {}", number, device.slots.size() - 1), written};
}

int read_origin(Pass& pass, Arguments& arguments) {
    constexpr int highest_long_address = 0x3FFFFFFF;
    if (pass.switches.long_addresses && !pass.code.has_device())
        return arguments.number(0, highest_long_address, "the address");
    const Expression& written = arguments.expression();
    const Value address = pass.values.evaluate(written);
    pass.values.check_size(address, 2, written.text);
    return address.number & 0xFFFF;
}

void move_to(Pass& pass, int address) {
    Emitter& code = pass.code;
    const Outputs::Stream& stream = pass.outputs.stream;
    const bool is_streaming = stream.file != nullptr
                                  ? code.raw.size() > stream.start
                                  : !pass.work.options.raw_file.empty() && !code.raw.empty();
    if (code.displacement) {
        pass.reporter.warn("displacedorg",
                           "inside 'disp', this changes only the address that the code will run at");
    } else if (is_streaming && address != code.address() && !code.has_device()) {
        const int gap = address - code.address();
        pass.reporter.warn("fileorg",
                           gap > 0 ? fmt::format("the output file gets no bytes for this gap of {}", gap)
                                   : fmt::format("this goes back by {}, but the output file does not: "
                                                 "what follows is added at its end",
                                                 -gap));
    }
    if (!code.displacement) pass.labels.stop_measuring(Boundary::main, true);
    code.set_address(address);
}

void set_origin(Pass& pass, Arguments& arguments) {
    move_to(pass, read_origin(pass, arguments));
    if (!arguments.comma() || ignores_paging(pass, arguments)) return;
    Device& device = pass.code.required_device();
    device.slots[device.current_slot].page = read_page(pass, arguments);
    if (device.slot_at(pass.code.address()) != device.current_slot) {
        pass.reporter.warn(
            "orgpage",
            fmt::format("the page goes into the current slot, {}, which does not hold this address",
                        device.current_slot));
    }
}

void open_displacement(Pass& pass, Arguments& arguments) {
    if (const auto& open = pass.code.displacement) {
        pass.reporter.error("'disp' blocks cannot nest", {}, {open->where, "the open one starts here"});
        throw Fault{};
    }
    const int address = read_origin(pass, arguments);
    pass.code.displacement = {address - pass.code.stored_at(), -1, pass.at.frame->piece};
    if (arguments.comma()) pass.code.displacement->page = read_page(pass, arguments);
}

void close_displacement(Pass& pass, Arguments& arguments) {
    if (!pass.code.displacement)
        throw Fault{fmt::format("this '{}' has no 'disp'", arguments.statement.word->text)};
    pass.code.displacement.reset();
}

DeviceModel read_model(Pass& pass, Arguments& arguments) {
    const std::string_view written = arguments.name("the name of a device");
    try {
        return pass.devices.model_named(written);
    } catch (const Fault&) {
        pass.reporter.source_was_lost();
        throw;
    }
}

void select_device(Pass& pass, Arguments& arguments) {
    pass.spend(10'000);
    DeviceModel model = read_model(pass, arguments);
    const int ramtop = arguments.further(-1, 0xFFFF, "RAMTOP").value_or(0);
    if (ramtop > 0 && ramtop < 0x5D00) throw Fault{"RAMTOP must be at least $5D00"};
    const Device device(std::move(model), ramtop == 0 ? Device::default_ramtop : ramtop);
    pass.devices.select(device);
    if (pass.sld && !device.is_none())
        pass.sld->add_device(*pass.at.frame, device.model, pass.work.foresight.lone_device.has_value());
}

void define_device(Pass& pass, Arguments& arguments) {
    pass.spend(100'000);
    DeviceModel model{to_lower(arguments.name("a name for the device")), 0, 0, {}};
    arguments.expect(',');
    model.page_size = arguments.number(0x100, address_space, "the slot size");
    arguments.expect(',');
    model.page_count = arguments.number(1, 1024, "the page count");
    for (int start = 0, page = 0; start < address_space; start += model.page_size) {
        model.first_pages.push_back(arguments.further(0, model.page_count - 1, "the page").value_or(page));
        page = std::min(model.first_pages.back() + 1, model.page_count - 1);
    }
    pass.spend(static_cast<std::size_t>(model.page_size) * model.page_count / 16);
    pass.devices.define(std::move(model));
}

void select_slot(Pass& pass, Arguments& arguments) {
    if (!ignores_paging(pass, arguments))
        pass.code.required_device().current_slot = read_slot(pass, arguments);
}

void select_page(Pass& pass, Arguments& arguments) {
    if (ignores_paging(pass, arguments)) return;
    Device& device = pass.code.required_device();
    device.slots[device.current_slot].page = read_page(pass, arguments);
}

void map_pages(Pass& pass, Arguments& arguments) {
    if (ignores_paging(pass, arguments)) return;
    Device& device = pass.code.required_device();
    const int first = read_slot(pass, arguments);
    const SlotEnd at_end = arguments.take_word("e")   ? SlotEnd::error
                           : arguments.take_word("w") ? SlotEnd::warning
                           : arguments.take_word("n") ? SlotEnd::next_page
                                                      : SlotEnd::carry_on;
    const int last = arguments.peek() == ',' || arguments.at_end() ? first : read_slot(pass, arguments);
    if (last < first) throw Fault{"the last slot comes before the first"};
    arguments.expect(',');
    const int page = arguments.number(0, device.model.page_count - 1 - (last - first), "the page");
    if (page + last - first >= device.model.page_count) throw Fault{"the device has fewer pages than slots"};
    pass.spend((last - first) / 16);
    for (int slot = first; slot <= last; ++slot) device.slots[slot] = {page + slot - first, at_end};
    if (arguments.comma()) return move_to(pass, read_origin(pass, arguments));
    if (!pass.code.displacement) pass.code.set_address(pass.code.address() & 0xFFFF);
}

constexpr Directive memory_table[]{
    {"org", set_origin},
    {"disp phase textarea", open_displacement},
    {"ent dephase unphase endt", close_displacement},
    {"device", select_device},
    {"defdevice", define_device},
    {"slot", select_slot},
    {"page", select_page},
    {"mmu", map_pages},
};

}  // namespace

std::span<const Directive> memory_directives() { return memory_table; }

}  // namespace vft::assembler
