// tests/data/small_kernel.asm, with more words or at another origin.
#pragma once

#include "support/support.hpp"

namespace vft::test {

// Each of the words starts with: header "NAME". The source saves out/small.bin, with some padding.
inline std::string small_kernel(const std::string& words, const std::string& origin = "$8000") {
    std::string source = read_text(project_root() / "tests/data/small_kernel.asm");
    source.replace(source.find("$8000"), 5, origin);
    source.insert(source.find("; more words"), words);
    return source + " savebin \"out/small.bin\", origin, last - origin + 10\n";
}

}  // namespace vft::test
