// Forth names are text in every report, whatever they would mean to its format.
#include <nlohmann/json.hpp>
#include <regex>

#include "base/text/text.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

const std::vector<std::string> awkward_names{"<#",        "a\"b", "&",   "&amp;", "]]>",
                                             "</script>", "<!--", "a\\", "it's",  "£©"};

std::string awkward_program() {
    std::string text;
    for (const std::string& name : awkward_names) text += ": " + name + " 300 0 DO LOOP ;\n";
    return text + ": ALL " + join(awkward_names, " ") + " ;\n";
}

// The text and the attributes' values as a parser would give them. It fails on anything but plain tags.
std::string unescaped(const std::string& markup) {
    const std::regex piece(R"(<\?xml[^<>]*\?>|</[\w-]+>|<[\w-]+((?: [\w:-]+="[^"<>]*")*)/?>|([^<>]+))");
    std::string text;
    std::smatch match;
    for (auto next = markup.begin(); next != markup.end(); next = match[0].second) {
        REQUIRE(std::regex_search(next, markup.end(), match, piece, std::regex_constants::match_continuous));
        text += match.str(1) + match.str(2);
    }
    CHECK_FALSE(std::regex_search(text, std::regex("&(?!(lt|gt|quot|#39|amp);)|[\\x00-\\x08\\x0B-\\x1F]")));
    for (const auto& entity : std::vector<std::pair<std::string, std::string>>{
             {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&#39;", "'"}, {"&amp;", "&"}}) {
        text = std::regex_replace(text, std::regex(entity.first), entity.second);
    }
    CHECK_NOTHROW(static_cast<void>(nlohmann::json(text).dump()));  // which takes only UTF-8
    return text;
}

}  // namespace

TEST_CASE("awkward names come back out of a profile's JSON and SVG") {
    const User user;
    user.save("<a&b>.f", awkward_program());
    const Outcome outcome =
        user.vft("profile", {"<a&b>.f", "-e", "ALL \\ </text> \xE9", "--json", "--flame", "f.svg"});
    const nlohmann::json words = nlohmann::json::parse(outcome.out)["words"];
    const std::string drawn = unescaped(user.read("f.svg"));
    CHECK(contains(drawn, "ALL \\ </text> é"));
    for (const std::string& name : awkward_names) {
        CAPTURE(name);
        CHECK(contains(drawn, name + ": "));
        CHECK(std::any_of(words.begin(), words.end(), [&](const nlohmann::json& word) {
            return word["name"] == name && word["file"] == "<a&b>.f";
        }));
    }
}

TEST_CASE("awkward names and bytes come back out of JUnit XML") {
    const User user;
    const std::string line = "T{ " + join(awkward_names, " ") + " -> 1 }T \\ \xE9\x01";
    user.save("<a&b>.f", awkward_program() + line + "\n.( ]]></system-out>) 200 EMITC 143 EMITC\n<oops>");
    CHECK(user.vft("test", {"<a&b>.f", "--junit", "j.xml"}).status == 1);
    const std::string reported = unescaped(user.read("j.xml"));
    CHECK(contains(reported, join(awkward_names, " ") + " -> 1 }T \\ é"));
    CHECK(contains(reported, "]]></system-out>"));
    CHECK(contains(reported, "'<oops>' is undefined"));
}

}  // namespace vft::test
