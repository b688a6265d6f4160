#include <nlohmann/json.hpp>

#include "system/build/new_project.hpp"

namespace vft::test {

TEST_CASE("budgets in true clocks and for a frame are pinned and held") {
    const NewProject project;
    const auto write_game = [&](const std::string& turns) {
        write_file(project.path("game.f"), "NEEDS INTERRUPTS DECIMAL : STEP " + turns +
                                               " 0 DO LOOP ; : PLAY BEGIN STEP ISR-SYNC AGAIN ;");
    };
    write_game("100");
    project.add_to_manifest(R"("budgets": {"true_tstates": {"NEXT": 0}, "programs": [
        {"file": "game.f", "run": "STEP", "tstates": 0, "true_tstates": 0},
        {"file": "game.f", "run": "PLAY", "frame": {"count": 5, "tstates": 0, "true_tstates": 0, "missed": 9}}]})");
    project.succeeds({"verify", "--update", "--pin"});
    const nlohmann::json budgets =
        nlohmann::json::parse(read_text(project.path("manifest.json")), nullptr, true, true)["budgets"];
    const nlohmann::json& step = budgets["programs"][0];
    const nlohmann::json& frame = budgets["programs"][1]["frame"];
    CHECK(budgets["true_tstates"]["NEXT"] > 38);
    CHECK(step["true_tstates"] > step["tstates"]);
    for (const char* clock : {"tstates", "true_tstates"})
        CHECK(frame[clock].get<int>() == doctest::Approx(step[clock].get<int>()).epsilon(0.02));
    CHECK(frame["missed"] == 0);

    write_game("6000");
    const Outcome slower = project.vft({"verify"});
    CHECK(slower.status == 1);
    CHECK(contains(slower.err, "the worst frame of game.f takes"));
    CHECK(contains(slower.err, "game.f misses"));
}

TEST_CASE("a frame budget that could hold nothing is an error at its place") {
    const auto refusal_of = [](const std::string& program, const std::string& command) {
        const NewProject project;
        project.add_to_manifest(R"("budgets": {"programs": )" + program + "}");
        const Outcome outcome = project.vft({command});
        CHECK(outcome.status == 1);
        CHECK(contains(outcome.err, "manifest.json:1:"));
        return outcome.err;
    };
    CHECK(contains(refusal_of(R"({"run": "1", "frame": {}})", "build"), "this needs a budget"));
    CHECK(contains(refusal_of(R"({"run": "1", "frame": {"count": 0}})", "build"), "at least one frame"));
    CHECK(contains(refusal_of(R"({"run": "1", "frame": {"keys": "{nope}", "missed": 0}})", "build"), "nope"));
    CHECK(contains(refusal_of(R"({"run": "BEGIN AGAIN", "frame": {"count": 3, "missed": 9}})", "verify"),
                   "does not wait for frames"));
}

}  // namespace vft::test
