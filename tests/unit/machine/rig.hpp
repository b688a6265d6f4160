// A Next with a card in scratch folders, and short ways to run code and make calls on it.
#pragma once

#include <fmt/core.h>

#include "assembler/assembler.hpp"
#include "machine/models/next.hpp"
#include "support/support.hpp"

namespace vft::test {

using machine::Stop;
using machine::StopReason;
using z80::Registers;

inline constexpr std::uint16_t code_address = 0x8000;
inline constexpr std::uint16_t name_address = 0x9000;
inline constexpr std::uint16_t buffer_address = 0xA000;
inline constexpr std::uint64_t long_enough = 200'000'000;

inline Bytes assembled(std::string_view source, unsigned origin = code_address) {
    return assembler::assemble_text(fmt::format(" org {}\n {}\n", origin, source));
}

inline Stop run_source(machine::Machine& machine, std::string_view source) {
    machine.firmware().start_code(code_address, assembled(source));
    return machine.run(machine.tstates() + long_enough);
}

struct Rig : machine::ConsoleSink {
    explicit Rig(machine::NextOptions given = {}) : options(std::move(given)) {
        fs::create_directories(image);
        fs::create_directories(user);
        options.card.image_folder = image;
        options.card.user_folders.insert(options.card.user_folders.begin(), user);
        restart();
    }

    void restart() {
        next = machine::make_next(options);
        next->firmware().set_console(this);
    }

    void printed(std::uint8_t byte) override { output += static_cast<char>(byte); }
    void happened(const machine::ConsoleEvent& event) override { events.push_back(event); }

    Stop run(std::string_view source) const { return run_source(*next, source); }

    // Makes one RST, with the registers that `in` gives, and stops just after it.
    Stop restart_with(const Bytes& code, const Registers& in) const {
        next->firmware().start_code(code_address, code);
        Registers& cpu = next->registers();
        cpu = {.a = in.a,
               .bc = in.bc,
               .de = in.de,
               .hl = in.hl,
               .ix = in.ix,
               .iy = cpu.iy,
               .sp = cpu.sp,
               .pc = cpu.pc,
               .bc_alt = in.bc_alt,
               .de_alt = in.de_alt,
               .hl_alt = in.hl_alt,
               .im = 1};
        return next->step();
    }

    Registers hook(std::uint8_t code, const Registers& in) const {
        REQUIRE(restart_with({0xCF, code}, in).message == "");
        return next->registers();
    }

    Registers hook_on(std::uint8_t code, const std::string& name, Registers in = {}) const {
        next->write(name_address, as_bytes(name + '\0'));
        in.a = '*';
        in.ix = name_address;
        return hook(code, in);
    }

    // The esxDOS error, or 0.
    static int error(const Registers& out) { return out.carry() ? out.a : 0; }

    // The handle, or the error negated.
    int open(const std::string& name, unsigned mode = 1) const {
        const Registers out = hook_on(0x9A, name, {.bc = make_word(mode, 0), .de = buffer_address});
        return out.carry() ? -out.a : out.a;
    }

    int close(int handle) const { return error(hook(0x9B, {.a = low_byte(handle)})); }

    std::string read(int handle, std::uint16_t count = 1000) const {
        const Registers out = hook(0x9D, {.a = low_byte(handle), .bc = count, .ix = buffer_address});
        return out.carry() ? fmt::format("error {}", out.a)
                           : std::string(as_text(next->read(buffer_address, out.bc)));
    }

    int write(int handle, std::string_view text) const {
        next->write(buffer_address, as_bytes(text));
        return error(hook(
            0x9E,
            {.a = low_byte(handle), .bc = static_cast<std::uint16_t>(text.size()), .ix = buffer_address}));
    }

    std::string read_whole(const std::string& name) const {
        const int handle = open(name);
        if (handle < 0) return fmt::format("error {}", -handle);
        std::string text = read(handle);
        close(handle);
        return text;
    }

    Registers p3dos(std::uint16_t routine, const Registers& in) const {
        return hook(0x94,
                    {.a = in.a, .bc = 7, .de = routine, .bc_alt = in.bc, .de_alt = in.de, .hl_alt = in.hl});
    }

    void layer(unsigned number, unsigned sub_mode) const {
        REQUIRE(p3dos(0x01D5, {.a = 1, .bc = make_word(number, sub_mode)}).carry());
    }

    // The report of the first byte that fails, if one does.
    std::string print(std::string_view text) const {
        for (const char byte : text) {
            if (const Stop stop = restart_with({0xD7}, {.a = static_cast<std::uint8_t>(byte)});
                !stop.message.empty())
                return stop.message;
        }
        return "";
    }

    ScratchFolder scratch;
    fs::path image = scratch.path() / "image";
    fs::path user = scratch.path() / "user";
    machine::NextOptions options;
    std::unique_ptr<machine::Next> next;
    std::string output;
    std::vector<machine::ConsoleEvent> events;
};

}  // namespace vft::test
