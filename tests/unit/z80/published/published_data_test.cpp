// The core against Fuse's test cases and those of SingleStepTests.
#include <zlib.h>

#include <charconv>
#include <nlohmann/json.hpp>

#include "base/text/text.hpp"
#include "describe.hpp"
#include "flat_machine.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

using Lines = std::vector<std::string_view>;

fs::path data_folder() {
    const char* folder = std::getenv("VFT_Z80_DATA");
    if (folder == nullptr) skip_program("VFT_Z80_DATA names no folder of public CPU test data");
    return folder;
}

unsigned number_in(std::string_view text, int base) {
    unsigned value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value, base);
    return value;
}

// Reads two lines of registers, then lines of memory, from `line` on. Returns the T-states that they give.
unsigned read_fuse_state(const Lines& lines, std::size_t& line, FlatMachine& machine) {
    z80::Registers& cpu = machine.cpu;
    const Lines pairs = split_words(lines[line++]);
    const Lines rest = split_words(lines[line++]);
    cpu.set_af(number_in(pairs[0], 16));
    std::size_t index = 1;
    for (std::uint16_t* pair : {&cpu.bc, &cpu.de, &cpu.hl, &cpu.af_alt, &cpu.bc_alt, &cpu.de_alt, &cpu.hl_alt,
                                &cpu.ix, &cpu.iy, &cpu.sp, &cpu.pc, &cpu.memptr}) {
        *pair = number_in(pairs[index++], 16);
    }
    cpu.i = number_in(rest[0], 16);
    cpu.r = number_in(rest[1], 16);
    cpu.iff1 = rest[2] == "1";
    cpu.iff2 = rest[3] == "1";
    cpu.im = number_in(rest[4], 10);
    cpu.halted = rest[5] == "1";
    for (Lines bytes; line < lines.size() && (bytes = split_words(lines[line])).size() > 1; ++line) {
        for (index = 1; index + 1 < bytes.size(); ++index) {
            machine.memory[(number_in(bytes[0], 16) + index - 1) & 0xFFFF] = number_in(bytes[index], 16);
        }
    }
    return number_in(rest[6], 10);
}

void skip_to_name(const Lines& lines, std::size_t& line) {
    while (line < lines.size() && (trim(lines[line]).empty() || lines[line] == "-1")) ++line;
}

z80::Registers registers_in(const nlohmann::json& state) {
    const auto number = [&state](const char* key) { return state.at(key).get<unsigned>(); };
    z80::Registers cpu;
    cpu.set_af(make_word(number("a"), number("f")));
    cpu.bc = make_word(number("b"), number("c"));
    cpu.de = make_word(number("d"), number("e"));
    cpu.hl = make_word(number("h"), number("l"));
    cpu.ix = number("ix");
    cpu.iy = number("iy");
    cpu.sp = number("sp");
    cpu.pc = number("pc");
    cpu.af_alt = number("af_");
    cpu.bc_alt = number("bc_");
    cpu.de_alt = number("de_");
    cpu.hl_alt = number("hl_");
    cpu.memptr = number("wz");
    cpu.i = number("i");
    cpu.r = number("r");
    cpu.im = number("im");
    cpu.iff1 = number("iff1") != 0;
    cpu.iff2 = number("iff2") != 0;
    cpu.after_ei = number("ei") != 0;
    cpu.wrote_flags = number("q") != 0;
    return cpu;
}

bool passes_single_step(const nlohmann::json& test, FlatMachine& machine) {
    const nlohmann::json& initial = test.at("initial");
    const nlohmann::json& final_state = test.at("final");
    machine.cpu = registers_in(initial);
    // The data's Q is a byte of its own at the start, where ours can only be F or nothing.
    const unsigned q = initial.at("q");
    for (const nlohmann::json& cell : initial.at("ram")) machine.memory[cell[0].get<unsigned>()] = cell[1];
    FlatMachine::Transfers writes;
    FlatMachine::Transfers reads;
    for (const nlohmann::json& transfer : test.value("ports", nlohmann::json::array()))
        (transfer[2] == "r" ? reads : writes).emplace_back(transfer[0], transfer[1]);
    machine.port_writes.clear();
    machine.port_value = [&](std::uint16_t port) {
        return !reads.empty() && reads[0].first == port ? reads[0].second : 0xEE;
    };

    bool right = q == 0 || q == machine.cpu.f;
    right &= machine.step() == test.at("tstates") && machine.port_writes == writes;
    for (const nlohmann::json& cell : final_state.at("ram"))
        right &= machine.memory[cell[0].get<unsigned>()] == cell[1];
    machine.cpu.halted = false;
    machine.cpu.wrote_flags &= machine.cpu.f != 0;
    if (right && machine.cpu == registers_in(final_state)) return true;
    MESSAGE(test.at("name") << "\n got  " << describe(machine.cpu) << "\n want "
                            << describe(registers_in(final_state)));
    return false;
}

}  // namespace

TEST_CASE("the core passes Fuse's cases, but for the six that later measurements overturn") {
    const fs::path folder = data_folder() / "fuse";
    const std::string input_text = read_text(folder / "tests.in");
    const std::string result_text = read_text(folder / "tests.expected");
    const Lines inputs = split(input_text, '\n');
    const Lines results = split(result_text, '\n');
    FlatMachine blank;
    for (std::size_t address = 0; address < blank.memory.size(); ++address) {
        blank.memory[address] = low_byte(0xEFBEADDE >> (address % 4 * 8));
    }

    std::vector<std::string> failed;
    int count = 0;
    for (std::size_t input = 0, result = 0; skip_to_name(inputs, input), input < inputs.size(); ++count) {
        const std::string name(inputs[input++]);
        FlatMachine machine = blank;
        const unsigned least = read_fuse_state(inputs, input, machine);
        FlatMachine expected = machine;
        skip_to_name(results, result);
        REQUIRE(results[result++] == name);
        while (results[result].starts_with(' ')) ++result;
        expected.tstates = read_fuse_state(results, result, expected);

        machine.run_until(least);
        machine.cpu.after_ei = machine.cpu.wrote_flags = false;
        if (machine.cpu != expected.cpu || machine.tstates != expected.tstates ||
            machine.memory != expected.memory)
            failed.push_back(name);
    }
    CHECK(count == 1356);
    CHECK(join(failed, " ") == "76 edb2_1 edb3_1 edb9_2 edba_1 edbb_1");
}

TEST_CASE("the core passes every SingleStepTests case, MEMPTR and hidden flags too") {
    const fs::path path = data_folder() / "singlestep.jsonl.gz";
    gzFile file = gzopen(path.string().c_str(), "rb");
    REQUIRE(file != nullptr);
    FlatMachine machine;
    int passed = 0;
    int failed = 0;
    for (std::array<char, 4096> line{}; failed < 10 && gzgets(file, line.data(), line.size()) != nullptr;) {
        ++(passes_single_step(nlohmann::json::parse(line.data()), machine) ? passed : failed);
    }
    gzclose(file);
    CHECK(passed == 40100);
}

}  // namespace vft::test
