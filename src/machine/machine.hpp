// A simulated Spectrum, as seen by whatever drives it. next.hpp and zx48.hpp make one.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "machine/host/console_sink.hpp"
#include "machine/host/input_script.hpp"
#include "media/pictures/picture.hpp"
#include "z80/cpu/registers.hpp"

namespace vft::machine {

inline constexpr std::size_t page_bytes = 0x2000;
inline constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

enum class StopReason {
    breakpoint,         // PC is at one; its instruction has not run
    limit,              // the T-state limit was reached, or step() has done its instruction
    waits_for_key,      // nothing will change until there is more input
    returned_to_basic,  // the message is empty, or the error that BASIC would report
    fault,              // a real machine would have crashed; the message says why
};

struct Stop {
    StopReason reason = StopReason::limit;
    std::string message;
};

// A file that the program has open.
struct OpenFile {
    std::string name;            // as the program would spell it in full
    std::filesystem::path host;  // empty if the file exists only in memory
    bool from_image = false;
    std::uint32_t position = 0;
    std::uint32_t size = 0;
    std::function<Bytes()> content;
};

// Sees each instruction after it has run, and each IM 2 interrupt as one of 19 T-states.
using Observer = std::function<void(std::uint16_t address, unsigned tstates, const z80::Registers& after)>;

// What every kind of machine is made with.
struct Options {
    // A 16K ROM for the calculator and the font. If empty, OpenSE BASIC where it is installed.
    std::filesystem::path rom;
    bool without_rom = false;
    // Makes a fault of each lapse (see Machine::lapses).
    bool pedantic = false;
};

class Machine {
public:
    virtual ~Machine() = default;

    // Runs until tstates() reaches `limit`, or something else stops it. A breakpoint at which the machine
    // has just stopped is passed. After a fault or a return to BASIC it gives the same Stop again.
    virtual Stop run(std::uint64_t limit = no_limit) = 0;
    // One instruction, with the firmware call that it makes, if any. Ignores breakpoints.
    virtual Stop step() = 0;
    // Breakpoints are by address, whatever page is mapped there, and cost nothing.
    virtual void set_breakpoint(std::uint16_t address, bool on = true) = 0;
    // An empty function removes the observer.
    virtual void observe(Observer observer) = 0;

    // Without contention or wait states. Firmware calls and the IM 1 interrupt are free.
    virtual std::uint64_t tstates() const = 0;
    virtual std::uint64_t frames() const = 0;
    // What those free calls have cost the host, in steps of roughly a nanosecond. It is counted, not timed.
    virtual std::uint64_t firmware_work() const = 0;
    // With this off no interrupt is taken, but a HALT still ends at the next frame.
    virtual void set_frame_interrupt(bool on) = 0;

    virtual z80::Registers& registers() = 0;
    virtual const z80::Registers& registers() const = 0;
    virtual std::uint8_t peek(std::uint16_t address) const = 0;
    virtual void poke(std::uint16_t address, std::uint8_t value) = 0;
    // False in ROM, and where writes go to Layer 2 while reads do not.
    virtual bool reads_back_writes(std::uint16_t address) const = 0;
    std::uint16_t peek_word(std::uint16_t address) const;
    void poke_word(std::uint16_t address, std::uint16_t value);
    Bytes read(std::uint16_t address, std::size_t count) const;
    void write(std::uint16_t address, ByteView bytes);
    void push(std::uint16_t value);
    std::uint16_t pop();

    // Physical memory in the Next's 8K pages. A 48K has pages 10, 11, 4, 5, 0 and 1, from $4000 up.
    virtual std::span<std::uint8_t> page(int number) = 0;
    virtual int page_in_slot(int slot) const = 0;  // 255 for the ROM
    virtual bool is_next() const = 0;
    virtual std::uint8_t read_port(std::uint16_t port) = 0;
    virtual void write_port(std::uint16_t port, std::uint8_t value) = 0;

    // Puts code in memory and calls it as USR would.
    virtual void start_code(std::uint16_t address, ByteView code) = 0;
    // After a return to BASIC: as typing RUN, or as going on with the next statement. Each is true if
    // the program reached a USR, and the machine is ready to run again.
    virtual bool run_basic(int line = 0) = 0;
    virtual bool continue_basic() = 0;

    // The sink must outlive its use. Null disconnects it.
    virtual void set_console(ConsoleSink* sink) = 0;
    // While this is on, what is printed reaches neither the screen nor the sink.
    virtual void mute_console(bool on) = 0;
    virtual void clear_screen() = 0;  // without telling the sink
    // What has been printed on each row of the screen, as UTF-8 without trailing blanks.
    virtual std::vector<std::string> screen_text() const = 0;
    virtual media::Picture picture() const = 0;

    // Queues key codes, as LAST_K holds them. Each is given when the program looks for a key.
    virtual void type(ByteView keys) = 0;
    // The same, ahead of everything that is queued.
    virtual void type_first(ByteView keys) = 0;
    virtual std::size_t keys_waiting() const = 0;  // with the other steps of a script
    // Holds BREAK until the program has seen it, or for a second.
    virtual void press_break() = 0;
    // Queues a script behind whatever has been typed.
    virtual void play(const InputScript& script) = 0;

    virtual std::optional<OpenFile> open_file(int handle) const = 0;
    // From now on a handle that is open for reading gives these bytes, from the first. The file is untouched.
    virtual void replace_content(int handle, Bytes content) = 0;
    // For after a failure: a host's file that the program has begun anew, and not closed, stays as it was.
    // Gives those files.
    virtual std::vector<std::filesystem::path> abandon_open_files() = 0;
    // These write to the host the block store alone, and whatever is still unsaved. Each throws an Error if
    // the host refuses.
    virtual void save_blocks() = 0;
    virtual void flush() = 0;

    // What the program did that a real machine lets pass only by luck, such as using a page that it has
    // not reserved. Official vForth has some.
    virtual const std::vector<std::string>& lapses() const = 0;
};

}  // namespace vft::machine
