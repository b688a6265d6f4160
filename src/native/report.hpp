// What has been compiled, and what has not, over all the words that a command has run.
#pragma once

#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "base/diagnostic.hpp"

namespace vft::native {

struct Compiled;

inline constexpr std::string_view assembly_heading = "; Forth, compiled by vft.";

class Report {
public:
    // Any thread may call this.
    void add(const Compiled& compiled);

    void add_remark(std::string text) { remarks_.push_back(std::move(text)); }

    // Without `explains`, only what the user has to know.
    std::vector<Diagnostic> notes(bool explains) const;
    const std::string& assembly() const { return assembly_; }

private:
    struct Fate {
        Location where;
        bool is_compiled = false;
        std::string remark;
    };

    std::mutex mutex_;
    std::map<std::tuple<std::string, int, std::string>, Fate> words_;  // by file, line and name
    std::vector<std::string> remarks_;
    std::size_t most_bytes_ = 0;
    bool lacks_room_ = false;
    std::string assembly_;
};

}  // namespace vft::native
