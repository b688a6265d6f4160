// Fuse's CPU cases, from the folder of public test data.
#pragma once

#include <charconv>
#include <cstdlib>

#include "base/text/text.hpp"
#include "flat_machine.hpp"
#include "support/support.hpp"

namespace vft::test {

inline fs::path data_folder() {
    const char* folder = std::getenv("VFT_Z80_DATA");
    if (folder == nullptr) skip_program("VFT_Z80_DATA names no folder of public CPU test data");
    return folder;
}

struct FuseCase {
    std::string name;
    FlatMachine before;
    unsigned least_tstates = 0;
    std::vector<std::string> events;  // such as "4 MC 0001"
    FlatMachine after;
};

class FuseCases {
public:
    FuseCases() {
        for (std::size_t address = 0; address < blank_.memory.size(); ++address)
            blank_.memory[address] = low_byte(0xEFBEADDE >> (address % 4 * 8));
    }

    std::optional<FuseCase> next() {
        if (!inputs_.skip_to_name()) return std::nullopt;
        FuseCase one{std::string(inputs_.take()), blank_};
        one.least_tstates = inputs_.read_state(one.before);
        REQUIRE(results_.skip_to_name());
        REQUIRE(results_.take() == one.name);
        while (results_.lines[results_.line].starts_with(' ')) one.events.emplace_back(trim(results_.take()));
        one.after = one.before;
        one.after.tstates = results_.read_state(one.after);
        return one;
    }

private:
    using Lines = std::vector<std::string_view>;

    static unsigned number_in(std::string_view text, int base = 16) {
        unsigned value = 0;
        std::from_chars(text.data(), text.data() + text.size(), value, base);
        return value;
    }

    struct File {
        std::string text;
        Lines lines = split(text, '\n');
        std::size_t line = 0;

        std::string_view take() { return lines[line++]; }

        bool skip_to_name() {
            while (line < lines.size() && (trim(lines[line]).empty() || lines[line] == "-1")) ++line;
            return line < lines.size();
        }

        // Two lines of registers, then lines of memory. Returns the T-states that they give.
        unsigned read_state(FlatMachine& machine) {
            z80::Registers& cpu = machine.cpu;
            const Lines pairs = split_words(take());
            const Lines rest = split_words(take());
            cpu.set_af(number_in(pairs[0]));
            std::size_t index = 1;
            for (std::uint16_t* pair : {&cpu.bc, &cpu.de, &cpu.hl, &cpu.af_alt, &cpu.bc_alt, &cpu.de_alt,
                                        &cpu.hl_alt, &cpu.ix, &cpu.iy, &cpu.sp, &cpu.pc, &cpu.memptr}) {
                *pair = number_in(pairs[index++]);
            }
            cpu.i = number_in(rest[0]);
            cpu.r = number_in(rest[1]);
            cpu.iff1 = rest[2] == "1";
            cpu.iff2 = rest[3] == "1";
            cpu.im = number_in(rest[4]);
            cpu.halted = rest[5] == "1";
            for (Lines bytes; line < lines.size() && (bytes = split_words(lines[line])).size() > 1; ++line) {
                for (index = 1; index + 1 < bytes.size(); ++index)
                    machine.memory[(number_in(bytes[0]) + index - 1) & 0xFFFF] = number_in(bytes[index]);
            }
            return number_in(rest[6], 10);
        }
    };

    File inputs_{read_text(data_folder() / "fuse/tests.in")};
    File results_{read_text(data_folder() / "fuse/tests.expected")};
    FlatMachine blank_;
};

}  // namespace vft::test
