// Leads from the generated text in an image back to the sources that the user edits.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "base/files/files.hpp"
#include "base/text/source.hpp"

namespace vft::runner {

class SourceMap {
public:
    struct Source {
        fs::path path;
        bool is_users = false;  // and not one of vft's own
    };

    // A run of positions. In a file a position is a line. In the blocks it is a character, from block 0 on.
    struct Stretch {
        int first = 0;
        int end = 0;
        int source = 0;
        int line = 0;  // of `first`
        int positions_a_line = 1;
    };

    struct Content {
        std::vector<Source> sources;
        std::map<std::string, std::vector<Stretch>> files;  // by the name in the image, in upper case
        std::vector<Stretch> blocks;
    };

    explicit SourceMap(Content content) : content_(std::move(content)) {}

    struct Traced {
        Location where;
        bool is_users = false;
    };
    // `where` is in the generated text, and points at a word.
    std::optional<Traced> trace_file(const std::string& name, const Location& where) const;
    // Nothing if the source's line lacks the word, as when the screen has been edited.
    std::optional<Traced> trace_blocks(int position, const Location& where) const;

    bool has_users_blocks() const;

private:
    std::optional<Traced> trace(const std::vector<Stretch>& stretches, int position,
                                const Location& where) const;
    const SourceFile* text_of(int source) const;

    Content content_;
    mutable std::mutex guard_;  // tests run side by side
    mutable std::map<int, std::optional<SourceFile>> texts_;
};

}  // namespace vft::runner
