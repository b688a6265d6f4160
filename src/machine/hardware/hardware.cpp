#include "machine/hardware/hardware.hpp"

#include <algorithm>

namespace vft::machine {

Hardware::Hardware(Model model, const Options& options, const std::vector<std::string>& uart_command)
    : memory(bus, find_rom(options)),
      beam(Timing::of(model == Model::next ? Timing::Kind::plus3 : Timing::Kind::zx48, false)),
      uart_(uart_command) {
    bus.devices = this;
    bus.z80n = bus.waits.has_ula_plus = model == Model::next;
    bus.waits.counted = options.waits;
    if (is_next()) {
        for (unsigned number = 0; number < board_registers_.size(); ++number)
            board_registers_[number] = describe_register(low_byte(number)).initial;
        // As NextZXOS leaves it: black on Layer 2 shows what is behind.
        video_.state.registers[reg::transparent_colour] = 0;
        configure_sound();
    }
    retime_waits();
    plan_beam_events();
}

void Hardware::run_cpu(std::uint64_t limit) {
    bus.limit = std::min(limit, clock.tstates_at(scheduler_.next()));
    bus.interrupt_waits = interrupts.is_requested(tstates) || interrupts.has_held_request();
    tstates = bus.run(cpu, tstates);
}

// A write may bring a device's next event forward, or start an interrupt or the DMA.
void Hardware::review_cpu_limit() {
    bus.limit = std::min(bus.limit, clock.tstates_at(scheduler_.next()));
    bus.interrupt_waits |= interrupts.has_held_request();
    if (dma_wants_bus() || interrupts.is_requested(tstates)) bus.halt();
}

void Hardware::idle(std::uint64_t limit) {
    const std::uint64_t frame = frames;
    do {
        tstates = std::max(tstates, std::min(limit, clock.tstates_at(scheduler_.next())));
        catch_up();
    } while (tstates < limit && frames == frame && !dma_wants_bus() && !interrupts.is_requested(tstates));
}

void Hardware::run_dma(std::uint64_t limit) {
    const std::uint64_t frame = frames;
    if (!dma_has_bus_) tstates += Dma::handover_tstates;
    dma_has_bus_ = true;
    for (catch_up(); dma_wants_bus() && tstates < limit && frames == frame; catch_up()) {
        if (dma_.is_ready()) {
            move_byte(dma_.take_transfer(clock, now()));
        } else {
            tstates = std::min(limit, clock.tstates_at(scheduler_.next()));
        }
    }
    dma_has_bus_ = dma_wants_bus();
}

void Hardware::move_byte(const Dma::Transfer& transfer) {
    const auto& [from, to] = transfer;
    // Only the shortest read is too short for the memory at 28 MHz.
    tstates += from.tstates + (from.tstates == 2 && !from.is_port ? bus.waits.after_read(from.address) : 0);
    const std::uint8_t byte = from.is_port ? port_in(from.address, tstates) : bus.read(from.address);
    tstates += to.tstates;
    if (to.is_port) {
        port_out(to.address, byte, tstates);
    } else {
        bus.write(to.address, byte);
    }
    if (dma_.end_of_pause() != never) scheduler_.plan(Event::dma, std::max(dma_.end_of_pause(), now()));
}

void Hardware::handle(Event event) {
    switch (event) {
        case Event::frame: return begin_frame();
        case Event::top_of_paper:
            beam.count_lines_from(board_registers_[reg::line_offset]);
            return plan_beam_events();
        case Event::line_interrupt:
            interrupts.raise(Interrupts::line, now());
            return scheduler_.plan(event, interrupts.next_line_interrupt(now()));
        case Event::copper: return run_copper();
        case Event::ctc: return run_ctc();
        case Event::dma:
            if (dma_.end_of_pause() <= now()) dma_.end_pause();
            return;
        case Event::drawing:
            screen_.draw_until(now());
            return scheduler_.plan(event, screen_.next_look_at_memory(now(), clock));
    }
}

void Hardware::begin_frame() {
    screen_.end_frame();
    beam.begin_frame(chosen_timing());
    ++frames;
    input.begin_frame();
    if (interrupts.is_frame_enabled()) interrupts.raise(Interrupts::frame, now());
    retime_waits();
    plan_beam_events();
}

Timing Hardware::chosen_timing() const {
    if (!is_next()) return beam.timing();
    const auto kind = static_cast<Timing::Kind>((board_registers_[reg::machine_type] >> 4 & 7) - 1);
    return Timing::of(kind, (board_registers_[reg::peripherals_1] & 4) != 0);
}

void Hardware::retime_waits() {
    constexpr Tick ticks_per_slowest_tstate = 8;
    bus.waits.set_timing(beam.timing().kind,
                         (beam.paper_start() - beam.frame_start()) / ticks_per_slowest_tstate);
    bus.waits.set_speed(clock.speed(), (board_registers_[reg::peripherals_3] & 0x40) == 0);
    bus.waits.begin_frame(frame_end() - frame_length());
}

void Hardware::plan_beam_events() {
    copper_.idle_until(now());
    const bool has_new_offset = beam.first_line() != board_registers_[reg::line_offset];
    scheduler_.plan(Event::frame, beam.frame_end());
    scheduler_.plan(Event::top_of_paper,
                    has_new_offset ? beam.next_top_of_paper(Beam::next_dot(now())) : never);
    scheduler_.plan(Event::line_interrupt, interrupts.next_line_interrupt(now()));
    scheduler_.plan(Event::copper, copper_.due(beam));
    scheduler_.plan(Event::drawing, screen_.next_look_at_memory(now(), clock));
}

void Hardware::run_copper() {
    if (const std::optional<Copper::Move> move = copper_.act(beam, now())) {
        const bool program_made_output = has_made_output_;
        write_register(move->number, move->value);
        has_made_output_ = program_made_output;
    }
    scheduler_.plan(Event::copper, copper_.due(beam));
}

// Call before and after any use of the CTC.
void Hardware::run_ctc() {
    const unsigned zeros = ctc_.run_until(now());
    interrupts.set_status(Interrupts::ctc_sources(zeros));
    interrupts.raise(Interrupts::ctc_sources(zeros & ctc_.interrupts_enabled()), now());
    scheduler_.plan(Event::ctc, ctc_.due());
}

void Hardware::returned_from_interrupt() {
    interrupts.end_service();
    review_cpu_limit();
}

Video& Hardware::video_now() {
    has_made_output_ = true;
    return screen_.video_at(now());
}

Sound& Hardware::sound_now() {
    has_made_output_ = true;
    sound_.run_until(now());
    return sound_;
}

Sound& Hardware::sound() {
    caught_up().sound_.run_until(now());
    return sound_;
}

void Hardware::set_drawing(Drawing drawing) {
    caught_up().screen_.set_drawing(drawing);
    scheduler_.plan(Event::drawing, screen_.next_look_at_memory(now(), clock));
}

media::Picture Hardware::standing_picture() {
    caught_up().copper_.idle_until(now());
    return screen_.standing_picture(copper_, board_registers_[reg::line_offset]);
}

void Hardware::guarded_write(std::uint16_t address, std::uint8_t value) {
    const int number = memory.guarded_page_at(address);
    if (number < 0) return;
    listener->guarded_page_written(number);
    memory.guard(number, false);
    bus.write(address, value);
}

}  // namespace vft::machine
