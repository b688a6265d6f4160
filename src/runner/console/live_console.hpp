// A console at which somebody sees and hears the machine, and works its keys, as it runs.
#pragma once

#include <span>

#include "runner/console/console.hpp"

namespace vft::runner {

class LiveConsole : public StreamConsole {
public:
    explicit LiveConsole(std::FILE* output) : StreamConsole(nullptr, output) {}

    // Takes as long as the sound lasts, and then gives the machine its input for the next frame.
    virtual void play(machine::Machine& machine, const media::Picture& picture,
                      std::span<const machine::StereoSample> sound) = 0;
    // The run is to end as it does after its last frame.
    virtual bool wants_end() const = 0;
};

}  // namespace vft::runner
