// What every model has in common: the clock, the ULA, the ROM's entry points and BASIC. A model derives
// from this, and plugs its own ports, RST 8 calls, channels and BASIC statements into the virtual functions.
#pragma once

#include <map>

#include "machine/firmware/basic/interpreter.hpp"
#include "machine/firmware/console/console.hpp"
#include "machine/firmware/faults.hpp"
#include "machine/hardware/input.hpp"
#include "machine/hardware/memory.hpp"
#include "machine/host/idle_watch.hpp"

namespace vft::machine {

// What a stream is open on, beyond the keyboard and the screen. Each may throw a BasicReport.
class Channel {
public:
    virtual ~Channel() = default;
    virtual void put(std::uint8_t byte) = 0;
    virtual std::uint8_t get() = 0;
    virtual void close() {}
};

class Spectrum : public virtual Machine, protected Devices, protected BasicHost {
public:
    Spectrum(const Options& options, bool next);
    Spectrum(const Spectrum&) = delete;
    Spectrum& operator=(const Spectrum&) = delete;

    Stop run(std::uint64_t limit) override;
    Stop step() override;
    void set_breakpoint(std::uint16_t address, bool on) override;
    void observe(Observer observer) override { observer_ = std::move(observer); }

    std::uint64_t tstates() const override { return tstates_; }
    std::uint64_t frames() const override { return frames_; }
    std::uint64_t firmware_work() const override { return work_ + console_.work(); }
    void set_frame_interrupt(bool on) override { frame_interrupt_ = on; }

    z80::Registers& registers() final { return cpu_; }
    const z80::Registers& registers() const final { return cpu_; }
    std::uint8_t peek(std::uint16_t address) const final { return bus_.read(address); }
    void poke(std::uint16_t address, std::uint8_t value) final { bus_.write(address, value); }
    bool reads_back_writes(std::uint16_t address) const override {
        return memory_.reads_back_writes(address);
    }
    std::span<std::uint8_t> page(int number) override;
    int page_in_slot(int slot) const override { return memory_.page_in_slot(slot); }
    bool is_next() const override { return bus_.z80n; }
    std::uint8_t read_port(std::uint16_t port) override { return port_in(port, tstates_); }
    void write_port(std::uint16_t port, std::uint8_t value) override { port_out(port, value); }

    void start_code(std::uint16_t address, ByteView code) override;
    bool run_basic(int line) override;
    bool continue_basic() override;

    void set_console(ConsoleSink* sink) override { console_.connect(sink); }
    void mute_console(bool on) override { muted_ = on; }
    void clear_screen() override { console_.clear_unheard(); }
    std::vector<std::string> screen_text() const override { return console_.text(); }
    media::Picture picture() const override;

    void type(ByteView keys) override;
    void type_first(ByteView keys) override;
    std::size_t keys_waiting() const override { return input_.keys_waiting(); }
    void press_break() override { input_.press_break(); }
    void play(const InputScript& script) override;

    std::optional<OpenFile> open_file(int /*handle*/) const override { return std::nullopt; }
    void replace_content(int /*handle*/, Bytes /*content*/) override {}
    std::vector<std::filesystem::path> abandon_open_files() override { return {}; }
    void save_blocks() override {}
    void flush() override {}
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
    virtual bool interrupt_source_on() const { return true; }
    std::uint8_t port_in(std::uint16_t port, std::uint64_t now) override;
    void port_out(std::uint16_t port, std::uint8_t value) override;
    void next_register_out(std::uint8_t /*number*/, std::uint8_t /*value*/) override {}
    void guarded_write(std::uint16_t /*address*/, std::uint8_t /*value*/) override {}
    bool perform_statement(Basic& basic, std::uint8_t keyword) override;

    // ---- For a model to use.

    void end(StopReason reason, std::string message = "");
    void lapse(const std::string& message);
    // The checks and the stack use that every call into the ROM has.
    void enter_firmware(std::string_view call);
    void use_stack();
    void attach_stream(int stream, std::unique_ptr<Channel> channel);  // null closes it
    void print(std::uint8_t byte);
    void serve_frame();

    // Follows a program from its start line to a USR. Throws an Error if it has none.
    void start_program(const media::File& program);
    // Makes the registers what BASIC gives to machine code, which returns to `return_address`.
    void call_from_basic(std::uint16_t address, std::uint16_t return_address);
    std::uint16_t basic_error_stack() { return memory_.word_variable(sysvar::ramtop) - 3; }
    void set_ramtop(std::uint16_t address) override;
    void set_frame_length(std::uint64_t tstates);
    std::uint64_t frame_length() const { return frame_length_; }
    std::uint64_t frame_end() const { return frame_end_; }

    z80::Registers cpu_;
    Bus bus_;
    Memory memory_;
    Input input_;
    Console console_;
    Basic basic_;
    std::uint8_t border_ = 7;
    std::uint64_t work_ = 0;  // of the firmware, beside the screen and the card

private:
    // spectrum.cpp
    bool attend_to_frame();
    bool take_interrupt();
    void enter_handler();
    void attend_to_handler();
    void advance(std::uint64_t limit);
    bool serve_trap();
    void attend_to_keyboard(std::uint64_t limit);
    bool offer_typed_key(unsigned looks);
    void give_key(std::uint8_t code);
    void refuse_z80n(std::uint16_t address) override;

    // rom_calls.cpp
    void set_rom_traps();
    void restart_8();
    void select_stream(std::uint8_t stream);
    void input_character();
    void beep();
    void return_to_basic();

    // basic_state.cpp
    void set_system_variables();
    Machine& machine() override { return *this; }
    void place_program(const media::File& program) override;
    void print_from_basic(std::string_view text) override;
    void set_border(std::uint8_t colour);
    bool follow_basic(std::optional<std::uint16_t> usr_address);

    bool pedantic_;
    std::optional<Stop> ended_;
    bool waiting_ = false;
    std::optional<std::uint16_t> breakpoint_to_pass_;
    Observer observer_;
    std::vector<std::string> lapses_;

    std::uint64_t tstates_ = 0;
    std::uint64_t frames_ = 0;
    std::uint64_t frame_length_;
    std::uint64_t frame_end_;
    std::uint64_t interrupt_until_ = 0;
    bool frame_interrupt_ = true;

    IdleWatch idle_watch_;
    std::optional<std::pair<std::uint16_t, std::uint16_t>> interrupted_;  // PC and SP, for the idle watch
    unsigned looks_for_key_ = 0;
    std::uint64_t key_given_in_ = 0;
    std::uint64_t clock_matters_until_ = 0;

    std::map<int, std::unique_ptr<Channel>> channels_;
    int stream_ = 2;
    bool muted_ = false;
    std::uint16_t basic_stack_ = 0;  // SP after a return from USR
};

}  // namespace vft::machine
