// The core against Fuse's test cases and those of SingleStepTests.
#include <zlib.h>

#include <nlohmann/json.hpp>

#include "base/text/text.hpp"
#include "describe.hpp"
#include "fuse_cases.hpp"

namespace vft::test {
namespace {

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
    FuseCases cases;
    std::vector<std::string> failed;
    int count = 0;
    for (; std::optional<FuseCase> one = cases.next(); ++count) {
        FlatMachine& machine = one->before;
        machine.run_until(one->least_tstates);
        machine.cpu.after_ei = machine.cpu.wrote_flags = false;
        if (machine.cpu != one->after.cpu || machine.tstates != one->after.tstates ||
            machine.memory != one->after.memory)
            failed.push_back(one->name);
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
