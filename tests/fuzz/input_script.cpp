#include "machine/input_script.hpp"

#include "base/bytes.hpp"
#include "base/diagnostic.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        vft::machine::parse_input_script(vft::as_text({data, size}));
    } catch (const vft::Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
