#include "assembler/output/emitter.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace vft::assembler {

Device& Emitter::required_device() {
    if (!has_device_) throw Fault{"this needs a device, such as 'device zxspectrum48'"};
    return device();
}

void Emitter::select(const Device& fresh) {
    window_ = {};
    const auto earlier = std::find_if(devices_.begin(), devices_.end(),
                                      [&fresh](const Device& device) { return device.model == fresh.model; });
    device_ = earlier != devices_.end() ? &*earlier : &devices_.emplace_back(fresh);
    has_device_ = !device_->is_none();
    crossed_ = SlotEnd::carry_on;
}

void Emitter::set_address(int address) {
    window_ = {};
    if (displacement) {
        displacement->distance = address - stored_at_;
        return;
    }
    stored_at_ = address;
    crossed_ = SlotEnd::carry_on;
}

void Emitter::move_back(int count) {
    window_ = {};
    stored_at_ = (stored_at_ - count) & 0xFFFF;
    crossed_ = SlotEnd::carry_on;
}

void Emitter::check_room() {
    if (const SlotEnd rule = std::exchange(crossed_, SlotEnd::carry_on); rule != SlotEnd::carry_on) {
        const std::string message = fmt::format("this runs past the end of its slot, at ${:04X}", stored_at_);
        if (rule == SlotEnd::warning) reporter_.warn("slotend", message);
        if (rule != SlotEnd::warning) reporter_.error(message);
        if (rule != SlotEnd::warning) stored_at_ &= 0xFFFF;
    }
    if (switches_.long_addresses && !has_device_) return;
    if (stored_at_ >= address_space && has_device_)
        reporter_.error("this runs past the end of memory, at $10000");
    if ((stored_at_ >= address_space && !has_device_) ||
        (stored_at_ < address_space && address() >= address_space)) {
        reporter_.warn("wrap", "this runs past $FFFF, and its addresses go on from 0");
    }
    const int running_at = address() & 0xFFFF;
    stored_at_ &= 0xFFFF;
    if (displacement) displacement->distance = running_at - stored_at_;
}

void Emitter::leave_slot(int slot) {
    Device::Slot& filled = device_->slots[slot];
    crossed_ = filled.at_end;
    if (filled.at_end != SlotEnd::next_page || filled.page + 1 == device_->model.page_count) return;
    crossed_ = SlotEnd::carry_on;
    ++filled.page;
    stored_at_ -= device_->model.page_size;
    if (displacement) displacement->distance += device_->model.page_size;
}

void Emitter::store(ByteView bytes, bool overwrite) {
    budget_.spend(bytes.size() / 8);
    while (!bytes.empty()) {
        if (crossed_ != SlotEnd::carry_on || std::max(stored_at_, address()) >= address_space) check_room();
        if (stored_at_ != end_of_run_) runs.push_back({raw.size(), stored_at_});
        const int at = stored_at_ & 0xFFFF;
        const int slot = device_->slot_at(at);
        const int offset = at - slot * device_->model.page_size;
        const auto room =
            static_cast<std::size_t>(std::min(device_->model.page_size - offset, address_space - at));
        const ByteView part = bytes.first(std::min(bytes.size(), room));
        std::uint8_t* const memory = &device_->page(device_->slots[slot].page)[offset];
        if (overwrite || !has_device_) std::copy(part.begin(), part.end(), memory);
        append(raw, part);
        end_of_run_ = stored_at_ += static_cast<int>(part.size());
        bytes = bytes.subspan(part.size());
        window_ = {memory + part.size(), displacement ? 0 : room - part.size()};
        if (part.size() == room) leave_slot(slot);
    }
}

}  // namespace vft::assembler
