// What stands in for the ROMs: it answers their calls on the host, in no T-states.
#pragma once

#include <string>
#include <vector>

#include "machine/host/console_sink.hpp"
#include "machine/host/host_files.hpp"

namespace vft::machine {

class Firmware {
public:
    virtual ~Firmware() = default;

    // Puts code in memory and calls it as USR would.
    virtual void start_code(std::uint16_t address, ByteView code) = 0;
    // After a return to BASIC: as typing RUN, or as going on with the next statement. Each is true if
    // the program reached a USR, and the machine is ready to run again.
    virtual bool run_basic(int line = 0) = 0;
    virtual bool continue_basic() = 0;
    // Likewise: as typing RANDOMIZE USR, with memory and streams as they are.
    virtual void call_usr(std::uint16_t address) = 0;

    // The sink must outlive its use. Null disconnects it.
    virtual void set_console(ConsoleSink* sink) = 0;
    // While this is on, what is printed reaches neither the screen nor the sink.
    virtual void mute_console(bool on) = 0;
    virtual void clear_screen() = 0;  // without telling the sink
    // What has been printed on each row of the screen, as UTF-8 without trailing blanks.
    virtual std::vector<std::string> screen_text() const = 0;

    virtual HostFiles& files() = 0;
    // What the calls have cost the host, in steps of roughly a nanosecond. It is counted, not timed.
    virtual std::uint64_t work() const = 0;
    // What the program did that a real machine lets pass only by luck, such as using a page that it has
    // not reserved. Official vForth has some.
    virtual const std::vector<std::string>& lapses() const = 0;

    // For the run loop: PC is at a trap. False lets the ROM's own code run.
    virtual bool serve_trap() = 0;
    // For the run loop: does what the ROM's interrupt handler would.
    virtual void serve_frame() = 0;
};

}  // namespace vft::machine
