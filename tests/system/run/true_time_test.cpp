// --waits, --frames and --wav, and the programs that need no Forth under them.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/timing/timing.hpp"
#include "runner/session.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

constexpr int frame_at_28 = 567'264;

// Its tenth frame has more than two frames' work.
constexpr std::string_view uneven_game =
    "NEEDS INTERRUPTS  DECIMAL  0 VARIABLE TURN  0 TURN !\n"
    ": LIGHT 500 0 DO LOOP ;  : HEAVY 1400 0 DO 4 0 DO LOOP LOOP ;\n"
    ": STEP 1 TURN +!  LIGHT  TURN @ 10 = IF HEAVY THEN ;\n"
    ": POLL 23672 @ BEGIN DUP 23672 @ - UNTIL DROP ;\n"
    ": PLAY BEGIN STEP ISR-SYNC AGAIN ;  : POLLING BEGIN STEP POLL AGAIN ;\n";

nlohmann::json frames_of(const std::vector<std::string>& words) {
    const User user;
    user.save("game.f", uneven_game);
    std::vector<std::string> all{"game.f", "--json", "--frames", "20"};
    all.insert(all.end(), words.begin(), words.end());
    const Outcome outcome = user.vft("profile", all);
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    return nlohmann::json::parse(outcome.out)["frames"];
}

void assemble(const User& user, std::string_view device, std::string_view code) {
    user.save("a.asm",
              fmt::format(" device {}\n org $8000\nstart: {}\n savesna \"a.sna\",start\n", device, code));
    REQUIRE(run_vft({"asm", "a.asm"}, user.folder()).status == 0);
}

}  // namespace

TEST_CASE("true clocks on the Next are those of a program, and of the table's reads") {
    const report::Timing timing = report::measure_timing(built_image("next"), {.waits = true});
    CHECK(timing.true_speed == 3);
    for (const report::Routine* routine : timing.routines())
        CHECK(routine->duration.true_tstates == routine->duration.tstates + routine->duration.reads);
    for (const report::WordTiming& word : timing.words) {
        CAPTURE(word.name);
        if (word.least.tstates == word.most.tstates)
            CHECK(word.most.true_tstates == word.most.tstates + word.most.reads);
    }
    runner::Session session(built_image("next"), {.waits = true});
    session.evaluate(": EMPTY ;");
    CHECK(session.time_word("EMPTY") == timing.routine("call")->duration.true_tstates);

    const int next = timing.routine("NEXT")->duration.true_tstates;
    CHECK(report::check_timing(timing, {}, {{"NEXT", next}}).empty());
    CHECK(contains(report::check_timing(timing, {}, {{"NEXT", next - 1}}).at(0).message,
                   "true T-states, 1 over"));
    const nlohmann::json json = nlohmann::json::parse(report::timing_as_json(timing));
    CHECK(json["inner"]["NEXT"] == 38);
    CHECK(json["true"]["inner"]["NEXT"] == next);
    CHECK(contains(report::timing_as_text(timing), fmt::format("NEXT             38{:>7}", next)));
    CHECK(contains(report::timing_as_html(timing), fmt::format("<b>{}</b><small>true", next)));
}

TEST_CASE("--waits slows a 48K where it uses the screen's memory") {
    const auto tstates_of = [](const std::string& address, bool waits) {
        runner::Session session(built_image("microdrive"), {.waits = waits});
        session.evaluate("DECIMAL : X 8 0 DO " + address + " DUP 4000 CMOVE LOOP ;");
        return static_cast<double>(session.time_word("X"));
    };
    CHECK(tstates_of("16384", true) > 1.2 * tstates_of("16384", false));
}

TEST_CASE("--tstates says how many firmware calls were free") {
    const auto calls_of = [](const std::string& count) {
        const std::string err = User().run({"--tstates", "-e", count + " SPACES"}).err;
        CHECK(contains(err, " firmware calls counted as free"));
        return std::stoi(err.substr(err.find("with ") + 5));
    };
    CHECK(calls_of("9") - calls_of("4") == 5);
}

TEST_CASE("--frames ends a program well, and does not count its loading") {
    for (const std::string& target : every_target) {
        CAPTURE(target);
        const User user(target);
        user.save("a.f",
                  "DECIMAL : SLOW 30000 0 DO LOOP ; SLOW\n"
                  ": COUNTS 23672 @ BEGIN 23672 @ OVER - IF 1+ 42 EMIT THEN AGAIN ;");
        const Outcome outcome = user.run({"a.f", "-e", "COUNTS", "-e", "1 .", "--frames", "7"});
        CHECK(outcome.status == 0);
        CHECK(outcome.out == "*******");
        CHECK(user.run({"-e", "KEY", "--frames", "300"}).status == 0);
    }
    const User user;
    CHECK(user.run({"-e", "1 .", "--frames", "1000"}).out == "1 ");
    CHECK(user.run({"-e", "NOPE", "--frames", "10"}).status == 1);
    CHECK(user.run({"-e", "1", "--frames", "0"}).status == 2);
    CHECK(user.run({"--frames", "5"}, ": X BEGIN AGAIN ; X\n1 .\n").status == 0);
    user.save("level.f", "1 DROP");
    CHECK(user.run({"-e", ": X INCLUDE BEGIN AGAIN ; X level.f", "--frames", "3", "--max-tstates", "9000000"})
              .status == 0);
}

