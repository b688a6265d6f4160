#include "report/profile/profile.hpp"
#include "report/timing/timing.hpp"
#include "runner/testing/testing.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

report::Timing small_timing() {
    report::Timing timing{"a&b"};
    timing.inner = {{"NEXT", {38, 9}}};
    timing.words = {{"<#", {70, 14}, {84, 14}, 5}, {".\"", {35, 7}, {35, 7}, 2}};
    return timing;
}

// <# calls itself, and the inner one calls &.
report::Profile small_profile() {
    report::Profile profile{"<#"};
    profile.words = {{"<#", {"a.f", 3}}, {"&"}};
    profile.nodes = {{0, 0, {1}}, {0, 0, {2}, 1, 10}, {0, 1, {3}, 2, 20}, {1, 2, {}, 4, 70}};
    profile.add_up();
    return profile;
}

}  // namespace

TEST_CASE("a figure over its budget fails, and one at it does not") {
    const report::Timing timing = small_timing();
    CHECK(report::check_timing(timing, {{"NEXT", 38}, {"<#", 84}}).empty());
    const std::vector<Diagnostic> faults =
        report::check_timing(timing, {{"NEXT", 37}, {"<#", 80}, {"NOPE", 1}});
    REQUIRE(faults.size() == 3);
    CHECK(faults[0].message == "<# takes 84 T-states, 4 over its budget of 80");
    CHECK(faults[1].message == "NEXT takes 38 T-states, 1 over its budget of 37");
    CHECK(contains(faults[2].message, "budget for 'NOPE'"));
}

TEST_CASE("a difference between the simulator and the table fails") {
    report::Timing timing = small_timing();
    timing.differences.push_back({Severity::error, {}, "differs"});
    CHECK(report::check_timing(timing, {}).size() == 1);
}

TEST_CASE("microseconds at 28 MHz count a wait for each read") {
    CHECK(report::Duration{70, 14}.microseconds_at_3_5() == 20.0);
    CHECK(report::Duration{70, 14}.microseconds_at_28() == 3.0);
}

TEST_CASE("a recursive word's total is counted once") {
    const report::Profile profile = small_profile();
    CHECK(profile.total() == 100);
    CHECK(profile.words[0].calls == 3);
    CHECK(profile.words[0].own == 30);
    CHECK(profile.words[0].total == 100);
    CHECK(contains(report::profile_as_callgrind(profile), "fl=(1) a.f\nfn=(1) <#\n3 30\n"));
    CHECK(contains(report::profile_as_callgrind(profile), "cfn=(2) &\ncalls=4 0\n3 70\n"));
}

TEST_CASE("Forth names stay text in HTML, SVG, JSON and JUnit") {
    const report::Timing timing = small_timing();
    const runner::TestFile file{
        "a&b.f", {{{"a&b.f", 1, 1, 2, "T{ <# -> }T"}, "got <#"}}, {}, ExitStatus::fault, 0, "<#"};
    for (const std::string& markup : {report::timing_as_html(timing, &timing), runner::to_junit({file}),
                                      report::profile_as_flame_graph(small_profile())}) {
        CHECK(contains(markup, "&lt;#"));
        CHECK(contains(markup, "&amp;"));
        CHECK_FALSE(contains(markup, "<#"));
        CHECK_FALSE(contains(markup, "a&b"));
    }
    CHECK(contains(report::timing_as_json(timing), R"(".\"": {)"));
}

}  // namespace vft::test
