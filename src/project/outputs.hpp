// A slip on the command line must not put a report or a picture in place of somebody's work.
#pragma once

#include <vector>

#include "base/files/files.hpp"

namespace vft::project {

// What a command writes, where that could be taken for a user's own file.
enum class OutputKind { other, tape, screen_text, disassembly, assembled, native_code };

// An Error if writing `output` would replace one of `inputs`, a source, a manifest or a medium. A file that
// is plainly an earlier output of the same kind may be replaced.
void require_free_output(const fs::path& output, OutputKind kind, const std::vector<fs::path>& inputs);

}  // namespace vft::project
