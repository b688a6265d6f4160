// VFT_RANDOM_PROGRAMS sets how many programs each processor gets, and VFT_RANDOM_FIRST the first seed.
#include <fmt/format.h>

#include "native/installer.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/session.hpp"
#include "support/support.hpp"
#include "system/native/random_program.hpp"

namespace vft::test {
namespace {

unsigned setting(const char* name, unsigned usual) {
    const char* text = std::getenv(name);
    return text != nullptr ? static_cast<unsigned>(std::stoul(text)) : usual;
}

struct Behaviour {
    std::string results;  // the output, and the stack
    Bytes dictionary;
    std::uint64_t tstates = 0;
};

class Runner {
public:
    Runner(const std::string& target, bool is_native)
        : image_(runner::open_image(project_root() / "images" / target)) {
        if (is_native)
            native::compile_while_running(options_, {project_root() / "asm/native", true},
                                          std::make_shared<native::Report>());
    }

    Behaviour run(const std::string& program) {
        try {
            if (!session_) session_.emplace(image_, options_).evaluate(random_program_needs, "needs.f");
            const runner::ForthSystem& forth = session_->inspector().system;
            const runner::Address start = forth.here();
            session_->evaluate("MARKER AGAIN! " + program, "random.f");
            const runner::Outcome outcome = session_->evaluate("MAIN");
            Behaviour behaviour{fmt::format("{}\n{}", outcome.output, fmt::join(session_->stack(), " ")),
                                session_->machine().read(start, forth.here() - start), outcome.tstates};
            session_->evaluate("AGAIN! S0 @ SP!", "tidy.f");
            return behaviour;
        } catch (const std::exception& error) {
            session_.reset();
            return {error.what()};
        }
    }

private:
    runner::Image image_;
    runner::SessionOptions options_{.max_tstates = machine::no_limit / 4};
    std::optional<runner::Session> session_;
};

void compare_random_programs(const std::string& target) {
    Runner threaded(target, false);
    Runner native(target, true);
    const unsigned first = setting("VFT_RANDOM_FIRST", 0);
    const unsigned count = setting("VFT_RANDOM_PROGRAMS", 150);
    unsigned faster = 0;
    for (unsigned seed = first; seed < first + count; ++seed) {
        const std::string program = random_program(seed);
        INFO("seed ", seed, program);
        const Behaviour expected = threaded.run(program);
        const Behaviour found = native.run(program);
        CHECK_MESSAGE(!expected.dictionary.empty(), expected.results);
        CHECK(found.results == expected.results);
        CHECK((found.dictionary == expected.dictionary));
        faster += found.tstates < expected.tstates ? 1 : 0;
    }
    CHECK(faster >= count * 9 / 10);
}

}  // namespace

TEST_CASE("random programs do the same threaded and native, on the Z80N") { compare_random_programs("next"); }

TEST_CASE("random programs do the same threaded and native, on the Z80") {
    compare_random_programs("microdrive");
}

}  // namespace vft::test
