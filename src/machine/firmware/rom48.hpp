// The 48K ROM's entry points and BASIC, which every model has. A model's firmware derives from this, and
// plugs its own RST 8 calls, channels and BASIC statements into the virtual functions.
#pragma once

#include <map>

#include "machine/firmware/basic/interpreter.hpp"
#include "machine/firmware/console/console.hpp"
#include "machine/firmware/faults.hpp"
#include "machine/run_loop.hpp"

namespace vft::machine {

// What a stream is open on, beyond the keyboard and the screen. Each may throw a BasicReport.
class Channel {
public:
    virtual ~Channel() = default;
    virtual void put(std::uint8_t byte) = 0;
    virtual std::uint8_t get() = 0;
    virtual void close() {}
};

// A loader may open it, but a program that uses it is stopped.
class UnsimulatedChannel final : public Channel {
public:
    explicit UnsimulatedChannel(std::string device) : device_(std::move(device)) {}

    void put(std::uint8_t /*byte*/) override { get(); }
    std::uint8_t get() override { throw Crash{"the program uses " + device_ + ", which is not simulated"}; }

private:
    std::string device_;
};

class Rom48 : public Firmware,
              protected HardwareAccess,
              protected HostFiles,
              protected HardwareListener,
              protected BasicHost {
public:
    Rom48(RunLoop& loop, const Options& options);
    Rom48(const Rom48&) = delete;
    Rom48& operator=(const Rom48&) = delete;

    void start_code(std::uint16_t address, ByteView code) override;
    bool run_basic(int line) override;
    bool continue_basic() override;
    void call_usr(std::uint16_t address) override { follow_basic(address); }

    void set_console(ConsoleSink* sink) override { console_.connect(sink); }
    void mute_console(bool on) override { muted_ = on; }
    void clear_screen() override { console_.clear_unheard(); }
    std::vector<std::string> screen_text() const override { return console_.text(); }

    HostFiles& files() override { return *this; }
    std::uint64_t work() const override { return work_ + console_.work(); }
    const std::vector<std::string>& lapses() const override { return lapses_; }

protected:
    // What a call leaves in the registers that it does not keep, so that no program can rely on them.
    static constexpr std::uint16_t lost = 0xD5A7;

    // ---- For a model to override. The firmware functions may throw a Crash or a BasicReport.

    // RST 8 with a byte that is no BASIC report. PC is already past it. False if it means nothing here.
    virtual bool call_hook(std::uint8_t /*code*/) { return false; }
    // Answers a trap at PC. False lets the ROM's own code run.
    virtual bool call_firmware();
    virtual void report(const BasicReport& error);
    bool perform_statement(Basic& basic, std::uint8_t keyword) override;

    // ---- For a model to use.

    void end(StopReason reason, std::string message = "") { loop_.end(reason, std::move(message)); }
    void lapse(const std::string& message);
    // The checks and the stack use that every call into the ROM has.
    void enter_firmware(std::string_view call);
    void use_stack();
    void attach_stream(int stream, std::unique_ptr<Channel> channel);  // null closes it
    void print(std::uint8_t byte);
    void serve_frame() override;

    // Follows a program from its start line to a USR. Throws an Error if it has none.
    void start_program(const media::File& program);
    // Makes the registers what BASIC gives to machine code, which returns to `return_address`.
    void call_from_basic(std::uint16_t address, std::uint16_t return_address);
    std::uint16_t basic_error_stack() { return memory_.word_variable(sysvar::ramtop) - 3; }
    void set_ramtop(std::uint16_t address) override;

    RunLoop& loop_;
    z80::Registers& cpu_;
    Bus& bus_;
    Memory& memory_;
    Input& input_;
    Console console_;
    Basic basic_;
    std::uint64_t work_ = 0;  // of the firmware, beside the screen and the card

private:
    // rom48.cpp
    bool serve_trap() override;
    void guarded_page_written(int page) override;
    void z80n_refused(std::uint16_t address) override;
    void reset_requested() override { end(StopReason::returned_to_basic); }
    void layer2_moved(int first_page) override { console_.set_layer2_page(first_page); }

    // rom_calls.cpp
    void set_rom_traps();
    void restart_8();
    void select_stream(std::uint8_t stream);
    void input_character();
    void beep();
    void return_to_basic();

    // basic_state.cpp
    void set_system_variables();
    HardwareAccess& machine() override { return *this; }
    void place_program(const media::File& program) override;
    void print_from_basic(std::string_view text) override;
    void set_border(std::uint8_t colour);
    bool follow_basic(std::optional<std::uint16_t> usr_address);

    bool pedantic_;
    std::vector<std::string> lapses_;
    std::map<int, std::unique_ptr<Channel>> channels_;
    int stream_ = 2;
    bool muted_ = false;
    std::uint16_t basic_stack_ = 0;  // SP after a return from USR
};

}  // namespace vft::machine
