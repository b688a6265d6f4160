// Reading a built kernel back.
#pragma once

#include <fmt/core.h>

#include "support/support.hpp"
#include "unit/metacompiler/small_kernel.hpp"

namespace vft::test {

inline const metacompiler::Word& word_named(const metacompiler::Kernel& kernel, std::string_view name) {
    for (auto word = kernel.words.rbegin(); word != kernel.words.rend(); ++word)
        if (word->name == name) return *word;
    throw Error(ExitStatus::fault, fmt::format("no word {}", name));
}

inline Bytes bytes_of(const metacompiler::Kernel& kernel, std::string_view name) {
    const auto& word = word_named(kernel, name);
    const auto first = kernel.code.begin() + (word.xt - kernel.origin);
    return {first, first + word.size};
}

// The cells after the code field, each as a word's name or else as a number.
inline std::string thread_of(const metacompiler::Kernel& kernel, std::string_view name) {
    const Bytes bytes = bytes_of(kernel, name);
    std::vector<std::string> cells;
    for (std::size_t at = 3; at + 1 < bytes.size(); at += 2) {
        cells.push_back(std::to_string(static_cast<std::int16_t>(word_at(bytes, at))));
        for (const auto& word : kernel.words)
            if (word.xt == word_at(bytes, at)) cells.back() = word.name;
    }
    return join(cells, " ");
}

inline std::string thread_of_x(std::string_view forth) { return thread_of(SmallKernel().build(forth), "X"); }
inline std::string printed_by(std::string_view forth) { return SmallKernel().build(forth).printed; }

// The first line of the error, from the line number on.
inline std::string fault_in(std::string_view forth) {
    const std::string text = error_of([&] { SmallKernel().build(forth); });
    const std::size_t start = text.find("words.f:");
    return start == std::string::npos ? text : text.substr(start + 8, text.find('\n') - start - 8);
}

}  // namespace vft::test
