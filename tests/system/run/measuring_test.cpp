#include <nlohmann/json.hpp>

#include "base/text/text.hpp"
#include "report/profile/profile.hpp"
#include "report/timing/timing.hpp"
#include "runner/session.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

report::Profile profile_of(std::string_view definitions, std::string_view text) {
    runner::Session session(built_image("next"));
    return report::take_profile(session, {"", {SourceFile("a.f", definitions)}, {SourceFile("-e", text)}});
}

report::ProfiledWord profiled(const report::Profile& profile, std::string_view name) {
    for (const report::ProfiledWord& word : profile.words) {
        if (word.name == name) return word;
    }
    return {};
}

}  // namespace

TEST_CASE("a profile stops at its limit of call chains, and keeps what it has") {
    const SourceFile source("a.f", ": A DUP DROP ;  : B A 1+ ;  : C A B ;");
    const auto profile_within = [&](std::size_t most) {
        runner::Session session(built_image("next"));
        return report::take_profile(
            session, {.load = {source}, .measure = {SourceFile("-e", "0 C")}, .most_chains = most});
    };
    const std::size_t chains = profile_within(100).nodes.size() - 1;
    CHECK_FALSE(profile_within(chains).failure);
    const report::Profile cut = profile_within(chains - 1);
    CHECK(contains(error_of([&] { throw Error(cut.failure.value()); }), "different chains of calls"));
    CHECK(cut.total() > 0);
}

TEST_CASE("the timing report agrees with running the same words in a program") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const report::Timing timing = report::measure_timing(built_image(target));
        CHECK(timing.differences.empty());
        CHECK(timing.not_timed.size() <= 2);
        const auto cost = [&](std::string_view name) { return timing.routine(name)->duration.tstates; };
        CHECK(cost("call") == cost("ENTER") + cost("EXIT") + 2 * cost("NEXT"));
        runner::Session session(built_image(target));
        session.evaluate(": EMPTY ; : CALLER EMPTY ; : TWIN DUP ; 1");
        CHECK(session.time_word("EMPTY") == cost("call"));
        CHECK(session.time_word("CALLER") == 2 * cost("call"));
        CHECK(session.time_word("TWIN") == cost("call") + timing.word("DUP")->most.tstates);
        CHECK(timing.word("0BRANCH")->least.tstates < timing.word("0BRANCH")->most.tstates);
    }
}

TEST_CASE("timing --json has the stated form, with another image beside it") {
    const Outcome outcome = run_vft({"timing", "--json", "--against", "dot"});
    REQUIRE(outcome.status == 0);
    const nlohmann::json json = nlohmann::json::parse(outcome.out);
    CHECK(json["inner"].size() == 4);
    CHECK(json["inner"]["NEXT"] == 38);
    CHECK(json["words"]["DUP"].size() == 3);
    CHECK(json["words"]["DUP"]["bytes"] > 0);
    CHECK(json["words"]["/"]["min"] < json["words"]["/"]["max"]);
    CHECK(json["against"]["words"]["DUP"] == json["words"]["DUP"]);
}

TEST_CASE("a profile accounts for every T-state of an unchanged run") {
    const std::string program =
        "NEEDS RECURSE : FIB DUP 1 > IF DUP 1- RECURSE SWAP 2 - RECURSE + THEN ;\n: MAIN 10 FIB DROP ;";
    const report::Profile profile = profile_of(program, "MAIN");
    runner::Session plain(built_image("next"));
    plain.evaluate(program);
    CHECK(profile.total() == plain.time_word("MAIN"));
    CHECK(profiled(profile, "MAIN").total == profile.total());
    CHECK(profiled(profile, "MAIN").where.line == 2);
    CHECK(profiled(profile, "FIB").calls == 177);
    CHECK(profiled(profile, "FIB").total < profile.total());
    CHECK(profiled(profile, "LIT > 0BRANCH").calls == 177);
}

TEST_CASE("a profile follows DOES>, EXECUTE and words that use their return address") {
    const report::Profile profile = profile_of(
        ": LEAF ; : MAKER CREATE DOES> DROP LEAF ; MAKER CHILD\n"
        ": PEEKS R> LEAF >R LEAF ; : SKIPS R> DROP ; : CUT SKIPS LEAF ;\n"
        ": MAIN CHILD PEEKS CUT [ ' LEAF ] LITERAL EXECUTE ;",
        "MAIN");
    const std::uint64_t leaf = profiled(profile, "LEAF").total / 4;
    CHECK(profiled(profile, "LEAF").calls == 4);
    CHECK(profiled(profile, "CHILD").total > leaf + profiled(profile, "CHILD").own);
    CHECK(profiled(profile, "PEEKS").total > 3 * leaf);
    CHECK(profiled(profile, "CUT").total == profiled(profile, "CUT").own + profiled(profile, "SKIPS").total);
    CHECK(profiled(profile, "MAIN").total == profile.total());
}

TEST_CASE("a program that never ends still has its profile") {
    const User user;
    const Outcome outcome = user.vft("profile", {"-e", ": <&> BEGIN AGAIN ; <&>", "--max-tstates", "900000",
                                                 "--json", "--flame", "f.svg", "--callgrind", "c.out"});
    CHECK(outcome.status == 3);
    CHECK(nlohmann::json::parse(outcome.out)["words"][0]["name"] == "BRANCH");
    CHECK(contains(read_text(user.folder() / "f.svg"), "<title>&lt;&amp;&gt;: "));
    CHECK(contains(read_text(user.folder() / "c.out"), ") <&>\n"));
}

TEST_CASE("every benchmark leaves its checksum") {
    const fs::path folder = project_root() / "tests/bench/programs";
    for (const auto& [name, checksum] : std::vector<std::pair<std::string, int>>{{"bubble", 39209},
                                                                                 {"crc", 14901},
                                                                                 {"does", 6913},
                                                                                 {"fib", 6765},
                                                                                 {"format", 48112},
                                                                                 {"gcd", 11466},
                                                                                 {"mandel", 1591},
                                                                                 {"matrix", 6046},
                                                                                 {"queens", 40},
                                                                                 {"sieve", 1899},
                                                                                 {"load", 501}}) {
        for (const std::string target : {"next", "dot"}) {
            CHECK(User(target).run({path_to_utf8(folder / (name + ".f")), "-e", "BENCH U."}).out ==
                  std::to_string(checksum) + " ");
        }
    }
}

}  // namespace vft::test
