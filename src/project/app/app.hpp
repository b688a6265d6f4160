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
    fs::path screen;                           // a picture to show while it loads
    bool writes_to_scratch = false;            // what the source writes is thrown away
};

struct App {
    Bytes content;
    std::string printed;  // by the source, as it was compiled
    int free_bytes = 0;   // for the running program's stack and dictionary
    std::vector<Diagnostic> notices;
    std::vector<fs::path> files_read;  // besides the image's
};

App make_app(const AppRequest& request);

bool can_make(const Manifest& target, AppKind kind);
std::string usual_target_for(AppKind kind);
// On this image, whatever target the request names.
App make_app_on(const runner::Image& image, const AppRequest& request);

// Its size, and the memory that it leaves.
std::string describe_app(std::string_view name, const App& app);

}  // namespace vft::project
