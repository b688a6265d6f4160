// --native: each word that the interpreter starts is compiled just then, and its code lasts until it returns.
#pragma once

#include "native/report.hpp"
#include "runner/session_options.hpp"

namespace vft::native {

struct InstallerOptions {
    fs::path runtime_folder;
    bool only_texts = false;  // the words of files run threaded
};

// For every session that is made with `options`.
void compile_while_running(runner::SessionOptions& options, const InstallerOptions& wishes,
                           const std::shared_ptr<Report>& report);

}  // namespace vft::native
