#include "project/adopt/find_kernels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "project/kernel/assembled.hpp"

namespace vft::project {
namespace {

// In upper case. Empty for a file that cannot be read as text.
std::string text_in(const fs::path& file) {
    try {
        return to_upper(SourceFile::load(file).text());
    } catch (const Error&) {
        return "";
    }
}

std::set<std::string> included_names(const std::vector<fs::path>& sources) {
    std::set<std::string> names;
    for (const fs::path& source : sources) {
        const std::string text = text_in(source);
        const std::vector<std::string_view> words = split_words(text);
        for (std::size_t at = 1; at < words.size(); ++at) {
            if (words[at - 1] != "INCLUDE" && words[at - 1] != ".INCLUDE") continue;
            std::string name(words[at].substr(words[at].find_last_of("/\\") + 1));
            std::erase_if(name, [](char c) { return c == '"' || c == '\'' || c == '<' || c == '>'; });
            names.insert(std::move(name));
        }
    }
    return names;
}

// A tape or snapshot may hold the kernel too, but not as a loader wants it.
bool is_container(const assembler::OutputFile& file) {
    const std::string extension = to_lower(path_to_utf8(file.path.extension()));
    return extension == ".tap" || extension == ".nex" || extension == ".sna" || extension == ".trd";
}

std::optional<AssemblyKernel> kernel_among(assembler::Result result) {
    std::erase_if(result.files, is_container);
    if (result.files.empty()) result.files.push_back({{}, result.raw});
    result.files.insert(result.files.begin(), assembler::OutputFile());  // for a kernel without a heap
    for (const assembler::OutputFile& code : result.files) {
        for (const assembler::OutputFile& heap : result.files) {
            std::optional<language::KernelImage> image =
                language::read_kernel_image(code.content, heap.content);
            if (!image) continue;
            return AssemblyKernel{.code = path_to_utf8(code.path.filename()),
                                  .heap = path_to_utf8(heap.path.filename()),
                                  .file = code.content,
                                  .image = std::move(*image)};
        }
    }
    return std::nullopt;
}

std::optional<AssemblyKernel> try_assembly(const fs::path& source, SourceTree& tree) {
    KernelSettings settings{.source = source};
    assembler::Result result = assemble_kernel_source(settings, {});
    if (!result.ok()) {
        settings.z80n = true;
        result = assemble_kernel_source(settings, {});
    }
    for (const Diagnostic& fault : result.diagnostics) {
        if (fault.severity != Severity::error) continue;
        tree.remark(Remark::Kind::left_out,
                    fmt::format("{}, which does not assemble: {}:{}: {}", tree.name_of(source),
                                path_to_utf8(path_from_utf8(fault.where.file).filename()), fault.where.line,
                                fault.message));
        return std::nullopt;
    }
    std::optional<AssemblyKernel> kernel = kernel_among(std::move(result));
    if (kernel) {
        kernel->source = source;
        kernel->z80n = settings.z80n;
    }
    return kernel;
}

std::size_t count_defined(const fs::path& source, const std::set<std::string>& names) {
    static const std::set<std::string_view> defining{":", "CODE", "CONSTANT", "VARIABLE", "USER", "CREATE"};
    const std::string text = text_in(source);
    const std::vector<std::string_view> words = split_words(text);
    std::set<std::string_view> defined;
    for (std::size_t at = 1; at < words.size(); ++at) {
        if (defining.contains(words[at - 1]) && names.contains(std::string(words[at])))
            defined.insert(words[at]);
    }
    return defined.size();
}

}  // namespace

std::vector<AssemblyKernel> find_assembly_kernels(SourceTree& tree) {
    const std::vector<fs::path> sources = tree.files_ending(".asm .a80 .z80 .s");
    const std::set<std::string> included = included_names(sources);
    std::vector<AssemblyKernel> kernels;
    for (const fs::path& source : sources) {
        if (included.contains(to_upper(path_to_utf8(source.filename()))) || text_in(source).empty()) continue;
        if (std::optional<AssemblyKernel> kernel = try_assembly(source, tree))
            kernels.push_back(std::move(*kernel));
    }
    return kernels;
}

std::optional<fs::path> find_forth_kernel(const SourceTree& tree, const language::KernelImage& kernel) {
    std::set<std::string> names;
    for (const language::Header& header : kernel.headers) names.insert(to_upper(header.name));
    std::optional<fs::path> best;
    std::size_t most = names.size() / 2;
    for (const fs::path& source : tree.files(language::is_forth_source)) {
        if (const std::size_t count = count_defined(source, names); count > most) {
            best = source;
            most = count;
        }
    }
    return best;
}

}  // namespace vft::project
