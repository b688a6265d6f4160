#include "build/manifest/manifest.hpp"

#include "build/record.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    static const ScratchFolder folder;
    static const build::BaseManifests bases = [] {
        write_file(folder.path() / "base.json",
                   R"({"kernel": {"source": "base.json", "memory": {"ORIGIN": 1}}})");
        return build::BaseManifests{{"next", folder.path() / "base.json"}};
    }();
    const std::string_view text = as_text({data, size});
    try {
        build::parse_record(text, folder.path());
        build::parse_manifest(SourceFile("fuzz", text), folder.path() / "manifest.json", bases);
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
