// A library loads the same whatever words the user has defined, and leaves those words to the user.
#include <fmt/core.h>

#include <set>

#include "base/text/text.hpp"
#include "language/scanner.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

std::set<std::string> names_in(const SourceFile& source) {
    static const std::set<std::string> left_alone = {"(LIB", "LIB)", "KEY", "CURS", "?TERMINAL"};
    using Kind = language::ForthToken::Kind;
    std::set<std::string> names;
    for (const language::ForthToken& token : language::scan_forth(source)) {
        if ((token.kind == Kind::word || token.kind == Kind::name) &&
            !left_alone.contains(to_upper(token.text)))
            names.insert(to_upper(token.text));
    }
    return names;
}

// What a file lays in the dictionary after the user has defined words of these names.
Bytes code_of(const runner::Image& image, const std::string& file, const std::vector<std::string>& names) {
    runner::Session session(image);
    std::string text = ": t-TAKE CREATE ;  : t-LOAD HERE >R INCLUDE R> HERE ;\n";
    for (const std::string& name : names) text += "t-TAKE " + name + "\n";
    session.evaluate(text + "t-LOAD " + file);
    const std::vector<std::uint16_t> bounds = session.stack();
    REQUIRE(bounds.size() == 2);
    return session.machine().read(bounds[0], bounds[1] - bounds[0]);
}

bool differ_only_in_heap_pointers(const Bytes& left, const Bytes& right) {
    const auto is_pointer = [&](std::size_t at) { return left[at + 1] < 0x60 && right[at + 1] < 0x60; };
    if (left.size() != right.size()) return false;
    for (std::size_t at = 0; at + 1 < left.size(); ++at) {
        if (left[at] != right[at] && !is_pointer(at) && !(at > 0 && is_pointer(at - 1))) return false;
    }
    return true;
}

std::string prints(const char* target, const std::string& text) {
    return runner::Session(built_image(target)).evaluate(text).output;
}

}  // namespace

TEST_CASE("each library compiles the same after the user has taken every name that it mentions") {
    const runner::Image image = built_image("next");
    for (const std::string folder : {"inc/", "lib/"}) {
        for (const fs::directory_entry& entry : fs::directory_iterator(image.folder / folder)) {
            const std::string file = folder + entry.path().filename().string();
            const SourceFile source(file, read_text(entry.path()));
            if (source.line_count() <= 2 && contains(source.text(), "NEEDS"))
                continue;  // it points at another
            if (file == "lib/autoexec.f") continue;
            INFO(file);
            const std::set<std::string> taken = names_in(source);
            std::vector<std::string> harmless;
            while (harmless.size() < taken.size()) harmless.push_back(fmt::format("t-{}", harmless.size()));
            CHECK(differ_only_in_heap_pointers(code_of(image, file, harmless),
                                               code_of(image, file, {taken.begin(), taken.end()})));
        }
    }
}

TEST_CASE("the user's MOVE and LINE stay the user's, and the library's are loaded once") {
    for (const char* target : both_cpus) {
        CHECK(prints(target, R"(: MOVE ." move " ;  : LINE ." line " ;  : FILL ;  : PAD ;
                                NEEDS >TYPE  CREATE T ," abc"  T COUNT >TYPE SPACE  MOVE
                                NEEDS MOVE  MOVE  NEEDS -MOVE  LINE
                                HERE NEEDS >ZPAD HERE SWAP - 60 < .)") == "abc move move line -1 ");
        // The library's own came first, and the user's hide it twice over.
        CHECK(prints(target, R"(NEEDS MOVE  : MOVE 1 . ;  : MOVE 2 . ;
                                NEEDS >TYPE  CREATE T ," abc"  T COUNT >TYPE  MOVE)") == "abc2 ");
        CHECK(prints(target, ": CASE 1 . ; : OF 2 . ; NEEDS SEE  CASE OF") == "1 2 ");
    }
    CHECK(prints("next", "5 CONSTANT _BLACK  NEEDS _RED  _BLACK . _RED .") == "5 2 ");
}

TEST_CASE("a word that takes the place of a forgotten library is the user's") {
    for (const char* target : both_cpus) {
        CHECK(prints(target, R"(MARKER GONE  NEEDS SEE  GONE  : MOVE 1 . ;
                                NEEDS >TYPE  CREATE T ," abc"  T COUNT >TYPE)") == "abc");
    }
}

TEST_CASE("the user's words are back after an error in a library") {
    for (const char* target : both_cpus) {
        runner::Session session(built_image(target));
        session.evaluate(": MINE 7 . ;  SP@ HERE - 400 - ALLOT");
        CHECK(contains(error_of([&] { session.evaluate("NEEDS SEE"); }), "full"));
        CHECK(session.evaluate("MINE").output == "7 ");
        CHECK(contains(error_of([&] { session.evaluate("(LIB ABORT"); }), "aborted"));
        CHECK(session.evaluate("MINE").output == "7 ");
    }
}

}  // namespace vft::test
