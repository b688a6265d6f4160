// The whole of `vft run`: Forth sources, the prompt, and programs that need no Forth.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "forth/session.hpp"

namespace vft::forth {

// A file to run, or a text of Forth.
struct Input {
    bool is_file = false;
    std::string value;
};

struct RunRequest {
    std::function<Image()> image;  // called only if Forth is needed
    SessionOptions options;
    std::vector<Input> inputs;
    std::optional<std::uint64_t> max_tstates;  // by default, none on a terminal
    std::optional<std::uint16_t> org;          // the file is raw code for this address
    std::string arguments;                     // for a dot command
    std::string target;                        // raw code runs on this target's machine
    bool report_tstates = false;
    fs::path screenshot;
};

ExitStatus run(RunRequest request);

bool is_forth_source(const fs::path& path);
// A file as the user typed its name: in any letter case, and with either slash.
std::optional<fs::path> find_users_file(std::string_view name);
// Reads the files, from the image if there are no others of their names, and names the texts.
std::vector<SourceFile> load_inputs(const std::vector<Input>& inputs, const Image& image);
// What a program may see: the current folder, then the folders of the files.
std::vector<fs::path> visible_folders(const std::vector<Input>& inputs);

}  // namespace vft::forth
