// The devices that a source defines and selects.
#pragma once

#include "assembler/foresight.hpp"
#include "assembler/output/emitter.hpp"

namespace vft::assembler {

// A device that is the only one covers the lines before it too, from the next pass on.
class DeviceChoice {
public:
    DeviceChoice(Foresight& foresight, Emitter& code, Settings& settings)
        : foresight_(foresight), code_(code), settings_(settings) {}

    void begin_pass();
    void finish_pass();

    void define(DeviceModel model) { defined_.push_back(std::move(model)); }
    // It may be defined further down. Throws a Fault if there is none of that name.
    const DeviceModel& model_named(std::string_view written);
    void select(const Device& fresh);

private:
    void use(const Device& fresh);

    Foresight& foresight_;
    Emitter& code_;
    Settings& settings_;
    std::vector<DeviceModel> defined_;
    std::vector<Device> selected_;  // two are enough to know that none is alone
    bool has_looked_ahead_ = false;
};

}  // namespace vft::assembler
