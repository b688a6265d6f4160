#include <fmt/core.h>

#include <utility>

#include "language/headers.hpp"
#include "project/kernel/memory_map.hpp"
#include "project/kernel/seldom_words.hpp"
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

// Tools and programs count on each inline header linking to a lower one, in whatever order they were laid.
void link_in_address_order(metacompiler::Kernel& kernel) {
    if (!kernel.heap.empty() || !kernel.labels.contains("hot_start")) return;
    const auto byte = [&](int address) { return kernel.code.at(address - kernel.origin); };
    std::map<std::uint16_t, std::uint16_t> link_fields;
    auto name = static_cast<std::uint16_t>(kernel.labels.at("latest_name"));
    while (const auto header = language::read_header(byte, name, language::Headers::in_line)) {
        link_fields[name] = header->link_field;
        if ((name = header->link) == 0) break;
    }
    for (std::uint16_t before = 0; const auto& [name_field, link_field] : link_fields)
        put_word(kernel.code, link_field - kernel.origin, std::exchange(before, name_field));
}

metacompiler::Kernel metacompile_checked(const metacompiler::Request& request) {
    metacompiler::Kernel kernel = metacompiler::metacompile(request);
    link_in_address_order(kernel);
    name_paged_threads(kernel);
    if (std::vector<Diagnostic> faults = paging_faults(kernel); !faults.empty())
        throw Error(ExitStatus::fault, std::move(faults));
    return kernel;
}

// The names of a manifest's words share the heap's first page with the seldom words. If they need more
// of it, the last of those stay in the dictionary.
metacompiler::Kernel metacompile_to_fit(metacompiler::Request request) {
    constexpr int first_limit = heap_window + 0x1100;  // a little past the last seldom word
    constexpr int step = 256;
    const auto is_page_full = [](const Error& error) {
        return error.diagnostics().back().message.starts_with("the first heap page is full");
    };
    for (int limit = first_limit;; limit -= step) {
        try {
            return metacompile_checked(request);
        } catch (const Error& error) {
            if (!is_page_full(error) || limit < heap_window) throw;
        }
        request.symbols["SELDOM_LIMIT"] = limit;
    }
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
    inputs.follow([&] { return (made = metacompile_to_fit(request)).dependencies; });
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
