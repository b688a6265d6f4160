// Short ways to assemble a text and look at what comes of it.
#pragma once

#include <fmt/core.h>

#include "assembler/assembler.hpp"
#include "support/support.hpp"

namespace vft::test {

inline assembler::Result assembled(std::string text, assembler::Options options = {}) {
    options.inputs.push_back({"t.asm", std::move(text)});
    return assembler::assemble(options);
}

inline std::string messages_of(const assembler::Result& result) {
    std::string text;
    for (const Diagnostic& diagnostic : result.diagnostics) text += render(diagnostic);
    return text;
}

inline std::string hex_of(ByteView bytes) {
    std::string text;
    for (const std::uint8_t byte : bytes) text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
    return text;
}

// The bytes in hex or, if there are any, the messages.
inline std::string outcome_of(const assembler::Result& result) {
    return result.diagnostics.empty() ? hex_of(result.raw) : messages_of(result);
}

inline Bytes file_of(const assembler::Result& result, std::string_view name) {
    for (const assembler::OutputFile& file : result.files) {
        if (file.path.filename() == name) return file.content;
    }
    FAIL_CHECK("no file " << name << "\n" << messages_of(result));
    return {};
}

inline std::string text_of(const assembler::Result& result, std::string_view name) {
    return std::string(as_text(file_of(result, name)));
}

}  // namespace vft::test
