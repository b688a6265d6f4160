// The files and texts that the user names on the command line.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runner/boot/image.hpp"

namespace vft::runner {

// A file to run, or a text of Forth.
struct Input {
    bool is_file = false;
    std::string value;
};

// A file as the user typed its name: in any letter case, and with either slash.
std::optional<fs::path> find_users_file(std::string_view name);
// Reads the files, from the image if there are no others of their names, and names the texts.
std::vector<SourceFile> load_inputs(const std::vector<Input>& inputs, const Image& image);
// What a program may see: the current folder, then the folders of the files.
std::vector<fs::path> visible_folders(const std::vector<Input>& inputs);

// Words at blanks, where quotes of either kind hold one together. No shell is involved.
std::vector<std::string> split_command(std::string_view command);
// How many files stand before the first text. They set a program up, and the texts run it.
std::size_t files_only_loaded(const std::vector<Input>& inputs);

}  // namespace vft::runner
