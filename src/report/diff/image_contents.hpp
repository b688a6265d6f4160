// What an image holds, without starting it.
#pragma once

#include "language/kernel_image.hpp"
#include "media/blocks/screens.hpp"
#include "runner/boot/image.hpp"

namespace vft::report {

struct ImageContents {
    std::string name;
    language::KernelImage kernel;
    std::vector<language::MappedWord> hidden_words;
    std::optional<media::Screens> screens;  // nothing for a lone kernel
    std::optional<std::map<std::string, Bytes>>
        files;  // likewise; without the kernel, its maps and the blocks
};

ImageContents read_contents(const runner::Image& image);
// A folder or zip with an image, or a lone kernel's file, whose heap may lie beside it.
ImageContents read_contents(const fs::path& path);

}  // namespace vft::report
