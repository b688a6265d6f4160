// Any bytes as a stored BASIC program, as a file with a +3DOS header, and as BASIC text.
#include "media/basic/basic.hpp"

#include "fuzz/support/fuzzing.hpp"
#include "media/containers/plus3.hpp"

void vft::fuzz::try_input(ByteView input) {
    using namespace media;
    attempt([&] { read_plus3_file(input); });
    const File program{.type = FileType::basic, .data = {input.begin(), input.end()}};
    const std::string listing = list_basic(program, static_cast<BasicDialect>(input.size() % 3));
    File again;
    attempt([&] { again = tokenise_basic(SourceFile("listing", listing)); });
    require(again == program, "a listing tokenises to the same bytes");
    tokenise_basic(SourceFile("fuzz", as_text(input)));
}
