// The arithmetic words against a model, on edge values and seeded random ones.
#include <fmt/core.h>

#include <functional>
#include <random>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

using namespace vft;

namespace {

using Cells = std::vector<std::int64_t>;
using Result = std::optional<Cells>;  // nothing where the word's result is not defined

std::int64_t as_signed(std::int64_t cell) { return static_cast<std::int16_t>(cell); }
std::int64_t flag(bool truth) { return truth ? -1 : 0; }
std::int64_t signed_double(const Cells& in) { return static_cast<std::int32_t>(in[1] << 16 | in[0]); }
Cells double_cells(std::int64_t value) { return {value, value >> 16}; }

Result symmetric(std::int64_t dividend, std::int64_t divisor) {
    if (divisor == 0 || std::abs(dividend / divisor) > 0xFFFF) return {};
    return Cells{dividend % divisor, dividend / divisor};
}

Result floored(std::int64_t dividend, std::int64_t divisor) {
    const Result result = symmetric(dividend, divisor);
    if (!result || result->front() == 0 || (result->front() < 0) == (divisor < 0)) return result;
    return Cells{result->front() + divisor, result->back() - 1};
}

Result only(const Result& division, std::size_t which) {
    return division ? Cells{(*division)[which]} : Result{};
}

struct Model {
    std::string word;
    int operands;
    std::function<Result(const Cells& u, const Cells& n)> result;  // the operands without and with sign
};

#define MODEL(word, operands, ...)                                                                       \
    Model {                                                                                              \
        word, operands, []([[maybe_unused]] const Cells& u, [[maybe_unused]] const Cells& n) -> Result { \
            return __VA_ARGS__;                                                                          \
        }                                                                                                \
    }

const Model models[] = {
    MODEL("+", 2, Cells{u[0] + u[1]}),
    MODEL("-", 2, Cells{u[0] - u[1]}),
    MODEL("*", 2, Cells{u[0] * u[1]}),
    MODEL("UM*", 2, double_cells(u[0] * u[1])),
    MODEL("M*", 2, double_cells(n[0] * n[1])),
    MODEL("/MOD", 2, symmetric(n[0], n[1])),
    MODEL("/", 2, only(symmetric(n[0], n[1]), 1)),
    MODEL("MOD", 2, only(symmetric(n[0], n[1]), 0)),
    MODEL("*/MOD", 3, symmetric(n[0] * n[1], n[2])),
    MODEL("*/", 3, only(symmetric(n[0] * n[1], n[2]), 1)),
    MODEL("UM/MOD", 3, u[1] < u[2] ? symmetric(u[1] << 16 | u[0], u[2]) : Cells{-1, -1}),
    MODEL("SM/REM", 3, symmetric(signed_double(u), n[2])),
    MODEL("M/MOD", 3, symmetric(signed_double(u), n[2])),
    MODEL("M/", 3, only(symmetric(signed_double(u), n[2]), 1)),
    MODEL("FM/MOD", 3, floored(signed_double(u), n[2])),
    MODEL("D+", 4, double_cells(signed_double(u) + (u[3] << 16 | u[2]))),
    MODEL("DNEGATE", 2, double_cells(-signed_double(u))),
    MODEL("DABS", 2, double_cells(std::abs(signed_double(u)))),
    MODEL("NEGATE", 1, Cells{-n[0]}),
    MODEL("ABS", 1, Cells{std::abs(n[0])}),
    MODEL("=", 2, Cells{flag(n[0] == n[1])}),
    MODEL("<", 2, Cells{flag(n[0] < n[1])}),
    MODEL(">", 2, Cells{flag(n[0] > n[1])}),
    MODEL("U<", 2, Cells{flag(u[0] < u[1])}),
    MODEL("0=", 1, Cells{flag(n[0] == 0)}),
    MODEL("0<", 1, Cells{flag(n[0] < 0)}),
    MODEL("0>", 1, Cells{flag(n[0] > 0)}),
    MODEL("MIN", 2, Cells{std::min(n[0], n[1])}),
    MODEL("MAX", 2, Cells{std::max(n[0], n[1])}),
    MODEL("2*", 1, Cells{u[0] << 1}),
    MODEL("2/", 1, Cells{n[0] >> 1}),
    MODEL("LSHIFT", 2, Cells{u[1] < 16 ? u[0] << u[1] : 0}),
    MODEL("RSHIFT", 2, Cells{u[1] < 16 ? u[0] >> u[1] : 0}),
};

// Each size of number is as likely as any other, because the kernel takes a different route for each.
std::int64_t pick_cell(std::mt19937& random) {
    constexpr std::int64_t edges[] = {0,   1,   2,      15,     16,     127,    128,
                                      255, 256, 0x7FFF, 0x8000, 0x8001, 0xFF00, 0xFFFF};
    if (random() % 4 == 0) return edges[random() % std::size(edges)];
    const std::uint32_t bits = 1 + random() % 16;
    const std::int64_t magnitude = random() % (1U << bits);
    return (random() % 3 == 0 ? -magnitude : magnitude) & 0xFFFF;
}

// Runs each line, and compares the cells that it prints, top first.
void check_lines(runner::Session& session, const std::vector<std::pair<std::string, Cells>>& cases) {
    std::string source;
    for (const auto& [line, cells] : cases) {
        source += line;
        for (std::size_t count = cells.size(); count > 0; --count) source += " U.";
        source += " CR\n";
    }
    const std::string output = session.evaluate(source).output;
    const std::vector<std::string_view> printed = split(output, '\n');
    REQUIRE(printed.size() > cases.size());
    for (std::size_t index = 0; index < cases.size(); ++index) {
        std::string expected;
        for (const std::int64_t cell : cases[index].second)
            expected.insert(0, fmt::format("{} ", cell & 0xFFFF));
        INFO(cases[index].first);
        CHECK(printed[index] == expected);
    }
}

// The count of turns and the last index, or nothing for a loop too long to be worth running.
Result counted_loop(std::int64_t limit, std::int64_t index, std::int64_t step) {
    for (std::int64_t turns = 1; turns <= 600; ++turns, index += step) {
        const std::int64_t from_limit = ((index - limit) & 0xFFFF) + step;
        if (from_limit < 0 || from_limit > 0xFFFF) return Cells{turns, index};
    }
    return {};
}

}  // namespace

