#include "language/symbol_map.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/text/text.hpp"

namespace vft::language {
namespace {

int read_map_number(const SourceFile& text, std::string_view field) {
    const bool is_hex = field.starts_with('$');
    const char* const end = field.data() + field.size();
    int value = 0;
    const auto result = std::from_chars(field.data() + (is_hex ? 1 : 0), end, value, is_hex ? 16 : 10);
    if (result.ec != std::errc{} || result.ptr != end) {
        throw Error(ExitStatus::usage, text.locate(field), fmt::format("'{}' is not a number", field));
    }
    return value;
}

}  // namespace

std::optional<std::uint16_t> SymbolMap::label(const std::string& name) const {
    const auto found = labels.find(name);
    if (found == labels.end()) return std::nullopt;
    return static_cast<std::uint16_t>(found->second);
}

std::string write_symbol_map(const SymbolMap& map) {
    std::string text = "# word or hidden: xt, bytes, name, stack effect. label: value, name.\n";
    for (const MappedWord& word : map.words) {
        // The word that ends a line is named by a zero byte, which has no place in a text file.
        const bool printable = !word.name.empty() && word.name.front() > ' ';
        text += trim_end(fmt::format("{:6} ${:04X} {:4} {} {}", word.hidden ? "hidden" : "word", word.xt,
                                     word.size, printable ? word.name : "(NUL)", word.stack_comment));
        text += '\n';
    }
    for (const auto& [name, value] : map.labels) {
        text += fmt::format("label  {} {}\n",
                            value < 0 ? std::to_string(value) : fmt::format("${:04X}", value), name);
    }
    return text;
}

SymbolMap read_symbol_map(const SourceFile& text) {
    SymbolMap map;
    for (int number = 1; number <= text.line_count(); ++number) {
        const std::string_view line = text.line(number);
        const std::vector<std::string_view> fields = split_words(line);
        if (fields.empty() || fields[0].starts_with('#')) continue;
        if (fields[0] == "label" && fields.size() == 3) {
            map.labels.emplace(fields[2], read_map_number(text, fields[1]));
        } else if ((fields[0] == "word" || fields[0] == "hidden") && fields.size() >= 4) {
            const std::string_view comment = line.substr(fields[3].data() - line.data() + fields[3].size());
            map.words.push_back(
                {std::string(fields[3]), static_cast<std::uint16_t>(read_map_number(text, fields[1])),
                 read_map_number(text, fields[2]), fields[0] == "hidden", std::string(trim(comment))});
        } else {
            throw Error(ExitStatus::usage, text.locate(line), "expected a word, hidden or label line");
        }
    }
    return map;
}

}  // namespace vft::language
