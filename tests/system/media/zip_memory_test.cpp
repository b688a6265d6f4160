#include "media/containers/zip.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::test;

TEST_CASE("a small zip that claims a huge file is refused without taking the memory") {
    Bytes archive = media::write_zip({{"file", Bytes(8 << 20)}});
    CHECK(media::read_zip(archive, "z").at(0).content.size() == 8 << 20);

    constexpr std::size_t top_byte_of_size = 27;
    archive[as_text(archive).rfind("PK\1\2") + top_byte_of_size] = 0x1E;
    const ScratchFolder scratch;
    write_file(scratch.path() / "z.zip", archive);
    const Outcome outcome = run_program(
        {"sh", "-c", R"(ulimit -v 300000; exec "$0" run --image z.zip -e 1)", vft_program().string()},
        scratch.path());
    CHECK_MESSAGE(contains(outcome.err, "'file' is damaged"), outcome.err);
}
