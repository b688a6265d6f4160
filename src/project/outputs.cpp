#include "project/outputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/source.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "machine/host/card/names.hpp"
#include "media/basic/basic.hpp"
#include "media/blocks/screens.hpp"
#include "media/containers/medium.hpp"
#include "native/report.hpp"

namespace vft::project {
namespace {

constexpr std::string_view assembly_extensions = ".asm .a80 .inc .s .z80 .z80s .lua";
constexpr std::size_t sample_bytes = 0x10000;

bool has_extension_among(const fs::path& path, std::string_view extensions) {
    const std::vector<std::string_view> known = split_words(extensions);
    return std::count(known.begin(), known.end(), to_lower(path_to_utf8(path.extension()))) > 0;
}

// Leaves out the last line, which the sample may have cut.
template <typename Test>
bool every_line(const SourceFile& sample, Test test) {
    const int whole_lines = sample.line_count() - (sample.text().size() >= sample_bytes ? 1 : 0);
    for (int number = 1; number <= whole_lines; ++number) {
        if (!test(sample.line(number))) return false;
    }
    return true;
}

bool is_symbol_line(std::string_view line) { return line.find(": EQU 0x") != std::string_view::npos; }

// An instruction has its address in a comment, at a fixed column.
bool is_disassembled_line(std::string_view line) {
    constexpr std::size_t comment_column = 35;
    const std::string_view statement = trim(line);
    return line.ends_with(':') || statement.starts_with("org $") || statement == "opt --zxnext" ||
           line.find(" equ $") != std::string_view::npos ||
           line.find(" ; ", comment_column) != std::string_view::npos;
}

// Empty if the file may go.
std::string_view work_in(const fs::path& path, OutputKind kind) {
    const Bytes start = read_file_part(path, 0, sample_bytes);
    const std::string name = path_to_utf8(path.filename());
    if (start.empty()) return "";
    if (const auto format = media::format_of(path); format || machine::is_block_file_name(name)) {
        const bool is_wanted =
            kind == OutputKind::assembled || (kind == OutputKind::tape && format == media::MediumFormat::tap);
        return is_wanted ? "" : "a medium";
    }
    const SourceFile sample(name, as_text(start));
    if (sample.text().find('\0') != std::string_view::npos) return "";
    if (media::is_screen_text(sample)) return kind == OutputKind::screen_text ? "" : "screen text";
    if (language::is_forth_source(path)) return "Forth source";
    if (media::has_basic_ending(name) && kind != OutputKind::assembled) return "BASIC source";
    if (name == "manifest.json") return "a manifest";
    if (!has_extension_among(path, assembly_extensions)) return "";
    const bool is_earlier_output =
        (kind == OutputKind::native_code && sample.text().starts_with(native::assembly_heading)) ||
        (kind == OutputKind::assembled && every_line(sample, is_symbol_line)) ||
        (kind == OutputKind::disassembly && every_line(sample, is_disassembled_line));
    return is_earlier_output ? "" : "assembly source";
}

}  // namespace

void require_free_output(const fs::path& output, OutputKind kind, const std::vector<fs::path>& inputs) {
    std::error_code absent;
    if (!fs::is_regular_file(output, absent)) return;
    const auto is_output = [&](const fs::path& input) { return fs::equivalent(input, output, absent); };
    const std::string_view work = std::any_of(inputs.begin(), inputs.end(), is_output)
                                      ? "an input of this command"
                                      : work_in(fs::canonical(output), kind);
    if (work.empty()) return;
    throw Error(ExitStatus::usage, {path_to_utf8(output)},
                fmt::format("the output would write over {}; give it another name", work));
}

}  // namespace vft::project