TEST_CASE("a profile finds the worst frame, and the words that filled it") {
    const nlohmann::json frames = frames_of({"-e", "PLAY"});
    CHECK(frames["available"] == frame_at_28);
    CHECK(frames["worst"] > 2 * frame_at_28);
    CHECK(frames["worst"] < 3 * frame_at_28);
    CHECK(frames["missed"] == 2);
    CHECK(frames["count"] == 18);
    CHECK(frames["mean"] < frame_at_28 / 2);
    std::map<std::string, nlohmann::json> words;
    int own = 0;
    for (const nlohmann::json& word : frames["worst_words"]) {
        words[word["name"]] = word;
        own += word["own"].get<int>();
    }
    CHECK(own == frames["worst"]);
    CHECK(words["HEAVY"]["calls"] == 1);
    CHECK(words["LIGHT"]["calls"] == 1);
    CHECK(words["HEAVY"]["total"] > frame_at_28);
    CHECK(frames_of({"-e", "PLAY", "--waits"})["worst"] > 1.15 * frames["worst"].get<double>());

    const nlohmann::json polled = frames_of({"-e", "POLLING", "--sync", "poll"});
    CHECK(polled["missed"] == 2);
    CHECK(polled["worst"].get<int>() == doctest::Approx(frames["worst"].get<int>()).epsilon(0.001));
    const nlohmann::json unaided = frames_of({"-e", "POLLING"});
    CHECK(unaided["waited"] == false);
    CHECK(unaided["missed"] == 20);
    CHECK(contains(User().vft("profile", {"-e", "1 DROP", "--sync", "DROOP"}).err, "did you mean 'DROP'"));
}

TEST_CASE("the snapshots that the assembler writes run, and return to BASIC") {
    const User user;
    for (const std::string_view device : {"zxspectrum48", "zxspectrum128"}) {
        assemble(user, device, "ld a,2 : call $1601 : ld a,'h' : rst $10 : ei : halt : ret");
        const Outcome outcome = user.run({"a.sna"});
        CHECK(outcome.status == 0);
        CHECK(outcome.out == "h");
    }
    CHECK(contains(user.run({"a.sna", "-t", "microdrive"}).err, "is of a 128K"));
}

TEST_CASE("a 48K snapshot is as slow on the Next as on a 48K, from its first frame") {
    const User user;
    assemble(user, "zxspectrum48", "ld hl,$4000 : ld de,$4000 : ld bc,5000 : ldir : ret");
    const int nominal = std::stoi(user.run({"a.sna", "--tstates"}).err);
    const int slowed = std::stoi(user.run({"a.sna", "--tstates", "--waits", "-t", "microdrive"}).err);
    CHECK(slowed > nominal * 5 / 4);
    CHECK(std::stoi(user.run({"a.sna", "--tstates", "--waits"}).err) == slowed);
}

TEST_CASE("--wav holds the frames' sound, at its pitch") {
    const User user;
    // The AY's channel A at 109,375 / 250 = 437.5 Hz.
    assemble(user, "zxspectrum128",
             "ld de,$00FA : call put : ld de,$073E : call put : ld de,$080F : call put : di : halt\n"
             "put: ld bc,$FFFD : out (c),d : ld b,$BF : out (c),e : ret");
    CHECK(user.run({"a.sna", "--frames", "50", "--wav", "a.wav"}).status == 0);
    const Bytes file = read_file(user.folder() / "a.wav");
    CHECK(as_text(file).starts_with("RIFF"));
    CHECK(as_text(file).substr(8, 32) ==
          std::string_view("WAVEfmt \x10\0\0\0\x01\0\x02\0\x44\xAC\0\0\x10\xB1\x02\0\x04\0\x10\0data", 32));
    CHECK(word_at(file, 40) + (std::size_t{word_at(file, 42)} << 16) == file.size() - 44);
    std::vector<int> left;
    for (std::size_t offset = 44; offset < file.size(); offset += 4)
        left.push_back(static_cast<std::int16_t>(word_at(file, offset)));
    const double seconds = static_cast<double>(left.size()) / 44'100;
    CHECK(seconds == doctest::Approx(50 * 70'908 / 3.5e6).epsilon(0.001));
    const int rise = *std::max_element(left.begin(), left.end()) / 4;
    int edges = 0;
    for (std::size_t index = 3; index < left.size(); ++index) {
        if (left[index] - left[index - 2] > rise && left[index - 1] - left[index - 3] <= rise) ++edges;
    }
    CHECK(edges / seconds == doctest::Approx(437.5).epsilon(0.01));
}

}  // namespace vft::test
