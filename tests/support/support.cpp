#include "support/support.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>

#include "base/platform/process.hpp"

namespace vft::test {
namespace {

std::string shell_quoted(std::string_view word) {
    std::string text = "'";
    for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return text + "'";
}

}  // namespace

fs::path project_root() { return VFT_SOURCE_DIR; }

fs::path vft_program() { return platform::own_executable().parent_path() / "vft"; }

void skip_program(std::string_view reason) {
    constexpr int skip_return_code = 77;
    fmt::print("skipped: {}\n", reason);
    std::exit(skip_return_code);
}

Outcome run_program(const std::vector<std::string>& words, const fs::path& folder, std::string_view input) {
    const ScratchFolder streams;
    write_file(streams.path() / "in", input);
    std::string line = "cd " + shell_quoted((folder.empty() ? project_root() : folder).string()) + " &&";
    for (const std::string& word : words) line += " " + shell_quoted(word);
    line += fmt::format(" <{0}/in >{0}/out 2>{0}/err", shell_quoted(streams.path().string()));
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
            read_text(streams.path() / "out"), read_text(streams.path() / "err")};
}

Outcome run_vft(std::vector<std::string> arguments, const fs::path& folder, std::string_view input) {
    arguments.insert(arguments.begin(), vft_program().string());
    return run_program(arguments, folder, input);
}

std::string read_text(const fs::path& path) { return std::string(as_text(read_file(path))); }

}  // namespace vft::test
