#include "runner/boot/source_map.hpp"

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "runner/boot/image.hpp"
#include "runner/boot/word_place.hpp"

namespace vft::runner {
namespace {

// The word of `line` that `generated` points at. Of several that are spelt alike, the one with as many before
// it.
std::optional<std::string_view> same_word(std::string_view line, const Location& generated) {
    const std::string word = underlined_text(generated);
    int earlier = 0;
    for (const std::string_view token : split_words(generated.source_line)) {
        const std::string_view before(generated.source_line.data(), token.data());
        if (token == word && count_characters(before) + 1 < generated.column) ++earlier;
    }
    std::optional<std::string_view> found;
    for (const std::string_view token : split_words(line)) {
        if (token != word) continue;
        found = token;
        if (earlier-- == 0) break;
    }
    return found;
}

}  // namespace

const SourceFile* SourceMap::text_of(int source) const {
    const std::scoped_lock lock(guard_);
    const auto [entry, is_new] = texts_.try_emplace(source);
    try {
        const fs::path path = fs::absolute(content_.sources.at(source).path).lexically_normal();
        if (is_new) entry->second.emplace(shown_path(path, {}), as_text(read_file(path, max_source_bytes)));
    } catch (const Error&) {
        // The source is gone, so the generated text is all that there is to show.
    }
    return entry->second ? &*entry->second : nullptr;
}

std::optional<SourceMap::Traced> SourceMap::trace(const std::vector<Stretch>& stretches, int position,
                                                  const Location& where) const {
    const auto stretch = std::find_if(stretches.begin(), stretches.end(), [&](const Stretch& one) {
        return position >= one.first && position < one.end;
    });
    const SourceFile* text = stretch == stretches.end() ? nullptr : text_of(stretch->source);
    if (text == nullptr || text->line_count() == 0) return std::nullopt;
    const int number = stretch->line + (position - stretch->first) / stretch->positions_a_line;
    const std::string_view line = text->line(std::clamp(number, 1, text->line_count()));
    return Traced{text->locate(same_word(line, where).value_or(trim(line).empty() ? line : trim(line))),
                  content_.sources[stretch->source].is_users};
}

std::optional<SourceMap::Traced> SourceMap::trace_file(const std::string& name, const Location& where) const {
    const auto file = content_.files.find(to_upper(name));
    return file == content_.files.end() ? std::nullopt : trace(file->second, where.line, where);
}

std::optional<SourceMap::Traced> SourceMap::trace_blocks(int position, const Location& where) const {
    std::optional<Traced> traced = trace(content_.blocks, position, where);
    return traced && underlined_text(traced->where) == underlined_text(where) ? traced : std::nullopt;
}

bool SourceMap::has_users_blocks() const {
    return std::any_of(content_.blocks.begin(), content_.blocks.end(),
                       [this](const Stretch& stretch) { return content_.sources[stretch.source].is_users; });
}

}  // namespace vft::runner
