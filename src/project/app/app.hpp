// Standalone programs: a Forth that has compiled a source, saved so that it starts by running one word.
#pragma once

#include "native/report.hpp"
#include "project/incremental/ready_image.hpp"

namespace vft::project {

struct AppRequest {
    fs::path source;
    std::string main;
    fs::path output;                    // .nex, .tap, or for a dot command .dot or no extension
    std::optional<std::string> target;  // by default, the project's if it suits the output
    std::string dialect;
    std::vector<fs::path> folders;             // where the source's INCLUDE and NEEDS look first
    std::optional<std::uint64_t> max_tstates;  // for compiling
    native::Report* native = nullptr;          // if there is one, the program is compiled to machine code
};

struct App {
    Bytes content;
    std::string printed;  // by the source, as it was compiled
    int free_bytes = 0;   // for the running program's stack and dictionary
    std::vector<Diagnostic> notices;
};

App make_app(const AppRequest& request);

}  // namespace vft::project
