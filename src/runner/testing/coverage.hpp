// Which words the tests ran, over any number of sessions.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "runner/inspect/tracer.hpp"

namespace vft::runner {

class Coverage {
public:
    // The image's are its kernel and libraries; the user's are the words that their own files define.
    enum class Scope { image, user };
    explicit Coverage(Scope scope) : scope_(scope) {}

    // Records for as long as the result lives. Sessions may run side by side.
    std::unique_ptr<Tracer> record(Inspector& inspector);

    // Each word that never ran, then the count.
    std::string report(const Image& image);

private:
    struct Entry {
        std::string name;
        Location where;
        bool has_run = false;
    };

    void note(const Inspector& inspector, const Word& word, bool has_run);
    // Takes in the library words that no session has even loaded.
    void add_unloaded(const Image& image);

    Scope scope_;
    std::mutex mutex_;
    std::map<std::tuple<std::string, int, std::string>, Entry> entries_;  // by file, line and name
    std::set<std::string> loaded_;  // words and their files, spelt as NEEDS has them
};

}  // namespace vft::runner
