#include "project/kernel/assembled.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "project/kernel/ways.hpp"

namespace vft::project {
namespace {

// The folder may be left out of the name.
const Bytes& saved_file(const assembler::Result& result, const std::string& name, const Assembled& way) {
    std::vector<std::string> names;
    for (const assembler::OutputFile& file : result.files) {
        const std::string path = path_to_utf8(file.path);
        if (to_upper("/" + path).ends_with(to_upper("/" + name))) return file.content;
        names.push_back(path_to_utf8(file.path.filename()));
    }
    throw Error(ExitStatus::fault, way.span.location(),
                fmt::format("the source saves no file '{}'; it saves {}", name,
                            names.empty() ? "none" : join(names, ", ")));
}

}  // namespace

assembler::Result assemble_kernel_source(const KernelSettings& settings, const Assembled& way) {
    return assembler::assemble({.inputs = {{settings.source}},
                                .include_folders = settings.include,
                                .working_folder = settings.source.parent_path(),
                                .defines = {way.defines.begin(), way.defines.end()},
                                .z80n = settings.z80n,
                                .want_symbols = false});
}

KernelFiles assemble_kernel(const KernelSettings& settings, const Assembled& way, Inputs& inputs) {
    assembler::Result result;
    inputs.follow([&] { return (result = assemble_kernel_source(settings, way)).dependencies; });
    inputs.watch_for_shadows(settings.include, result.dependencies);
    if (!result.ok()) throw Error(ExitStatus::fault, result.diagnostics);

    KernelFiles files{.code = way.code.empty() ? result.raw : Bytes(), .warnings = result.diagnostics};
    for (const std::string& name : way.code) append(files.code, saved_file(result, name, way));
    if (!way.heap.empty()) files.heap = saved_file(result, way.heap, way);
    return files;
}

}  // namespace vft::project
