// A folder that is being adopted, and what is told to its owner about it.
#pragma once

#include <functional>

#include "base/files/files.hpp"

namespace vft::project {

inline constexpr std::size_t max_adopted_files = 200'000;

struct Remark {
    enum class Kind { found, guessed, left_out };

    Kind kind = Kind::found;
    std::string text;
};

class SourceTree {
public:
    explicit SourceTree(fs::path root);

    const fs::path& root() const { return root_; }
    // The likeliest to be the current one first: the shallowest, and of those the last by name, since a
    // later version has a higher number.
    std::vector<fs::path> files(const std::function<bool(const fs::path&)>& is_wanted) const;
    // `endings` are in lower case, with blanks between them.
    std::vector<fs::path> files_ending(std::string_view endings) const;
    // From the root.
    std::string name_of(const fs::path& file) const;

    void remark(Remark::Kind kind, std::string text) { remarks_.push_back({kind, std::move(text)}); }
    const std::vector<Remark>& remarks() const { return remarks_; }

private:
    fs::path root_;
    std::vector<fs::path> files_;
    std::vector<Remark> remarks_;
};

bool lies_under(const fs::path& file, const fs::path& folder);

}  // namespace vft::project