TEST_CASE("arithmetic, comparison and shifts agree with the model") {
    for (const char* target : test::both_cpus) {
        INFO(std::string(target));
        runner::Session session(test::built_image(target));
        std::mt19937 random(1982);
        for (const Model& model : models) {
            std::vector<std::pair<std::string, Cells>> cases;
            while (cases.size() < 60U * model.operands) {
                Cells plain;
                Cells with_sign;
                std::string line;
                for (int operand = 0; operand < model.operands; ++operand) {
                    plain.push_back(pick_cell(random));
                    with_sign.push_back(as_signed(plain.back()));
                    line += fmt::format("{} ", with_sign.back());
                }
                if (const Result result = model.result(plain, with_sign))
                    cases.emplace_back(line + model.word, *result);
            }
            check_lines(session, cases);
        }
    }
}

TEST_CASE("counted loops agree with the model") {
    for (const char* target : test::both_cpus) {
        INFO(std::string(target));
        runner::Session session(test::built_image(target));
        session.evaluate(
            "VARIABLE STEP\n"
            ": BY-STEP  STEP ! 0 0 2SWAP DO DROP 1+ I STEP @ +LOOP ;\n"
            ": BY-ONE  0 0 2SWAP DO DROP 1+ I LOOP ;\n"
            ": MAYBE  0 0 2SWAP ?DO DROP 1+ I LOOP ;");
        std::mt19937 random(1983);
        std::vector<std::pair<std::string, Cells>> cases;
        while (cases.size() < 400) {
            const std::int64_t limit = pick_cell(random);
            const std::int64_t index = (limit - pick_cell(random)) & 0xFFFF;
            const std::int64_t step = as_signed(pick_cell(random));
            const std::string range = fmt::format("{} {} ", limit, index);
            if (const Result result = counted_loop(limit, index, step)) {
                cases.emplace_back(fmt::format("{}{} BY-STEP", range, step), *result);
            }
            const Result by_one = counted_loop(limit, index, 1);
            if (by_one) cases.emplace_back(range + "BY-ONE", *by_one);
            if (by_one || limit == index) cases.emplace_back(range + "MAYBE", by_one.value_or(Cells{0, 0}));
        }
        check_lines(session, cases);
    }
}
