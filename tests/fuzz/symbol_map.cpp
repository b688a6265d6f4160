#include "forth/symbol_map.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        vft::forth::write_symbol_map(
            vft::forth::read_symbol_map(vft::SourceFile("fuzz.map", vft::as_text({data, size}))));
    } catch (const vft::Error&) {
    }
    return 0;
}
