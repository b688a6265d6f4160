// The kernels are as the `language` part describes them.
#include <fmt/core.h>

#include "language/layout.hpp"
#include "language/primitives.hpp"
#include "system/run/users.hpp"

namespace vft::test {

TEST_CASE("the user variables lie at the described offsets") {
    using Variable = language::User;
    const std::map<std::string, Variable> offsets{{"S0", Variable::s0},
                                                  {"FENCE", Variable::fence},
                                                  {"DP", Variable::dp},
                                                  {"VOC-LINK", Variable::voc_link},
                                                  {"HP", Variable::hp},
                                                  {"BLK", Variable::blk},
                                                  {">IN", Variable::to_in},
                                                  {"OFFSET", Variable::offset},
                                                  {"CONTEXT", Variable::context},
                                                  {"CURRENT", Variable::current},
                                                  {"STATE", Variable::state},
                                                  {"BASE", Variable::base},
                                                  {"DPL", Variable::dpl},
                                                  {"CSP", Variable::csp},
                                                  {"SOURCE-ID", Variable::source_id}};
    std::string text;
    std::string expected;
    for (const auto& [name, offset] : offsets) {
        text += fmt::format("{} {} +ORIGIN @ - .\n", name, static_cast<int>(language::Origin::user_area));
        expected += fmt::format("{} ", static_cast<int>(offset));
    }
    for (const std::string& target : booted_targets) CHECK(User(target).run({"-e", text}).out == expected);
}

TEST_CASE("an image's map describes its layout") {
    CHECK(built_image("next").map.label("first_heap_page") == language::first_heap_page);
    for (const std::string& target : every_target) {
        const language::Layout layout =
            language::read_layout(built_image(target).map).value_or(language::Layout{});
        CHECK(User(target).run({"-e", "0 +ORIGIN U."}).out == fmt::format("{} ", layout.origin));
        CHECK((layout.threading == language::Threading::indirect) == (target == "next15"));
        language::SymbolMap rewritten;
        language::write_layout(layout, rewritten);
        CHECK(language::read_layout(rewritten) == layout);
    }
}

TEST_CASE("each primitive changes the depth of the stack as its row says") {
    std::string text =
        "VARIABLE BEFORE  : ARGUMENTS SP@ BEFORE ! 1 1 1 1 ;\n"
        ": .GAIN SP@ BEFORE @ SWAP - 2/ 4 - . BEFORE @ SP! ;\n";
    std::string expected;
    for (const language::Primitive& word : language::primitives()) {
        const bool needs_thread =
            word.operand != language::Operand::none || word.returns != language::CellCounts{};
        const bool needs_arguments =
            contains(" KEY ENCLOSE MMU7! REG! P! ! C! +! TOGGLE 2! CMOVE CMOVE> FILL ",
                     fmt::format(" {} ", word.name));
        if (needs_thread || needs_arguments) continue;
        text += fmt::format("ARGUMENTS {} .GAIN\n", word.name);
        expected += fmt::format("{} ", word.data.gives - word.data.takes);
    }
    CHECK(User().run({"-e", text}).out == expected);
}

}  // namespace vft::test
