// Kernels that a project's manifest asks for, beyond those that are shipped.
#include "support/support.hpp"

namespace vft::test {
namespace {

class CustomKernel {
public:
    CustomKernel(const std::string& base, const std::string& kernel_fields) {
        write_file(folder_.path() / "manifest.json",
                   R"({"extends": ")" + base + R"(", "kernel": {)" + kernel_fields + "}}");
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
