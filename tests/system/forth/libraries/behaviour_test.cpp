#include <nlohmann/json.hpp>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {

TEST_CASE("programs print what the specification's cases say") {
    const std::string lines = read_text(project_root() / "tests/data/forth/behaviour.jsonl");
    for (const char* target : {"next", "dot"}) {
        const runner::Image image = built_image(target);
        for (const std::string_view line : split(trim(lines), '\n')) {
            const auto example = nlohmann::json::parse(line);
            const std::string code = example.at("code");
            const std::string expected = example.at("prints");
            INFO(std::string(target), ": ", code);
            runner::Session session(image);
            for (const std::string word : example.at("needs")) session.need(word);
            CHECK(split_words(session.include({"case.f", code}).output) == split_words(expected));
        }
    }
}

}  // namespace vft::test
