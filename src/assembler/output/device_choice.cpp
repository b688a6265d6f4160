#include "assembler/output/device_choice.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::assembler {

void DeviceChoice::begin_pass() {
    if (foresight_.lone_device) use(*foresight_.lone_device);
}

void DeviceChoice::finish_pass() {
    if (std::exchange(foresight_.defined_devices, defined_) != defined_ && has_looked_ahead_)
        foresight_.unsettled.emplace_back("the device");
    const bool is_lone = selected_.size() == 1 && !selected_[0].is_none();
    std::optional<Device>& lone = foresight_.lone_device;
    const bool as_expected =
        is_lone ? lone && lone->model == selected_[0].model && lone->basic_stack == selected_[0].basic_stack
                : !lone;
    if (as_expected) return;
    lone = is_lone ? std::optional(selected_[0]) : std::nullopt;
    foresight_.unsettled.emplace_back("the device");
}

const DeviceModel& DeviceChoice::model_named(std::string_view written) {
    const std::string name = to_lower(written);
    std::vector<std::string> known;
    const std::vector<DeviceModel>& further_down = foresight_.defined_devices;
    for (const std::vector<DeviceModel>* models :
         {&built_in_devices(), &std::as_const(defined_), &further_down}) {
        has_looked_ahead_ |= models == &further_down;
        for (const DeviceModel& model : *models) {
            if (model.name == name) return model;
            known.push_back(model.name);
        }
    }
    if (name.starts_with("amstrad")) throw Fault{"the Amstrad devices are not supported", written};
    throw Fault{fmt::format("there is no device '{}'{}", written, did_you_mean(name, known)), written};
}

void DeviceChoice::select(const Device& fresh) {
    if (selected_.size() < 2) selected_.push_back(fresh);
    use(fresh);
}

void DeviceChoice::use(const Device& fresh) {
    code_.select(fresh);
    if (fresh.model.name == "zxspectrumnext") settings_.syntax |= z80n;
}

}  // namespace vft::assembler
