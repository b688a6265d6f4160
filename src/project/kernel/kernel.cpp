#include "project/kernel/kernel.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "project/kernel/ways.hpp"

namespace vft::project {
namespace {

KernelFiles read_kernel_files(const ReadyMade& way, Inputs& inputs) {
    KernelFiles files;
    for (const fs::path& part : way.code) append(files.code, inputs.read(part));
    if (!way.heap.empty()) files.heap = inputs.read(way.heap);
    return files;
}

KernelFiles make_kernel_files(const KernelSettings& settings, Inputs& inputs) {
    if (const auto* way = std::get_if<Assembled>(&settings.way))
        return assemble_kernel(settings, *way, inputs);
    if (const auto* way = std::get_if<ReadyMade>(&settings.way)) return read_kernel_files(*way, inputs);
    return self_compile_kernel(settings, std::get<SelfCompiled>(settings.way), inputs);
}

// Nothing is known of it but what its own origin table and headers say.
Kernel kernel_in(KernelFiles files, const fs::path& source) {
    using language::Origin;
    const std::optional<language::KernelImage> image = language::read_kernel_image(files.code, files.heap);
    if (!image) {
        throw Error(
            ExitStatus::fault, Location{path_to_utf8(source)},
            language::find_origin_table(files.code)
                ? R"(the names of this kernel cannot be followed; if they lie in a heap, name its file as "heap")"
                : "this gives no vForth kernel: there is no origin table in it");
    }
    Kernel kernel{{.origin = image->layout.origin,
                   .code = image->code,
                   .heap = image->heap,
                   .warnings = files.warnings},
                  std::move(files)};
    for (const language::Header& header : image->headers) {
        kernel.words.push_back({.name = header.name,
                                .xt = header.xt,
                                .size = image->size_of(header),
                                .immediate = header.immediate});
    }
    language::SymbolMap map{
        .labels = {{language::foreign_label, 1}, {"latest_name", (*image)[Origin::newest_name]}}};
    if (!image->heap.empty()) map.labels["heap_end"] = static_cast<int>(image->heap.size());
    language::write_layout(image->layout, map);
    kernel.labels = std::move(map.labels);
    kernel.load_address = static_cast<std::uint16_t>(image->layout.origin - image->code_offset);
    kernel.upper = {std::max<int>(image->end(), (*image)[Origin::kernel_end]), (*image)[Origin::s0],
                    (*image)[Origin::user_area], (*image)[Origin::first], (*image)[Origin::limit]};
    return kernel;
}

void set_cell(const std::string& name, const KernelCell& cell, Kernel& kernel) {
    const auto word =
        std::find_if(kernel.words.rbegin(), kernel.words.rend(),
                     [&](const metacompiler::Word& one) { return equal_ignoring_case(one.name, name); });
    if (word == kernel.words.rend())
        throw Error(ExitStatus::fault, cell.span.location(), fmt::format("the kernel has no word {}", name));
    const std::optional<language::Layout> layout = language::read_layout({.labels = kernel.labels});
    const int code_field = layout && layout->threading == language::Threading::indirect ? 2 : 3;
    const int offset = word->xt + code_field - kernel.origin;
    if (word->size < code_field + 2 || offset < 0 || offset + 2 > std::ssize(kernel.code) ||
        (code_field == 3 && kernel.code[offset - code_field] != language::call_opcode)) {
        throw Error(ExitStatus::fault, cell.span.location(),
                    fmt::format("{} is not a variable or a constant", name));
    }
    put_word(kernel.code, offset, cell.value);
    put_word(kernel.files.code, offset + static_cast<std::uint16_t>(kernel.origin - kernel.load_address),
             cell.value);
}

}  // namespace

Kernel make_kernel(const Manifest& manifest, const LibraryGetter& library, Inputs& inputs) {
    const KernelSettings& settings = manifest.kernel;
    Kernel kernel = settings.is_metacompiled()
                        ? metacompile_kernel(manifest, library, inputs)
                        : kernel_in(make_kernel_files(settings, inputs), settings.source);
    for (const auto& [name, cell] : settings.set) set_cell(name, cell, kernel);
    return kernel;
}

}  // namespace vft::project
