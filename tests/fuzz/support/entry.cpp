#include "fuzz/support/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    vft::fuzz::attempt([&] { vft::fuzz::try_input({data, size}); });
    return 0;
}
