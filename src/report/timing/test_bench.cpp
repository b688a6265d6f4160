#include "report/timing/test_bench.hpp"

#include <fmt/core.h>

#include "machine/firmware/rom_addresses.hpp"
#include "machine/firmware/system_variables.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::report {
namespace {

constexpr Address first_ram = machine::rom::end;
constexpr int bench_area_bytes = 0x500;
constexpr std::size_t user_area_bytes = 80;
constexpr std::size_t longest_path = 20'000;
constexpr int spare_cells = 8;

// "0 VARIABLE" and <BUILDS suit both the fig-Forth and the later kernels.
constexpr std::string_view specimens =
    "DECIMAL : ~EMPTY ; 5 CONSTANT ~CONSTANT 0 VARIABLE ~VARIABLE 6 USER ~USER\n"
    ": ~DEFINER <BUILDS DOES> ; ~DEFINER ~DOES> <#\n";

void press_a_key(machine::Machine& machine) {
    namespace sysvar = machine::sysvar;
    machine.poke(sysvar::last_k, 'a');
    machine.poke(sysvar::flags, low_byte(machine.peek(sysvar::flags) | sysvar::new_key_bit));
}

void sum_waits(const std::vector<TimedInstruction>& path, std::vector<double>& sums) {
    if (sums.size() < path.size()) sums.resize(path.size());
    for (std::size_t index = 0; index < path.size(); ++index)
        sums[index] += path[index].measured - path[index].table.tstates;
}

}  // namespace

TestBench::TestBench(const runner::Image& image) : session_(image) {
    session_.evaluate(specimens);
    const runner::ForthSystem& system = inspector().system;
    machine::Machine& machine = session_.machine();
    area_ = static_cast<Address>(system.stack_top() - bench_area_bytes);
    return_stack_ = static_cast<Address>(system.return_top() - 4 * spare_cells);
    next_routine_ = inspector().next_routine();
    error_code_ = inspector().require("ERROR").xt;
    machine.set_frame_interrupt(false);
    machine.write(area_, Bytes(bench_area_bytes, 0));
    machine.write(text(), as_bytes("\005"
                                   "12345 Two words\r"));
    machine.poke_word(next_word(), next_word() + 2);
    registers_ = machine.registers();
    memory_ = machine.read(first_ram, system[runner::Origin::limit] - first_ram);
    user_area_ = machine.read(system[runner::Origin::user_area], user_area_bytes);
}

Address TestBench::specimen(std::string_view kind) {
    return inspector().dictionary.newest_named(fmt::format("~{}", kind))->xt;
}

void TestBench::reset() { session_.machine().write(first_ram, memory_); }

// Wherever the word goes on, by its thread or by its return stack, it finds the same next word.
void TestBench::lay_down(Address xt, const Situation& situation) {
    machine::Machine& machine = session_.machine();
    const runner::ForthSystem& system = inspector().system;
    machine.write(system[runner::Origin::user_area], user_area_);
    press_a_key(machine);
    Address cell = thread();
    const auto append = [&](Address value) {
        machine.poke_word(cell, value);
        cell += 2;
    };
    append(xt);
    for (const Address operand : situation.operands) append(operand);
    const Address sequel = cell;
    for (int count = 0; count < spare_cells; ++count) append(next_word());

    z80::Registers& registers = machine.registers();
    registers = registers_;
    registers.sp = return_stack_ + 2 * spare_cells;
    for (int count = 0; count < spare_cells; ++count) machine.push(sequel);
    for (const Address value : situation.return_stack) machine.push(value);
    system.set_rp(registers.sp);
    registers.sp = empty_stack();
    for (const Address value : situation.stack) machine.push(value);
    registers.bc = thread();
    registers.pc = next_routine_;
}

bool TestBench::step_to(Address goal, std::vector<TimedInstruction>& path, bool spell) {
    machine::Machine& machine = session_.machine();
    z80::Registers& registers = machine.registers();
    const runner::ForthSystem& system = inspector().system;
    const Address error_entry = system.code_of(error_code_);
    for (std::size_t steps = 0; registers.pc != goal; ++steps) {
        const Address address = registers.pc;
        if (steps > longest_path) return false;
        if (address == error_entry && system.arriving_xt() == error_code_) return false;
        const std::array<std::uint8_t, 4> bytes{system.byte(address), system.byte(address + 1),
                                                system.byte(address + 2), system.byte(address + 3)};
        const z80::Decoded decoded = z80::decode(bytes, address, machine.is_next());
        const std::uint64_t before = machine.tstates();
        if (machine.step().reason != machine::StopReason::limit) {
            is_broken_ = true;
            return false;
        }
        if (address < first_ram && machine.tstates() == before)
            continue;  // a firmware routine, which is free
        const bool went_elsewhere = registers.pc != static_cast<Address>(address + decoded.encoding.length);
        const z80::Cost cost = went_elsewhere ? decoded.taken : decoded.cost;
        path.push_back({address,
                        spell ? z80::to_text(decoded) : "",
                        static_cast<int>(machine.tstates() - before),
                        {cost.tstates, cost.reads}});
        if (registers.halted) {  // the wait for a frame is not the word's cost
            registers.halted = false;
            press_a_key(machine);
        }
    }
    return true;
}

std::optional<Passage> TestBench::run(Address xt, const Situation& situation, bool spell) {
    if (is_broken_) return std::nullopt;
    lay_down(xt, situation);
    const runner::ForthSystem& system = inspector().system;
    const std::uint64_t calls_before = session_.machine().firmware_calls();
    Passage passage;
    if (!step_to(system.code_of(xt), passage.dispatch, spell)) return std::nullopt;
    if (!step_to(system.code_of(next_word()), passage.path, spell)) return std::nullopt;
    passage.firmware_calls = static_cast<int>(session_.machine().firmware_calls() - calls_before);
    return passage;
}

void TestBench::wait_for_frame() {
    machine::Machine& machine = session_.machine();
    machine.registers().halted = machine.registers().iff1 = true;
    machine.run(machine.frame_end());
}

Waiting TestBench::mean_waits(Address xt, const Situation& situation) {
    machine::Machine& machine = session_.machine();
    wait_for_frame();
    const std::uint64_t end = machine.tstates() + (speed() == 0 ? machine.frame_length() : 1);
    machine.count_waits(true);
    Waiting waiting;
    int runs = 0;
    for (; machine.tstates() < end; ++runs) {
        const std::optional<Passage> passage = run(xt, situation);
        if (!passage) break;
        sum_waits(passage->dispatch, waiting.dispatch);
        sum_waits(passage->path, waiting.path);
    }
    machine.count_waits(false);
    for (std::vector<double>* sums : {&waiting.dispatch, &waiting.path}) {
        for (double& sum : *sums) sum /= runs;
    }
    return waiting;
}

}  // namespace vft::report
