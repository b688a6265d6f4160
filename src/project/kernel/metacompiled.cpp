#include <fmt/core.h>

#include "project/kernel/memory_map.hpp"
#include "project/kernel/ways.hpp"

namespace vft::project {
namespace {

// The words from the manifest's "words" on are the user's own affair.
void require_headers(const KernelSettings& settings, const metacompiler::Kernel& kernel) {
    const auto core_end = kernel.labels.find("core_end");
    const int first_own =
        core_end == kernel.labels.end() || settings.words.empty() ? 0x10000 : core_end->second;
    const int end = kernel.origin + static_cast<int>(kernel.code.size());
    std::vector<Diagnostic> missing;
    for (const metacompiler::Word& word : kernel.words) {
        if (word.xt >= first_own && word.xt < end) continue;
        if (word.hidden || (!word.stack_comment.empty() && !word.purpose.empty())) continue;
        missing.push_back(
            {Severity::error, word.where,
             fmt::format("{} has no header for the glossary: give it a stack comment and a purpose, "
                         "as in ': NAME ( before -- after ) \\ Purpose.'",
                         word.name)});
    }
    if (!missing.empty()) throw Error(ExitStatus::fault, std::move(missing));
}

}  // namespace

metacompiler::Request kernel_request(const Manifest& manifest) {
    const KernelSettings& settings = manifest.kernel;
    metacompiler::Request request{settings.source, settings.include, settings.memory, settings.words};
    request.symbols["Z80N"] = settings.z80n ? 1 : 0;
    request.symbols["HEAP_HEADERS"] = settings.heap_headers ? 1 : 0;
    request.symbols["INDIRECT"] = settings.indirect ? 1 : 0;
    return request;
}

Kernel metacompile_kernel(const Manifest& manifest, const LibraryGetter& library, Inputs& inputs) {
    metacompiler::Request request = kernel_request(manifest);
    request.library = [&](std::string_view word) -> std::optional<SourceFile> {
        const Unit* unit = library().find(word);
        if (unit == nullptr) return std::nullopt;
        return SourceFile(unit->where.file, std::string(unit->where.line - 1, '\n') + unit->written);
    };
    metacompiler::Kernel made;
    inputs.follow([&] { return (made = metacompiler::metacompile(request)).dependencies; });
    inputs.watch_for_shadows(manifest.kernel.include, made.dependencies);
    require_headers(manifest.kernel, made);

    Kernel kernel{made, {made.code, made.heap}};
    kernel.load_address = made.origin;
    kernel.upper = {made.origin + static_cast<int>(made.code.size()), manifest.memory("STACK_TOP"),
                    manifest.memory("USER_AREA"), manifest.memory("FIRST_BUFFER"),
                    manifest.memory("BUFFER_LIMIT")};
    require_room(manifest, kernel);
    return kernel;
}

}  // namespace vft::project
