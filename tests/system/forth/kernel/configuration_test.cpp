// Kernels that a project's manifest asks for, beyond those that are shipped.
#include <fmt/core.h>

#include "support/support.hpp"

namespace vft::test {
namespace {

class CustomKernel {
public:
    CustomKernel(const std::string& base, const std::string& kernel_fields, const std::string& words = "") {
        write_file(folder_.path() / "words.f", words);
        write_file(folder_.path() / "manifest.json",
                   R"({"extends": ")" + base + R"(", "kernel": {)" + kernel_fields + "}}");
    }

    // The kernel of `base`, with this source compiled into it.
    static CustomKernel with_words(const std::string& base, const std::string& source) {
        return {base, R"("words": ["words.f"])", source};
    }

    Outcome vft(const std::vector<std::string>& arguments) const {
        return run_vft(arguments, folder_.path());
    }

private:
    ScratchFolder folder_;
};

}  // namespace

TEST_CASE("a 48K kernel with the fuser compiles shorter words, and passes the suite") {
    const CustomKernel kernel("microdrive", R"("memory": {"FUSER": 1})");
    REQUIRE(kernel.vft({"build"}).status == 0);
    const std::string bytes_taken = ": A DUP [ HERE ] 5 + [ HERE SWAP - . ] ;";
    CHECK(kernel.vft({"run", "-e", bytes_taken}).out == "4 ");
    CHECK(run_vft({"run", "-t", "microdrive", "-e", bytes_taken}).out == "6 ");
    const Outcome suite = kernel.vft({"test"});
    CHECK_MESSAGE(suite.status == 0, suite.err);
}

TEST_CASE("a word that is not safe to page is refused with the reason") {
    const struct {
        const char *source, *reason;
    } cases[] = {
        {"SELDOM : W ( ha -- c ) FAR C@ ; OFTEN", "take its own page out of the window, by FAR"},
        {": INNER 5 + LATEST ; SELDOM : W 1 IF INNER THEN ; OFTEN", "by INNER, then LATEST, then"},
        {"SELDOM : W ( xt -- ) .\" x\" EXECUTE ; OFTEN", "by EXECUTE"},
        {"SELDOM : W ( a1 u -- ) TYPE ; OFTEN", "it takes an address"},
        {"SELDOM : W R> DROP ; OFTEN", "it looks for its caller"},
        {"SELDOM : W CREATE DOES> @ ; OFTEN", "its children would run without its page"},
        {"SELDOM | 5 CONSTANT W OFTEN : USER-OF W ;", "USER-OF uses it from outside the page"},
        {"SELDOM | : W ; OFTEN : USER-OF ['] W ;", "USER-OF uses its address"},
    };
    for (const auto& one : cases) {
        const Outcome outcome = CustomKernel::with_words("next", one.source).vft({"build"});
        INFO(outcome.err);
        CHECK(outcome.status == 1);
        CHECK(contains(outcome.err, "words.f:1:"));
        CHECK(contains(outcome.err, "W cannot lie between SELDOM and OFTEN"));
        CHECK(contains(outcome.err, one.reason));
    }
}

TEST_CASE("a paged word takes five bytes of code, and leaves the window as it was") {
    const auto kernel = CustomKernel::with_words(
        "next", "SELDOM : W ( n -- n' ) 3 0 DO I + LOOP DUP . ; IMMEDIATE OFTEN : AFTER ;");
    CHECK(kernel.vft({"run", "-e", "35 MMU7! 4 W MMU7@ . . ' AFTER CELL- ' W - . : X [ 0 ] W [ DROP ] ;"})
              .out == "7 35 7 5 3 ");
}

TEST_CASE("names of a manifest's words that fill 2,300 bytes push seldom words back to the dictionary") {
    std::string source = "VOCABULARY MINE\n";
    for (int number = 100; number < 252; ++number) source += fmt::format("{0} CONSTANT NUMBER-{0}\n", number);
    const auto kernel = CustomKernel::with_words("next", source);
    const Outcome outcome =
        kernel.vft({"run", "-e", ": X IF NUMBER-251 THEN ; 1 X . MINE SP@ PAD - 17000 < ."});
    CHECK_MESSAGE(outcome.out == "251 0 ", outcome.err);
}

TEST_CASE("choices that do not go together are refused with the reason") {
    const struct {
        const char *base, *fields, *reason;
    } cases[] = {
        {"next", R"("headers": "inline")", "the Next's drivers need heap headers"},
        {"next", R"("cpu": "z80")", "heap headers need the Next's memory pages"},
        {"next", R"("threading": "indirect")", "indirect threading needs inline headers"},
        {"next15", R"("threading": "direct")", "need indirect threading"},
        {"microdrive", R"("cpu": "z80n")", "the 48K's drivers need the cpu z80"},
        {"microdrive", R"("threading": "indirect")", "indirect threading is vForth 1.5's"},
    };
    for (const auto& one : cases) {
        const Outcome outcome = CustomKernel(one.base, one.fields).vft({"build"});
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err.substr(0, outcome.err.find('\n')), one.reason), outcome.err);
    }
}

}  // namespace vft::test
