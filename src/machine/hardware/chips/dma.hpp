// The zxnDMA. It says which byte to move, and when; whoever has the bus moves it.
#pragma once

#include <array>

#include "machine/hardware/timing/clock.hpp"

namespace vft::machine {

class Dma {
public:
    struct Access {
        std::uint16_t address;
        bool is_port;
        unsigned tstates;
    };
    struct Transfer {
        Access from;
        Access to;
    };

    static constexpr unsigned handover_tstates = 2;  // to get the bus from the CPU

    // By Zilog's port, a block has one byte more than its length.
    void write(std::uint8_t value, bool as_zilog, Tick now);
    std::uint8_t read(bool as_zilog);

    // Only a burst lets the CPU run between its bytes.
    bool wants_bus() const { return state_ == State::ready || (state_ == State::pausing && !in_bursts_); }
    bool is_ready() const { return state_ == State::ready; }
    // Call when it is ready.
    Transfer take_transfer(const Clock& clock, Tick now);

    // The prescaler makes a pause after each byte.
    Tick end_of_pause() const { return state_ == State::pausing ? ready_from_ : never; }
    void end_pause();

private:
    enum class State { idle, ready, pausing };
    // The bytes that can follow the first of a register, in their order.
    enum Field {
        a_low,
        a_high,
        length_low,
        length_high,
        a_timing,
        b_timing,
        prescaler,
        ignored,
        also_ignored,
        b_low,
        b_high,
        read_mask,
        stuck
    };
    static constexpr unsigned usual_cycle = 3;

    struct Side {
        void configure(std::uint8_t value);
        void set_timing(std::uint8_t value);

        std::uint16_t start = 0;
        bool is_port = false;
        int step = -1;
        unsigned tstates = usual_cycle;
    };

    void write_first_byte(std::uint8_t value, Tick now);
    void write_field(Field field, std::uint8_t value);
    void obey(std::uint8_t command, Tick now);
    void start(Tick now);
    void stop();
    void load();
    void reset_counter() { counter_ = as_zilog_ ? 0xFFFF : 0; }
    void read_from(unsigned first);

    Side a_;
    Side b_;
    bool from_a_ = false;
    std::uint16_t length_ = 0;
    std::uint8_t prescaler_ = 0;
    bool in_bursts_ = false;
    bool restarts_ = false;
    bool as_zilog_ = false;
    unsigned fields_to_come_ = 0;  // a bit for each

    State state_ = State::idle;
    Tick ready_from_ = 0;
    std::uint16_t source_ = 0;
    std::uint16_t destination_ = 0;
    std::uint16_t counter_ = 0;
    bool has_moved_byte_ = false;
    bool has_ended_block_ = false;

    std::uint8_t read_mask_ = 0x7F;
    unsigned next_read_ = 0;
};

}  // namespace vft::machine
