#include "report/diff/image_diff.hpp"

#include <set>

#include "base/text/text.hpp"
#include "media/containers/medium.hpp"

namespace vft::report {
namespace {

std::string line_of(const media::Screens& screens, int screen, int line) {
    const int position = screen * screens.columns * media::screen_lines + line * screens.columns;
    const media::Block& block = screens.block(position / media::block_size);
    return media::shown_name(trim_end(as_text(block).substr(position % media::block_size, screens.columns)));
}

std::vector<ScreenChange> compare_screens(const media::Screens& first, const media::Screens& second) {
    std::set<int> numbers;
    for (const media::Screens* screens : {&first, &second}) {
        for (const auto& block : screens->blocks) numbers.insert(block.first / screens->blocks_per_screen());
    }
    std::vector<ScreenChange> changes;
    for (const int screen : numbers) {
        ScreenChange change{screen};
        for (int line = 0; line < media::screen_lines; ++line) {
            LineChange both{line, line_of(first, screen, line), line_of(second, screen, line)};
            if (both.before != both.after) change.lines.push_back(std::move(both));
        }
        if (!change.lines.empty()) changes.push_back(std::move(change));
    }
    return changes;
}

std::vector<FileChange> compare_files(const std::map<std::string, Bytes>& first,
                                      const std::map<std::string, Bytes>& second) {
    std::vector<FileChange> changes;
    for (const auto& [name, content] : first) {
        const auto other = second.find(name);
        if (other == second.end() || other->second != content)
            changes.push_back({other == second.end() ? Change::removed : Change::changed, name});
    }
    for (const auto& file : second) {
        if (!first.contains(file.first)) changes.push_back({Change::added, file.first});
    }
    return changes;
}

}  // namespace

ImageDiff compare_images(const ImageContents& first, const ImageContents& second) {
    // Hidden words that only one side knows of would all seem new.
    const bool both_have_maps = !first.hidden_words.empty() && !second.hidden_words.empty();
    const std::vector<language::MappedWord> none;
    const KernelParts old(first.kernel, both_have_maps ? first.hidden_words : none);
    const KernelParts now(second.kernel, both_have_maps ? second.hidden_words : none);
    ImageDiff diff{first.name, second.name, compare_kernels(old, now)};
    std::set<std::string> touched;
    for (const WordChange& change : diff.words) touched.insert(change.name);
    for (const KernelPart& part : old.parts())
        diff.same_words += part.is_word && !touched.contains(part.name) ? 1 : 0;
    if (first.screens && second.screens) diff.screens = compare_screens(*first.screens, *second.screens);
    if (first.files && second.files) diff.files = compare_files(*first.files, *second.files);
    return diff;
}

}  // namespace vft::report
