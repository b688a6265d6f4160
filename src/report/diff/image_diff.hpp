// What `vft diff` reports: words, then blocks, then files.
#pragma once

#include "report/diff/image_contents.hpp"
#include "report/diff/kernel_diff.hpp"

namespace vft::report {

struct LineChange {
    int line = 0;  // from 0, as LIST counts
    std::string before;
    std::string after;
};

struct ScreenChange {
    int screen = 0;
    std::vector<LineChange> lines;
};

struct FileChange {
    Change change = Change::changed;
    std::string name;
};

struct ImageDiff {
    std::string first;
    std::string second;
    std::vector<WordChange> words;
    int same_words = 0;
    std::vector<ScreenChange> screens;
    std::vector<FileChange> files;

    bool is_empty() const { return words.empty() && screens.empty() && files.empty(); }
};

// Blocks and files are compared if both have them.
ImageDiff compare_images(const ImageContents& first, const ImageContents& second);

std::string diff_as_text(const ImageDiff& diff);
std::string diff_as_json(const ImageDiff& diff);

}  // namespace vft::report
