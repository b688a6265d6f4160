#include "project/kernel/memory_map.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "language/symbol_map.hpp"

namespace vft::project {
namespace {

// WORD's buffer and PAD lie above the dictionary, and the data stack comes down to meet them.
constexpr int working_room = 512;

int kernel_end(const Kernel& kernel) { return kernel.origin + static_cast<int>(kernel.code.size()); }

int heap_used(const Kernel& kernel) {
    const auto end = kernel.labels.find("heap_end");
    return kernel.heap.empty() || end == kernel.labels.end() ? 0 : end->second % heap_window;
}

std::string memory_map_text(const Manifest& manifest, const Kernel& kernel) {
    std::string text = fmt::format("Memory map of {}\n\nFirst  Last    Bytes  Region\n", manifest.name);
    const auto row = [&](int first, int end, std::string_view what) {
        if (end > first)
            text += fmt::format("${:04X}  ${:04X}  {:6}  {}\n", first, end - 1, end - first, what);
    };
    row(kernel.origin, kernel_end(kernel), "kernel");
    row(kernel.upper.dictionary, kernel.upper.stack_top,
        "free: the dictionary grows up, the data stack down");
    row(kernel.upper.stack_top, kernel.upper.user_area, "input buffer and return stack");
    row(kernel.upper.user_area, kernel.upper.first_buffer, "user variables");
    row(kernel.upper.first_buffer, kernel.upper.buffer_limit, "line and block buffers");
    row(heap_window, heap_window + heap_used(kernel),
        manifest.kernel.is_metacompiled() ? "heap, first page: names and seldom-used code"
                                          : "heap, first page");

    text += "\nFirst  Last    Bytes  Word\n";
    std::vector<const metacompiler::Word*> words;
    for (const metacompiler::Word& word : kernel.words) words.push_back(&word);
    std::stable_sort(words.begin(), words.end(),
                     [](const auto* left, const auto* right) { return left->xt < right->xt; });
    for (const metacompiler::Word* word : words) {
        row(word->xt, word->xt + word->size, word->name + (word->hidden ? "  (hidden)" : ""));
    }
    return text;
}

std::string symbol_map_text(const Kernel& kernel) {
    language::SymbolMap map{.labels = kernel.labels};
    for (const metacompiler::Word& word : kernel.words) {
        map.words.push_back({word.name, word.xt, word.size, word.hidden, word.stack_comment});
    }
    return language::write_symbol_map(map);
}

}  // namespace

int free_bytes(const Kernel& kernel) { return kernel.upper.stack_top - kernel.upper.dictionary; }

void require_room(const Manifest& manifest, const Kernel& kernel) {
    const int excess = working_room - free_bytes(kernel);
    if (excess <= 0) return;
    const int limit = kernel.upper.stack_top - working_room;
    Diagnostic overflow{
        Severity::error, manifest.where(),
        fmt::format("the kernel of {} is {} bytes too big: it ends at ${:04X}, and must end by ${:04X} "
                    "to leave {} bytes below STACK_TOP",
                    manifest.name, excess, kernel_end(kernel), limit, working_room)};
    const auto crosses = [&](const metacompiler::Word& word) {
        return word.xt < kernel_end(kernel) && word.xt + word.size > limit;
    };
    if (const auto word = std::find_if(kernel.words.begin(), kernel.words.end(), crosses);
        word != kernel.words.end()) {
        overflow.note(word->where, fmt::format("{} is the first word that does not fit", word->name));
    }
    throw Error(ExitStatus::fault, {overflow});
}

Product describe_kernel(Recipe& recipe) {
    const Kernel& kernel = recipe.kernel();
    const Manifest& manifest = recipe.manifest();
    Product product;
    product.outputs.push_back({std::string(memory_map_name), to_bytes(memory_map_text(manifest, kernel))});
    product.outputs.push_back({std::string(language::symbol_map_name), to_bytes(symbol_map_text(kernel))});
    product.summary.push_back(fmt::format(
        "kernel {} bytes at ${:04X}, {} bytes free{}", kernel.code.size(), kernel.origin, free_bytes(kernel),
        kernel.heap.empty() ? "" : fmt::format("; heap {} bytes", heap_used(kernel))));
    return product;
}

}  // namespace vft::project
