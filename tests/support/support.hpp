// What every test program shares: where things are, and running programs as a user would.
#pragma once

#include <doctest/doctest.h>

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"

namespace vft::test {

fs::path project_root();
fs::path vft_program();

// Ends the test program, which CTest then counts as skipped. Tests that may have to do this stand in
// a folder of their own.
[[noreturn]] void skip_program(std::string_view reason);

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

// `folder` is the working folder; an empty one means the project's root.
Outcome run_program(const std::vector<std::string>& words, const fs::path& folder = {},
                    std::string_view input = "");
Outcome run_vft(std::vector<std::string> arguments, const fs::path& folder = {}, std::string_view input = "");

std::string read_text(const fs::path& path);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

// The rendered Error that `action` throws; empty if it throws none.
template <typename Action>
std::string error_of(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "";
}

}  // namespace vft::test
