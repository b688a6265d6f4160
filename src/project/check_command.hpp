// `vft check`: loads sources or libraries, and reports the words whose stack effects are wrong.
#pragma once

#include "project/library/library.hpp"
#include "runner/inputs.hpp"
#include "runner/session_options.hpp"

namespace vft::project {

// The files are loaded in order, into one Forth. What they print and write is thrown away.
std::vector<Diagnostic> check_files(const runner::Image& image, const std::vector<runner::Input>& files,
                                    runner::SessionOptions options);

// The libraries of the project at `root`.
std::vector<Diagnostic> check_libraries(const runner::Image& image, const Library& library,
                                        const fs::path& root);
std::vector<Diagnostic> check_project(const std::optional<std::string>& target);

}  // namespace vft::project
